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

    // Null unless the life rests on tests at several ratios, or under a spectrum.
    private readonly MixedScatter? mixed;

    public LifeSum(Cycling cycling, BlockRates rates, GrowthPath path)
    {
        this.path = path;
        this.rates = rates;
        cyclesPerBlock = cycling.CyclesPerBlock;
        blocks = Array.ConvertAll(path.Drives, rates.At);

        if (rates.Kinds is [{ Curve.Level: { } level } only])
        {
            // Each test gives its own life, and the mean is theirs.
            var tests = Array.ConvertAll(only.Curve.OfTests(), OnCurve);
            Mean = [.. Enumerable.Range(0, path.Cracks.Length).Select(crack => tests.Average(test => test[crack]))];
            Tests = level.HasScatter ? tests : [];
            HasOwnShapes = true;
        }
        else
        {
            // No test was run under such cycles, so each one's life is the mean times its own factor.
            Mean = rates.Kinds is [var between] ? OnCurve(between.Curve.Mean) : OfBlocks();
            var shares = rates.Shares(DriveAtHalfLife());
            var factors = shares.Keys.Where(each => each.HasScatter).OrderBy(each => each.Ratio).SelectMany(each => each.Factors);
            Tests = [.. factors.Select(factor => Mean.Column(cycles => factor * cycles))];
            mixed = Tests.Length > 0 ? new(shares) : null;
        }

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

    /// <summary>Where the cycles of one more specimen should fall.</summary>
    /// <param name="cycles">The cycles in question, from those up to each crack of the path.</param>
    /// <param name="confidence">That of the interval.</param>
    public PredictionInterval Interval(Func<double[], double> cycles, double confidence) =>
        mixed?.About(cycles(Mean), confidence) ?? PredictionInterval.OfLogarithms(Tests.Column(cycles), confidence);

    private double DriveAtHalfLife() => path.Drives[Bisect.FirstAtOrAbove(Mean, Mean[^1] / 2)];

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
