namespace DDFracture;

/// <summary>
/// N = ∫ ds / (ds/dN) along a course s: a through crack's length, or ln(a·c) of a flaw. The work does not depend on the number of
/// cycles.
/// </summary>
internal sealed class LifeIntegral
{
    private readonly BlockRates rates;
    private readonly IReadOnlyList<CycleCount> cycles;
    private readonly double cyclesPerBlock;
    private readonly double[] places;
    private readonly TipCourse[] tips;

    // How far one block advances the course at each place.
    private readonly BlockGrowth[] blocks;

    // The ln(unit drive) of each tip at each place; null unless all keep their cycles' ratios.
    private readonly double[][]? drives;

    private LifeIntegral(Cycling cycling, BlockRates rates, double[] places, TipCourse[] tips)
    {
        this.rates = rates;
        this.places = places;
        this.tips = tips;
        cycles = cycling.Cycles;
        cyclesPerBlock = cycling.CyclesPerBlock;
        blocks = [.. Enumerable.Range(0, places.Length).Select(BlockAt)];
        drives = tips.All(tip => tip.Drives.All(rates.IsPlain))
            ? Array.ConvertAll(tips, tip => tip.Drives.Column(rates.LogDrive))
            : null;
    }

    public static LifeSum Of(Cycling cycling, BlockRates rates, double[] places, params TipCourse[] tips) =>
        new LifeIntegral(cycling, rates, places, tips).Sum();

    private LifeSum Sum()
    {
        var sum =
            drives is not null && rates.Kinds is [{ Curve.Level: { } level } only] ? OfOwnCurves(only.Curve, level) : OfFactors();
        return sum with
        {
            Advance = (place, kind) => tips.Sum(tip => WeightOf(tip, place) * rates.Of(cycles[kind], tip.Drives[place])),
            BoundGrowth = MeanOver(sum.Mean, block => block.BoundGrowth / block.Growth),
            BoundCycles = MeanOver(sum.Mean, block => block.BoundCycles / (tips.Length * cyclesPerBlock)),
        };
    }

    /// <summary>Each test gives its own life, and the mean is theirs.</summary>
    private LifeSum OfOwnCurves(CycleCurve curve, RateLevel level)
    {
        var tests = Array.ConvertAll(curve.OfTests(), OnCurve);
        double[] mean = [.. Enumerable.Range(0, places.Length).Select(place => tests.Average(test => test[place]))];
        return new(mean, level.HasScatter ? tests : [], Mixed: null) { HasOwnShapes = true };
    }

    /// <summary>No test was run under such cycles, so each one's life is the mean times its own factor.</summary>
    private LifeSum OfFactors()
    {
        var mean =
            drives is not null && rates.Kinds is [var between]
                ? OnCurve(between.Curve.Mean)
                : OfPaces(blocks.Column(block => block.Growth));
        var half = Bisect.FirstAtOrAbove(mean, mean[^1] / 2);
        var shares = rates.Shares(tips.MaxBy(tip => WeightOf(tip, half) * rates.At(tip.Drives[half]).Growth)!.Drives[half]);
        var factors = shares.Keys.Where(each => each.HasScatter).OrderBy(each => each.Ratio).SelectMany(each => each.Factors);
        double[][] tests = [.. factors.Select(factor => mean.Column(elapsed => factor * elapsed))];
        return new(mean, tests, tests.Length > 0 ? new(shares) : null);
    }

    private static double WeightOf(TipCourse tip, int place) => tip.Weights?[place] ?? 1;

    private BlockGrowth BlockAt(int place)
    {
        var sum = default(BlockGrowth);
        foreach (var tip in tips)
        {
            var (block, weight) = (tip.Blocks?[place] ?? rates.At(tip.Drives[place]), WeightOf(tip, place));
            sum = sum.And(block with { Growth = weight * block.Growth, BoundGrowth = weight * block.BoundGrowth });
        }

        return sum;
    }

    /// <summary>For one kind of cycle. A through crack's curve is integrated exactly over the drives of each cell.</summary>
    private double[] OnCurve(RateCurve curve)
    {
        var kind = rates.Kinds[0];
        double MeanRate(double[] drive, int cell) =>
            1 / curve.Mean(drive[cell] + kind.Factor, drive[cell + 1] + kind.Factor, power: -1);

        return Summed(cell =>
        {
            var pace = 0.0;
            for (var tip = 0; tip < tips.Length; tip++)
            {
                pace += Math.Sqrt(WeightOf(tips[tip], cell) * WeightOf(tips[tip], cell + 1)) * MeanRate(drives![tip], cell);
            }

            return cyclesPerBlock / (kind.Count * pace);
        });
    }

    /// <summary>The logarithm of a block's advance is taken as straight across each cell.</summary>
    private double[] OfPaces(double[] paces) =>
        Summed(cell => cyclesPerBlock * RateCurve.MeanExponential(-Math.Log(paces[cell]), -Math.Log(paces[cell + 1])));

    private double[] Summed(Func<int, double> cyclesPerLength)
    {
        var elapsed = new double[places.Length];
        for (var cell = 0; cell + 1 < elapsed.Length; cell++)
        {
            var length = places[cell + 1] - places[cell];
            elapsed[cell + 1] = elapsed[cell] + (length > 0 ? length * cyclesPerLength(cell) : 0);
        }

        return elapsed;
    }

    /// <summary>Each cell weighs by the cycles that are spent in it.</summary>
    private double MeanOver(double[] elapsed, Func<BlockGrowth, double> value)
    {
        var sum = 0.0;
        for (var cell = 0; cell + 1 < blocks.Length; cell++)
        {
            sum += (elapsed[cell + 1] - elapsed[cell]) * 0.5 * (value(blocks[cell]) + value(blocks[cell + 1]));
        }

        return elapsed[^1] == 0 ? 0 : sum / elapsed[^1];
    }
}
