using System.Buffers;

namespace DDFracture.Parts;

/// <summary>
/// U in K = Uᵀ·U, for a weak form with some unknowns held at zero. Elements go straight into dense fronts, so K itself is never
/// formed. Unknown 2n is node n's x, and 2n + 1 its y.
/// </summary>
internal sealed class CholeskyFactor : IDisposable
{
    private readonly Front[] fronts;
    private readonly int[] starts;

    // Borrowed, since a part takes dozens of factors, and collecting them would cost a third of its time.
    private readonly double[] entries;

    private CholeskyFactor(Front[] fronts)
    {
        this.fronts = fronts;
        starts = new int[fronts.Length + 1];
        for (var index = 0; index < fronts.Length; index++)
        {
            starts[index + 1] = starts[index] + 2 * fronts[index].Pivots * DenseFront.StrideFor(fronts[index].Nodes.Length);
        }

        entries = ArrayPool<double>.Shared.Rent(starts[^1]);
    }

    /// <summary>Null if the form is not positive definite, to within round-off.</summary>
    public static CholeskyFactor? Of(EliminationTree tree, IWeakForm form, bool[] isHeld)
    {
        var assembly = new FrontAssembly(tree, form, isHeld);
        var factor = new CholeskyFactor(tree.Fronts);
        foreach (var (index, front) in tree.Fronts.Index())
        {
            if (!assembly.Next(front).Eliminate(2 * front.Pivots, factor.RowsOf(index)))
            {
                factor.Dispose();
                return null;
            }
        }

        return factor;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(entries);

    /// <summary>Turns forces into displacements, in place. The force on a held unknown has to be zero.</summary>
    public void Solve(double[] values)
    {
        var local = new double[2 * fronts.Max(front => front.Nodes.Length)];
        for (var index = 0; index < fronts.Length; index++)
        {
            var own = Gather(values, fronts[index].Nodes, local);
            Forward(RowsOf(index), own);
            Scatter(own, fronts[index].Nodes, values);
        }

        for (var index = fronts.Length - 1; index >= 0; index--)
        {
            var own = Gather(values, fronts[index].Nodes, local);
            Backward(RowsOf(index), own);
            Scatter(own, fronts[index].Nodes.AsSpan(0, fronts[index].Pivots), values);
        }
    }

    /// <summary>
    /// fᵢ·K⁻¹·fⱼ for forces that each act on a few unknowns. That is the product of two forward passes, each of which meets
    /// only the fronts on its way to the root.
    /// </summary>
    public double[][] Flexibility(IEnumerable<(int Unknown, double Force)[]> loads)
    {
        var values = new double[2 * fronts.Sum(front => front.Pivots)];
        var local = new double[2 * fronts.Max(front => front.Nodes.Length)];
        var all = loads.ToList();
        var flexibility = all.ConvertAll(_ => new double[all.Count]).ToArray();
        var passes = new List<(int[] Unknowns, double[] Values)>();
        foreach (var (row, load) in all.Index())
        {
            Array.ForEach(load, each => values[each.Unknown] += each.Force);
            var reached = SparseForward(values, local);
            passes.Add((reached, Array.ConvertAll(reached, unknown => values[unknown])));
            for (var column = 0; column <= row; column++)
            {
                var (unknowns, passed) = passes[column];
                var product = 0.0;
                for (var i = 0; i < unknowns.Length; i++)
                {
                    product += passed[i] * values[unknowns[i]];
                }

                flexibility[row][column] = flexibility[column][row] = product;
            }

            Array.Clear(values);
        }

        return flexibility;
    }

    /// <summary>The forward pass over the fronts that have a force on a pivot. It gives the unknowns of their pivots.</summary>
    private int[] SparseForward(double[] values, double[] local)
    {
        var reached = new List<int>();
        for (var index = 0; index < fronts.Length; index++)
        {
            // A front's pivots are numbered in a row.
            var (first, count) = (2 * fronts[index].Nodes[0], 2 * fronts[index].Pivots);
            if (values.AsSpan(first, count).ContainsAnyExcept(0.0))
            {
                var own = Gather(values, fronts[index].Nodes, local);
                Forward(RowsOf(index), own);
                Scatter(own, fronts[index].Nodes, values);
                reached.AddRange(Enumerable.Range(first, count));
            }
        }

        return [.. reached];
    }

    private static void Forward(ReadOnlySpan<double> rows, Span<double> own)
    {
        var stride = DenseFront.StrideFor(own.Length / 2);
        for (var pivot = 0; pivot < rows.Length / stride; pivot++)
        {
            var row = rows.Slice(pivot * stride, own.Length);
            var solved = own[pivot] /= row[pivot];
            for (var later = pivot + 1; later < row.Length; later++)
            {
                own[later] -= solved * row[later];
            }
        }
    }

    private static void Backward(ReadOnlySpan<double> rows, Span<double> own)
    {
        var stride = DenseFront.StrideFor(own.Length / 2);
        for (var pivot = rows.Length / stride - 1; pivot >= 0; pivot--)
        {
            var row = rows.Slice(pivot * stride, own.Length);
            var rest = own[pivot];
            for (var later = row.Length - 1; later > pivot; later--)
            {
                rest -= row[later] * own[later];
            }

            own[pivot] = rest / row[pivot];
        }
    }

    private static Span<double> Gather(double[] values, int[] nodes, double[] local)
    {
        for (var place = 0; place < nodes.Length; place++)
        {
            local[2 * place] = values[2 * nodes[place]];
            local[2 * place + 1] = values[2 * nodes[place] + 1];
        }

        return local.AsSpan(0, 2 * nodes.Length);
    }

    private static void Scatter(Span<double> own, ReadOnlySpan<int> nodes, double[] values)
    {
        for (var place = 0; place < nodes.Length; place++)
        {
            values[2 * nodes[place]] = own[2 * place];
            values[2 * nodes[place] + 1] = own[2 * place + 1];
        }
    }

    private Span<double> RowsOf(int front) => entries.AsSpan(starts[front]..starts[front + 1]);
}
