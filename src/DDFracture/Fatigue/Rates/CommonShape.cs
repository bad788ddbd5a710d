namespace DDFracture;

/// <summary>
/// Takes the slowness of some tests apart into one shape that they share and a factor for each: slowness ≈ shape(drive)·factor.
/// Slowness is cycles per millimetre, which is what adds up to a life.
/// </summary>
internal sealed class CommonShape
{
    private const int EvenCells = 256;
    private const int MostSweeps = 200;
    private const double Settled = 1e-7;

    private readonly ValueRange[] cells;

    // For each test and cell; null where the test has no data.
    private readonly double?[][] slowness;

    // The share of a life under constant stress that is spent in each cell, apart from the slowness: a goes as the drive squared.
    private readonly double[] weights;

    private readonly double?[] shape;

    /// <param name="curves">Two or more.</param>
    /// <param name="range">The ln(drive) that they cover together.</param>
    public CommonShape(RateCurve[] curves, ValueRange range)
    {
        var ends = curves.SelectMany(curve => new[] { curve.First, curve.Last });
        Edges = [.. MathNet.Numerics.Generate.LinearSpaced(EvenCells + 1, range.Min, range.Max).Concat(ends).Distinct().Order()];
        cells = [.. Edges.Zip(Edges.Skip(1), ValueRange.Between)];
        slowness = Array.ConvertAll(curves, curve => Array.ConvertAll(cells, cell => SlownessIn(curve, cell)));
        weights = cells.Column(cell => Math.Exp(2 * (cell.Max - range.Max)) - Math.Exp(2 * (cell.Min - range.Max)));
        (shape, Factors) = Separate();
    }

    /// <summary>The ln(drive) between the cells. Each test starts and ends on one.</summary>
    public double[] Edges { get; }

    /// <summary>How many times slower than their mean each test is.</summary>
    public double[] Factors { get; }

    /// <summary>Whether any two tests cover the same drives.</summary>
    public bool Overlaps =>
        cells.Length == 0 || Enumerable.Range(0, cells.Length).Any(cell => slowness.Count(test => test[cell] is not null) > 1);

    /// <summary>The cells that some test covers, with the ln(rate) of a test whose factor is 1.</summary>
    public List<(ValueRange Cell, double Rate)> Known =>
        [.. cells.Zip(shape).Where(each => each.Second is not null).Select(each => (each.First, -Math.Log(each.Second!.Value)))];

    private static double? SlownessIn(RateCurve curve, ValueRange cell) =>
        curve.Range.Contains(cell) ? curve.Mean(cell.Min, cell.Max, power: -1) : null;

    /// <summary>Finds each of the two in turn from the other, until the factors have settled.</summary>
    private (double?[] Shape, double[] Factors) Separate()
    {
        var factors = slowness.Column(_ => 1);
        double?[] found = [];
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            var before = factors;
            found = ShapeFor(before);
            factors = FactorsFor(found);
            if (factors.Zip(before).All(pair => Math.Abs(pair.First / pair.Second - 1) <= Settled))
            {
                break;
            }
        }

        var mean = factors.Average();
        return (Array.ConvertAll(found, value => value * mean), factors.Column(factor => factor / mean));
    }

    /// <summary>In each cell, the shape keeps the sum of the cycles of the tests that have data there.</summary>
    private double?[] ShapeFor(double[] factors)
    {
        var found = new double?[cells.Length];
        for (var cell = 0; cell < cells.Length; cell++)
        {
            var measured = 0.0;
            var expected = 0.0;
            for (var test = 0; test < factors.Length; test++)
            {
                if (slowness[test][cell] is { } own)
                {
                    measured += own;
                    expected += factors[test];
                }
            }

            found[cell] = expected > 0 ? measured / expected : null;
        }

        return found;
    }

    /// <summary>Each test's factor keeps the sum of its own cycles.</summary>
    private double[] FactorsFor(double?[] found) =>
        slowness.Column(test =>
        {
            var measured = 0.0;
            var expected = 0.0;
            for (var cell = 0; cell < cells.Length; cell++)
            {
                if (test[cell] is { } own)
                {
                    measured += weights[cell] * own;
                    expected += weights[cell] * found[cell].GetValueOrDefault();
                }
            }

            return expected > 0 ? measured / expected : 1;
        });
}
