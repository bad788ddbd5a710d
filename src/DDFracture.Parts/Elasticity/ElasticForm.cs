namespace DDFracture.Parts;

/// <summary>The weak form ∫ σ(u) : ε(v) dA of one linear law, per unit thickness. It is for one thread.</summary>
internal sealed class ElasticForm(ElementSpace space, Hooke d) : IWeakForm
{
    private readonly SlopeMoments moments = new(space.Shape.Nodes.Length);

    public void Stiffness(int element, Span<Block> blocks)
    {
        space.Integrate(element, moments);
        var count = space.Shape.Nodes.Length;
        for (var a = 0; a < count; a++)
        {
            for (var b = a; b < count; b++)
            {
                var (xx, xy, yx, yy) = moments[a, b];
                blocks[a * count + b] = new(
                    Xx: d.D11 * xx + d.D16 * (xy + yx) + d.D66 * yy,
                    Xy: d.D16 * xx + d.D12 * xy + d.D66 * yx + d.D26 * yy,
                    Yx: d.D16 * xx + d.D66 * xy + d.D12 * yx + d.D26 * yy,
                    Yy: d.D66 * xx + d.D26 * (xy + yx) + d.D22 * yy
                );
            }
        }
    }
}
