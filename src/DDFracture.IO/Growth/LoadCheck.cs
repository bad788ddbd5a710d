namespace DDFracture.IO;

/// <summary>Checks, row by row, all that a file says about a test's loads against the cycles that were used.</summary>
/// <param name="test">The test.</param>
/// <param name="specimen">Its specimen.</param>
/// <param name="cycleAt">The greatest and the least force that were used for a row.</param>
internal sealed class LoadCheck(GrowthTest test, Specimen specimen, Func<int, (double Max, double Min)> cycleAt)
{
    // Handbooks differ in K by a few percent.
    private const double IntensityTolerance = 0.05;

    private Conversion Table => test.Table;

    /// <param name="columns">The columns of loads and stresses that the cycles did not come from.</param>
    /// <param name="isDisplacement">Whether the opening was prescribed.</param>
    public void Run(IEnumerable<CycleColumn> columns, bool isDisplacement)
    {
        foreach (var column in columns.Where(column => CanBeRead(column.Role)))
        {
            CheckLoad(column);
        }

        foreach (var role in Roles(Quantity.MaxOpening).Where(_ => isDisplacement))
        {
            double Opening(int row) => cycleAt(row).Max * specimen.Compliance(test.Cracks[row]);
            Compare(role, Opening, (stated, row) => Math.Abs(stated / Opening(row) - 1) > RateDoubt.LoadsContradicted.Limit);
        }

        if (specimen.Traits.IntensityModulus is not null)
        {
            Roles(Quantity.MaxIntensity).ForEach(role => CheckIntensity(role, CycleValue.Max));
            Roles(Quantity.IntensityRange).ForEach(role => CheckIntensity(role, CycleValue.Range));
        }

        CheckUnknownForces();
    }

    /// <summary>A column that is only checked must not stop the reading. One that cannot be read is named as unused.</summary>
    private static bool CanBeRead(ColumnRole role) => role is { Column.FirstTextRow: null, Factor: not null };

    private List<ColumnRole> Roles(Quantity quantity) => [.. test.Own(Table.Choices.Candidates(quantity)).Where(CanBeRead)];

    private void CheckLoad(CycleColumn column)
    {
        if ((column.IsStress ? specimen.Traits.GrossArea : 1) is not { } area)
        {
            return;
        }

        (double Max, double Min) InUnits(int row) => (cycleAt(row).Max / area, cycleAt(row).Min / area);
        Compare(
            column.Role,
            row => column.Value.Of(InUnits(row).Max, InUnits(row).Min),
            (stated, row) => column.Value.Contradicts(stated, InUnits(row).Max, InUnits(row).Min)
        );
    }

    /// <summary>
    /// A lab may give K at the middle of the step before a row or after it, and count only the positive part of a range.
    /// </summary>
    private void CheckIntensity(ColumnRole role, CycleValue value)
    {
        var rows = test.Rows.OrderBy(row => test.Cycles[row]).ToList();
        var places = rows.Index().ToDictionary(each => each.Item, each => each.Index);
        double Intensity(int row, double lowestLoad) =>
            specimen.StressIntensity(value.Of(cycleAt(row).Max, Math.Max(lowestLoad, cycleAt(row).Min)), test.Cracks[row]);
        bool Contradicts(double stated, int row)
        {
            var near = rows[Math.Max(0, places[row] - 1)..Math.Min(rows.Count, places[row] + 2)];
            var least = near.Min(other => Intensity(other, lowestLoad: 0));
            var greatest = near.Max(other => Intensity(other, double.NegativeInfinity));
            return stated > 0 && (stated < (1 - IntensityTolerance) * least || stated > (1 + IntensityTolerance) * greatest);
        }

        Compare(role, row => Intensity(row, double.NegativeInfinity), Contradicts);
    }

    /// <summary>Whatever its heading, a force in a fatigue record has to be one of the numbers of its cycle.</summary>
    private void CheckUnknownForces()
    {
        var load = QuantityInfo.Of(Quantity.Load);
        var known = CycleColumns.Of(Table.Choices).Select(column => column.Role.Column);
        foreach (
            var column in Table.Unused.Except(known).Where(column => UnitSet.Force.Factor(column.Name.Unit) is not null).ToList()
        )
        {
            var role = ColumnUnits.RoleOf(Table.Content, column, load);
            if (!CanBeRead(role))
            {
                continue;
            }

            int Misses(CycleValue value) =>
                test.GrownRows.Count(row =>
                    value.Contradicts(column.Values[row] * role.Factor!.Value, cycleAt(row).Max, cycleAt(row).Min)
                );

            CheckLoad(new(Enum.GetValues<CycleValue>().Where(value => value != CycleValue.Ratio).MinBy(Misses), role));
        }
    }

    private void Compare(ColumnRole role, Func<int, double> used, Func<double, int, bool> contradicts)
    {
        var stated = Table.Columns(role)[0];
        var rows = test.GrownRows.Where(row => !double.IsNaN(stated[row])).ToList();
        if (rows.FindAll(row => contradicts(stated[row], row)) is not [var first, ..] wrong)
        {
            return;
        }

        var unit = role.Unit == "" ? "" : $" {role.Unit}";
        var expected = (used(first) - (role.Given?.Offset ?? 0)) / role.Factor;
        var finding =
            Invariant($"For {test.Name}, {role.Column.Label} is {role.Column.Values[first]:G4}{unit} on ")
            + Invariant($"line {Table.Content.Lines[first]}, ")
            + Invariant(
                $"where the cycles that were used give {expected:G4}. It contradicts them in {wrong.Count} of {rows.Count} rows, "
            )
            + "so the rates may be far off.";
        Table.Warn(RateDoubt.LoadsContradicted.Raise(finding));
    }
}
