namespace DDFracture;

/// <summary>
/// K of a surface crack under the stress x / a, over its K under an even stress, from finite elements in three dimensions. It is
/// straight in a / t and in ln(a / c) between the table's entries, and held at its edges.
/// </summary>
internal static class RisingStress
{
    private static readonly double[] Depths = [0.05, 0.2, 0.5, 0.8];
    private static readonly double[] LogAspects = [Math.Log(0.2), Math.Log(0.5), Math.Log(1), Math.Log(2)];

    // A row for each aspect, and a column for each depth.
    private static readonly double[][] AtDeepest =
    [
        [0.612, 0.598, 0.537, 0.513],
        [0.641, 0.635, 0.604, 0.606],
        [0.702, 0.700, 0.687, 0.700],
        [0.805, 0.804, 0.800, 0.812],
    ];

    private static readonly double[][] AtSurface =
    [
        [0.104, 0.115, 0.165, 0.207],
        [0.148, 0.153, 0.181, 0.203],
        [0.157, 0.159, 0.171, 0.181],
        [0.132, 0.132, 0.137, 0.141],
    ];

    public static (double Deepest, double Surface) Shares(CrackSize size, double thickness)
    {
        double From(double[][] table)
        {
            var ofAspects = table.Column(row => new Polyline(Depths, row).At(size.Depth / thickness));
            return new Polyline(LogAspects, ofAspects).At(Math.Log(size.Depth / size.Length));
        }

        return (From(AtDeepest), From(AtSurface));
    }
}
