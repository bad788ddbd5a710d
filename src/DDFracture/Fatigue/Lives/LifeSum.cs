namespace DDFracture;

/// <summary>
/// N(a) = ∫ da / rate along a path: for each test, and their mean. The work does not depend on the number of cycles.
/// </summary>
internal sealed class LifeSum
{
    public LifeSum(RateData data, Cycling cycling, BlockRates rates, GrowthPath path)
    {
        var (drives, perBlock) = (path.Drives, cycling.CyclesPerBlock);
        var blocks = Array.ConvertAll(drives, rates.At);
        double[] Summed(Func<int, double> cyclesPerLength)
        {
            var cycles = new double[drives.Length];
            for (var i = 1; i < cycles.Length; i++)
            {
                cycles[i] = cycles[i - 1] + (path.Cracks[i] - path.Cracks[i - 1]) * cyclesPerLength(i);
            }

            return cycles;
        }

        double[] On(RateCurve curve) =>
            Summed(i =>
                perBlock
                / rates.Kinds[0].Count
                * curve.Mean(drives[i - 1] + rates.Kinds[0].Factor, drives[i] + rates.Kinds[0].Factor, -1)
            );

        if (rates.Kinds is [var only] && Array.Find(data.Levels, level => level.Mean == only.Curve) is { } measured)
        {
            var each = Array.ConvertAll(measured.Curves, On);
            Mean = [.. Enumerable.Range(0, drives.Length).Select(i => each.Average(test => test[i]))];
            Tests = measured.HasScatter ? each : [];
            HasOwnShapes = true;
        }
        else
        {
            // No test was run under such cycles, so each is the mean times its own factor.
            Mean = rates.Kinds is [var one]
                ? On(one.Curve)
                : Summed(i => perBlock * RateCurve.MeanExponential(-Math.Log(blocks[i - 1].Growth), -Math.Log(blocks[i].Growth)));
            var used = cycling
                .Cycles.Where(cycle => cycle.Max > 0)
                .Select(cycle => Math.Round(cycle.Ratio, 3))
                .Distinct()
                .Select(data.Around)
                .SelectMany(near => new[] { near.Lower, near.Upper });
            Tests =
            [
                .. data
                    .Levels.Intersect(used)
                    .Where(level => level!.HasScatter)
                    .SelectMany(level => level!.Factors)
                    .Select(factor => Mean.Column(cycles => factor * cycles)),
            ];
        }

        double Share(Func<int, double> value) =>
            Mean[^1] == 0
                ? 0
                : Enumerable.Range(1, drives.Length - 1).Sum(i => (Mean[i] - Mean[i - 1]) * 0.5 * (value(i - 1) + value(i)))
                    / Mean[^1];
        (BoundGrowth, BoundCycles) = (
            Share(i => blocks[i].BoundGrowth / blocks[i].Growth),
            Share(i => blocks[i].BoundCycles / perBlock)
        );
    }

    /// <summary>The cycles up to each crack of the path.</summary>
    public double[] Mean { get; }

    /// <summary>The same for each test; none if the tests show no scatter.</summary>
    public double[][] Tests { get; }

    /// <summary>Whether the tests differ in shape, and not only by a factor.</summary>
    public bool HasOwnShapes { get; }

    /// <summary>The share of the growth that comes from bounds, averaged over the life.</summary>
    public double BoundGrowth { get; }

    /// <summary>The share of the life's cycles that are bounded.</summary>
    public double BoundCycles { get; }
}
