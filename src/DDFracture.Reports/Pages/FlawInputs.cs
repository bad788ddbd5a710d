namespace DDFracture.Reports;

/// <summary>What a checker needs to work out a flaw's result again.</summary>
internal static class FlawInputs
{
    public static IEnumerable<TableBlock> Of(Flaw flaw, double toughness, Cycling? cycling = null)
    {
        (string Name, double Value)[] facts =
        [
            .. flaw.Formula.Body.Select(size => ($"{size.Name} (mm)", size.Value)),
            ("Share of the load as tension", flaw.Shares.Tension),
            ("Share of the load as bending", flaw.Shares.Bending),
            ("Greatest stress or pressure (MPa)", cycling?.Extremes.Max ?? double.NaN),
            ("Least stress or pressure (MPa)", cycling?.Extremes.Min ?? double.NaN),
            ("Toughness (MPa√m)", toughness / Units.MPaSqrtM),
        ];
        var given = facts.Where(fact => !double.IsNaN(fact.Value));
        yield return new("Inputs", ["Quantity", "Value"], [.. given.Select(fact => new object[] { fact.Name, fact.Value })]);

        if (flaw.Residual is { } profile)
        {
            var rows = profile.Points.Select(point => new object[] { point.Distance, point.Stress });
            yield return new("Residual stress", ["Depth (mm)", "Stress (MPa)"], [.. rows]);
        }
    }
}
