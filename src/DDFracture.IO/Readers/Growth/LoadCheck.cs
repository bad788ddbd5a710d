namespace DDFracture.IO;

/// <summary>Checks, row by row, all that a file says about a test's loads against the cycles that were used.</summary>
/// <param name="test">The test.</param>
/// <param name="specimen">Its specimen.</param>
/// <param name="cycleAt">The greatest and the least force that were used for a row.</param>
internal sealed class LoadCheck(GrowthTest test, Specimen specimen, Func<int, (double Max, double Min)> cycleAt)
{
    // Handbooks differ in K by a few percent.
    private const double IntensityTolerance = 0.05;

    // Forces that are recorded beside a cycle, and are none of its numbers.
    private static readonly string[] OtherForces =
        "op pop opening closure cl pcl error offset capacity precrack precracking".Split(' ');

    private Conversion Table => test.Table;

    /// <param name="columns">The columns of loads and stresses that the cycles did not come from.</param>
    /// <param name="isDisplacement">Whether the opening was prescribed.</param>
    public void Run(IEnumerable<CycleColumn> columns, bool isDisplacement)
    {
        foreach (var column in columns.Where(column => IsReadable(column.Role)))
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
            Roles(Quantity.MinIntensity).ForEach(CheckLeastIntensity);
            Roles(Quantity.IntensityRange).ForEach(role => CheckIntensity(role, CycleValue.Range));
        }

        CheckUnknownForces();
    }

    /// <summary>A column that is only checked must not stop the reading, but one that cannot be read is doubted.</summary>
    private bool IsReadable(ColumnRole role)
    {
        if (!role.CanBeRead && role.Column.Name.Fit(role.Info) > 1)
        {
            var finding =
                $"{Table.Use(role.Column)!.Label} seems to hold the {role.Info.Noun}, but cannot be read, and was not checked.";
            Table.Warn(RateDoubt.ColumnUnchecked.Raise(finding));
        }

        return role.CanBeRead;
    }

    private List<ColumnRole> Roles(Quantity quantity) =>
        [.. test.Own(Table.Choices.Candidates(quantity)).Select(WithLikeliestUnit).Where(IsReadable)];

    /// <summary>A K without a unit passes if it is right in any of the usual ones.</summary>
    private ColumnRole WithLikeliestUnit(ColumnRole role)
    {
        if (role is not { Unit: "", Info.NeedsUnit: true, Column.FirstTextRow: null })
        {
            return role;
        }

        var row = test.Rows.LastOrDefault(row => !double.IsNaN(role.Column.Values[row]), test.Rows[^1]);
        var (max, min) = cycleAt(row);
        var force = role.Info.Quantity switch
        {
            Quantity.MaxIntensity => max,
            Quantity.MinIntensity => min,
            _ => max - min,
        };
        var factor = force * specimen.StressIntensity(1, test.Cracks[row]) / role.Column.Values[row];
        string[] usual = ["MPa√m", "MPa√mm", "ksi√in"];
        return role with { Unit = usual.MinBy(unit => Math.Abs(factor / role.Info.Units.Factor(unit)!.Value - 1))! };
    }

    private void CheckLeastIntensity(ColumnRole role)
    {
        double Intensity(double force, int row) => force * specimen.StressIntensity(1, test.Cracks[row]);
        bool Contradicts(double stated, int row) =>
            Math.Min(
                Math.Abs(stated - Intensity(cycleAt(row).Min, row)),
                Math.Abs(stated - Intensity(Math.Max(0, cycleAt(row).Min), row))
            )
            > 2 * IntensityTolerance * Intensity(cycleAt(row).Max, row);

        Compare(role, row => Intensity(cycleAt(row).Min, row), Contradicts);
    }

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

        // The N of "Total N" is the number of cycles.
        static bool IsForce(ColumnName name) =>
            UnitSet.Force.Factor(name.Unit) is not null
            && !name.Text.EndsWith(" N", StringComparison.Ordinal)
            && !name.HasWord(OtherForces);

        foreach (var column in Table.Unused.Except(known).Where(column => IsForce(column.Name)).ToList())
        {
            var role = ColumnUnits.RoleOf(Table.Content, column, load);
            if (!role.CanBeRead)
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
        if (rows.Count == 0)
        {
            // A load that never changes may be written only once.
            rows = [.. test.Rows.Where(row => stated[row] is > 0 or < 0)];
        }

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
