using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;

namespace DDFracture.Parts;

/// <summary>K of ∫ σ(u) : ε(v) dA = ∫ t·v ds, per unit thickness. Unknown 2n is node n's x, and 2n + 1 its y.</summary>
internal static class StiffnessMatrix
{
    /// <summary>The displacements under nodal forces, with some unknowns held at zero.</summary>
    public static PlanePoint[] Solve(ElementSpace space, Hooke law, PlanePoint[] forces, bool[] isHeld)
    {
        var (right, solution) = (new double[isHeld.Length], new double[isHeld.Length]);
        for (var i = 0; i < right.Length; i++)
        {
            right[i] =
                isHeld[i] ? 0
                : i % 2 == 0 ? forces[i / 2].X
                : forces[i / 2].Y;
        }

        var matrix = UpperHalf(space, law, isHeld);
        try
        {
            SparseCholesky.Create(matrix, ColumnOrdering.Natural).Solve(right, solution);
        }
        // CSparse has no type of its own for a matrix that is not positive definite.
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            throw new ArgumentException(
                "The part is too slender to be solved in double precision. Does a piece of it hang by a thread?",
                error
            );
        }

        return [.. Enumerable.Range(0, forces.Length).Select(node => new PlanePoint(solution[2 * node], solution[2 * node + 1]))];
    }

    /// <summary>In whole blocks of two by two; the factorisation ignores the entry of each that is below the diagonal.</summary>
    private static SparseMatrix UpperHalf(ElementSpace space, Hooke d, bool[] isHeld)
    {
        var graph = space.Graph();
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
        for (var element = 0; element < space.Mesh.TriangleCount; element++)
        {
            space.Integrate(element, moments);
            var nodes = space.NodesOf(element);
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
