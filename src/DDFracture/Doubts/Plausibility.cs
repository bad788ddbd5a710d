namespace DDFracture;

/// <summary>Numbers that no material has. They are nearly always a slip of units.</summary>
internal static class Plausibility
{
    // Diamond is the stiffest solid, at about 1.2 million MPa.
    private const double GreatestModulus = 1.3e6;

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
