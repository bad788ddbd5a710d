namespace DDFracture;

/// <summary>
/// The tests at one ratio, each over the range of them all. Where a test has no data it takes the others' shape, times its own
/// factor: to drop it would keep only the tests that were fast enough to finish.
/// </summary>
internal sealed class RateLevel
{
    private const int MostNodes = 1500;

    private readonly Lazy<RateCurve> mean;

    public RateLevel(IReadOnlyList<RateTest> all, RateAxis axis)
    {
        Ratio = all[0].Ratio;
        var stalled = StalledTests.Among(all);
        List<RateTest> tests = [.. all.Except(stalled.Select(each => each.Test))];
        Range = tests.Select(test => test.Curve.Range).Aggregate((whole, range) => whole.Including(range));

        // Where an exponent is not known, the tests are carried on under each that it may be, and the fastest counts.
        var sparse = new FewReadings(tests, axis);
        var choices = sparse.Curves();
        var shapes = choices.ConvertAll(own => own.Length > 1 ? new CommonShape(own, Range) : null);
        var carried = choices.Zip(shapes, (own, shape) => shape is null ? own : CarriedOn(own, shape)).ToList();
        Curves = [.. tests.Select((_, test) => RateCurve.Fastest(carried.ConvertAll(curves => curves[test])))];

        var common = shapes[0];
        Factors = common?.Factors ?? [1];
        HasScatter = common?.Overlaps ?? false;
        Gap = common is null ? null : FirstGap(common);
        mean = new(() => Curves is [var only] ? only : Average(Curves));

        var bare = tests.Where(test => test.Intervals.Count == 0);
        Doubts = DoubtList
            .None.And([.. sparse.Bounds, .. bare.Select(test => FallingRates.Level(test)?.About("Rates").About(test.Name))])
            .Noting(stalled.Select(each => each.Note));
    }

    public double Ratio { get; }

    /// <summary>The ln(drive) from the lowest of the tests to the highest.</summary>
    public ValueRange Range { get; }

    /// <summary>Each test's curve, carried on.</summary>
    public RateCurve[] Curves { get; }

    /// <summary>How many times slower than their mean each test is.</summary>
    public double[] Factors { get; }

    /// <summary>Whether any two tests cover the same drives, and so show a scatter.</summary>
    public bool HasScatter { get; }

    /// <summary>A range between the tests that none of them covers.</summary>
    public ValueRange? Gap { get; }

    /// <summary>The curve whose life is the mean of the tests' lives.</summary>
    public RateCurve Mean => mean.Value;

    /// <summary>What the tests show beside each other.</summary>
    public DoubtList Doubts { get; }

    private static ValueRange? FirstGap(CommonShape common)
    {
        var known = common.Known;
        var gaps = known.Zip(known.Skip(1), (low, high) => new ValueRange(low.Cell.Max, high.Cell.Min));
        return gaps.Where(gap => gap.Width > RateDoubt.RateGap.Limit).Cast<ValueRange?>().FirstOrDefault();
    }

    private static RateCurve[] CarriedOn(RateCurve[] curves, CommonShape common)
    {
        var known = common.Known;
        if (known.Count == 0)
        {
            return curves;
        }

        var shape = new Polyline(known.Column(each => each.Cell.Middle), known.Column(each => each.Rate));
        RateCurve CarryOn(RateCurve curve, double factor)
        {
            double RateAt(double drive) => shape.At(drive) - Math.Log(factor);

            // A curve never falls, so below its data a test is no faster than at their start.
            var below = common.Edges[0] < curve.First ? common.Edges.Where(drive => drive <= curve.First) : [];
            var above = common.Edges[^1] > curve.Last ? common.Edges.Where(drive => drive >= curve.Last) : [];
            return RateCurve.Through([
                .. below.Select(drive => (drive, Math.Min(RateAt(drive), curve.Rates[0]))),
                .. curve.Nodes,
                .. above.Select(drive => (drive, RateAt(drive))),
            ]);
        }

        return [.. curves.Zip(common.Factors, CarryOn)];
    }

    /// <summary>The curve whose slowness is the mean of theirs, at no more than about <see cref="MostNodes"/> drives.</summary>
    private static RateCurve Average(RateCurve[] curves)
    {
        double MeanRate(double drive, bool fromAbove) =>
            -Math.Log(curves.Average(curve => Math.Exp(-curve.At(drive, fromAbove))));

        double[] drives = [.. curves.SelectMany(curve => curve.Drives).Distinct().Order()];
        var stride = 1 + drives.Length / MostNodes;
        return RateCurve.Through(
            from drive in drives.Where((_, i) => i % stride == 0).Append(drives[^1])
            from fromAbove in RateCurve.BothSides
            select (drive, MeanRate(drive, fromAbove))
        );
    }
}
