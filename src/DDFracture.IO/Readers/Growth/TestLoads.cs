using static DDFracture.IO.Conversion;

namespace DDFracture.IO;

/// <summary>The cycles of a test of a table: those that are given, or those that its rows state.</summary>
/// <param name="Check">Compares the file with them.</param>
/// <param name="Reduce">Makes the test's rates under them.</param>
internal sealed record TestLoads(LoadCheck Check, Func<RateData> Reduce)
{
    /// <summary>The given cycles, unless the file's own contradict them.</summary>
    public static TestLoads Given(GrowthTest test, Specimen specimen, Cycling cycling, LoadSteps steps, RateAxis? axis)
    {
        var ratio = cycling.OnlyCycle(nameof(cycling)).Ratio;
        var (cycles, cracks) = (At(test.Rows, test.Cycles), At(test.Rows, test.Cracks));
        RateData.RequireInside(test.Name, cracks, specimen);
        (double, double) CycleAt(int row)
        {
            var max = cycling.MaxForceOfTest(specimen, test.Cracks[row]);
            return (max, ratio * max);
        }

        var own = new OwnLoads(test, specimen, CycleAt, cycling.IsDisplacement);
        if (own.Contradiction is not { } label)
        {
            return new(new(test, specimen, CycleAt), () => RateData.FromTest(test.Name, cycles, cracks, specimen, cycling, axis));
        }

        // Under a prescribed opening the force falls as the crack grows.
        var between = cycling.IsDisplacement && steps == LoadSteps.Unknown ? LoadSteps.Gradual : steps;
        var note = $"{test.Name} was reduced by the loads in its file, since {label} is not what was given, {cycling}.";
        return OfRows(test, specimen, own.Cycles(), ratio, between, axis, _ => note);
    }

    /// <param name="test">The test.</param>
    /// <param name="specimen">Its specimen.</param>
    /// <param name="ratio">R, if it is given.</param>
    /// <param name="steps">What the load was between readings.</param>
    /// <param name="axis">What the drive is.</param>
    public static TestLoads InFile(GrowthTest test, Specimen specimen, double? ratio, LoadSteps steps, RateAxis? axis)
    {
        var table = test.Table;
        var stated = test.CycleColumns();
        var defining = Defining(test, stated, ratio is not null);
        ratio = defining.Count == 1 ? new StatedConstants(table).RatioInPlaceOf(ratio!.Value) : ratio;
        var numbers = table.Columns([.. defining.Select(column => column.Role)]);
        FillFirstReading(test, numbers);
        var rows = table.CompleteRows([.. defining.Select(column => column.Role)], numbers, among: test.Rows);

        (CycleValue, double) Number(int column, int row) =>
            column < defining.Count
                ? (defining[column].Value, numbers[column][row] * (defining[column].IsStress ? Cycling.GrossArea(specimen) : 1))
                : (CycleValue.Ratio, ratio!.Value);
        (double Max, double Min) CycleAt(int row) => CycleColumns.Solve(Number(0, row), Number(1, row));

        var maxima = new double[table.RowCount];
        foreach (var row in rows)
        {
            maxima[row] = CycleAt(row).Max;
        }

        table.Require(defining[0].Role, maxima, rows, max => max > 0 && double.IsFinite(max), "positive");
        string? Note(bool isOtherRatio) =>
            isOtherRatio
                ? Invariant($"{test.Name} has its load ratio from {defining[^1].Role.Column.Label}, not the given {ratio:G3}.")
                : null;
        return OfRows(test with { Rows = rows }, specimen, CycleAt, ratio, steps, axis, Note);
    }

    /// <summary>The loads of a test with a cycle in each row. Its note may depend on whether the ratio is another.</summary>
    private static TestLoads OfRows(
        GrowthTest test,
        Specimen specimen,
        Func<int, (double Max, double Min)> cycleAt,
        double? ratio,
        LoadSteps steps,
        RateAxis? axis,
        Func<bool, string?> note
    )
    {
        double RatioAt(int row) => cycleAt(row).Min / cycleAt(row).Max;
        foreach (var row in test.Rows.Where(row => !(cycleAt(row).Max > 0 && RatioAt(row) < 1 && double.IsFinite(RatioAt(row)))))
        {
            throw test.Table.Fault(
                row,
                Invariant($"its cycle runs from {cycleAt(row).Min:G6} up to {cycleAt(row).Max:G6} N, but needs ")
                    + "a positive greatest load, such that the cycle has a range."
            );
        }

        // The given ratio holds where the file bears it out. Otherwise the file's own does, since its loads are used too.
        var isOtherRatio = test.GrownRows.Any(row => Math.Abs(RatioAt(row) - (ratio ?? RatioAt(row))) > NominalRatios.Tolerance);
        var ratios = ratio is { } given && !isOtherRatio ? test.Rows.Column(_ => given) : Nominal(test.Rows.Column(RatioAt));
        RateData Reduce()
        {
            var (cycles, cracks) = (At(test.Rows, test.Cycles), At(test.Rows, test.Cracks));
            var maxima = test.Rows.Column(row => cycleAt(row).Max);
            var rates = RateData.FromLoadHistory(test.Name, cycles, cracks, maxima, ratios, specimen, steps, axis);
            return rates.WithDoubtsOfTests(DoubtList.None.Noting(note(isOtherRatio)));
        }

        return new(new(test, specimen, cycleAt), Reduce);
    }

    /// <summary>The first reading is often taken before any load. It then gets the loads of the second.</summary>
    private static void FillFirstReading(GrowthTest test, double[][] numbers)
    {
        if (test.Rows.OrderBy(row => test.Cycles[row]).Take(2).ToList() is [var first, var second] && !(numbers[0][first] > 0))
        {
            Array.ForEach(numbers, column => column[first] = column[second]);
        }
    }

    /// <summary>The two columns that fix each row's cycle, or the one that does so with a given ratio.</summary>
    private static List<CycleColumn> Defining(GrowthTest test, List<CycleColumn> stated, bool hasRatio)
    {
        var table = test.Table;
        CycleColumns.RequireOneEach(table.Choices, stated.Where(column => column.Value == CycleValue.Max));
        if (!stated.Exists(column => column.Value is not (CycleValue.Ratio or CycleValue.Min)))
        {
            var greatest = test.Own(SideBySide.ColumnsOf(table, Quantity.MaxLoad)).First();
            stated.Insert(0, new(CycleValue.Max, greatest));
        }

        // Beside a given ratio, a second column is only needed if it can be read.
        var readable = stated.Where((column, i) => i == 0 || !hasRatio || IsFull(column.Role, test.Rows));
        var defining = CycleColumns.Defining(readable.OrderBy(column => column.Value is CycleValue.Ratio or CycleValue.Min));
        return defining.Count == 2 || hasRatio
            ? defining
            : throw table.Fault(
                $"it states each cycle only by {defining[0].Role.Column.Label}. Give the load ratio, or "
                    + "add a column of it or of the least load."
            );
    }

    private static bool IsFull(ColumnRole role, IReadOnlyList<int> rows) =>
        role.CanBeRead && rows.All(row => !double.IsNaN(role.Column.Values[row]));

    /// <summary>Measured ratios that only drift are one.</summary>
    private static double[] Nominal(double[] measured) =>
        NominalRatios.Of(measured, keepsExact: false).Values.Distinct().ToList() is [var only]
            ? measured.Column(_ => only)
            : measured;
}
