using CSparse.Double;

namespace DDFracture.Parts;

/// <summary>K of ∫ σ(u) : ε(v) dA = ∫ t·v ds, per unit thickness. Unknown 2n is node n's x, and 2n + 1 its y.</summary>
internal static class StiffnessMatrix
{
    /// <summary>In whole blocks of two by two; the factorisation ignores the entry of each that is below the diagonal.</summary>
    public static SparseMatrix UpperHalf(ElementSpace space, Hooke d, Constraints constraints)
    {
        // A node that follows another has no unknowns of its own.
        var leaders = constraints.Leaders;
        bool[] isHeld = [.. constraints.IsHeld.Select((held, unknown) => held || leaders[unknown / 2] != unknown / 2)];
        var graph = space.Graph(leaders);
        var (starts, rows, values) = (
            new int[isHeld.Length + 1],
            new int[4 * graph.Neighbours.Length],
            new double[4 * graph.Neighbours.Length]
        );
        for (var column = 0; column < isHeld.Length; column++)
        {
            var next = starts[column];
            foreach (var node in graph.Of(column / 2))
            {
                (rows[next], rows[next + 1], next) = (2 * node, 2 * node + 1, next + 2);
            }

            starts[column + 1] = next;
        }

        var moments = new SlopeMoments(space.Shape.Nodes.Length);
        var nodes = new int[space.Shape.Nodes.Length];
        for (var element = 0; element < space.Mesh.TriangleCount; element++)
        {
            space.Integrate(element, moments);
            for (var local = 0; local < nodes.Length; local++)
            {
                nodes[local] = leaders[space.NodesOf(element)[local]];
            }

            for (var b = 0; b < nodes.Length; b++)
            {
                var neighbours = graph.Of(nodes[b]);
                for (var a = 0; a < nodes.Length; a++)
                {
                    if (nodes[a] <= nodes[b])
                    {
                        var (xx, xy, yx, yy) = moments[a, b];
                        var row = 2 * neighbours.IndexOf(nodes[a]);
                        var (ofX, ofY) = (starts[2 * nodes[b]] + row, starts[2 * nodes[b] + 1] + row);
                        values[ofX] += d.D11 * xx + d.D16 * (xy + yx) + d.D66 * yy;
                        values[ofX + 1] += d.D16 * xx + d.D66 * xy + d.D12 * yx + d.D26 * yy;
                        values[ofY] += d.D16 * xx + d.D12 * xy + d.D66 * yx + d.D26 * yy;
                        values[ofY + 1] += d.D66 * xx + d.D26 * (xy + yx) + d.D22 * yy;
                    }
                }
            }
        }

        for (var column = 0; column < isHeld.Length; column++)
        {
            for (var i = starts[column]; i < starts[column + 1]; i++)
            {
                values[i] =
                    !isHeld[column] && !isHeld[rows[i]] ? values[i]
                    : rows[i] == column ? 1
                    : 0;
            }
        }

        return new(isHeld.Length, isHeld.Length, values, rows, starts);
    }
}
