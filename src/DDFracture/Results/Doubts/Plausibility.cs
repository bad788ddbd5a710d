namespace DDFracture;

/// <summary>Numbers that no material has. They are nearly always a slip of units.</summary>
internal static class Plausibility
{
    // Diamond is the stiffest solid, at about 1.2 million MPa.
    private const double GreatestModulus = 1.3e6;

    // In N/mm. Even ice resists ten times as much.
    private const double LeastResistance = 1e-4;

    /// <param name="resistance">A usual G_R of some data, in N/mm.</param>
    public static Doubt? OfResistance(double resistance)
    {
        var kind = DataDoubt.ImplausibleToughness;
        if (resistance > kind.Limit)
        {
            return kind.Raise(Invariant($"The resistance is about {resistance:G3} N/mm, above that of any material."))
                .WithRisk(Risk.Unsafe);
        }

        return resistance is > 0 and < LeastResistance
            ? kind.Raise(Invariant($"The resistance is about {resistance:G3} N/mm, below that of any material."))
            : null;
    }

    /// <param name="modulus">In MPa; NaN if there is none.</param>
    /// <param name="origin">Where it comes from, as the start of a sentence.</param>
    public static Doubt? OfModulus(double modulus, string origin)
    {
        var kind = SpecimenDoubt.ImplausibleModulus;
        if (modulus > GreatestModulus)
        {
            var finding = Invariant($"{origin} a modulus of {modulus:G4} MPa, above that of any solid.");
            return kind.Raise(finding).WithRisk(Risk.Unsafe);
        }

        // A modulus of exactly 1 marks a problem without dimensions.
        return modulus < kind.Limit && modulus != 1
            ? kind.Raise(Invariant($"{origin} a modulus of {modulus:G4} MPa, as only a rubber or a foam has."))
            : null;
    }
}
