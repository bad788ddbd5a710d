namespace DDFracture;

/// <summary>Rates against K belong to one metal, which the modulus of the tested specimen tells from others.</summary>
internal static class RateMetals
{
    // Alloys of one metal, heat and plane strain stay within this factor. Magnesium, aluminium, titanium and steel are 1.5 apart.
    private const double MostFactor = 1.35;

    /// <exception cref="ArgumentException">The tests are of several metals.</exception>
    public static void RequireOne(IReadOnlyList<RateTest> tests, string parameter)
    {
        var known = Moduli(tests).OrderBy(test => test.Modulus).ToList();
        if (known is [var softest, .., var stiffest] && Differ(softest.Modulus, stiffest.Modulus))
        {
            throw new ArgumentException(
                Invariant($"{softest.Name} was reduced with a modulus of {softest.Modulus:G6} MPa, and {stiffest.Name} with ")
                    + Invariant($"{stiffest.Modulus:G6} MPa. Over {MostFactor} times apart, those are two materials, whose ")
                    + "rates cannot be merged. If they are one, give both specimens its modulus.",
                parameter
            );
        }
    }

    /// <exception cref="ArgumentException">The tests are of another metal than a part with this modulus.</exception>
    public static void RequireThatOf(RateData data, double modulus)
    {
        foreach (var test in Moduli(data.Tests).Where(test => Differ(test.Modulus, modulus)))
        {
            throw new ArgumentException(
                Invariant($"{test.Name} was reduced with a modulus of {test.Modulus:G6} MPa, but the part has {modulus:G6} MPa. ")
                    + Invariant($"Over {MostFactor} times apart, that is another material, with rates of its own. ")
                    + "If it is the same, give the specimen and the part one modulus.",
                nameof(data)
            );
        }
    }

    private static bool Differ(double one, double other) => Math.Max(one, other) > MostFactor * Math.Min(one, other);

    private static IEnumerable<(string Name, double Modulus)> Moduli(IEnumerable<RateTest> tests) =>
        from test in tests
        where test.Facts.IntensityModulus is not null
        select (test.Name, test.Facts.IntensityModulus!.Value);
}
