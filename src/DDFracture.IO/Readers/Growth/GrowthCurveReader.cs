namespace DDFracture.IO;

/// <summary>Reads crack length against cycles, for one specimen or several.</summary>
internal static class GrowthCurveReader
{
    /// <param name="table">The table.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="loadsOf">Finds a test's cycles.</param>
    public static RateData Read(Conversion table, Specimen specimen, Func<GrowthTest, TestLoads> loadsOf)
    {
        var reduced = new List<(GrowthTest Test, RateData Rates)>();
        var runouts = new List<string>();
        foreach (var (read, columns) in Specimens.Of(table).SelectMany(part => TestsOf(part, specimen)))
        {
            if (read.Rows.Max(row => read.Cracks[row]) > read.Cracks[read.Rows.MinBy(row => read.Cycles[row])])
            {
                new StatedConstants(read.Table).CheckSizes(specimen);
                var test = CrackHalving.Settled(read, columns, specimen, each => loadsOf(each).Check.FitsIntensities);
                var loads = loadsOf(test);
                reduced.Add((test, loads.Reduce()));
                loads.Check.Run(test.CycleColumns());
            }
            else
            {
                runouts.Add(read.Name);
            }
        }

        if (reduced.Count == 0)
        {
            throw table.Fault("the crack never passes its first reading, so it gives no rate.");
        }

        if (runouts.Count > 0)
        {
            var names = string.Join(", ", runouts);
            var finding = $"{names} never grew, and gave no rate. Leaving that out shortens the mean life.";
            table.Warn(ReductionDoubt.TestLeftOut.Raise(finding).WithRisk(Risk.Cautious));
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
    private static IEnumerable<(GrowthTest Test, CrackColumns Columns)> TestsOf(Conversion table, Specimen specimen)
    {
        var counts = SideBySide.ColumnsOf(table, Quantity.Cycles);
        var cracks = CrackColumns.Of(table, specimen);
        var count = Math.Max(counts.Length, cracks.Count);
        if (Math.Min(counts.Length, cracks.Count) is var fewer && fewer != 1 && fewer != count)
        {
            var found = Invariant($"{counts.Length} for the cycles and {cracks.Count} for the crack length");
            throw table.Fault($"its columns do not pair up into specimens: it has {found}.");
        }

        if (counts.Length == 1 && count > 1 && !cracks.Exists(crack => Specimens.IsNamedAsOne(crack.Parts[0].Column)))
        {
            cracks = UnnamedTips.Joined(table, cracks);
            count = cracks.Count;
        }

        (GrowthTest, CrackColumns) TestAt(int index)
        {
            var (counted, crack) = (counts[Math.Min(index, counts.Length - 1)], cracks[Math.Min(index, cracks.Count - 1)]);
            double[][] columns = [table.Columns(counted)[0], crack.Read(table)];
            var rows = table.CompleteRows([counted, crack.Parts[0]], columns);
            RequireOneTest(table, rows, columns[0], columns[1]);
            var name = count > 1 ? Invariant($"{table.Name}/{index + 1}") : table.Name;
            return (new(table, name, rows, columns[0], columns[1]) { Place = (index, count) }, crack);
        }

        return [.. Enumerable.Range(0, count).Select(TestAt)];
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
