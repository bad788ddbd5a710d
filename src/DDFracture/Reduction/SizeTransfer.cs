namespace DDFracture;

/// <summary>
/// An equivalent-crack R-curve turns up as the crack nears the back face, and a specimen of another size would read that as
/// toughness. The rule here is empirical; see docs/strength.md.
/// </summary>
internal static class SizeTransfer
{
    private const double NearCut = 0.98;

    private static double MaxRatio => DataDoubt.SizeRuleStretched.Limit;

    // Ligaments within this share of each other are those of replicates.
    private static double SameLigament => DataDoubt.BackFace.Limit;

    /// <summary>R(Δa) up to half of the shorter ligament, held; past half of the target's, times the source's own rise.</summary>
    public static ResistanceData Carry(ReducedTest test, Setup target)
    {
        var (data, facts) = (test.Data, test.Data.SharedFacts);
        if (facts.Ligament is not { } own)
        {
            return data;
        }

        var (ligament, curve) = (target.Ligament, data.Smoothed().Columns);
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
            return data.With(columns, fact => fact with { IsSmooth = true, RiseAtRun = null, Ligament = ligament });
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
        var finding =
            Invariant($"{cause} Its {peak.Load:G4} N may be too high; the cautious estimate, ")
            + Invariant($"from data cut at the test's own peak, is {cautious.Load:G4} N.");
        return carried.WithDoubts(DataDoubt.SizeRuleStretched.Raise(finding).About(test.Record.Name));
    }
}
