namespace DDFracture.Parts;

/// <summary>
/// A nonlinear material at one set of displacements: its energy, its nodal forces and its tangent. It is for one thread.
/// </summary>
internal sealed class TangentForm(GaussPoints points, MisesLaw law) : IWeakForm
{
    private readonly Hooke[] tangents = new Hooke[points.Areas.Length];

    public double Energy { get; private set; }

    /// <summary>∫ σ : ε(v) dA, for each node.</summary>
    public PlanePoint[] Forces { get; } = new PlanePoint[points.Space.Places.Length];

    public void MoveTo(PlanePoint[] displacements)
    {
        Energy = 0;
        Array.Clear(Forces);
        for (var point = 0; point < tangents.Length; point++)
        {
            var response = law.At(points.GradientOf(displacements, point));
            var area = points.Areas[point];
            tangents[point] = response.Tangent;
            Energy += area * response.Energy;

            var nodes = points.NodesAt(point);
            var slopes = points.SlopesAt(point);
            for (var local = 0; local < nodes.Length; local++)
            {
                Forces[nodes[local]] += area * response.Stress.Traction(slopes[local]);
            }
        }
    }

    public void Stiffness(int element, Span<Block> blocks)
    {
        blocks.Clear();
        for (var point = element * points.PerElement; point < (element + 1) * points.PerElement; point++)
        {
            var d = tangents[point];
            var slopes = points.SlopesAt(point);
            for (var a = 0; a < slopes.Length; a++)
            {
                // The stresses of a unit move of this node, in x and in y.
                var (x, y) = points.Areas[point] * slopes[a];
                var ofX = new Stress(d.D11 * x + d.D16 * y, d.D12 * x + d.D26 * y, d.D16 * x + d.D66 * y);
                var ofY = new Stress(d.D12 * y + d.D16 * x, d.D22 * y + d.D26 * x, d.D26 * y + d.D66 * x);
                var row = blocks.Slice(a * slopes.Length, slopes.Length);
                for (var b = a; b < slopes.Length; b++)
                {
                    var (fromX, fromY) = (ofX.Traction(slopes[b]), ofY.Traction(slopes[b]));
                    row[b] = new(row[b].Xx + fromX.X, row[b].Xy + fromX.Y, row[b].Yx + fromY.X, row[b].Yy + fromY.Y);
                }
            }
        }
    }
}
