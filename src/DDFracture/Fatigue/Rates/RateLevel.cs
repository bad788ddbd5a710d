namespace DDFracture;

/// <summary>
/// The tests at one ratio, each over the range of them all. Where a test has no data it takes the others' shape, times its own
/// factor: to drop it would keep only the tests that were fast enough to finish.
/// </summary>
internal sealed class RateLevel
{
    private const int Cells = 256;
    private const int MostNodes = 1500;
    private const int Sweeps = 200;

    // A smaller gap between tests, in ln(drive), is as between two readings.
    private const double NotableGap = 0.05;

    // A test over less than this share of the range is in doubt if it is this many times slower than the others.
    private const double ShortShare = 0.1;
    private const double OddFactor = 1.5;

    private readonly Lazy<RateCurve> mean;

    public RateLevel(IReadOnlyList<RateTest> tests)
    {
        (Ratio, Names) = (tests[0].Ratio, [.. tests.Select(test => test.Name)]);
        RateCurve[] own = [.. tests.Select(test => test.Curve)];
        (First, Last) = (own.Min(curve => curve.First), own.Max(curve => curve.Last));
        double[] edges =
        [
            .. MathNet
                .Numerics.Generate.LinearSpaced(Cells + 1, First, Last)
                .Concat(own.SelectMany(curve => new[] { curve.First, curve.Last }))
                .Distinct()
                .Order(),
        ];
        (double From, double To)[] cells = own.Length == 1 ? [] : [.. edges.Zip(edges.Skip(1))];

        // Cycles per millimetre, which are what adds up to a life; NaN where a test has no data.
        var slowness = Array.ConvertAll(own, curve =>
            cells.Column(cell =>
                cell.From >= curve.First && cell.To <= curve.Last ? curve.Mean(cell.From, cell.To, -1) : double.NaN
            )
        );
        (var shape, Factors) = Separate(
            slowness,
            cells.Column(cell => Math.Exp(2 * (cell.To - Last)) - Math.Exp(2 * (cell.From - Last)))
        );
        HasScatter =
            own.Length > 1
            && (
                cells.Length == 0
                || Enumerable.Range(0, cells.Length).Any(cell => slowness.Count(test => !double.IsNaN(test[cell])) > 1)
            );

        var usual = MathNet.Numerics.Statistics.Statistics.Median(Factors);
        Doubts =
        [
            .. from test in Enumerable.Range(0, own.Length)
            let slower = Factors[test] / usual
            where slower > OddFactor && own[test].Last - own[test].First < ShortShare * (Last - First)
            select RateDoubt.ShortSlowTest.Raise(Invariant($"It covers little of the tests' range, and is {slower:G2} times slower than the others there. ") + "That pace is carried over the whole life, and lengthens the mean.").About(Names[test]),
        ];

        var known = cells.Zip(shape).Where(each => !double.IsNaN(each.Second)).ToList();
        var line = new Polyline(
            known.Column(each => 0.5 * (each.First.From + each.First.To)),
            known.Column(each => -Math.Log(each.Second))
        );
        Gap = known
            .Zip(known.Skip(1), (low, high) => ((double From, double To)?)(low.First.To, high.First.From))
            .FirstOrDefault(gap => gap?.To - gap?.From > NotableGap);
        Curves =
            known.Count == 0
                ? own
                : [.. own.Zip(Factors, (curve, factor) => CarriedOn(curve, edges, drive => line.At(drive) - Math.Log(factor)))];
        mean = new(() => Curves is [var only] ? only : Average(Curves));
    }

    public double Ratio { get; }

    public string[] Names { get; }

    public double First { get; }

    public double Last { get; }

    public IReadOnlyList<Doubt> Doubts { get; }

    /// <summary>Each test's curve, carried on.</summary>
    public RateCurve[] Curves { get; }

    /// <summary>How many times slower than their mean each test is.</summary>
    public double[] Factors { get; }

    /// <summary>Whether any two tests cover the same drives, and so show a scatter.</summary>
    public bool HasScatter { get; }

    /// <summary>A range between the tests that none of them covers.</summary>
    public (double From, double To)? Gap { get; }

    /// <summary>The curve whose life is the mean of the tests' lives.</summary>
    public RateCurve Mean => mean.Value;

    /// <summary>slowness ≈ shape·factor, each found in turn from the other, so that sums of cycles are kept.</summary>
    private static (double[] Shape, double[] Factors) Separate(double[][] slowness, double[] weights)
    {
        var (shape, factors) = (new double[weights.Length], slowness.Column(_ => 1));
        for (var (sweep, change) = (0, 1.0); sweep < Sweeps && change > 1e-7; sweep++)
        {
            for (var cell = 0; cell < shape.Length; cell++)
            {
                var (sum, expected) = (0.0, 0.0);
                for (var test = 0; test < factors.Length; test++)
                {
                    (sum, expected) = double.IsNaN(slowness[test][cell])
                        ? (sum, expected)
                        : (sum + slowness[test][cell], expected + factors[test]);
                }

                shape[cell] = sum / expected;
            }

            var next = slowness.Column(test =>
            {
                var (sum, expected) = (0.0, 0.0);
                for (var cell = 0; cell < shape.Length; cell++)
                {
                    (sum, expected) = double.IsNaN(test[cell])
                        ? (sum, expected)
                        : (sum + weights[cell] * test[cell], expected + weights[cell] * shape[cell]);
                }

                return expected > 0 ? sum / expected : 1;
            });
            (change, factors) = (next.Zip(factors, (now, before) => Math.Abs(now / before - 1)).Max(), next);
        }

        var usual = factors.Average();
        return (shape.Column(value => value * usual), factors.Column(factor => factor / usual));
    }

    /// <summary>Outwards from a test's ends, never turning back.</summary>
    private static RateCurve CarriedOn(RateCurve curve, double[] edges, Func<double, double> rate) =>
        RateCurve.Through([
            .. edges
                .Where(drive => edges[0] < curve.First && drive <= curve.First)
                .Select(drive => (drive, Math.Min(rate(drive), curve.Rates[0]))),
            .. curve.Nodes,
            .. edges.Where(drive => edges[^1] > curve.Last && drive >= curve.Last).Select(drive => (drive, rate(drive))),
        ]);

    private static RateCurve Average(RateCurve[] curves)
    {
        double[] all = [.. curves.SelectMany(curve => curve.Drives).Distinct().Order()];
        var stride = 1 + all.Length / MostNodes;
        return RateCurve.Through(
            from drive in all.Where((_, i) => i % stride == 0).Append(all[^1])
            from above in RateCurve.BothSides
            select (drive, -Math.Log(curves.Average(curve => Math.Exp(-curve.At(drive, above)))))
        );
    }
}
