namespace DDFracture;

/// <summary>
/// Carries data from what they were measured on to the site that they are used at. What would be unsafe there is refused.
/// </summary>
internal static class Transfer
{
    /// <summary>Data hold for mixes G_II / G within this of their own.</summary>
    public const double MostMixMisfit = 0.05;

    private const double MostThicknessFactor = 2;

    /// <summary>The resistance data at the site's modulus and mode mix, with notes on what was done.</summary>
    /// <exception cref="ArgumentException">They end behind the crack, or are from thinner tests or more sliding.</exception>
    public static ResistanceData CarriedTo(this ResistanceData data, CrackSite site)
    {
        if (site.Setup is { } setup && data.MaxCrack < data.TipIn(setup))
        {
            throw new ArgumentException(
                Invariant($"The data end at {data.OriginIn(setup) + data.MaxCrack:G5} mm, behind the initial crack of ")
                    + Invariant($"{setup.InitialCrack:G5} mm. If they are a coupon's crack lengths, use ToExtension. ")
                    + "If they are crack extensions, use FromExtension, or name their column so.",
                nameof(data)
            );
        }

        var used = ModeMixing.For(site.Modulus is { } modulus ? data.AtModulus(modulus) : data, site);
        RequireModeMix(used.Tests, site);
        RequireThickness(used, site);
        return used.Noting(ModulusNote(data, site), ThicknessNote(used.Tests, site, MostThicknessFactor));
    }

    /// <summary>Refuses tests with more sliding than the site has. Toughness rises with sliding, and rates fall.</summary>
    public static void RequireModeMix(IReadOnlyList<(string Name, SourceFacts Facts)> tests, CrackSite site)
    {
        var (name, facts) = tests.MaxBy(test => test.Facts.Mixes.Min);
        if (facts.Mixes.Min > MostMixMisfit && site.ModeMixes?.Invoke().Min is { } used && used < facts.Mixes.Min - MostMixMisfit)
        {
            throw new ArgumentException(
                Invariant($"{Named(name)} hold for a mode mix G_II/G of {facts.Mixes.Min:F2}, but the crack has {used:F2}, ")
                    + Invariant($"which is over {MostMixMisfit} less. With less sliding it may resist far less. ")
                    + "Add a test with less sliding, or use WithModeMix if the data hold for this mix."
            );
        }
    }

    /// <summary>The mark of a result from tests with less sliding than the site has; null if they have as much.</summary>
    public static Doubt? ModeMixBound(IReadOnlyList<(string Name, SourceFacts Facts)> tests, CrackSite site)
    {
        var (name, facts) = tests.MinBy(test => test.Facts.Mixes.Max);
        if (site.ModeMixes?.Invoke().Max is not { } used || !(used > facts.Mixes.Max + MostMixMisfit))
        {
            return null;
        }

        var measured = facts.ModeMix is null
            ? "The data state no mode mix, so they were taken for mode I."
            : Invariant($"The data hold for a mode mix G_II/G of {facts.Mixes.Max:F2}.");
        return ResultDoubt.Bound(
            name == "" ? "Data" : name,
            Invariant($"{measured} They stand in for a mix of {used:F2}, at which a crack resists more."),
            new("Test at this mix, or on both sides of it.", InScript: "If the data hold for this mix, say so with WithModeMix.")
        );
    }

    /// <summary>Tells of the test whose thickness is furthest from the site's, if by over a factor.</summary>
    public static string? ThicknessNote(IReadOnlyList<(string Name, SourceFacts Facts)> tests, CrackSite site, double mostFactor)
    {
        double Factor(double measured) => Math.Max(measured / site.Thickness, site.Thickness / measured);

        var (name, facts) = tests.MaxBy(test => Factor(test.Facts.Thickness ?? site.Thickness));
        var declared = facts.HoldsAtAnyThickness ? ", since they were declared to hold at any" : "";
        return facts.Thickness is { } own && Factor(own) > mostFactor
            ? Invariant($"{Named(name)} were measured at a thickness of {own:G4} mm, ")
                + Invariant($"and are used at {site.Thickness:G4} mm{declared}.")
            : null;
    }

    private static void RequireThickness(ResistanceData data, CrackSite site)
    {
        foreach (var (name, facts) in data.Tests.OrderBy(test => test.Facts.Thickness))
        {
            if (
                site.IsPlate
                && facts is { HoldsAtAnyThickness: false, Thickness: { } own }
                && site.Thickness > MostThicknessFactor * own
                && !WasPlaneStrain(data.Where(point => point.Source == name), own, site)
            )
            {
                throw new ArgumentException(
                    Invariant($"{Named(name)} were measured at a thickness of {own:G4} mm, but the part's is ")
                        + Invariant($"{site.Thickness:G4} mm, which is over {MostThicknessFactor} times that. ")
                        + "A thicker part may be much less tough. "
                        + "If the resistance holds for it, as a valid K_Ic does, use data.AtAnyThickness().",
                    nameof(data)
                );
            }
        }
    }

    /// <summary>Whether a test was thick enough for K_Ic up to its greatest K. Only the part's tensile data can tell.</summary>
    private static bool WasPlaneStrain(ResistanceData test, double thickness, CrackSite site) =>
        site is { ProofStress: { } proof, Modulus: { } modulus }
        && thickness >= YieldState.SizeFactor * modulus * test.Columns.Resistances.Max() / (proof * proof);

    private static string? ModulusNote(ResistanceData data, CrackSite site) =>
        (data.SharedFacts.IntensityModulus, site.Modulus) is ({ } given, { } used)
        && Math.Abs(used / given - 1) > ResultDoubt.NotableShare
            ? Invariant($"The data are K, so they became G by the part's E′ of {used:G6} MPa, and not by {given:G6} MPa.")
            : null;

    private static string Named(string test) => test == "" ? "The data" : $"The data of '{test}'";
}
