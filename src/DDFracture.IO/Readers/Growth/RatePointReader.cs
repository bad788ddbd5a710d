namespace DDFracture.IO;

/// <summary>Reads bare points of a growth rate against its drive.</summary>
internal static class RatePointReader
{
    public static RateData PerCycle(Conversion table, double? ratio, bool? rangeIsTensile)
    {
        if (RatioColumns.Of(table, ratio) is [_, ..] columns)
        {
            var sets = columns.Select(column => Read(column.Table, DriveOf(column.Table), _ => column.Ratio, rangeIsTensile));
            return RateData.Merge([.. sets]).WithDoubts(table.Doubts);
        }

        var drive = DriveOf(table);
        var (ratioOn, showsTensile) = RowRatios.ByLine(table, ratio);
        return Read(table, drive, ratioOn, rangeIsTensile ?? (showsTensile ? true : null));
    }

    public static RateData PerSecond(Conversion table)
    {
        var drive = table.Choices.Either(Quantity.StressIntensity, Quantity.Resistance).Info.Quantity;
        var axis = drive == Quantity.StressIntensity ? RateAxis.Intensity : RateAxis.ReleaseRate;
        return Read(table, ([drive, Quantity.CrackSpeed], axis), _ => 0, rangeIsTensile: false);
    }

    /// <summary>Whether the table holds rates that we saved.</summary>
    public static bool IsOurs(Conversion table) =>
        table.Own(OwnColumns.Source) is not null && table.Own(QuantityInfo.Of(Quantity.GrowthRate).CsvName) is not null;

    private static (Quantity[] Quantities, RateAxis Axis) DriveOf(Conversion table)
    {
        var drive = table.Choices.Either(Quantity.IntensityRange, Quantity.MaxReleaseRate).Info.Quantity;
        table.Choices.Single(Quantity.GrowthRate);
        var axis = drive == Quantity.IntensityRange ? RateAxis.IntensityRange : RateAxis.MaxReleaseRate;
        return ([drive, Quantity.GrowthRate], axis);
    }

    /// <summary>
    /// Below a ratio of zero, ASTM E647 gives K_max as ΔK, and BS 7910 the full range. The full range is the safe reading.
    /// </summary>
    private static void ToFullRange(Conversion table, double[] ranges, double[] ratios, bool? rangeIsTensile)
    {
        if (rangeIsTensile is null && ratios.Any(ratio => ratio < 0))
        {
            table.Note("At R < 0, ΔK was taken as the full range, which is safe. If it is K_max, give rangeIsTensile: true.");
        }

        if (rangeIsTensile != true)
        {
            return;
        }

        for (var row = 0; row < ranges.Length; row++)
        {
            ranges[row] *= ratios[row] < 0 ? 1 - ratios[row] : 1;
        }
    }

    /// <param name="table">The table.</param>
    /// <param name="drive">The drive and the rate, and what that drive is.</param>
    /// <param name="ratioOn">The ratio on a line.</param>
    /// <param name="rangeIsTensile">Whether ΔK leaves out the compression; null if that is not known.</param>
    private static RateData Read(
        Conversion table,
        (Quantity[] Quantities, RateAxis Axis) drive,
        Func<int, double> ratioOn,
        bool? rangeIsTensile
    )
    {
        var (quantities, axis) = drive;
        var sets = new List<RateData>();
        var results = new List<LineResult>();
        foreach (var part in Specimens.Of(table))
        {
            var roles = Array.ConvertAll(quantities, part.Choices.Single);
            var lines = part.Content.Lines;
            double[][] columns = [.. part.Columns(roles), lines.Column(ratioOn)];
            var rows = part.CompleteRows(
                [
                    .. roles,
                    .. columns[2].Contains(double.NaN) ? part.Choices.Candidates(Quantity.Ratio).DefaultIfEmpty(roles[0]) : [],
                ],
                columns
            );
            part.Require(roles[0], columns[0], rows, each => each > 0, "positive");
            part.Require(roles[1], columns[1], rows, rate => rate > 0, "positive; leave out rows without growth");

            if (axis == RateAxis.IntensityRange)
            {
                // Our own files hold the full range.
                ToFullRange(part, columns[0], columns[2], IsOurs(table) ? false : rangeIsTensile);
            }

            foreach (var same in rows.GroupBy(row => columns[2][row]))
            {
                var own = same.ToList();
                var points = RateData.OfPoints(Conversion.At(own, columns[0]), Conversion.At(own, columns[1]), same.Key, axis);
                var test = SavedSteps.Restore(part, points.WithSource(part.Name).Tests[0], own);
                sets.Add(new(points.Axis, [test with { Facts = new SavedFacts(part).Of(own, own[0]) }], part.Doubts));
            }

            results.AddRange(
                rows.Select(row => new LineResult(
                    lines[row],
                    Math.Log(columns[0][row]),
                    Math.Log(columns[1][row]),
                    columns[2][row]
                ))
            );
        }

        PooledGroups.Check(table, () => results, "rates", refuses: true);
        RequireRising(table, sets);
        return RateData.Merge(sets).WithDoubts(table.Doubts);
    }

    /// <summary>Rates that we saved were checked as a test, and open with the doubts that they had.</summary>
    private static void RequireRising(Conversion table, List<RateData> sets)
    {
        if (IsOurs(table))
        {
            return;
        }

        foreach (var set in sets)
        {
            if (FallingRates.Of(set.Points, set.Axis) is { } fall)
            {
                throw table.Fault($"in {set.Sources[0]}, the {fall}");
            }
        }
    }
}
