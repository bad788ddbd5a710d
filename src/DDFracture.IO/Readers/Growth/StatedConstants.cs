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
        var stated = SpecimenStatements.In(table);
        table.Warn(stated.Kind?.Against(specimen));
        table.Warn(OtherGrooves(stated, specimen));

        var isGrooved = stated.NetThickness is not null || stated.Grooves is not null;
        var inColumns = StatedNumber.InColumns(table, [.. SizeNames.Thickness, .. SizeNames.NetThickness, .. SizeNames.Width]);
        foreach (var constant in StatedNumber.Above(table).Concat(inColumns))
        {
            var name = ColumnName.Fold(constant.Name.Stem);

            var isWidth = SizeNames.Width.Contains(name);
            if (isGrooved && !isWidth)
            {
                // The thicknesses of a grooved specimen were checked together.
                table.Use(constant.Column);
                continue;
            }

            var used = SizesOf(specimen, name);
            if (used.Length > 0 && UnitSet.Length.Factor(constant.Name.Unit) is { } factor)
            {
                table.Use(constant.Column);
                var agrees = used.Any(size => Math.Abs(constant.Number * factor / size - 1) <= RateDoubt.LoadsContradicted.Limit);
                Warn(agrees, constant, used[0] / factor);
            }
        }
    }

    /// <summary>A first crack from tip to tip tells whether the readings are that too.</summary>
    public void CheckFirstCrack(double used)
    {
        if (StatedNumber.Find(table, ["2a0", "2a₀", "initial2a"], UnitSet.Length) is { } whole && used > 0.9 * whole.Value)
        {
            var finding =
                Invariant(
                    $"{whole.Place} is {whole.Value:G4} mm, and the first reading of {used:G4} mm was taken for one tip's. "
                ) + "If the readings are from tip to tip, the rates are far off.";
            table.Warn(RateDoubt.CrackHalved.Raise(finding));
        }
    }

    /// <summary>What a size of some name could be. A beam's b is its width. A panel's W may be all its width or half.</summary>
    private static double[] SizesOf(Specimen specimen, string name)
    {
        if (!specimen.Traits.HasBackFace)
        {
            return [];
        }

        if (SizeNames.Thickness.Contains(name))
        {
            return [specimen.Thickness];
        }

        return SizeNames.Width.Contains(name) ? [specimen.Length * specimen.Traits.CrackFronts, specimen.Length] : [];
    }

    /// <summary>With side grooves, K goes by the thickness √(B·Bn).</summary>
    private static Doubt? OtherGrooves(StatedSpecimen stated, Specimen specimen)
    {
        bool IsUsed(double thickness) => Math.Abs(specimen.Thickness / thickness - 1) <= FileDoubt.ConstantContradicted.Limit;

        var gross = stated.Thickness?.Value ?? specimen.Thickness;
        if (stated.NetThickness is not { Value: > 0 } net)
        {
            return stated.Grooves is not null && IsUsed(gross) ? stated.GroovesLeftOut() : null;
        }

        var effective = Math.Sqrt(gross * net.Value);
        var finding =
            Invariant($"{net.Place} is {net.Value:G4} mm, so K goes by a thickness of √(B·Bn) = {effective:G4} mm, ")
            + Invariant($"but by the sizes that were given, {specimen.Thickness:G4} mm was used.");
        var remedy = new Remedy(
            "Check which is right.",
            InScript: "Give √(B·Bn) as the thickness.",
            InTool: "Give Bn as --net-thickness."
        );
        return IsUsed(effective) ? null : FileDoubt.ConstantContradicted.Raise(finding).WithRemedy(remedy);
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
