namespace DDFracture.IO;

/// <summary>Reads bare points of a growth rate against its drive.</summary>
internal static class RatePointReader
{
    public static RateData PerCycle(Conversion table, double? ratio)
    {
        if (
            ratio is not null
            && table.Choices.Has(Quantity.Ratio)
            && table.Choices.Single(Quantity.Ratio).Column is var own
            && (
                table.Choices.SplitBy(own).Skip(1).Any()
                || own.Values.Exists(value => Math.Abs(value - ratio.Value) > GrowthCurveReader.MaxRatioMiss)
            )
        )
        {
            throw table.Fault(
                Invariant($"it has other ratios of its own, so R = {ratio} cannot be given for all its rows. Leave it out.")
            );
        }

        return Read(
            table,
            choices =>
                [
                    choices.Either(Quantity.IntensityRange, Quantity.MaxReleaseRate),
                    choices.Single(Quantity.GrowthRate),
                    .. ratio is null ? [choices.Single(Quantity.Ratio)] : Array.Empty<ColumnRole>(),
                ],
            (drive, drives, rates, stated) =>
                RateData.FromPoints(
                    drives,
                    rates,
                    ratio ?? stated,
                    drive == Quantity.IntensityRange ? RateAxis.IntensityRange : RateAxis.MaxReleaseRate
                )
        );
    }

    public static RateData PerSecond(Conversion table) =>
        Read(
            table,
            choices => [choices.Either(Quantity.StressIntensity, Quantity.Resistance), choices.Single(Quantity.CrackSpeed)],
            (drive, drives, speeds, _) =>
                RateData.FromSpeeds(drives, speeds, drive == Quantity.StressIntensity ? RateAxis.Intensity : RateAxis.ReleaseRate)
        );

    private static RateData Read(
        Conversion table,
        Func<ColumnChoices, ColumnRole[]> rolesOf,
        Func<Quantity, IEnumerable<double>, IEnumerable<double>, double, RateData> make
    ) => RateData.Merge(Specimens.Of(table).SelectMany(part => AtEachRatio(part, rolesOf(part.Choices), make)));

    private static IEnumerable<RateData> AtEachRatio(
        Conversion table,
        ColumnRole[] roles,
        Func<Quantity, IEnumerable<double>, IEnumerable<double>, double, RateData> make
    )
    {
        var columns = table.Columns(roles);
        var rows = table.CompleteRows(roles, columns);
        table.Require(roles[0], columns[0], rows, drive => drive > 0, "positive");
        table.Require(roles[1], columns[1], rows, rate => rate > 0, "positive; leave out rows without growth");
        table.Require(roles[^1], columns[^1], rows, ratio => roles.Length < 3 || ratio < 1, "below 1");

        foreach (var same in rows.GroupBy(row => roles.Length > 2 ? columns[2][row] : 0))
        {
            var own = same.ToList();
            var points = make(
                roles[0].Info.Quantity,
                own.Column(row => columns[0][row]),
                own.Column(row => columns[1][row]),
                same.Key
            );
            var test = SavedSteps.Restore(table, points.WithSource(table.Name).Tests[0], own);
            yield return new(points.Axis, [test with { Facts = new SavedFacts(table).Of(own, own[0]) }], table.Doubts);
        }
    }
}
