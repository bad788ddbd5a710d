using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>Predicts each test of a series from the others, to show how far to trust a prediction. Immutable.</summary>
public sealed class LeaveOneOut : IDoubted
{
    private readonly bool isBlind;

    private LeaveOneOut(IReadOnlyList<LeftOutTest> tests, bool isBlind) => (Tests, this.isBlind) = (tests, isBlind);

    /// <summary>Each test with its prediction, in the order given.</summary>
    public IReadOnlyList<LeftOutTest> Tests { get; }

    /// <summary>The share of all propagation points that lie inside their 90 % band; NaN for two tests.</summary>
    public double InBand => Tests.Sum(test => test.InBand * test.Test.Rows.Count) / Tests.Sum(test => test.Test.Rows.Count);

    /// <summary>The doubts of the tests and of their predictions.</summary>
    public IReadOnlyList<Doubt> Doubts => DoubtList.Of(Tests);

    /// <summary>The scores, by their names in files.</summary>
    internal static IReadOnlyList<(string Name, Func<LeftOutTest, double> Of)> Columns { get; } =
    [
        ("rms", test => test.Error.Rms),
        ("peak", test => Math.Abs(test.Error.Peak)),
        ("reached", test => test.Error.Reached),
        ("plateau_rms", test => test.PlateauRms),
        ("initiation_rms", test => test.InitiationRms),
        ("in_band", test => test.InBand),
        ("half_width", test => test.HalfWidth),
        ("plateau_peak", test => Math.Abs(test.PlateauError.Peak)),
        ("initiation_peak", test => Math.Abs(test.InitiationError.Peak)),
    ];

    /// <summary>One row per test, and then their medians.</summary>
    internal IEnumerable<(string Name, double[] Scores)> Rows =>
        Tests
            .Select(test => (test.Test.Record.Name, Columns.Column(column => column.Of(test))))
            .Append(("median", Columns.Column(column => Tests.Select(column.Of).Median())));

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
    public override string ToString()
    {
        var width = Rows.Max(row => row.Name.Length);
        var spanned = Tests.Sum(test => test.Spanned * test.Test.Rows.Count) / Tests.Sum(test => test.Test.Rows.Count);
        string Line(string name, IEnumerable<string> cells) =>
            name.PadRight(width) + string.Concat(cells.Zip(Columns, (cell, column) => cell.PadLeft(WidthOf(column.Name))));

        string[] lines =
        [
            $"Load errors as fractions of the measured peak{(isBlind ? ", blind" : "")}:",
            Line("", Columns.Select(column => column.Name)),
            .. Rows.Select(row =>
                Line(row.Name, row.Scores.Select(score => double.IsNaN(score) ? "-" : Invariant($"{score:F4}")))
            ),
            "reached: the share of the test's rows that the prediction reaches, and over which rms is taken.",
            "plateau, initiation: the same prediction from one constant toughness.",
            "in_band, half_width: the share of propagation points inside the 90 % band, and its half-width over the load.",
            Tests.Count > 2
                ? Invariant($"The band holds {InBand:F3} of all propagation points, ")
                    + Invariant($"and {InBand / spanned:F3} of those before it ends for lack of data.")
                : "A band needs three tests or more.",
            .. Tests
                .Where(test => test.History.Outcome != Outcome.LoadingComplete)
                .Select(test => $"{test.Test.Record.Name}: {test.History.Reason}"),
        ];
        return Doubts.Below(string.Join('\n', lines));
    }

    private static int WidthOf(string heading) => 2 + Math.Max(heading.Length, "0.0000".Length);
}
