namespace DDFracture;

/// <summary>
/// Compares what tests were measured on with the site that they are used at. Each check names the test that fits worst.
/// </summary>
/// <param name="tests">The tests' names and facts.</param>
/// <param name="site">Where they are used.</param>
internal sealed class Transfer(IReadOnlyList<(string Name, SourceFacts Facts)> tests, CrackSite site)
{
    public Doubt? OtherModeMix()
    {
        var measured = tests.Where(test => test.Facts.ModeMix is not null).ToList();
        if (measured.Count == 0 || site.ModeMixes is null)
        {
            return null;
        }

        var used = site.ModeMixes();
        var misfits =
            from test in measured
            from mix in new[] { used.Min, used.Max }
            select (test.Name, Measured: test.Facts.ModeMix!.Value, Used: mix);
        var worst = misfits.MaxBy(each => each.Measured.DistanceTo(each.Used));
        if (!(worst.Measured.DistanceTo(worst.Used) > DataDoubt.OtherModeMix.Limit))
        {
            return null;
        }

        var finding =
            Invariant($"The data hold for a mode mix G_II/G of {worst.Measured.Min:F2}, but are used at {worst.Used:F2}. ")
            + "Toughness and rates can differ severalfold between mixes.";
        var risk = worst.Used < worst.Measured.Min ? Risk.Unsafe : Risk.Either;
        return DataDoubt.OtherModeMix.Raise(finding).WithRisk(risk).About(worst.Name);
    }

    /// <param name="mostFactor">By what factor the thicknesses may differ.</param>
    public Doubt? OtherThickness(double mostFactor)
    {
        var used = site.Thickness;
        if (WorstFit(facts => facts.Thickness, used, mostFactor) is not var (name, measured))
        {
            return null;
        }

        var effect = used > measured ? "A thicker part may be much less tough." : "A thinner part may be tougher, or less tough.";
        var finding = Invariant(
            $"The data were measured at a thickness of {measured:G4} mm, but are used at {used:G4} mm. {effect}"
        );
        return DataDoubt.OtherThickness.Raise(finding).WithRisk(used > measured ? Risk.Unsafe : Risk.Either).About(name);
    }

    public Doubt? OtherModulus()
    {
        if (
            site.Modulus is not { } used
            || WorstFit(facts => facts.IntensityModulus, used, 1 + DataDoubt.OtherModulus.Limit) is not var (name, given)
        )
        {
            return null;
        }

        var finding =
            Invariant($"K was converted with a modulus of {given:G6} MPa, but the specimen's E′ is {used:G6} MPa. ")
            + Invariant($"The K at failure is then {Math.Sqrt(used / given):G3} times the one that was given.");
        return DataDoubt.OtherModulus.Raise(finding).WithRisk(used > given ? Risk.Unsafe : Risk.Cautious).About(name);
    }

    /// <summary>Whether a prediction for another size went into the far half of a test's ligament.</summary>
    /// <param name="ligament">That of the prediction.</param>
    /// <param name="growth">How far it used the data.</param>
    /// <param name="growthAtPeak">How far its crack had grown at the peak load.</param>
    public Doubt? BackFace(double ligament, double growth, double growthAtPeak)
    {
        foreach (
            var (name, facts) in tests
                .Where(test => test.Facts.CrackKind != CrackKind.Physical)
                .OrderBy(test => test.Facts.Ligament)
        )
        {
            if (facts.Ligament is { } own && growth > own / 2 && Math.Abs(ligament / own - 1) > DataDoubt.BackFace.Limit)
            {
                var affected = growthAtPeak > own / 2 ? "The peak load rests" : "The loads after the peak rest";
                var finding =
                    Invariant($"Past {own / 2:G4} mm of growth, the test was in the far half of its ligament, where its ")
                    + $"R-curve rises for the back face and not for the material. {affected} on that, and may be far too high.";
                return DataDoubt.BackFace.Raise(finding).About(name);
            }
        }

        return null;
    }

    /// <summary>The test whose value is furthest below the one in use, or else furthest above it, if by over a factor.</summary>
    private (string Name, double Value)? WorstFit(Func<SourceFacts, double?> fact, double used, double mostFactor)
    {
        var known = tests
            .Where(test => fact(test.Facts) is not null)
            .Select(test => (test.Name, Value: fact(test.Facts)!.Value))
            .OrderBy(test => test.Value)
            .ToList();
        return known switch
        {
            [var least, ..] when used > mostFactor * least.Value => least,
            [.., var greatest] when greatest.Value > mostFactor * used => greatest,
            _ => null,
        };
    }
}
