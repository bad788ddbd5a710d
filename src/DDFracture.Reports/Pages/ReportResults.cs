using DDFracture.IO;
using DDFracture.Parts;

namespace DDFracture.Reports;

/// <summary>Adds results to a report, as tables and with their warnings. Long tables go only into the workbook.</summary>
public static class ReportResults
{
    /// <summary>The report with a run's peak, end and instabilities.</summary>
    public static Report WithResult(this Report report, History history) =>
        Guard
            .NotNull(report)
            .With(
                [
                    Facts(
                        Guard.NotNull(history).Label,
                        (Bounded("Peak load", history.IsPeakLowerBound, "N"), history.PeakLoad),
                        ("Initial crack (mm)", history.States[0].Crack),
                        ("Last crack (mm)", history.Final.Crack),
                        ("Dissipated energy (N·mm)", history.DissipatedEnergy)
                    ),
                    new TextBlock(Invariant($"{history.Reason} Unstable advances on the way: {history.Instabilities.Count}.")),
                    Data(
                        $"{history.Label}, states",
                        ["machine_displacement_mm", "load_N", "crack_mm"],
                        history.States.Select(state => new object[] { state.MachineDisplacement, state.Load, state.Crack })
                    ),
                ],
                history
            );

    /// <summary>The report with a band's interval for the peak load.</summary>
    public static Report WithResult(this Report report, ScatterBand band) =>
        Guard.NotNull(report).With([Facts("One more specimen", Ends("Peak load (N)", Guard.NotNull(band).Peak))], band);

    /// <summary>The report with a failure load, and its interval if there are several tests.</summary>
    public static Report WithResult(this Report report, Strength strength) =>
        Guard
            .NotNull(report)
            .With(
                [
                    Facts(
                        "Strength",
                        [
                            (Bounded("Failure load", Guard.NotNull(strength).IsLowerBound, "N"), strength.Load),
                            .. strength.HasScatter
                                ? Ends(Bounded("Failure load", strength.IsLowerBound, "N"), strength.Interval())
                                : [],
                            .. strength.RunsEarlier
                                ? [("Load at the first instability (N)", strength.FirstInstabilityLoad)]
                                : Array.Empty<(string, double)>(),
                            ("Load at onset (N)", strength.OnsetLoad),
                            ("Initial crack (mm)", strength.Setup.InitialCrack),
                            ("Crack at failure (mm)", strength.Crack),
                        ]
                    ),
                    new TextBlock(
                        $"Under force control; {strength.YieldSummary}{LoadMeaning(strength.Setup)}. Buckling is not checked."
                    ),
                ],
                strength
            );

    /// <summary>The report with a life, and its interval if the tests show a scatter.</summary>
    public static Report WithResult(this Report report, Life life) =>
        Guard
            .NotNull(report)
            .With(
                [
                    Facts(
                        "Life",
                        [
                            (Bounded("Life", Guard.NotNull(life).IsLowerBound, life.Unit), life.States[^1].Elapsed),
                            .. life.Outcome.Scatter is not null
                                ? Ends(Bounded("Life", life.IsLowerBound, life.Unit), life.Interval())
                                : [],
                            ("Initial crack (mm)", life.Setup.InitialCrack),
                            ("Last crack (mm)", life.Crack),
                        ]
                    ),
                    new TextBlock(string.Join(' ', life.Notes.Prepend(Ending(life.Reason, life.YieldSummary, life.Data)))),
                    Data(
                        "Growth",
                        ["crack_mm", life.Unit],
                        life.States.Select(state => new object[] { state.Crack, state.Elapsed })
                    ),
                ],
                life
            );

    /// <summary>The report with a flaw's life, and its interval if the tests show a scatter.</summary>
    public static Report WithResult(this Report report, FlawLife life)
    {
        var (name, end) = (Bounded("Life", Guard.NotNull(life).IsLowerBound, life.Outcome.Unit), life.States[^1]);
        var facts = Facts(
            $"{life.Purpose ?? "Life"}: {life.Flaw.Description}",
            [
                (name, end.Elapsed),
                .. life.Outcome.Scatter is null ? [] : Ends(name, life.Interval()),
                ("Last depth a (mm)", end.Depth),
                ("Last length c (mm)", end.SurfaceLength),
            ]
        );
        string?[] text =
        [
            Ending(life.Reason, life.YieldSummary, life.Data),
            life.BreakThroughSummary is { } through ? $"The flaw {through}." : null,
            .. life.Outcome.Notes,
        ];
        var inputs = FlawInputs.Of(life.Flaw, life.Toughness, life.Cycling);
        var growth = Data(
            "Growth",
            ["depth_mm", "surface_length_mm", life.Outcome.Unit],
            life.States.Select(state => new object[] { state.Depth, state.SurfaceLength, state.Elapsed })
        );
        return Guard
            .NotNull(report)
            .With([facts, new TextBlock(string.Join(' ', text.OfType<string>())), .. inputs, growth], life);
    }

