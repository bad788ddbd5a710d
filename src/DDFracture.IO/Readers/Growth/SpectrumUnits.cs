namespace DDFracture.IO;

/// <summary>The unit of a spectrum's loads. Nothing in its numbers can show that, so it is never assumed.</summary>
/// <param name="table">The table.</param>
/// <param name="scale">The force that a 1 in the file stands for, if it is given.</param>
internal sealed class SpectrumUnits(Conversion table, double? scale)
{
    /// <summary>A column of loads in the unit that is stated for it. Refuses if there is none, or there are two.</summary>
    /// <param name="role">The column.</param>
    /// <param name="cycle">The columns that state each row's cycle.</param>
    public ColumnRole Known(ColumnRole role, params ColumnRole[] cycle)
    {
        var (label, info) = (role.Column.Label, role.Info);
        if (scale is { } factor && role is { Unit: not "", Info.IsUnitless: false, Factor: { } own })
        {
            if (own != factor || info.Units != UnitSet.Force)
            {
                throw table.Fault(
                    Invariant($"{label} is in {role.Unit}, but the scale makes each 1 a force of {factor:G6} N. ")
                        + "Leave out the scale. For a factor on the loads, use Times."
                );
            }
        }

        var scaled = Scaled(role, cycle);
        var howTo = $"WithUnit(Quantity.{info.Quantity}, unit)";
        if (scaled.Doubt is { } doubt && doubt.Code == FileDoubt.UnitContradicted.Code)
        {
            throw table.Fault($"{doubt.Finding} Say which unit is right, with {howTo}.");
        }

        if (scaled is { Unit: "", Info.IsUnitless: false, Column.FirstTextRow: null })
        {
            var remedy = info.Units == UnitSet.Force ? "ToSpectrum(scale: 1) for N, or scale: 1000 for kN" : howTo;
            throw table.Fault($"{label} has no unit, and nothing in a spectrum can show it. Give it with {remedy}.");
        }

        return scaled;
    }

    /// <summary>A column with the scale applied. One without a unit takes that of another number of its cycle.</summary>
    public ColumnRole Scaled(ColumnRole role, ColumnRole[] cycle)
    {
        if (role.Info.IsUnitless)
        {
            return role;
        }

        if (scale is { } factor)
        {
            return role with { Unit = "scaled", Given = new(factor), Note = null, Doubt = null };
        }

        var lender = Array.Find(cycle, other => other.Unit != "" && other.Info.Units == role.Info.Units);
        return role.Unit == "" && lender is not null
            ? role with
            {
                Unit = lender.Unit,
                Given = lender.Given,
                Note = $"{role.Column.Label} has its unit, {lender.Unit}, from {lender.Column.Label}.",
            }
            : role;
    }
}
