namespace DDFracture.IO;

/// <summary>A result of one line of a file.</summary>
/// <param name="Line">The line.</param>
/// <param name="X">Where it lies on its curve.</param>
/// <param name="LogValue">The logarithm of its rate or resistance.</param>
/// <param name="Curve">What tells its curve from others that are kept apart anyway, such as a load ratio.</param>
internal readonly record struct LineResult(int Line, double X, double LogValue, double Curve);

/// <summary>
/// Checks the columns that a reader did not use. One that divides the rows into groups must not have been pooled in silence.
/// Whatever its heading, the results show whether the groups differ.
/// </summary>
internal static class PooledGroups
{
    private const int MostResults = 5000;
    private const int NamedGroups = 3;

    // A measured condition, such as a room's temperature, may wander by this factor.
    private const double Wandering = 1.5;

    // These matter even where the results cannot show it.
    private static readonly string[] Conditions = (
        "environment env medium atmosphere temperature temp humidity orientation direction frequency freq waveform condition "
        + "valid validity invalid treatment temper material alloy umgebung temperatur frequenz orientierung zustand gultig"
    ).Split(' ');

    private static readonly string[] Denials = ["no", "n", "false", "0", "invalid", "notvalid", "nein", "ungultig"];

    // Who and when only tell specimens apart, and those differ by their own scatter.
    private static readonly string[] Bookkeeping = (
        "time timestamp date day clock elapsed operator technician tester user initials by datum zeit uhrzeit prufer bediener"
    ).Split(' ');

    /// <param name="table">The whole table, after it has been read.</param>
    /// <param name="results">Its results; asked for only if a column divides the rows.</param>
    /// <param name="noun">What they are, in the plural.</param>
    /// <param name="refuses">Whether conditions with different results are refused, and not only doubted.</param>
    public static void Check(Conversion table, Func<IReadOnlyList<LineResult>> results, string noun, bool refuses)
    {
        var known = new Lazy<IReadOnlyList<LineResult>>(() => Thinned(results()));
        foreach (var column in table.Unused.Where(column => !IsBookkeeping(column.Name)).ToList())
        {
            var isCondition = IsCondition(column.Name) && Changes(column);
            var labels = RowGroups.Of(column) ?? (isCondition && column.FirstTextRow is null ? RowGroups.Halves(column) : null);
            if (labels is null)
            {
                WarnIfAllInvalid(table, column);
                continue;
            }

            var groups = known.Value.GroupBy(result => labels[table.Content.Lines.BinarySearch(result.Line)]).ToList();
            var factor = Math.Exp(GreatestShift(groups));
            var differ = factor > FileDoubt.GroupsPooled.Limit;
            if (groups.Count < 2 || !(differ || isCondition))
            {
                continue;
            }

            var names =
                string.Join(", ", groups.Take(NamedGroups).Select(group => $"'{group.Key}'"))
                + (groups.Count > NamedGroups ? " and more" : "");
            var finding =
                $"{column.Label} divides the rows into {names}"
                + (differ ? Invariant($", whose {noun} differ by a factor of {factor:G2}") : "");
            if (differ && isCondition && refuses)
            {
                throw table.Fault($"{finding}. They must not be pooled. Take one from SplitBy(\"{column.Name.Text}\").");
            }

            table.Use(column);
            table.Warn(
                FileDoubt.GroupsPooled.Raise($"{finding}. They were pooled, which is too favourable for the worst of them.")
            );
        }

        table.NameUnused();
    }

    public static bool IsCondition(ColumnName name) => name.HasWord(Conditions);

    public static bool IsBookkeeping(ColumnName name) => name.HasWord(Bookkeeping);

    /// <summary>Whether the numbers of a condition differ by more than a measured one wanders.</summary>
    public static bool Differ(ValueRange numbers) =>
        numbers.Width > (Wandering - 1) * Math.Min(Math.Abs(numbers.Min), Math.Abs(numbers.Max));

    private static void WarnIfAllInvalid(Conversion table, Column column)
    {
        var label = column.LabelAt(0) ?? "";
        if (column.Name.HasWord(["valid", "validity", "gultig"]) && Denials.Contains(ColumnName.Fold(label)))
        {
            var finding = $"{table.Use(column)!.Label} says '{label}', but the rows were used as valid.";
            table.Warn(FileDoubt.GroupsPooled.Raise(finding).WithRisk(Risk.Either));
        }
    }

    private static IReadOnlyList<LineResult> Thinned(IReadOnlyList<LineResult> results)
    {
        var stride = 1 + results.Count / MostResults;
        return [.. results.Where((result, i) => i % stride == 0 && double.IsFinite(result.LogValue))];
    }

    private static bool Changes(Column column) =>
        column.FirstTextRow is not null || Differ(ValueRange.Of([.. column.Values.Where(double.IsFinite)]));

    /// <summary>On each curve, each group is compared with the next one along it, and with the largest.</summary>
    private static double GreatestShift(List<IGrouping<string, LineResult>> groups)
    {
        var greatest = 0.0;
        foreach (var curve in groups.SelectMany(group => group).Select(result => result.Curve).Distinct())
        {
            var onCurve = groups
                .Select(group =>
                    group.Where(result => result.Curve == curve).Select(result => (result.X, result.LogValue)).ToList()
                )
                .Where(points => points.Count > 0)
                .OrderBy(points => points.Average(point => point.X))
                .ToList();
            var largest = onCurve.MaxBy(points => points.Count)!;
            var pairs = onCurve
                .Zip(onCurve.Skip(1))
                .Concat(onCurve.Where(points => points != largest).Select(points => (points, largest)));
            greatest = pairs.Select(pair => Math.Abs(GroupShift.Between(pair.Item1, pair.Item2))).Append(greatest).Max();
        }

        return greatest;
    }
}
