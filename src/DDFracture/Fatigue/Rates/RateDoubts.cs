namespace DDFracture;

/// <summary>Whether rates fit the site that they are used at.</summary>
internal static class RateDoubts
{
    // Rates depend less on the thickness than a toughness does.
    private const double MostThicknessFactor = 5;

    /// <summary>Refuses rates that no solid has, or that are another metal's. Every life calls this first.</summary>
    /// <param name="data">The rates.</param>
    /// <param name="modulus">The part's E′; null if it has none.</param>
    /// <param name="isAssumed">Whether that modulus only stands in for one that was not given.</param>
    /// <exception cref="ArgumentException">They cannot be used.</exception>
    public static void RequireFit(RateData data, double? modulus, bool isAssumed = false)
    {
        if (modulus is { } known && !isAssumed)
        {
            RateMetals.RequireThatOf(data, known);
        }

        foreach (var oddity in RatePaces.Oddities(data, modulus).Where(oddity => oddity.IsImpossible))
        {
            var remedy = oddity.Remedy.For(Audience.Script);
            throw new ArgumentException($"{oddity.Finding} No solid has that. {remedy}", nameof(data));
        }
    }

    /// <exception cref="ArgumentException">The rates are from more sliding than the crack has.</exception>
    public static void RequireUse(RateData data, CrackSite site) => Transfer.RequireModeMix(TestsOf(data), site);

    public static DoubtList OfUse(RateData data, CrackSite site)
    {
        var unusual = RatePaces
            .Oddities(data, site.Modulus)
            .Select(oddity => DataDoubt.Implausible.Raise(oddity.Finding).About("Rates").WithRemedy(oddity.Remedy));
        return DoubtList
            .None.And(Transfer.ModeMixBound(TestsOf(data), site), unusual.FirstOrDefault())
            .Noting(Transfer.ThicknessNote(TestsOf(data), site, MostThicknessFactor));
    }

    private static (string Name, SourceFacts Facts)[] TestsOf(RateData data) =>
        [.. data.Tests.Select(test => (test.Name, test.Facts))];
}
