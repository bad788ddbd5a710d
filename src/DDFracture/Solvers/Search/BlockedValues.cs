using System.Numerics;

namespace DDFracture;

/// <summary>
/// One value per data point, with its least and greatest over each block of a binary tree. Block 1 holds all points, and
/// block k splits into 2k and 2k + 1.
/// </summary>
internal sealed class BlockedValues
{
    public const int LeafSize = 32;

    public BlockedValues(double[] values, int count)
    {
        var leaves = RootSize(count) / LeafSize;
        (Values, Min, Max) = (values, new double[2 * leaves], new double[2 * leaves]);
        for (var leaf = 0; leaf < leaves; leaf++)
        {
            var (min, max) = (double.PositiveInfinity, double.NegativeInfinity);
            for (var i = leaf * LeafSize; i < Math.Min(count, (leaf + 1) * LeafSize); i++)
            {
                (min, max) = (double.MinNative(min, values[i]), double.MaxNative(max, values[i]));
            }

            (Min[leaves + leaf], Max[leaves + leaf]) = (min, max);
        }

        for (var block = leaves - 1; block > 0; block--)
        {
            (Min[block], Max[block]) = (
                Math.Min(Min[2 * block], Min[2 * block + 1]),
                Math.Max(Max[2 * block], Max[2 * block + 1])
            );
        }
    }

    public double[] Values { get; }

    public double[] Min { get; }

    public double[] Max { get; }

    /// <summary>The number of places in block 1: a power of two.</summary>
    public static int RootSize(int count) => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(count, LeafSize));
}
