namespace DDFracture.Benchmarks;

/// <summary>The life of a surface crack: short and long, with a residual stress, and with the interval from 34 tests.</summary>
public class FlawBenchmarks
{
    private readonly Flaw flaw = Flaw.Surface(depth: 1, halfLength: 2, thickness: 10, width: 100);
    private readonly ResistanceData toughness = ResistanceData.FromToughness(60 * Units.MPaSqrtM, 200_000);
    private readonly RateData rates = RateData.Merge(Points(ratio: 0.1, pace: 1), Points(ratio: 0.6, pace: 2));

    private readonly RateData tests = RateData.Merge(
        Enumerable.Range(0, 34).Select(test => Points(ratio: 0.1, pace: 1 + 0.01 * test).WithSource($"{test}"))
    );

    [Benchmark]
    public double FewCycles() => FlawLife.Of(flaw, rates, Cycling.Stress(300, 0.1), finalDepth: 8, toughness).Cycles;

    [Benchmark]
    public double ManyCycles() => FlawLife.Of(flaw, rates, Cycling.Stress(10, 0.1), finalDepth: 8, toughness).Cycles;

    [Benchmark]
    public double Residual() =>
        FlawLife
            .Of(flaw.WithResidualStress([0, 2, 5, 10], [60, 40, 0, -20]), rates, Cycling.Stress(100, 0.1), finalDepth: 8)
            .Cycles;

    [Benchmark]
    public PredictionInterval Interval() => FlawLife.Of(flaw, tests, Cycling.Stress(100, 0.1), finalDepth: 8).Interval();

    private static RateData Points(double ratio, double pace)
    {
        var ranges = MathNet.Numerics.Generate.LogSpaced(160, 0, 4);
        return RateData.FromPoints(ranges, ranges.Select(range => pace * 2e-13 * Math.Pow(range, 3)), ratio);
    }
}
