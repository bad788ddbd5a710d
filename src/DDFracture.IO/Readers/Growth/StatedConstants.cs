namespace DDFracture.IO;

/// <summary>
/// The constants of a test that a machine writes above its table, as "Pmax (kN), 4.5" or "R = 0.1", or in a column of one value.
/// Its loads go before those that were given, and its sizes are checked.
/// </summary>
internal sealed class StatedConstants(Conversion table)
{
    // A size that is further off than this share is that of another specimen.
    private const double MostSizeMisfit = 0.1;

    // A force without a unit is in N or in kN, if that brings it within this factor of the given one.
    private const double MostLoadFactor = 10;

    /// <summary>The ratio above the table, with a note, if that contradicts a given one; and else the given one.</summary>
    public double RatioInPlaceOf(double given)
    {
        foreach (var constant in Named(Quantity.Ratio))
        {
            var own = constant.Number * FactorOf(constant, QuantityInfo.Of(Quantity.Ratio));
            if (own is < 1 and { } ratio && Math.Abs(ratio - given) > NominalRatios.Tolerance)
            {
                table.Note(Invariant($"{constant.Place} makes the load ratio {ratio:G3}, used in place of {given:G3}."));
                return ratio;
            }
        }

        return given;
    }

    /// <summary>The numbers of the cycle that stand above the table.</summary>
    /// <param name="specimen">The specimen, for a stress.</param>
    /// <param name="given">The cycle that was given, which shows the unit of a force that has none.</param>
    public IEnumerable<OfLoad> OfCycle(Specimen specimen, (double Max, double Min) given)
    {
        foreach (var (value, quantity) in CycleColumns.Kinds)
        {
            var info = QuantityInfo.Of(quantity);
            var area = info.Units == UnitSet.Stress ? specimen.Traits.GrossArea : 1;
            foreach (var constant in Named(quantity))
            {
                var factor = FactorOf(constant, info);
                if (factor is null && constant.Name.Unit == "" && info.Units == UnitSet.Force)
                {
                    factor = Math.Abs(constant.Number) * 1000 < MostLoadFactor * given.Max ? 1000 : 1;
                }

                if (factor * area is { } toForce && !(constant.Number <= 0 && value.IsSize()))
                {
                    yield return new(value, constant.Place, constant.Number, toForce);
                }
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
                CheckSize(new(constant.Place, constant.Number * factor), used);
            }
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

    private static double? FactorOf(StatedNumber constant, QuantityInfo info) =>
        info.IsUnitless && constant.Name.Unit == "" ? 1 : info.Units.Factor(constant.Name.Unit);

    private IEnumerable<StatedNumber> Named(Quantity quantity)
    {
        var info = QuantityInfo.Of(quantity);
        return StatedNumber.Above(table).Where(constant => constant.Name.Fit(info) > (info.IsUnitless ? 0 : 1));
    }

    private void CheckSize(Statement stated, double[] used)
    {
        var nearest = used.MinBy(size => Math.Abs(stated.Value / size - 1));
        if (Math.Abs(stated.Value / nearest - 1) > MostSizeMisfit)
        {
            throw table.Fault(
                Invariant($"{stated.Place} is {stated.Value:G4} mm, but the specimen was given {used[0]:G4} mm, which is over ")
                    + Invariant($"{MostSizeMisfit:P0} off. Give the size of the specimen that was tested.")
            );
        }

        table.Warn(stated.Against(nearest, "mm", CycleColumns.Tolerance));
    }

    /// <summary>One number of the cycle, as it was written, with the factor that makes it a force or a ratio.</summary>
    public sealed record OfLoad(CycleValue Value, string Place, double Written, double Factor);
}
