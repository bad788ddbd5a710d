using MathNet.Numerics.Statistics;
using static DDFracture.IO.Conversion;

namespace DDFracture.IO;

/// <summary>Reads crack length against cycles, for one specimen or several.</summary>
internal static class GrowthCurveReader
{
    public const double MaxRatioMiss = 0.02;

    /// <param name="table">The table.</param>
    /// <param name="given">The cycles that the script states.</param>
    /// <param name="withLoads">Whether each test has a column of its greatest loads too.</param>
    /// <param name="reduce">Makes a test's rates from its name and its cycles, cracks and loads.</param>
    public static RateData Read(
        Conversion table,
        (double? MaxLoad, double Ratio) given,
        bool withLoads,
        Func<string, double[][], RateData> reduce
    )
    {
        var (tests, runouts) = (new List<RateData>(), new List<string>());
        foreach (var part in Specimens.Of(table))
        {
            WarnOfClash(part, Quantity.Ratio, given.Ratio, MaxRatioMiss);
            WarnOfClash(part, Quantity.MaxLoad, given.MaxLoad, RateDoubt.LoadsContradicted.Limit * given.MaxLoad);
            var sets = SideBySide(
                part,
                [
                    Quantity.Cycles,
                    Quantity.Crack,
                    .. withLoads
                        ?
                        [
                            part.Choices.Has(Quantity.Load) && !part.Choices.Has(Quantity.MaxLoad)
                                ? Quantity.Load
                                : Quantity.MaxLoad,
                        ]
                        : Array.Empty<Quantity>(),
                ]
            );
            foreach (var (index, roles) in sets.Index())
            {
                var columns = part.Columns(roles);
                var rows = part.CompleteRows(roles, columns);
                Array.ForEach([.. Enumerable.Range(1, roles.Length - 1)], i =>
                    part.Require(roles[i], columns[i], rows, value => value > 0, "positive")
                );
                RequireOneTest(part, rows, columns[0], columns[1]);

                var name = sets.Count > 1 ? Invariant($"{part.Name}/{index + 1}") : part.Name;
                if (rows.Max(row => columns[1][row]) <= columns[1][rows.MinBy(row => columns[0][row])])
                {
                    runouts.Add(name);
                    continue;
                }

                tests.Add(reduce(name, Array.ConvertAll(columns, column => At(rows, column))).WithDoubts(part.Doubts));
            }
        }

        if (tests.Count == 0)
        {
            throw table.Fault("the crack never passes its first reading, so it gives no rate.");
        }

        if (runouts.Count > 0)
        {
            var names = string.Join(", ", runouts);
            table.Warn(
                RateDoubt.NeverGrew.Raise($"{names} never grew, and gave no rate. Leaving that out shortens the mean life.")
            );
        }

        return RateData.Merge(tests).WithDoubts(table.Doubts);
    }

    /// <summary>A file may state its own loads, which the script's must not overrule in silence.</summary>
    private static void WarnOfClash(Conversion table, Quantity quantity, double? given, double? tolerance)
    {
        foreach (
            var role in given is null ? [] : table.Choices.Candidates(quantity).Where(role => role.Column.FirstTextRow is null)
        )
        {
            if (table.Columns(role)[0].Where(double.IsFinite).Median() is var own && Math.Abs(own - given!.Value) > tolerance)
            {
                var finding = Invariant($"For {table.Name}, {role.Column.Label} is {own:G4}, but {given:G4} was given and used.");
                table.Warn(RateDoubt.LoadsContradicted.Raise($"{finding} The rates may be far off."));
            }
        }
    }

    /// <summary>The columns of each test. A quantity that has only one column is shared by all.</summary>
    private static List<ColumnRole[]> SideBySide(Conversion table, Quantity[] quantities)
    {
        var kinds = Array.ConvertAll(quantities, quantity =>
        {
            var info = QuantityInfo.Of(quantity);
            ColumnRole[] Fitting(Func<ColumnName, bool> fits) =>
                [
                    .. table
                        .Content.Columns.Where(column => column.HasNumbers && fits(column.Name))
                        .Select(column => ColumnUnits.RoleOf(table.Content, column, info)),
                ];

            // As in "N1, N2", "Specimen A cycles", or "A (mm), B (mm)".
            var named = table.Choices.Candidates(quantity);
            return named.Length > 0 && (named.Length > 1 || table.Choices.Chosen.ContainsKey(quantity)) ? named
                : Fitting(name => name.Mentions(info) && !name.IsRecognised()) is [_, _, ..] numbered && named.Length == 0
                    ? numbered
                : Fitting(name => name.Unit != "" && info.Units.Factor(name.Unit) is not null) is [_, _, ..] alike
                && named.Length == 0
                    ? alike
                : [table.Choices.Single(quantity)];
        });
        var count = kinds.Max(roles => roles.Length);
        return kinds.All(roles => roles.Length == 1 || roles.Length == count)
            ?
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(test => Array.ConvertAll(kinds, roles => roles[Math.Min(test, roles.Length - 1)])),
            ]
            : throw table.Fault(
                "its columns do not pair up into specimens: it has "
                    + $"{string.Join(" and ", kinds.Select(roles => Invariant($"{roles.Length} for the {roles[0].Info.Noun}")))}."
            );
    }

    /// <summary>Rows may come in any order, but in the order of the cycles no crack goes far back.</summary>
    private static void RequireOneTest(Conversion table, IReadOnlyList<int> rows, double[] cycles, double[] cracks)
    {
        const double BackShare = 0.2;
        const int Strays = 2;
        var (longest, back, reach) = (0.0, new List<int>(), rows.Max(row => cracks[row]) - rows.Min(row => cracks[row]));
        foreach (var row in rows.OrderBy(row => cycles[row]))
        {
            back.AddRange(cracks[row] < longest - BackShare * reach ? [row] : []);
            longest = Math.Max(longest, cracks[row]);
        }

        var restarts = rows.Zip(rows.Skip(1)).Where(pair => cycles[pair.Second] < cycles[pair.First]).ToList();
        var isStacked =
            restarts.Count > 0
            && 5 * restarts.Count < rows.Count
            && restarts.TrueForAll(pair => cracks[pair.Second] < cracks[pair.First] - reach / 2);
        if (isStacked || back.Count > Strays)
        {
            throw table.Fault(
                isStacked ? restarts[0].Second : back[0],
                "the crack goes far back here. If the file holds several specimens, name them in a column 'specimen'; "
                    + "if an earlier reading is wrong, empty it."
            );
        }
    }
}
