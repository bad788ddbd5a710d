namespace DDFracture.IO;

/// <summary>
/// The constants of a test that a machine writes above its table, as "Pmax (kN), 4.5" or "R = 0.1", or in a column of one value.
/// They are checked against what was used.
/// </summary>
internal sealed class StatedConstants(Conversion table)
{
    public void CheckRatio(double ratio) => CheckAbove(Quantity.Ratio, CycleValue.Ratio, (1, ratio));

    /// <summary>For a cycle that does not change.</summary>
    public void CheckCycle(Specimen specimen, double max, double min)
    {
        foreach (var (value, quantity) in CycleColumns.Kinds)
        {
            var isStress = QuantityInfo.Of(quantity).Units == UnitSet.Stress;
            if ((isStress ? specimen.Traits.GrossArea : 1) is { } area)
            {
                CheckAbove(quantity, value, (max / area, min / area));
            }
        }
    }

    public void CheckSizes(Specimen specimen)
    {
        var isGrooved = CheckGrooves(specimen);
        var inColumns = table.Content.Columns.Where(column =>
            column is { HasNumbers: true, FirstTextRow: null } && column.Values.Where(double.IsFinite).Distinct().Count() == 1
        );
        var constants = inColumns.Select(column => new StatedNumber(
            column.Label,
            column.Name,
            column.Values.Find(double.IsFinite),
            column
        ));
        foreach (var constant in StatedNumber.Above(table).Concat(constants))
        {
            var name = ColumnName.Fold(constant.Name.Stem);

            // A beam's b is its width. A panel's W may be its whole width or half of it.
            double[] used =
                SizeNames.Thickness.Contains(name) && specimen.Traits.HasBackFace && !isGrooved ? [specimen.Thickness]
                : SizeNames.Width.Contains(name) && specimen.Traits.HasBackFace
                    ? [specimen.Length * specimen.Traits.CrackFronts, specimen.Length]
                : [];
            if (used.Length > 0 && UnitSet.Length.Factor(constant.Name.Unit) is { } factor)
            {
                table.Use(constant.Column);
                var agrees = used.Any(size => Math.Abs(constant.Number * factor / size - 1) <= RateDoubt.LoadsContradicted.Limit);
                Warn(agrees, constant, used[0] / factor);
            }
        }
    }

    /// <summary>Whether the file states side grooves. K then goes by the thickness √(B·Bn).</summary>
    private bool CheckGrooves(Specimen specimen)
    {
        if (StatedNumber.Find(table, SizeNames.NetThickness, UnitSet.Length) is not { Value: > 0 } net)
        {
            return false;
        }

        var gross = StatedNumber.Find(table, SizeNames.Thickness, UnitSet.Length)?.Value ?? specimen.Thickness;
        var effective = Math.Sqrt(gross * net.Value);
        if (Math.Abs(specimen.Thickness / effective - 1) > FileDoubt.ConstantContradicted.Limit)
        {
            var finding =
                Invariant($"{net.Place} states side grooves, so the thickness to give is √(B·Bn) = {effective:G4} mm. ")
                + Invariant($"{specimen.Thickness:G4} mm was given and used.");
            table.Warn(FileDoubt.ConstantContradicted.Raise(finding));
        }

        return true;
    }

    private void CheckAbove(Quantity quantity, CycleValue value, (double Max, double Min) cycle)
    {
        var info = QuantityInfo.Of(quantity);
        foreach (var constant in StatedNumber.Above(table).Where(constant => constant.Name.Fit(info) > (info.IsUnitless ? 0 : 1)))
        {
            // Without a unit, a force may be in N or in kN.
            double[] factors =
                info.Units.Factor(constant.Name.Unit) is { } known ? [known]
                : constant.Name.Unit == "" && info.Units != UnitSet.Stress ? [1, 1000]
                : [];
            if (factors.Length > 0)
            {
                var agrees = factors.Any(factor => !value.Contradicts(constant.Number * factor, cycle.Max, cycle.Min));
                Warn(agrees, constant, value.Of(cycle.Max, cycle.Min) / factors[0]);
            }
        }
    }

    private void Warn(bool agrees, StatedNumber constant, double used)
    {
        if (!agrees)
        {
            var finding = Invariant(
                $"{constant.Place} is {constant.Number:G4}, but {used:G4} was given and used. The rates may be far off."
            );
            table.Warn(RateDoubt.LoadsContradicted.Raise(finding).WithRemedy(new("Check which is right.")));
        }
    }
}
