namespace DDFracture.IO;

/// <summary>Reads bare points of a growth rate against its drive.</summary>
internal static class RatePointReader
{
    public static RateData PerCycle(Conversion table, double? ratio)
    {
        var drive = table.Choices.Either(Quantity.IntensityRange, Quantity.MaxReleaseRate).Info.Quantity;
        var axis = drive == Quantity.IntensityRange ? RateAxis.IntensityRange : RateAxis.MaxReleaseRate;
        table.Choices.Single(Quantity.GrowthRate);
        return Read(table, [drive, Quantity.GrowthRate], RowRatios.ByLine(table, ratio), axis);
    }

    public static RateData PerSecond(Conversion table)
    {
        var drive = table.Choices.Either(Quantity.StressIntensity, Quantity.Resistance).Info.Quantity;
        var axis = drive == Quantity.StressIntensity ? RateAxis.Intensity : RateAxis.ReleaseRate;
        return Read(table, [drive, Quantity.CrackSpeed], _ => 0, axis);
    }

    /// <param name="table">The table.</param>
    /// <param name="quantities">The drive and the rate.</param>
    /// <param name="ratioOn">The ratio on a line.</param>
    /// <param name="axis">What the drive is.</param>
    private static RateData Read(Conversion table, Quantity[] quantities, Func<int, double> ratioOn, RateAxis axis)
    {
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
            part.Require(roles[0], columns[0], rows, drive => drive > 0, "positive");
            part.Require(roles[1], columns[1], rows, rate => rate > 0, "positive; leave out rows without growth");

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
        if (table.Own(OwnColumns.Source) is not null && table.Own(QuantityInfo.Of(Quantity.GrowthRate).CsvName) is not null)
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
