using MathNet.Numerics.LinearAlgebra;

namespace DDFracture.Parts;

/// <summary>A linear elastic material in the plane. Immutable, and compared by reference.</summary>
public sealed class Elasticity
{
    private readonly Matrix<double> principal;

    private Elasticity(double modulus, double along, double across, double shear, double poisson, double angle, bool isIsotropic)
    {
        (Modulus, Angle, IsIsotropic) = (modulus, angle, isIsotropic);
        principal = Matrix<double>.Build.DenseOfArray(
            new[,]
            {
                { 1 / along, -poisson / along, 0 },
                { -poisson / along, 1 / across, 0 },
                { 0, 0, 1 / shear },
            }
        );
    }

    /// <summary>E, or E₁ along the fibres, in MPa.</summary>
    public double Modulus { get; }

    /// <summary>Whether it is the same in all directions.</summary>
    public bool IsIsotropic { get; }

    internal bool IsPlaneStrain { get; private init; }

    /// <summary>G₁₂.</summary>
    internal double ShearModulus => 1 / principal[2, 2];

    /// <summary>The fibres' direction, in radians.</summary>
    internal double Angle { get; }

    internal double IntensityModulus => IsIsotropic ? 1 / principal[0, 0] : double.NaN;

    /// <summary>(E₁ / E₂)^¼: shrunk by this along the fibres, the stress field is nearly an isotropic one.</summary>
    internal double Stretch => Math.Pow(principal[1, 1] / principal[0, 0], 0.25);

    /// <summary>An isotropic material in plane stress, as in a thin sheet.</summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="poisson">ν; 0 to 0.5.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Elasticity Isotropic(double modulus, double poisson) =>
        new(
            Guard.Positive(modulus),
            modulus,
            modulus,
            modulus / (2 + 2 * poisson),
            Guard.Between(poisson, 0, 0.5),
            angle: 0,
            isIsotropic: true
        );

    /// <summary>An isotropic material in plane strain, as in a thick part.</summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="poisson">ν; 0 to 0.499.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Elasticity PlaneStrain(double modulus, double poisson)
    {
        var stiffened = Guard.Positive(modulus) / (1 - Guard.Between(poisson, 0, 0.499) * poisson);
        return new(
            modulus,
            stiffened,
            stiffened,
            modulus / (2 + 2 * poisson),
            poisson / (1 - poisson),
            angle: 0,
            isIsotropic: true
        )
        {
            IsPlaneStrain = true,
        };
    }

    /// <summary>An orthotropic material in plane stress.</summary>
    /// <param name="modulus">E₁, along the fibres, in MPa; positive.</param>
    /// <param name="transverseModulus">E₂, in MPa; positive.</param>
    /// <param name="shearModulus">G₁₂, in MPa; positive.</param>
    /// <param name="poisson">ν₁₂; smaller in size than √(E₁ / E₂).</param>
    /// <param name="angle">From the x axis to the fibres, anticlockwise, in degrees.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Elasticity Orthotropic(
        double modulus,
        double transverseModulus,
        double shearModulus,
        double poisson,
        double angle = 0
    )
    {
        var limit = 0.999 * Math.Sqrt(Guard.Positive(modulus) / Guard.Positive(transverseModulus));
        Guard.Between(poisson, -limit, limit);
        return new(
            modulus,
            modulus,
            transverseModulus,
            Guard.Positive(shearModulus),
            poisson,
            double.DegreesToRadians(Guard.Finite(angle)),
            isIsotropic: false
        );
    }

    /// <summary>S in (ε_xx, ε_yy, γ_xy) = S·(σ_xx, σ_yy, τ_xy), in axes whose x has a given direction.</summary>
    internal Matrix<double> Compliance(double direction)
    {
        var (s, c) = Math.SinCos(Angle - direction);
        var toFibres = Matrix<double>.Build.DenseOfArray(
            new[,]
            {
                { c * c, s * s, 2 * c * s },
                { s * s, c * c, -2 * c * s },
                { -c * s, c * s, c * c - s * s },
            }
        );
        return toFibres.Transpose() * principal * toFibres;
    }

    internal Hooke Stiffness(double direction)
    {
        var d = Compliance(direction).Inverse();
        return new(d[0, 0], d[0, 1], d[0, 2], d[1, 1], d[1, 2], d[2, 2]);
    }
}
