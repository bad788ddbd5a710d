namespace DDFracture;

/// <summary>
/// An equivalent-crack R-curve turns up as the crack nears the back face, and a specimen of another size would read that as
/// toughness. The rule here is empirical; see docs/strength.md.
/// </summary>
internal static class SizeTransfer
{
    private const double NearCut = 0.98;

    // The rule was tried for ligaments that differ by up to this factor.
    private const double MaxRatio = 2.5;

    /// <summary>
    /// R(Δa) up to half of the shorter ligament, held; past half of the target's, times the source's own rise.
    /// Where that rule is stretched, the curve is held from the test's own peak on, as a bound.
    /// </summary>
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
            return data.With(
                columns,
                fact => fact with { IsSmooth = true, RiseAtRun = null, Ligament = ligament, GrowthAtPeak = null }
            );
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

        // Only the loads are compared here. Whether the data hold for the target's thickness is for the prediction to ask.
        Strength StrengthBy(ResistanceData points) => Strength.Of(target.AsElastic(), points.AtAnyThickness().WithModeMix(0));

        var (peak, ratio) = (StrengthBy(carried), Math.Max(own / ligament, ligament / own));
        var isAtCut = ratio > 1 + TestCurves.SameLigament && peak.Crack - target.InitialCrack >= NearCut * cut;
        var cause =
            ratio > MaxRatio
                ? Invariant($"The ligaments, {own:G4} and {ligament:G4} mm, differ by a factor of {ratio:F1}, ")
                    + Invariant($"and the rule for other sizes was tried up to {MaxRatio}.")
            : isAtCut
                ? Invariant($"The peak sits where the R-curve was cut, at {cut:G4} mm of growth, ")
                    + "so the rule for other sizes sets it and not the data."
            : null;
        if (cause is null)
        {
            return carried;
        }

        var held = Math.Min(cut, facts.GrowthFreeOfBackFace!.Value);
        var cautious = Of(Held(held, ligament));
        var finding = Invariant($"{cause} So the resistance was held from {held:G4} mm of growth on.");
        return isAtCut || peak.Load > (1 + ResultDoubt.NotableShare) * StrengthBy(cautious).Load
            ? cautious.WithDoubts(ResultDoubt.Bound(test.Record.Name, finding, new("Test a size nearer to the part's.")))
            : cautious.Noting(finding);
    }
}
