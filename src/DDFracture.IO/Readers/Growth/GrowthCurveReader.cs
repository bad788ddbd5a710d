namespace DDFracture.IO;

/// <summary>Reads crack length against cycles, for one specimen or several.</summary>
internal static class GrowthCurveReader
{
    /// <param name="table">The table.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="reduce">Makes a test's rates.</param>
    public static RateData Read(Conversion table, Specimen specimen, Func<GrowthTest, RateData> reduce)
    {
        var reduced = new List<(GrowthTest Test, RateData Rates)>();
        var runouts = new List<string>();
        foreach (var test in Specimens.Of(table).SelectMany(part => TestsOf(part, specimen)))
        {
            if (test.Rows.Max(row => test.Cracks[row]) > test.Cracks[test.Rows.MinBy(row => test.Cycles[row])])
            {
                reduced.Add((test, reduce(test)));
                var stated = new StatedConstants(test.Table);
                stated.CheckSizes(specimen);
                stated.CheckFirstCrack(test.Rows.Min(row => test.Cracks[row]));
            }
            else
            {
                runouts.Add(test.Name);
            }
        }

        if (reduced.Count == 0)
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

        PooledGroups.Check(
            table,
            () => [.. reduced.SelectMany(each => ResultsOf(each.Test, each.Rates))],
            "rates",
            refuses: true
        );

        // A doubt about one specimen's rows stays with that specimen.
        var tests = reduced.Select(each => each.Rates.WithDoubtsOfTests(each.Test.Table.Doubts));
        return RateData.Merge(tests).WithDoubts(table.Doubts);
    }

    /// <summary>The tests that stand side by side. A quantity that has only one column is shared by all.</summary>
    private static List<GrowthTest> TestsOf(Conversion table, Specimen specimen)
    {
        var counts = SideBySide.ColumnsOf(table, Quantity.Cycles);
        var cracks = CrackColumns.Of(table, specimen);
        var count = Math.Max(counts.Length, cracks.Count);
        if (Math.Min(counts.Length, cracks.Count) is var fewer && fewer != 1 && fewer != count)
        {
            var found = Invariant($"{counts.Length} for the cycles and {cracks.Count} for the crack length");
            throw table.Fault($"its columns do not pair up into specimens: it has {found}.");
        }

        GrowthTest TestAt(int index)
        {
            var (counted, crack) = (counts[Math.Min(index, counts.Length - 1)], cracks[Math.Min(index, cracks.Count - 1)]);
            double[][] columns = [table.Columns(counted)[0], crack.Read(table)];
            var rows = table.CompleteRows([counted, crack.Parts[0]], columns);
            RequireOneTest(table, rows, columns[0], columns[1]);
            var name = count > 1 ? Invariant($"{table.Name}/{index + 1}") : table.Name;
            return new(table, name, rows, columns[0], columns[1]) { Place = (index, count) };
        }

        List<GrowthTest> tests = [.. Enumerable.Range(0, count).Select(TestAt)];
        if (counts.Length == 1 && count > 1 && !cracks.Exists(crack => Specimens.IsNamedAsOne(crack.Parts[0].Column)))
        {
            WarnOfTips(table, tests, cracks);
        }

        return tests;
    }

    /// <summary>Replicates draw apart as they grow. The tips of one crack do not.</summary>
    private static void WarnOfTips(Conversion table, List<GrowthTest> tests, List<CrackColumns> cracks)
    {
        var first = tests[0];
        var growth = first.Rows.Max(row => first.Cracks[row]) - first.Rows.Min(row => first.Cracks[row]);
        bool KeepsPace(GrowthTest test) =>
            test.Rows.SequenceEqual(first.Rows)
            && first.Rows.All(row => Math.Abs(test.Cracks[row] - first.Cracks[row]) <= RateDoubt.TipsOrSpecimens.Limit * growth);

        if (tests.Skip(1).Any(KeepsPace))
        {
            var labels = string.Join(" and ", cracks.Select(crack => crack.Parts[0].Column.Label));
            var finding =
                $"{labels} keep pace with each other, as the tips or faces of one specimen do, but were taken for replicates.";
            table.Warn(RateDoubt.TipsOrSpecimens.Raise($"{finding} If they are one specimen, there is no interval."));
        }
    }

    /// <summary>Each secant rate belongs to the first row that reached its end.</summary>
    private static IEnumerable<LineResult> ResultsOf(GrowthTest test, RateData rates)
    {
        using var row = test.Rows.OrderBy(row => test.Cycles[row]).GetEnumerator();
        row.MoveNext();
        foreach (var point in rates.Points.OrderBy(point => point.Crack))
        {
            var reached = row.Current;
            while (test.Cracks[reached] <= point.Crack && row.MoveNext())
            {
                reached = row.Current;
            }

            yield return new(
                test.Table.Content.Lines[reached],
                Math.Log(point.Drive),
                Math.Log(point.Rate),
                RateData.Rounded(point.Ratio)
            );
        }
    }

    /// <summary>Rows may come in any order, but in the order of the cycles no crack goes far back.</summary>
    private static void RequireOneTest(Conversion table, IReadOnlyList<int> rows, double[] cycles, double[] cracks)
    {
        const double BackShare = 0.2;
        const int Strays = 2;
        var reach = rows.Max(row => cracks[row]) - rows.Min(row => cracks[row]);
        var longest = 0.0;
        var back = new List<int>();
        foreach (var row in rows.OrderBy(row => cycles[row]))
        {
            if (cracks[row] < longest - BackShare * reach)
            {
                back.Add(row);
            }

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
                "in the order of the cycles, the crack goes far back here. If the file holds "
                    + "several specimens, name them in a column "
                    + "'specimen'; if the count of cycles starts again, make it run on; if an earlier reading is wrong, empty it."
            );
        }
    }
}