    /// <summary>The report with the stress at which a flaw breaks its part.</summary>
    public static Report WithResult(this Report report, FlawStrength strength)
    {
        var facts = Facts(
            $"Strength: {Guard.NotNull(strength).Flaw.Description}",
            ("Stress or pressure at fracture (MPa)", strength.Stress),
            ("Angle on the front (°)", strength.Angle),
            ("Least proof stress for which that holds (MPa)", strength.LeastProofStress)
        );
        return Guard.NotNull(report).With([facts, .. FlawInputs.Of(strength.Flaw, strength.Toughness)], strength);
    }

    /// <summary>The report with where a crack's path ends.</summary>
    public static Report WithResult(this Report report, CrackRoute route) =>
        Guard
            .NotNull(report)
            .With(
                [
                    new TextBlock(Guard.NotNull(route).Extent),
                    Data("Path", ["x_mm", "y_mm"], route.Points.Select(point => new object[] { point.X, point.Y })),
                ],
                route
            );

    /// <summary>
    /// The report with the standard results of a series, their mean, deviation and coefficient of variation, and a key.
    /// </summary>
    /// <exception cref="ArgumentException">There is no test.</exception>
    public static Report WithResult(this Report report, IEnumerable<StandardResults> series)
    {
        var tests = StandardResults.Compared(series);
        TableBlock Table(string caption, IEnumerable<SeriesColumn> columns, string unit) =>
            SeriesTables.Of(caption, tests, test => test.Name, columns.Select(column => (column.Title + unit, column.Of)));

        var isResistance = SeriesColumn.For(tests).ToLookup(column => column.IsResistance);
        var methods = string.Join(" or ", tests.Select(test => test.Test.Method).Distinct());
        var toughness = Table($"Toughness G by {methods}, in N/mm (kJ/m²)", isResistance[true], " (N/mm)") with
        {
            Sheet = "Toughness",
        };
        var allMethods = tests.SelectMany(test => test.Reductions, (_, reduced) => reduced.Method);
        var key = SeriesTables.Key(["G", "a₀", "NL", "VIS", "5 %/max", "CV", .. allMethods]);
        return Guard
            .NotNull(report)
            .With([toughness, Table("Loads and calibration", isResistance[false], ""), key], DoubtList.Of(tests));
    }

    /// <summary>The report with how well each test is predicted from the others, beside one constant toughness.</summary>
    public static Report WithResult(this Report report, LeaveOneOut check) =>
        Guard
            .NotNull(report)
            .With(
                [
                    new TableBlock(
                        "Errors, in % of the measured peak load",
                        [
                            "Test",
                            "RMS",
                            "Peak",
                            "Rows reached (%)",
                            "RMS, plateau G",
                            "RMS, first G",
                            "In the band (%)",
                            "Its half-width (%)",
                            "Peak, plateau G",
                            "Peak, first G",
                        ],
                        [
                            .. Guard
                                .NotNull(check)
                                .Rows.Select(row => (object[])[row.Name, .. row.Scores.Select(score => 100 * score)]),
                        ]
                    )
                    {
                        SummaryRows = 1,
                        Sheet = "Leave one out",
                    },
                    new TextBlock(
                        "Each test is predicted from its own calibration and the other tests' "
                            + "R-curves (resistance against growth). "
                            + "RMS is the root mean square of the error in the load. "
                            + "\"Plateau G\" and \"first G\" are the same "
                            + "prediction from one constant toughness: if they are as good, report one value. "
                            + "The band is for 90 %, and needs three tests."
                    ),
                ],
                check
            );

    internal static TableBlock Data(string sheet, string[] header, IEnumerable<object[]> rows) =>
        new(sheet, header, [.. rows]) { IsOnPage = false };

    private static string LoadMeaning(Setup setup) => setup.Specimen.Traits.LoadMeaning is { } meaning ? $"; {meaning}" : "";

    private static string Ending(string reason, string? yielding, RateData rates) =>
        $"The life ends where {reason}{(yielding is null ? "" : $" ({yielding})")}. It rests on {rates.Extent}.";

    private static string Bounded(string name, bool isLowerBound, string unit) =>
        $"{name}{(isLowerBound ? ", at least" : "")} ({unit})";

    private static TableBlock Facts(string caption, params (string Name, double Value)[] facts) =>
        new(caption, ["Quantity", "Value"], [.. facts.Select(fact => new object[] { fact.Name, fact.Value })]);

    private static (string, double)[] Ends(string name, PredictionInterval interval) =>
        [
            (Invariant($"{name}, {100 * interval.Confidence:G10} % interval: from"), interval.Lower),
            (Invariant($"{name}, {100 * interval.Confidence:G10} % interval: to"), interval.Upper),
        ];
}
