namespace DDFracture.IO;

/// <summary>What a file says of a test's loads, beside the given cycles. Where they differ, the file counts.</summary>
internal sealed class OwnLoads
{
    // A load that is off by this share on average changes the rates by over 1 %.
    private const double MostOffset = 0.005;

    private readonly GrowthTest test;
    private readonly Func<int, (double Max, double Min)> given;
    private readonly List<int> inOrder;
    private readonly List<Stated> stated;

    /// <param name="test">The test.</param>
    /// <param name="specimen">Its specimen.</param>
    /// <param name="given">The greatest and the least force that were given for a row.</param>
    /// <param name="isDisplacement">Whether the opening was prescribed.</param>
    public OwnLoads(GrowthTest test, Specimen specimen, Func<int, (double Max, double Min)> given, bool isDisplacement)
    {
        (this.test, this.given) = (test, given);
        inOrder = [.. test.Rows.OrderBy(row => test.Cycles[row])];
        var inColumns = test.CycleColumns().Select(column => InColumn(column, specimen));
        var openings = test.Own(test.Table.Choices.Candidates(Quantity.MaxOpening))
            .Where(role => isDisplacement && role is { CanBeRead: true, Unit: not "" })
            .Select(role => FromOpening(role, specimen));
        var constants = new StatedConstants(test.Table).OfCycle(specimen, given(inOrder[0])).Select(Constant);
        stated = [.. inColumns.Concat(openings).Concat(constants).OfType<Stated>()];
    }

    /// <summary>What in the file is not the given cycle; null if nothing is.</summary>
    public string? Contradiction => stated.Find(Differs)?.Label;

    /// <summary>The file's cycle in each row. What it leaves open is taken from the given one.</summary>
    public Func<int, (double Max, double Min)> Cycles()
    {
        static CycleValue Kind(Stated each) => each.Value == CycleValue.Amplitude ? CycleValue.Range : each.Value;

        var defining = stated.DistinctBy(Kind).OrderBy(each => !each.IsSize).Take(2).ToList();
        var rest = defining[0].Value is CycleValue.Min or CycleValue.Ratio ? CycleValue.Max : CycleValue.Ratio;
        var numbers = defining.ConvertAll(each => Filled(each, defining[0]));
        (CycleValue, double) Number(int index, int row) =>
            index < defining.Count
                ? (defining[index].Value, numbers[index][row])
                : (rest, rest.Of(given(row).Max, given(row).Min));

        return row => CycleColumns.Solve(Number(0, row), Number(1, row));
    }

    /// <summary>Half a unit of the last digit that some numbers were written with.</summary>
    private static double Rounding(IEnumerable<double> numbers)
    {
        const int MostDigits = 6;
        var known = numbers.Where(double.IsFinite).ToList();
        bool AreEnough(int digits) => known.TrueForAll(number => Math.Round(number, digits) == number);

        return Math.Pow(10, -Enumerable.Range(0, MostDigits).FirstOrDefault(AreEnough, MostDigits)) / 2;
    }

    private Stated? InColumn(CycleColumn column, Specimen specimen)
    {
        var role = column.Role;
        var hasUnit = role.Unit != "" || role.Info.IsUnitless;
        if (!role.CanBeRead || !hasUnit || (column.IsStress ? specimen.Traits.GrossArea : 1) is not { } area)
        {
            return null;
        }

        var found = new Stated(column.Value, role.Column.Label, test.Table.Columns(role)[0].Column(number => number * area))
        {
            Rounding = Rounding(role.Column.Values) * role.Factor!.Value * area,
        };

        // A plain load may be any of the cycle's numbers, unless it starts as the greatest.
        var isPlain = role.Info.Quantity is Quantity.Load or Quantity.Stress && !test.Table.Choices.Chosen.ContainsValue(role);
        return Rows(found) is [var first, ..] && !(isPlain && Contradicts(found, first)) ? found : null;
    }

    private Stated? FromOpening(ColumnRole role, Specimen specimen)
    {
        var forces = test.Table.Columns(role)[0];
        foreach (var row in test.Rows)
        {
            forces[row] /= specimen.Compliance(test.Cracks[row]);
        }

        var found = new Stated(CycleValue.Max, role.Column.Label, forces)
        {
            Rounding = Rounding(role.Column.Values) * role.Factor!.Value / specimen.Compliance(test.Cracks[inOrder[0]]),
        };
        return Rows(found).Count > 0 ? found : null;
    }

    /// <summary>A constant force says nothing about a test whose force follows its crack.</summary>
    private Stated? Constant(StatedConstants.OfLoad constant) =>
        constant.Value == CycleValue.Ratio || given(inOrder[0]) == given(inOrder[^1])
            ? new(constant.Value, constant.Place, test.Cycles.Column(_ => constant.Written * constant.Factor))
            {
                Rounding = Rounding([constant.Written]) * constant.Factor,
            }
            : null;

    /// <summary>The rows that state a load which grew the crack. One that never changes may be written only once.</summary>
    private List<int> Rows(Stated each) =>
        inOrder.Skip(1).Where(each.IsIn).ToList() is [_, ..] grown
            ? grown
            : inOrder.FindAll(row => each.Numbers[row] is > 0 or < 0);

    private bool Contradicts(Stated each, int row) => each.Value.Contradicts(each.Numbers[row], given(row).Max, given(row).Min);

    private bool Differs(Stated each)
    {
        var rows = Rows(each);
        if (rows.Exists(row => Contradicts(each, row)))
        {
            return true;
        }

        var expected = rows.Average(row => each.Value.Of(given(row).Max, given(row).Min));
        var offset = Math.Abs(rows.Average(row => each.Numbers[row]) - expected);
        return each.IsSize && offset > Math.Max(MostOffset * expected, each.Rounding);
    }

    /// <summary>A load holds until the next is written. A row without load, as at rest or after the break, states none.</summary>
    private double[] Filled(Stated each, Stated size)
    {
        bool States(int row) => each.IsIn(row) && !(size.IsSize && size.Numbers[row] <= 0);

        var filled = new double[each.Numbers.Length];
        var last = each.Numbers[inOrder.FirstOrDefault(States, Rows(each)[0])];
        foreach (var row in inOrder)
        {
            last = States(row) ? each.Numbers[row] : last;
            filled[row] = last;
        }

        return filled;
    }

    /// <summary>One number of the cycle in each row of the table, in N or as a ratio; NaN where it is blank.</summary>
    private sealed record Stated(CycleValue Value, string Label, double[] Numbers)
    {
        public double Rounding { get; init; }

        public bool IsSize => Value.IsSize();

        public bool IsIn(int row) => IsSize ? Numbers[row] > 0 : !double.IsNaN(Numbers[row]);
    }
}
