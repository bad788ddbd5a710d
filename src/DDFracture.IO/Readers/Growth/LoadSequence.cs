namespace DDFracture.IO;

/// <summary>A column of loads, which is a dense history or a list of its turning points. Each has faults of its own.</summary>
internal static class LoadSequence
{
    // In a list of turning points, at least this share of the rows turn.
    private const double LeastTurns = 0.25;

    // A dropout lies beyond all other rows by this share of their range.
    private const double LeastLeap = 0.3;

    /// <summary>The loads in some rows, without a logger's dropouts.</summary>
    public static double[] Checked(Conversion table, IReadOnlyList<int> rows, double[] column)
    {
        var loads = Conversion.At(rows, column);
        bool Turns(int i) => (loads[i] - loads[i - 1]) * (loads[i + 1] - loads[i]) < 0;

        var inner = Math.Max(0, loads.Length - 2);
        if (Enumerable.Range(1, inner).Count(Turns) >= LeastTurns * inner)
        {
            RequireNoGap(table, rows);
            return loads;
        }

        int[] dropouts = [.. Dropouts(loads, sign: 1).Concat(Dropouts(loads, sign: -1)).Order()];
        if (dropouts is not [var first, ..])
        {
            return loads;
        }

        var finding =
            Invariant($"{dropouts.Length} single rows leap to one value far beyond all others, the first on line ")
            + Invariant($"{table.Content.Lines[rows[first]]}. They were left out as a logger's full scale.");
        var remedy = new Remedy("If they are real loads, add them to the cycles.");
        table.Warn(FileDoubt.StrayValue.Raise(finding).WithRisk(Risk.Unsafe).WithRemedy(remedy));
        return [.. Enumerable.Range(0, loads.Length).Except(dropouts).Select(row => loads[row])];
    }

    /// <summary>A gap in a dense history loses little. Among turning points, it may be the greatest peak.</summary>
    private static void RequireNoGap(Conversion table, IReadOnlyList<int> rows)
    {
        var gaps = rows.Zip(rows.Skip(1)).Where(pair => pair.Second > pair.First + 1);
        var firstGap = gaps.Select(pair => (int?)table.Content.Lines[pair.First + 1]).FirstOrDefault();
        if ((firstGap ?? table.Content.FirstLostLine) is { } line)
        {
            throw new TableException(
                table.Content.Path,
                line,
                "this row has no load, or the label of a summary, and may be a peak of the sequence. "
                    + "Fill it in, give it another label, or remove it."
            );
        }
    }

    /// <summary>Several rows, each alone, with the very same extreme. A single one may be a real overload, and stays.</summary>
    private static List<int> Dropouts(double[] loads, int sign)
    {
        var extreme = loads.Max(load => sign * load);
        var rows = Enumerable.Range(0, loads.Length).Where(row => sign * loads[row] == extreme).ToList();
        if (rows.Count < 2 || rows.Zip(rows.Skip(1)).Any(pair => pair.Second == pair.First + 1))
        {
            return [];
        }

        var others = ValueRange.Of([.. loads.Select(load => sign * load).Where(load => load < extreme)]);
        return others.Width > 0 && extreme - others.Max > LeastLeap * others.Width ? rows : [];
    }
}
