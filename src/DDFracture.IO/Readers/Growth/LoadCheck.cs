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

    private const string SayWhatItIs =
        "If it is the greatest load, choose it with WithColumn(Quantity.MaxLoad, column); "
        + "if not, leave it out with WithoutColumn or --without-column.";

    // So few rows may be glitches, or the first and last of a lab's own smoothing.
    private const int MostGlitches = 2;
    private const double MostGlitchShare = 0.05;

    private Conversion Table => test.Table;

    /// <summary>Whether the file's own K is that of the cycles and the cracks; null if it has none.</summary>
    public bool? FitsIntensities => Intensities().ToList() is [_, ..] all ? !all.Exists(each => each.IsContradicted) : null;

    /// <summary>Refuses a file that contradicts the cycles, or itself.</summary>
    /// <param name="columns">The columns of loads and stresses.</param>
    public void Run(IEnumerable<CycleColumn> columns)
    {
        foreach (var column in columns.Where(column => IsReadable(column.Role)))
        {
            var remedy =
                column.Role is { Unit: "", Info.IsUnitless: false } ? $"Give its unit with {column.Role.Info.Remedy}."
                : column.Role.Info.Quantity is Quantity.Load or Quantity.Stress ? SayWhatItIs
                : "Leave out the column that is wrong, with WithoutColumn or --without-column.";
            Settle(OfLoad(WithLikeliestUnit(column)), remedy);
        }

        foreach (var intensity in Intensities())
        {
            Settle(intensity, OtherSize(intensity));
        }

        CheckUnknownForces();
    }

    private IEnumerable<Comparison> Intensities() =>
        specimen.Traits.IntensityModulus is null
            ? []
            :
            [
                .. Roles(Quantity.IntensityRange).Select(role => OfIntensity(role, CycleValue.Range)),
                .. Roles(Quantity.MaxIntensity).Select(role => OfIntensity(role, CycleValue.Max)),
                .. Roles(Quantity.MinIntensity).Select(OfLeastIntensity),
            ];

    private string OtherSize(Comparison intensity)
    {
        var thickness = intensity.Wrong is [var row, ..] ? specimen.Thickness * intensity.Used(row) / intensity.Stated[row] : 0;
        var fitting =
            thickness > 0 && double.IsFinite(thickness) ? Invariant($": a thickness of {thickness:G3} mm would fit") : "";
        return $"Check the specimen's sizes and the loads{fitting}. If it is the column that is wrong, "
            + "leave it out with WithoutColumn or --without-column.";
    }

    /// <summary>A column that is only checked must not stop the reading because it cannot be read.</summary>
    private bool IsReadable(ColumnRole role)
    {
        if (!role.CanBeRead && role.Column.Name.Fit(role.Info) > 1)
        {
            Table.Note(
                $"{Table.Use(role.Column)!.Label} seems to hold the {role.Info.Noun}, but cannot be read, and was not checked."
            );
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

    /// <summary>A force without a unit passes if it is right in kN, too.</summary>
    private CycleColumn WithLikeliestUnit(CycleColumn column)
    {
        if (column.Role.Unit != "" || column.Role.Info.Units != UnitSet.Force)
        {
            return column;
        }

        var inKilonewtons = column with { Role = column.Role with { Unit = "kN" } };
        return Misses(inKilonewtons) < Misses(column) ? inKilonewtons : column;
    }

    private int Misses(CycleColumn force) =>
        test.Rows.Count(row =>
            force.Value.Contradicts(force.Role.Column.Values[row] * force.Role.Factor!.Value, cycleAt(row).Max, cycleAt(row).Min)
        );

    private Comparison OfLeastIntensity(ColumnRole role)
    {
        double Intensity(double force, int row) => force * specimen.StressIntensity(1, test.Cracks[row]);
        bool Contradicts(double stated, int row) =>
            Math.Min(
                Math.Abs(stated - Intensity(cycleAt(row).Min, row)),
                Math.Abs(stated - Intensity(Math.Max(0, cycleAt(row).Min), row))
            )
            > 2 * IntensityTolerance * Intensity(cycleAt(row).Max, row);

        return Compare(role, row => Intensity(cycleAt(row).Min, row), Contradicts);
    }

    private Comparison? OfLoad(CycleColumn column)
    {
        if ((column.IsStress ? specimen.Traits.GrossArea : 1) is not { } area)
        {
            return null;
        }

        (double Max, double Min) InUnits(int row) => (cycleAt(row).Max / area, cycleAt(row).Min / area);
        return Compare(
            column.Role,
            row => column.Value.Of(InUnits(row).Max, InUnits(row).Min),
            (stated, row) => column.Value.Contradicts(stated, InUnits(row).Max, InUnits(row).Min)
        );
    }

    /// <summary>
    /// A lab may give K at the middle of the step before a row or after it, and count only the positive part of a range.
    /// </summary>
    private Comparison OfIntensity(ColumnRole role, CycleValue value)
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

        return Compare(role, row => Intensity(row, double.NegativeInfinity), Contradicts);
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

            var values = Enum.GetValues<CycleValue>().Where(value => value != CycleValue.Ratio);
            Settle(OfLoad(values.Select(value => new CycleColumn(value, role)).MinBy(Misses)!), SayWhatItIs);
        }
    }

    private Comparison Compare(ColumnRole role, Func<int, double> used, Func<double, int, bool> contradicts)
    {
        var stated = Table.Columns(role)[0];
        var rows = test.GrownRows.Where(row => !double.IsNaN(stated[row])).ToList();
        if (rows.Count == 0)
        {
            // A load that never changes may be written only once.
            rows = [.. test.Rows.Where(row => stated[row] is > 0 or < 0)];
        }

        return new(role, stated, used, rows.FindAll(row => contradicts(stated[row], row)), rows.Count);
    }

    private void Settle(Comparison? comparison, string remedy)
    {
        if (comparison is not { Wrong: [var first, ..], Role: var role })
        {
            return;
        }

        var unit = role.Unit == "" ? "" : $" {role.Unit}";
        var expected = (comparison.Used(first) - (role.Given?.Offset ?? 0)) / role.Factor;
        var finding =
            Invariant($"{role.Column.Label} is {role.Column.Values[first]:G4}{unit}, where the cycles of {test.Name} give ")
            + Invariant($"{expected:G4}. It contradicts them in {comparison.Wrong.Count} of {comparison.Rows} rows.");
        if (comparison.IsContradicted)
        {
            throw Table.Fault(first, $"{finding} {remedy}");
        }

        Table.Note(Invariant($"On line {Table.Content.Lines[first]}, {finding} Those cells were not used."));
    }

    /// <param name="Role">A column.</param>
    /// <param name="Stated">Its numbers, in our units.</param>
    /// <param name="Used">What the cycles give for a row.</param>
    /// <param name="Wrong">The rows in which the two differ.</param>
    /// <param name="Rows">How many were compared.</param>
    private sealed record Comparison(ColumnRole Role, double[] Stated, Func<int, double> Used, List<int> Wrong, int Rows)
    {
        public bool IsContradicted => 2 * Wrong.Count > Rows || Wrong.Count > Math.Max(MostGlitches, MostGlitchShare * Rows);
    }
}
