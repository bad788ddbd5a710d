namespace DDFracture;

/// <summary>
/// N(a) = ∫ da / rate along a path: for each test, and their mean. The work does not depend on the number of cycles.
/// </summary>
internal sealed class LifeSum
{
    private readonly GrowthPath path;
    private readonly BlockRates rates;
    private readonly double cyclesPerBlock;

    // What one block does at each crack of the path.
    private readonly BlockGrowth[] blocks;

    public LifeSum(RateData data, Cycling cycling, BlockRates rates, GrowthPath path)
    {
        this.path = path;
        this.rates = rates;
        cyclesPerBlock = cycling.CyclesPerBlock;
        blocks = Array.ConvertAll(path.Drives, rates.At);

        var measured = LevelOfCycles(data);
        HasOwnShapes = measured is not null;
        (Mean, Tests) = measured is null ? ByFactors(data, cycling) : ByOwnCurves(measured);
        BoundGrowth = MeanOverLife(block => block.BoundGrowth / block.Growth);
        BoundCycles = MeanOverLife(block => block.BoundCycles / cyclesPerBlock);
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

    /// <summary>The measured ratios next to those of the cycles.</summary>
    private static IEnumerable<RateLevel> LevelsUsed(RateData data, Cycling cycling)
    {
        var ratios = cycling.Cycles.Where(cycle => cycle.Max > 0).Select(cycle => RateData.Rounded(cycle.Ratio)).Distinct();
        var neighbours = ratios.Select(data.Around).SelectMany(near => new[] { near.Lower, near.Upper });
        return data.Levels.Intersect(neighbours.OfType<RateLevel>());
    }

    /// <summary>The tests whose curve all the cycles take; null for a spectrum, or between two ratios.</summary>
    private RateLevel? LevelOfCycles(RateData data) =>
        rates.Kinds is [var only] ? Array.Find(data.Levels, level => level.Mean == only.Curve) : null;

    /// <summary>Each test gives its own life, and the mean is theirs.</summary>
    private (double[] Mean, double[][] Tests) ByOwnCurves(RateLevel level)
    {
        var tests = Array.ConvertAll(level.Curves, OnCurve);
        double[] mean = [.. Enumerable.Range(0, path.Cracks.Length).Select(crack => tests.Average(test => test[crack]))];
        return (mean, level.HasScatter ? tests : []);
    }

    /// <summary>No test was run under such cycles, so each one's life is the mean times its own factor.</summary>
    private (double[] Mean, double[][] Tests) ByFactors(RateData data, Cycling cycling)
    {
        var mean = rates.Kinds is [var only] ? OnCurve(only.Curve) : OfBlocks();
        var factors = LevelsUsed(data, cycling).Where(level => level.HasScatter).SelectMany(level => level.Factors);
        return (mean, [.. factors.Select(factor => mean.Column(cycles => factor * cycles))]);
    }

    /// <summary>For one kind of cycle, the curve is integrated exactly over the drives of each cell.</summary>
    private double[] OnCurve(RateCurve curve)
    {
        var kind = rates.Kinds[0];
        var cyclesPerOpening = cyclesPerBlock / kind.Count;
        return Summed(cell =>
            cyclesPerOpening * curve.Mean(path.Drives[cell] + kind.Factor, path.Drives[cell + 1] + kind.Factor, power: -1)
        );
    }

    /// <summary>For a spectrum, the logarithm of a block's growth is taken as straight across each cell.</summary>
    private double[] OfBlocks() =>
        Summed(cell =>
            cyclesPerBlock * RateCurve.MeanExponential(-Math.Log(blocks[cell].Growth), -Math.Log(blocks[cell + 1].Growth))
        );

    private double[] Summed(Func<int, double> cyclesPerLength)
    {
        var cycles = new double[path.Cracks.Length];
        for (var cell = 0; cell + 1 < cycles.Length; cell++)
        {
            cycles[cell + 1] = cycles[cell] + (path.Cracks[cell + 1] - path.Cracks[cell]) * cyclesPerLength(cell);
        }

        return cycles;
    }

    /// <summary>Each cell weighs by the cycles that are spent in it.</summary>
    private double MeanOverLife(Func<BlockGrowth, double> value)
    {
        var sum = 0.0;
        for (var cell = 0; cell + 1 < blocks.Length; cell++)
        {
            sum += (Mean[cell + 1] - Mean[cell]) * 0.5 * (value(blocks[cell]) + value(blocks[cell + 1]));
        }

        return Mean[^1] == 0 ? 0 : sum / Mean[^1];
    }
}
