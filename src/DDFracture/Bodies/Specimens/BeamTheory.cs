namespace DDFracture;

/// <summary>Beam formulas that specimens and test reduction share.</summary>
internal static class BeamTheory
{
    /// <summary>8 / (E·b·h³), the factor of a³ in the compliance of a DCB.</summary>
    public static double DcbCoefficient(double modulus, double armHeight, double width) =>
        8 / (Guard.Positive(modulus) * Guard.Positive(width) * Cube(Guard.Positive(armHeight)));

    /// <summary>χ = √(E₁ / (11·G₁₃) · [3 − 2(Γ / (1 + Γ))²]), with Γ = 1.18·√(E₁E₂) / G₁₃.</summary>
    public static double RootRotation(double modulus, double transverseModulus, double shearModulus)
    {
        var gamma = 1.18 * Math.Sqrt(Guard.Positive(modulus) * Guard.Positive(transverseModulus)) / Guard.Positive(shearModulus);
        var ratio = gamma / (1 + gamma);
        return Math.Sqrt(modulus / (11 * shearModulus) * (3 - 2 * ratio * ratio));
    }

    public static double Cube(double x) => x * x * x;
}
