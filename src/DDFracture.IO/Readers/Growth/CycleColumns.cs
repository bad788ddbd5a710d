namespace DDFracture.IO;

/// <summary>One of the numbers by which a cycle is stated. Any two give the others.</summary>
internal enum CycleValue
{
    Max,
    Min,
    Ratio,
    Range,
    Amplitude,
    Mean,
}

/// <summary>A column that states one number of each row's cycle.</summary>
internal sealed record CycleColumn(CycleValue Value, ColumnRole Role)
{
    public bool IsStress => Role.Info.Units == UnitSet.Stress;
}

/// <summary>Finds the columns that state a table's cycles, and works out the cycles from them.</summary>
internal static class CycleColumns
{
    /// <summary>A stated load, opening or size contradicts another that is over this share off.</summary>
    public const double Tolerance = 0.03;

    public static IReadOnlyList<(CycleValue Value, Quantity Quantity)> Kinds { get; } =
    [
        (CycleValue.Max, Quantity.MaxLoad),
        (CycleValue.Max, Quantity.MaxStress),
        (CycleValue.Min, Quantity.MinLoad),
        (CycleValue.Min, Quantity.MinStress),
        (CycleValue.Ratio, Quantity.Ratio),
        (CycleValue.Range, Quantity.LoadRange),
        (CycleValue.Range, Quantity.StressRange),
        (CycleValue.Amplitude, Quantity.LoadAmplitude),
        (CycleValue.Amplitude, Quantity.StressAmplitude),
        (CycleValue.Mean, Quantity.MeanLoad),
        (CycleValue.Mean, Quantity.MeanStress),
    ];

    /// <summary>
    /// All of them, forces before stresses. A plain load or stress is the greatest, if no other column says that it is.
    /// </summary>
    public static List<CycleColumn> Of(ColumnChoices choices)
    {
        var named = Kinds
            .SelectMany(kind => choices.Candidates(kind.Quantity), (kind, role) => new CycleColumn(kind.Value, role))
            .ToList();
        var plain =
            named.Exists(column => column.Value == CycleValue.Max) && !choices.Chosen.ContainsKey(Quantity.Load)
                ? []
                : choices.Candidates(Quantity.Load).Concat(choices.Candidates(Quantity.Stress));
        return
        [
            .. plain.Select(role => new CycleColumn(CycleValue.Max, role)).Concat(named).DistinctBy(column => column.Role.Column),
        ];
    }

    /// <summary>Refuses, and names the columns, if two of some state the same quantity.</summary>
    public static void RequireOneEach(ColumnChoices choices, IEnumerable<CycleColumn> columns)
    {
        foreach (var alike in columns.GroupBy(column => column.Role.Info).Where(alike => alike.Count() > 1))
        {
            choices.Single(alike.Key.Quantity);
        }
    }

    /// <summary>The first two of some columns that fix a cycle; only one, or none, if there are no such two.</summary>
    public static List<CycleColumn> Defining(IEnumerable<CycleColumn> columns)
    {
        static CycleValue Kind(CycleColumn column) => column.Value == CycleValue.Amplitude ? CycleValue.Range : column.Value;

        return [.. columns.DistinctBy(Kind).Take(2)];
    }

    /// <summary>Whether a number says how great a cycle is, and so is positive.</summary>
    public static bool IsSize(this CycleValue value) => value is CycleValue.Max or CycleValue.Range or CycleValue.Amplitude;

    /// <summary>One number of a cycle.</summary>
    public static double Of(this CycleValue value, double max, double min)
    {
        if (value == CycleValue.Ratio)
        {
            return min / max;
        }

        var (ofMax, ofMin, _) = Equation(value, 0);
        return ofMax * max + ofMin * min;
    }

    /// <summary>The cycle that has two numbers.</summary>
    public static (double Max, double Min) Solve((CycleValue Value, double Number) one, (CycleValue Value, double Number) other)
    {
        var (a, b, e) = Equation(one.Value, one.Number);
        var (c, d, f) = Equation(other.Value, other.Number);
        var determinant = a * d - b * c;
        return ((e * d - b * f) / determinant, (a * f - e * c) / determinant);
    }

    /// <summary>Whether a stated number is not that of a cycle. A blank contradicts nothing.</summary>
    public static bool Contradicts(this CycleValue value, double stated, double max, double min)
    {
        var scale = value switch
        {
            CycleValue.Max or CycleValue.Mean => Math.Max(Math.Abs(max), Math.Abs(min)),
            CycleValue.Amplitude => (max - min) / 2,
            _ => max - min,
        };
        var tolerance = value == CycleValue.Ratio ? NominalRatios.Tolerance : Tolerance * scale;
        return Math.Abs(stated - value.Of(max, min)) > tolerance;
    }

    /// <summary>What a number says, as OfMax·max + OfMin·min = Sum.</summary>
    private static (double OfMax, double OfMin, double Sum) Equation(CycleValue value, double number) =>
        value switch
        {
            CycleValue.Max => (1, 0, number),
            CycleValue.Min => (0, 1, number),
            CycleValue.Ratio => (-number, 1, 0),
            CycleValue.Range => (1, -1, number),
            CycleValue.Amplitude => (0.5, -0.5, number),
            _ => (0.5, 0.5, number),
        };
}
