using System.Buffers;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace DDFracture.Parts;

/// <summary>
/// The upper half of a front's symmetric matrix, by rows that are padded to whole vectors. What lies below the diagonal means
/// nothing. No sum runs across a vector, so every processor gives the same bits.
/// </summary>
internal readonly struct DenseFront : IDisposable
{
    private const int Lanes = 8;

    private readonly double[] values;
    private readonly int size;
    private readonly int stride;

    public DenseFront(int nodes)
    {
        size = 2 * nodes;
        stride = StrideFor(nodes);
        values = ArrayPool<double>.Shared.Rent(size * stride);
        values.AsSpan(0, size * stride).Clear();
    }

    public static int StrideFor(int nodes) => (2 * nodes + Lanes - 1) / Lanes * Lanes;

    /// <summary>Adds the block between the nodes at two places, the first not after the second.</summary>
    public void Add(int row, int column, Block block)
    {
        var at = 2 * (row * stride + column);
        values[at] += block.Xx;
        values[at + 1] += block.Xy;
        values[at + stride] += block.Yx;
        values[at + stride + 1] += block.Yy;
    }

    /// <summary>Adds what is left of a child after its pivots, whose nodes have the given places here.</summary>
    public void AddRemainder(DenseFront child, ReadOnlySpan<int> places)
    {
        var skipped = child.size / 2 - places.Length;
        for (var row = 0; row < 2 * places.Length; row++)
        {
            var from = child.Pairs(2 * skipped + row)[skipped..];
            var to = Pairs(2 * places[row / 2] + row % 2);
            for (var column = row / 2; column < places.Length; column++)
            {
                to[places[column]] += from[column];
            }
        }
    }

    /// <summary>Makes an unknown independent of all others, with a stiffness of 1.</summary>
    public void Isolate(int unknown)
    {
        for (var other = 0; other < size; other++)
        {
            values[unknown * stride + other] = 0;
            values[other * stride + unknown] = 0;
        }

        values[unknown * stride + unknown] = 1;
    }

    /// <summary>
    /// Turns the first rows into those of the Cholesky factor, which it copies out, and the rest into their Schur complement.
    /// False if the matrix is not positive definite.
    /// </summary>
    public bool Eliminate(int pivots, Span<double> factor)
    {
        for (var row = 0; row < pivots; row++)
        {
            Reduce(row, byRows: row);
            var diagonal = values[row * stride + row];
            if (!(diagonal > 0))
            {
                return false;
            }

            var scale = 1 / Math.Sqrt(diagonal);
            foreach (ref var value in values.AsSpan(row * stride + row, size - row))
            {
                value *= scale;
            }
        }

        for (var row = pivots; row < size; row += 2)
        {
            ReduceTwo(row, byRows: pivots);
        }

        values.AsSpan(0, pivots * stride).CopyTo(factor);
        return true;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(values);

    private Span<Vector128<double>> Pairs(int row) =>
        MemoryMarshal.Cast<double, Vector128<double>>(values.AsSpan(row * stride, size));

    private void Reduce(int row, int byRows)
    {
        var vectors = MemoryMarshal.Cast<double, Vector512<double>>(values.AsSpan());
        var perRow = stride / Lanes;
        for (var column = row / Lanes; column < perRow; column++)
        {
            var sum = vectors[row * perRow + column];
            for (var above = 0; above < byRows; above++)
            {
                sum -= values[above * stride + row] * vectors[above * perRow + column];
            }

            vectors[row * perRow + column] = sum;
        }
    }

    /// <summary>The same for a node's two rows at once, which reads the factor half as often.</summary>
    private void ReduceTwo(int row, int byRows)
    {
        var vectors = MemoryMarshal.Cast<double, Vector512<double>>(values.AsSpan());
        var perRow = stride / Lanes;
        for (var column = row / Lanes; column < perRow; column++)
        {
            var first = vectors[row * perRow + column];
            var second = vectors[(row + 1) * perRow + column];
            for (var above = 0; above < byRows; above++)
            {
                var factor = vectors[above * perRow + column];
                first -= values[above * stride + row] * factor;
                second -= values[above * stride + row + 1] * factor;
            }

            vectors[row * perRow + column] = first;
            vectors[(row + 1) * perRow + column] = second;
        }
    }
}
