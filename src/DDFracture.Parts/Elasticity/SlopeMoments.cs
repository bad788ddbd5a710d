namespace DDFracture.Parts;

/// <summary>∫ ∂ᵢN_a ∂ⱼN_b dA for each pair of an element's nodes: all that its stiffness needs to know of its shape.</summary>
internal sealed class SlopeMoments(int nodes)
{
    private readonly (double Xx, double Xy, double Yx, double Yy)[] pairs = new (double, double, double, double)[nodes * nodes];

    public (double Xx, double Xy, double Yx, double Yy) this[int a, int b] => pairs[a * nodes + b];

    public void Clear() => Array.Clear(pairs);

    public void Add(ReadOnlySpan<PlanePoint> slopes, double weight)
    {
        for (var a = 0; a < nodes; a++)
        {
            var (x, y) = weight * slopes[a];
            for (var b = 0; b < nodes; b++)
            {
                ref var pair = ref pairs[a * nodes + b];
                pair.Xx += x * slopes[b].X;
                pair.Xy += x * slopes[b].Y;
                pair.Yx += y * slopes[b].X;
                pair.Yy += y * slopes[b].Y;
            }
        }
    }

    /// <summary>Becomes the reference triangle's moments under a map that is the same everywhere.</summary>
    public void SetMapped(SlopeMoments reference, Jacobian map)
    {
        var (xi, eta, area) = (map.Slope((1, 0)), map.Slope((0, 1)), map.Determinant);
        for (var i = 0; i < pairs.Length; i++)
        {
            var (xx, xy, yx, yy) = reference.pairs[i];
            var (ofXi, ofEta) = (area * (xx * xi + xy * eta), area * (yx * xi + yy * eta));
            var (ofX, ofY) = (xi.X * ofXi + eta.X * ofEta, xi.Y * ofXi + eta.Y * ofEta);
            pairs[i] = (ofX.X, ofX.Y, ofY.X, ofY.Y);
        }
    }
}

/// <summary>∂x/∂ξ and ∂x/∂η.</summary>
internal readonly record struct Jacobian(PlanePoint AlongXi, PlanePoint AlongEta)
{
    public double Determinant => AlongXi.Cross(AlongEta);

    /// <summary>A slope in x and y, from one in ξ and η.</summary>
    public PlanePoint Slope(PlanePoint reference) => 1 / Determinant * (reference.Y * AlongXi - reference.X * AlongEta).Left;
}
