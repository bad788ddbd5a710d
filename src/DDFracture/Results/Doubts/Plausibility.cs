namespace DDFracture;

/// <summary>
/// Numbers that few materials have, or none. They are nearly always a slip of units. One that no solid has is on the unsafe
/// side, and no test, strength or life may rest on it. The paper's solvers only carry the doubt, since they take any units.
/// </summary>
internal static class Plausibility
{
    // In MPa. Diamond is the stiffest solid, at about 1.2 million, and only rubbers and foams are softer than the least.
    private const double GreatestModulus = 1.3e6;
    private const double LeastUsualModulus = 500;

    // In N/mm. The toughest alloys reach a few thousand, and even ice resists ten times the least.
    private const double GreatestResistance = 1e4;
    private const double LeastResistance = 1e-4;

    // In mm. A wall that is given in metres is mostly under the first, and a foil or a stent may be under the second.
    private const double LeastWall = 0.06;
    private const double LeastUsualWall = 0.2;

    /// <summary>Refuses a body or a resistance with a number that no solid has.</summary>
    /// <param name="body">A setup or a flaw.</param>
    /// <param name="resistance">Its resistance data, if it has any.</param>
    /// <param name="canCollapse">Whether it has tensile data. Any toughness then only leaves the collapse load.</param>
    public static void Require(IDoubted body, IDoubted? resistance, bool canCollapse)
    {
        if (DoubtList.Of(body, canCollapse ? null : resistance).FirstOrDefault(IsImpossible) is { } impossible)
        {
            throw new ArgumentException(impossible.Message);
        }
    }

    public static bool IsImpossible(Doubt doubt) => doubt.Code == DataDoubt.Implausible.Code && doubt.Risk == Risk.Unsafe;

    /// <param name="resistance">A usual G_R of some data, in N/mm.</param>
    public static Doubt? OfResistance(double resistance)
    {
        var remedy = new Remedy(
            "Check that G is in N/mm, which is kJ/m², and K in MPa√mm.",
            InScript: "Units converts others, as in 300 * Units.JPerM2."
        );
        var finding = Invariant($"The resistance is about {resistance:G3} N/mm");
        return resistance switch
        {
            > GreatestResistance => Of("Data", $"{finding}, above that of any material.", remedy).WithRisk(Risk.Unsafe),
            > 0 and < LeastResistance => Of("Data", $"{finding}, below that of any material.", remedy),
            _ => null,
        };
    }

    /// <param name="modulus">In MPa; NaN if there is none.</param>
    /// <param name="origin">Where it comes from, as the start of a sentence.</param>
    public static Doubt? OfModulus(double modulus, string origin)
    {
        var remedy = new Remedy(
            "Check that moduli are in MPa, sizes and openings in mm, and loads in N.",
            InScript: "For GPa, write 72 * Units.GPa."
        );
        var finding = Invariant($"{origin} a modulus of {modulus:G4} MPa");
        return modulus switch
        {
            > GreatestModulus => Of("Specimen", $"{finding}, above that of any solid.", remedy).WithRisk(Risk.Unsafe),

            // A modulus of exactly 1 marks a problem without dimensions.
            < LeastUsualModulus and not 1 => Of("Specimen", $"{finding}, as only a rubber or a foam has.", remedy),
            _ => null,
        };
    }

    /// <param name="wall">The thickness that holds a flaw, in mm.</param>
    public static Doubt? OfWall(double wall) =>
        wall < LeastUsualWall
            ? Of("Flaw", Invariant($"Its wall is only {wall:G3} mm thick."), new("Check that all sizes are in mm."))
                .WithRisk(wall < LeastWall ? Risk.Unsafe : Risk.Either)
            : null;

    public static Doubt Of(string subject, string finding, Remedy remedy) =>
        DataDoubt.Implausible.Raise(finding).About(subject).WithRemedy(remedy);
}
