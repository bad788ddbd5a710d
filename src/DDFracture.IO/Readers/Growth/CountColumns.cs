using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>Tells the column that counts a spectrum's cycles from numberings, running totals and clocks.</summary>
internal sealed partial class CountColumns(Conversion table)
{
    // This many rows of evenly rising numbers are no accident.
    private const int FewestRunning = 5;

    private static readonly string[] CountWords = "cycles counts count occurrences repeats repetitions anzahl haufigkeit".Split(
        ' '
    );
    private static readonly string[] HalfWords = ["half", "reversals"];
    private static readonly string[] TotalWords = "cumulative cum elapsed total exceedances exceedance summe".Split(' ');
    private static readonly string[] LabelWords = "level step block segment stage flight point index id stufe time".Split(' ');

    /// <summary>The column that counts each row's cycles, by its name or by choice; null if there is none.</summary>
    public ColumnRole? Find(bool isSequence)
    {
        var choices = table.Choices;
        if (choices.Chosen.TryGetValue(Quantity.Cycles, out var chosen))
        {
            return isSequence && IsRunning(chosen.Column) ? null : chosen;
        }

        var info = QuantityInfo.Of(Quantity.Cycles);
        var named = table.Content.Columns.Where(column =>
            !(isSequence && column.IsEmpty)
            && (column.Name.Fit(info) > 0 || column.Name.HasWord(CountWords))
            && !column.Name.HasWord(TotalWords)
        );

        // Three levels may well be counted 1, 2, 3.
        bool IsIndex(Column column) =>
            IsRunning(column) && (isSequence || table.RowCount >= FewestRunning || column.Values[0] == 0);

        // An empty column of counts beside levels is refused, unless another holds them.
        var candidates = named.Where(column => !IsIndex(column)).ToList();
        var filled = candidates.FindAll(column => !column.IsEmpty);
        return (filled.Count > 0 ? filled : candidates) switch
        {
            [] => null,
            [var only] => RoleOf(only, info),
            var several => throw table.Fault(
                $"{string.Join(" and ", several.Select(column => column.Label))} could each count the cycles. "
                    + $"Choose one with {info.Remedy}."
            ),
        };
    }

    /// <summary>Counts may well rise as the levels fall. Beside loads in no order, they are a running total.</summary>
    public void RequireOwnCounts(Column counts, double[] ranges)
    {
        var numbers = counts.Values.FindAll(double.IsFinite);
        var rises = numbers.Count >= FewestRunning && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second > pair.First);
        var isTotal = RisesEvenly(counts) || (rises && !ranges.SequenceEqual(ranges.OrderDescending().Distinct()));
        if (isTotal && !table.Choices.Chosen.ContainsKey(Quantity.Cycles))
        {
            throw table.Fault(
                $"{counts.Label} rises from row to row, as a running total does. If it holds each row's own cycles, choose it "
                    + "with WithColumn(Quantity.Cycles, column). If it only numbers them, leave it out with WithoutColumn."
            );
        }

        if (Suspects().FirstOrDefault(column => column.Values.Exists(value => value > 1)) is { } other)
        {
            throw table.Fault(
                $"{other.Label} may multiply the levels' loads, or their cycles in {counts.Label}. If it does, put the product "
                    + "in one column, and choose that with WithColumn. If not, leave it out with WithoutColumn."
            );
        }
    }

    /// <summary>The columns of numbers that nothing explains: no clock, no numbering, and no other measured quantity.</summary>
    public IEnumerable<Column> Suspects() =>
        table.Unused.Where(column =>
            column is { HasNumbers: true, FirstTextRow: null }
            && !IsRunning(column)
            && !RisesEvenly(column)
            && column.Name.Fit(QuantityInfo.Of(Quantity.Time)) == 0
            && (column.Name.HasWord(CountWords) || !column.Name.HasWord(LabelWords))
            && (
                column.Name.Unit is "" or "-" or "#"
                || column.Name.HasWord([.. CountWords, "n", "x"])
                || UnitSet.Force.Factor(column.Name.Unit) is not null
            )
        );

    public TableException MayCount(Column column) =>
        table.Fault(
            $"{column.Label} may count each row's cycles. If it does, choose it with "
                + "WithColumn(Quantity.Cycles, column), and give "
                + "each row a greatest and a least load. If not, leave it out with WithoutColumn."
        );

    /// <summary>
    /// The brackets after a count may explain it, as in "Cycles (per flight)". A factor in its heading does not.
    /// </summary>
    private ColumnRole RoleOf(Column column, QuantityInfo info)
    {
        var role = ColumnUnits.RoleOf(table.Content, column, info);
        var isScaled = column.Name.HasWord(HalfWords) || (role.Factor is null or 1 && Multiple().IsMatch(column.Name.Text));
        if (isScaled)
        {
            throw table.Fault(
                $"{column.Label} does not count whole single cycles. Give what a 1 in it stands for as its unit, such as "
                    + $"1000cycles or 0.5cycles: {info.Remedy}."
            );
        }

        return role.Factor is null ? new(column, info, "") : role;
    }

    [GeneratedRegex(@"(?<![a-z])[x×*] ?10|10 ?(\^|[³⁴⁵⁶])|1e\+?[1-9]|[(\[] ?1[,.]?000|thousand|million|mio\b|tsd\b", RegexOptions.IgnoreCase)]
    private static partial Regex Multiple();

    /// <summary>Whether numbers only tell where in the record a row is: they rise evenly, or by one now and then.</summary>
    private static bool IsRunning(Column column)
    {
        if (column.Values.FindAll(double.IsFinite) is not [_, ..] values)
        {
            return false;
        }

        var steps = values.Zip(values.Skip(1), (one, next) => next - one).ToList();
        var isNumbering = steps.TrueForAll(step => step is 0 or 1) && (steps.Contains(1) || values[0] <= 1);
        return isNumbering && (values.Count >= FewestRunning || values[0] <= 1);
    }

    private static bool RisesEvenly(Column column)
    {
        var steps = column.Values.Zip(column.Values.Skip(1), (one, next) => next - one).ToList();
        return steps.Count + 1 >= FewestRunning && steps.TrueForAll(step => step > 0 && Math.Abs(step / steps[0] - 1) < 0.01);
    }
}
