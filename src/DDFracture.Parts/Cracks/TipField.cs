using System.Numerics;

namespace DDFracture.Parts;

/// <summary>
/// The singular field at a crack tip in any anisotropic material, after Sih, Paris and Irwin (1965), in axes with x ahead.
/// With Lekhnitskii's roots μ and z = x + μy, it derives from the two potentials φ′ = A / √(2πz).
/// </summary>
internal sealed class TipField
{
    // Isotropy is a double root. Roots that are split by this much change K by about its square.
    private const double LeastSplit = 1e-4;

    private readonly Complex[] roots;
    private readonly (Complex X, Complex Y)[] strains;

    public TipField(Elasticity material, double direction)
    {
        // Along the fibres, s₁₁μ⁴ + (2s₁₂ + s₆₆)μ² + s₂₂ = 0.
        var own = material.Compliance(material.Angle);
        var (mean, product) = (-(2 * own[0, 1] + own[2, 2]) / (2 * own[0, 0]), own[1, 1] / own[0, 0]);
        var split = Complex.Sqrt(mean * mean - product);
        split = split.Magnitude < LeastSplit * Math.Abs(mean) ? LeastSplit * mean : split;
        var (sin, cos) = Math.SinCos(direction - material.Angle);
        roots =
        [
            .. new[] { mean + split, mean - split }
                .Select(square => Complex.ImaginaryOne * Complex.Sqrt(-square))
                .Select(mu => (mu * cos - sin) / (cos + mu * sin)),
        ];

        var s = material.Compliance(direction);
        strains = Array.ConvertAll(roots, mu =>
            (s[0, 0] * mu * mu + s[0, 1] - s[0, 2] * mu, s[0, 1] * mu + s[1, 1] / mu - s[1, 2])
        );
        var (sum, both) = (roots[0] + roots[1], roots[0] * roots[1]);
        (Opening, Sliding) = (-s[1, 1] / 2 * (sum / both).Imaginary, s[0, 0] / 2 * sum.Imaginary);
        Coupling = (s[0, 0] * both.Imaginary - s[1, 1] * (1 / both).Imaginary) / 4;
    }

    /// <summary>c₁₁ in G = c₁₁K_I² + 2c₁₂K_I·K_II + c₂₂K_II².</summary>
    public double Opening { get; }

    /// <summary>c₁₂.</summary>
    public double Coupling { get; }

    /// <summary>c₂₂.</summary>
    public double Sliding { get; }

    /// <summary>∇u at a point for K_I = 1, and for K_II = 1.</summary>
    public (Gradient Opening, Gradient Sliding) At(PlanePoint point)
    {
        var scale = 1 / (Math.Sqrt(2 * Math.PI) * (roots[0] - roots[1]));
        var (first, second) = (
            -scale / Complex.Sqrt(point.X + roots[0] * point.Y),
            scale / Complex.Sqrt(point.X + roots[1] * point.Y)
        );
        return (From(roots[1] * first, roots[0] * second), From(first, second));
    }

    private Gradient From(Complex first, Complex second)
    {
        PlanePoint Sum(Complex one, Complex other) =>
            ((strains[0].X * one + strains[1].X * other).Real, (strains[0].Y * one + strains[1].Y * other).Real);
        return new(Sum(first, second), Sum(roots[0] * first, roots[1] * second));
    }
}
