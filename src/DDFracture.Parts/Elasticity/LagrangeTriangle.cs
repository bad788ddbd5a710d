using MathNet.Numerics.Integration;

namespace DDFracture.Parts;

/// <summary>The shape functions at one place (ξ, η) of the reference triangle, and their slopes.</summary>
internal sealed record ShapeSample(PlanePoint Place, double Weight, double[] Values, PlanePoint[] Slopes);

/// <summary>
/// The Lagrange triangle of any order, on (0, 0), (1, 0), (0, 1). Its nodes are the corners, then those of each side in turn,
/// then the inner ones.
/// </summary>
internal sealed class LagrangeTriangle
{
    private readonly int[][] powers;

    /// <param name="order">That of the polynomials.</param>
    /// <param name="gaussPoints">Along each way; by default one more than a straight element's stiffness needs.</param>
    public LagrangeTriangle(int order, int? gaussPoints = null)
    {
        int[] OnSide(int side, int step) =>
            [
                .. Enumerable
                    .Range(0, 3)
                    .Select(k =>
                        k == side ? order - step
                        : k == (side + 1) % 3 ? step
                        : 0
                    ),
            ];
        Order = order;
        powers =
        [
            .. Enumerable.Range(0, 3).Select(side => OnSide(side, 0)),
            .. from side in Enumerable.Range(0, 3) from step in Enumerable.Range(1, order - 1) select OnSide(side, step),
            .. from i in Enumerable.Range(1, order)
            from j in Enumerable.Range(1, order)
            where i + j < order
            select new[] { order - i - j, i, j },
        ];
        Nodes = [.. powers.Select(power => new PlanePoint((double)power[1] / order, (double)power[2] / order))];

        // Gauss points on a square that is collapsed onto corner 0, which makes the singularity at a tip smooth.
        var line = new GaussLegendreRule(0, 1, gaussPoints ?? order + 1);
        Line = [.. line.Abscissas.Zip(line.Weights)];
        Quadrature =
        [
            .. from radius in Line
            from angle in Line
            select At(
                (radius.Place * (1 - angle.Place), radius.Place * angle.Place),
                radius.Weight * angle.Weight * radius.Place
            ),
        ];
        Moments = new(Nodes.Length);
        Array.ForEach(Quadrature, sample => Moments.Add(sample.Slopes, sample.Weight));
    }

    public int Order { get; }

    public PlanePoint[] Nodes { get; }

    /// <summary>Gauss points from 0 to 1, for a side.</summary>
    public (double Place, double Weight)[] Line { get; }

    public ShapeSample[] Quadrature { get; }

    /// <summary>The integrals of the slopes' products, from which any straight triangle's follow.</summary>
    public SlopeMoments Moments { get; }

    /// <summary>The corners' shares of a place.</summary>
    public static double[] Shares(PlanePoint place) => [1 - place.X - place.Y, place.X, place.Y];

    public PlanePoint OnSide(int side, double share) => PlanePoint.Lerp(Nodes[side], Nodes[(side + 1) % 3], share);

    /// <summary>The nodes of a side, from its first corner to its second.</summary>
    public int[] NodesOf(int side) => [side, .. Enumerable.Range(3 + side * (Order - 1), Order - 1), (side + 1) % 3];

    /// <summary>Silvester's form: N = Π over the corners of Π_{m &lt; i} (p·λ − m) / (m + 1).</summary>
    public ShapeSample At(PlanePoint place, double weight = 0)
    {
        var shares = Shares(place);
        (double Value, double Slope) Factor(int corner, int power)
        {
            var (value, slope) = (1.0, 0.0);
            for (var m = 0; m < power; m++)
            {
                var term = (Order * shares[corner] - m) / (m + 1);
                (value, slope) = (value * term, slope * term + value * Order / (m + 1));
            }

            return (value, slope);
        }

        var (values, slopes) = (new double[powers.Length], new PlanePoint[powers.Length]);
        for (var node = 0; node < powers.Length; node++)
        {
            var (a, b, c) = (Factor(0, powers[node][0]), Factor(1, powers[node][1]), Factor(2, powers[node][2]));
            values[node] = a.Value * b.Value * c.Value;
            slopes[node] = (c.Value * (a.Value * b.Slope - a.Slope * b.Value), b.Value * (a.Value * c.Slope - a.Slope * c.Value));
        }

        return new(place, weight, values, slopes);
    }
}
