namespace DDFracture;

/// <summary>
/// An equivalent-crack R-curve turns up as the crack nears the back face, and a specimen of another size would read that as
/// toughness. The rule here is empirical; see docs/strength.md.
/// </summary>
internal static class SizeTransfer
{
    private const double MaxRatio = 2.5;

    // Ligaments within this share of each other are those of replicates.
    private const double SameLigament = 0.1;
    private const double NearCut = 0.98;

    /// <summary>R(Δa) up to half of the shorter ligament, held; past half of the target's, times the source's own rise.</summary>
    public static ResistanceData Carry(ReducedTest test, Setup target)
    {
        var (data, facts) = (test.Data, test.Data.SharedFacts);
        if (facts.Ligament is not { } own)
        {
            return data;
        }

        var (ligament, curve) = (LigamentOf(target), data.Smoothed().Columns);
        var (cut, line) = (0.5 * Math.Min(own, ligament), curve.ResistanceLine());
        ResistanceData Of(IEnumerable<(double Growth, double Resistance)> points)
        {
            var list = points.DistinctBy(point => point.Growth).ToList();
            var columns = new PointColumns(
                list.Column(point => point.Growth),
                list.Column(point => point.Resistance),
                Energies: null,
                [.. list.Select(_ => data.Sources[0])]
            );
            return data.With(columns, fact => fact with { IsSmooth = true, Ligament = ligament });
        }

        IEnumerable<(double, double)> Held(double from, double to) =>
            [
                .. curve.Cracks.Zip(curve.Resistances).TakeWhile(point => point.First < from),
                .. from <= data.MaxCrack ? new[] { (from, line.At(from)), (to, line.At(from)) } : [],
            ];

        var rise = curve
            .Cracks.Where(growth => growth > own / 2)
            .Select(growth => (growth * ligament / own, line.At(cut) * line.At(growth) / line.At(own / 2)));
        var carried = Of([.. Held(cut, ligament / 2), .. rise]);
        var (peak, ratio) = (Strength.Of(target, carried), Math.Max(own / ligament, ligament / own));
        var cause =
            ratio > MaxRatio
                ? Invariant($"The ligaments, {own:G4} and {ligament:G4} mm, differ by a factor of {ratio:F1}, ")
                    + Invariant($"and the rule for other sizes was tried up to {MaxRatio}.")
            : ratio > 1 + SameLigament && peak.Crack - target.InitialCrack >= NearCut * cut
                ? Invariant($"The peak sits where the R-curve was cut, at {cut:G4} mm of growth, ")
                    + "so the rule for other sizes sets it and not the data."
            : null;
        if (cause is null)
        {
            return carried;
        }

        var ownPeak = Math.Min(cut, test.Rows.MaxBy(row => row.Load).Crack - test.InitialCrack);
        var cautious = Strength.Of(target, Of(Held(ownPeak, ligament)));
        return carried.WithWarning(
            Invariant($"{test.Record.Name}: {cause} Its {peak.Load:G4} N may be too high; the cautious estimate, ")
                + "from data cut at the test's own peak, "
                + Invariant($"is {cautious.Load:G4} N. Use that, or test a size nearer to the part's.")
        );
    }

    /// <summary>Warns if a run on another size went into the far half of a test's ligament.</summary>
    public static string? Doubt(ResistanceData data, Setup setup, double reached, double peakCrack)
    {
        var (growth, ligament) = (reached - setup.InitialCrack, LigamentOf(setup));
        return (
            from source in data.Sources
            let own = data.FactsOf(source).Ligament
            where
                own is not null
                && growth > own / 2
                && data.MaxCrack > own / 2
                && Math.Abs(ligament / own.Value - 1) > SameLigament
            select Invariant($"Past {own / 2:G4} mm of growth, {source} was in the far half of its ligament, ")
                + "where its R-curve rises for the back face and not "
                + "for the material. "
                + $"{(peakCrack - setup.InitialCrack > own / 2 ? "The peak load rests" : "The loads after the peak rest")} "
                + "on that, and may be far too high. Use the test's DataFor(setup)."
        ).FirstOrDefault();
    }

    private static double LigamentOf(Setup setup) => setup.Specimen.Length - setup.InitialCrack;
}
