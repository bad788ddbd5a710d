using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>Predicts each test of a series from the others, to show how far to trust a prediction. Immutable.</summary>
public sealed class LeaveOneOut : IResult
{
    private readonly bool isBlind;

    private LeaveOneOut(IReadOnlyList<LeftOutTest> tests, bool isBlind) => (Tests, this.isBlind) = (tests, isBlind);

    /// <summary>Each test with its prediction, in the order given.</summary>
    public IReadOnlyList<LeftOutTest> Tests { get; }

    /// <summary>The share of all propagation points that lie inside their 90 % band; NaN for two tests.</summary>
    public double InBand => Tests.Sum(test => test.InBand * test.Test.Rows.Count) / Tests.Sum(test => test.Test.Rows.Count);

    /// <summary>The doubts of the tests and of their predictions.</summary>
    public IReadOnlyList<Doubt> Doubts => DoubtList.Of(Tests);

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var scores = Scores.Select((score, i) => new ColumnOf<ScoreRow>(score.Key, row => row.Scores[i], score.Heading));
            var table = ResultTable.Of("Leave one out", () => Rows, [new("test", row => row.Name, "Test"), .. scores]);
            return new(this, "Prediction from the other tests", Sentences())
            {
                Inputs = isBlind ? [new("is_blind", "Blind: each test gave only its elastic slope", true)] : [],
                PrintedTable = PrintedTable(),
                Table = table.OnPage("Errors, in % of the measured peak load") with { HoldsShares = true, SummaryRows = 1 },
                Legend =
                [
                    "Each test is predicted from its own calibration and the other tests' R-curves (resistance against growth). "
                        + "RMS is the root mean square of the error in the load. \"Plateau G\" and \"first G\" are the same "
                        + "prediction from one constant toughness: if they are as good, report one value. The band is for 90 %.",
                ],
            };
        }
    }

    private static IReadOnlyList<(string Key, string Heading, Func<LeftOutTest, double> Of)> Scores { get; } =
    [
        ("rms", "RMS", test => test.Error.Rms),
        ("peak", "Peak", test => Math.Abs(test.Error.Peak)),
        ("reached", "Rows reached (%)", test => test.Error.Reached),
        ("plateau_rms", "RMS, plateau G", test => test.PlateauRms),
        ("initiation_rms", "RMS, first G", test => test.InitiationRms),
        ("in_band", "In the band (%)", test => test.InBand),
        ("half_width", "Its half-width (%)", test => test.HalfWidth),
        ("plateau_peak", "Peak, plateau G", test => Math.Abs(test.PlateauError.Peak)),
        ("initiation_peak", "Peak, first G", test => Math.Abs(test.InitiationError.Peak)),
    ];

    /// <summary>One row per test, and then their medians.</summary>
    private IReadOnlyList<ScoreRow> Rows =>
        [
            .. Tests.Select(test => new ScoreRow(test.Test.Record.Name, Scores.Column(score => score.Of(test)))),
            new("median", Scores.Column(score => Tests.Select(score.Of).Median())),
        ];

    /// <summary>Each predicted test gives only its calibration and its initial crack.</summary>
    /// <param name="tests">Two or more, with different names.</param>
    /// <param name="blind">
    /// For DCBs by MBT or MCC: take only its elastic slope, with the median crack offset of the others.
    /// </param>
    /// <param name="solver">Makes the solver from data; first arrest by default.</param>
    /// <exception cref="ArgumentException">There are not two tests, two have one name, or a blind one is no such DCB.</exception>
    public static LeaveOneOut Of(IEnumerable<ReducedTest> tests, bool blind = false, Func<ResistanceData, Solver>? solver = null)
    {
        var all = Guard.NotEmpty(tests);
        if (all.Length < 2 || all.DistinctBy(test => test.Record.Name).Count() < all.Length)
        {
            throw new ArgumentException(
                "It takes two or more tests with different names; these are: "
                    + $"{string.Join(", ", all.Select(test => test.Record.Name))}.",
                nameof(tests)
            );
        }

        return blind && all.Any(test => test.Method is not ("MBT" or "MCC"))
            ? throw new ArgumentException(
                "A blind prediction takes its crack offset from DCB tests that were reduced by MBT or MCC.",
                nameof(blind)
            )
            : new(
                [
                    .. all.Select(test => new LeftOutTest(
                        test,
                        [.. all.Where(other => other != test)],
                        blind,
                        solver ?? (data => Solver.FirstArrest(data))
                    )),
                ],
                blind
            );
    }

    /// <summary>The table of errors with its key, and why any prediction stopped short.</summary>
    public override string ToString() => Summary.ToString();

    private string[] PrintedTable()
    {
        var width = Rows.Max(row => row.Name.Length);
        string Line(string name, IEnumerable<string> cells) =>
            name.PadRight(width) + string.Concat(cells.Zip(Scores, (cell, score) => cell.PadLeft(WidthOf(score.Key))));

        return
        [
            $"Load errors as fractions of the measured peak{(isBlind ? ", blind" : "")}:",
            Line("", Scores.Select(score => score.Key)),
            .. Rows.Select(row =>
                Line(row.Name, row.Scores.Select(score => double.IsNaN(score) ? "-" : Invariant($"{score:F4}")))
            ),
            "reached: the share of the test's rows that the prediction reaches, and over which rms is taken.",
            "plateau, initiation: the same prediction from one constant toughness.",
            "in_band, half_width: the share of propagation points inside the 90 % band, and its half-width over the load.",
        ];
    }

    private IEnumerable<Sentence> Sentences()
    {
        var spanned = Tests.Sum(test => test.Spanned * test.Test.Rows.Count) / Tests.Sum(test => test.Test.Rows.Count);
        var ofAll = new Fact("in_band", "Share of all propagation points in the band", InBand);
        var ofSpanned = new Fact("in_band_before_its_end", "Share of those before it ends", InBand / spanned);
        return
        [
            Tests.Count > 2
                ? $"The band holds {ofAll:F3} of all propagation points, "
                    + $"and {ofSpanned:F3} of those before it ends for lack of data."
                : new Sentence("A band needs three tests or more."),
            .. Tests
                .Where(test => test.History.Outcome != Outcome.LoadingComplete)
                .Select(test => new Sentence($"{test.Test.Record.Name}: {test.History.Reason}")),
        ];
    }

    private static int WidthOf(string heading) => 2 + Math.Max(heading.Length, "0.0000".Length);

    private sealed record ScoreRow(string Name, double[] Scores);
}
