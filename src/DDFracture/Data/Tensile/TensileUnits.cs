namespace DDFracture;

/// <summary>Refuses strengths that no solid of their modulus has. They are nearly always a slip of units.</summary>
internal static class TensileUnits
{
    // Of the solids that yield, only metals are this stiff.
    private const double MetalModulus = 40_000;

    // Strengths as shares of the modulus. Hard-drawn wire and metallic glass reach 0.02, and soft polymers 0.1.
    private const double MostOfMetal = 0.03;
    private const double MostOfPolymer = 0.2;

    // Annealed pure aluminium has about three times this.
    private const double Least = 5e-5;

    public static void RequirePossible(double proof, double ultimate, double modulus, string parameter)
    {
        var isMetal = modulus >= MetalModulus;
        var most = (isMetal ? MostOfMetal : MostOfPolymer) * modulus;

        // A polymer that draws can end far above its proof stress.
        var (name, strength) = isMetal && proof <= most ? ("An ultimate strength", ultimate) : ("A proof stress", proof);
        if (strength > most)
        {
            throw new ArgumentException(
                Invariant($"{name} of {strength:G6} MPa is above the {most:G4} MPa that a solid with a modulus of {modulus:G6} ")
                    + Invariant($"MPa can have. Give both in MPa: {strength:G6} psi are {strength * Units.Ksi / 1000:G4} MPa, ")
                    + "and a GPa is 1000 MPa.",
                parameter
            );
        }

        if (proof < Least * modulus)
        {
            throw new ArgumentException(
                Invariant($"A proof stress of {proof:G6} MPa is below the {Least * modulus:G4} MPa that any solid with a ")
                    + Invariant($"modulus of {modulus:G6} MPa has. Give both in MPa, and not in GPa, psi or Pa."),
                parameter
            );
        }
    }
}
