namespace DDFracture.Parts;

/// <summary>An equilibrium of a part that yields, and how it changes as the opening grows.</summary>
/// <param name="Opening">The displacement that the loads work on.</param>
/// <param name="Load">The load.</param>
/// <param name="Displacements">Those of the nodes.</param>
/// <param name="Stiffness">dP / dΔ.</param>
/// <param name="Rates">du / dΔ.</param>
internal sealed record PlasticState(double Opening, double Load, PlanePoint[] Displacements, double Stiffness, PlanePoint[] Rates)
{
    /// <summary>d ln P / d ln Δ: 1 while it is elastic, and 0 in collapse.</summary>
    public double Hardness => Stiffness * Opening / Load;

    /// <summary>The displacements at another opening, along the tangent.</summary>
    public PlanePoint[] CarriedTo(double opening) => Sum(Displacements, opening - Opening, Rates);

    public static PlanePoint[] Sum(PlanePoint[] one, double factor, PlanePoint[] other)
    {
        var sum = new PlanePoint[one.Length];
        for (var node = 0; node < sum.Length; node++)
        {
            sum[node] = one[node] + factor * other[node];
        }

        return sum;
    }
}
