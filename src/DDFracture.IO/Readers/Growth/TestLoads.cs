using static DDFracture.IO.Conversion;

namespace DDFracture.IO;

/// <summary>Reduces a test of a table under the cycles that are given, or under those that its rows state.</summary>
internal static class TestLoads
{
    public static RateData Given(GrowthTest test, Specimen specimen, Cycling cycling, RateAxis? axis)
    {
        var rates = RateData.FromTest(test.Name, At(test.Rows, test.Cycles), At(test.Rows, test.Cracks), specimen, cycling, axis);
        (double, double) CycleAt(int row)
        {
            var max = cycling.MaxForceOfTest(specimen, test.Cracks[row]);
            return (max, cycling.Cycles[0].Ratio * max);
        }

        new LoadCheck(test, specimen, CycleAt).Run(test.CycleColumns(), cycling.IsDisplacement);
        if (CycleAt(test.Rows[0]) is var (greatest, least) && CycleAt(test.Rows[^1]) == (greatest, least))
        {
            new StatedConstants(test.Table).CheckCycle(specimen, greatest, least);
        }

        return rates;
    }

    /// <param name="test">The test.</param>
    /// <param name="specimen">Its specimen.</param>
    /// <param name="ratio">R, if it is given.</param>
    /// <param name="steps">What the load was between readings.</param>
    /// <param name="axis">What the drive is.</param>
    public static RateData InFile(GrowthTest test, Specimen specimen, double? ratio, LoadSteps steps, RateAxis? axis)
    {
        var table = test.Table;
        var stated = test.CycleColumns();
        var defining = Defining(test, stated, ratio is not null);
        var numbers = table.Columns([.. defining.Select(column => column.Role)]);
        FillFirstReading(test, numbers);
        var rows = table.CompleteRows([.. defining.Select(column => column.Role)], numbers, among: test.Rows);

        (CycleValue, double) Number(int column, int row) =>
            column < defining.Count
                ? (defining[column].Value, numbers[column][row] * (defining[column].IsStress ? Cycling.GrossArea(specimen) : 1))
                : (CycleValue.Ratio, ratio!.Value);
        (double Max, double Min) CycleAt(int row) => CycleColumns.Solve(Number(0, row), Number(1, row));

        var maxima = new double[table.RowCount];
        var ratios = new double[table.RowCount];
        foreach (var row in rows)
        {
            var (max, min) = CycleAt(row);
            maxima[row] = max;
            ratios[row] = defining.Count == 1 ? ratio!.Value : min / max;
        }

        table.Require(defining[0].Role, maxima, rows, max => max > 0 && double.IsFinite(max), "positive");
        table.Require(defining[^1].Role, ratios, rows, each => each < 1, "such that the cycle has a range");

        test = test with { Rows = rows };
        var used = defining.Count == 1 ? At(rows, ratios) : RatiosToUse(test, ratios, ratio, defining[1].Role);
        var rates = RateData.FromLoadHistory(
            test.Name,
            At(rows, test.Cycles),
            At(rows, test.Cracks),
            At(rows, maxima),
            used,
            specimen,
            steps,
            axis
        );
        new LoadCheck(test, specimen, CycleAt).Run(stated.Except(defining), isDisplacement: false);
        if (defining.Count == 1)
        {
            new StatedConstants(table).CheckRatio(ratio!.Value);
        }

        return rates;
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

    /// <summary>The given ratio where the file bears it out. Otherwise the file's own, since its loads are used too.</summary>
    private static double[] RatiosToUse(GrowthTest test, double[] own, double? given, ColumnRole role)
    {
        if (given is not { } ratio)
        {
            var measured = At(test.Rows, own);
            var nominal = NominalRatios.Of(measured, keepsExact: false);
            return nominal.Values.Distinct().ToList() is [var only] ? measured.Column(_ => only) : measured;
        }

        if (!test.GrownRows.Any(row => Math.Abs(own[row] - ratio) > NominalRatios.Tolerance))
        {
            return test.Rows.Column(_ => ratio);
        }

        var range = ValueRange.Of(At(test.Rows, own));
        var span =
            range.Width < NominalRatios.Tolerance / 2
                ? Invariant($"{range.Middle:G3}")
                : Invariant($"{range.Min:G3} to {range.Max:G3}");
        var finding = Invariant(
            $"For {test.Name}, {role.Column.Label} makes the load ratio {span}, but {ratio:G3} was given. The file's was used."
        );
        test.Table.Warn(
            RateDoubt.LoadsContradicted.Raise(finding).WithRemedy(new("Check which is right, and leave out the other."))
        );
        return RatiosToUse(test, own, given: null, role);
    }
}
