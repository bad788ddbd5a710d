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
    ) =>
        RateData.Merge(
            Specimens
                .Of(table)
                .SelectMany(part =>
                {
                    var roles = rolesOf(part.Choices);
                    var columns = part.Columns(roles);
                    var rows = part.CompleteRows(roles, columns);
                    part.Require(roles[0], columns[0], rows, drive => drive > 0, "positive");
                    part.Require(roles[1], columns[1], rows, rate => rate > 0, "positive; leave out rows without growth");
                    part.Require(roles[^1], columns[^1], rows, ratio => roles.Length < 3 || ratio < 1, "below 1");
                    return rows.GroupBy(row => roles.Length > 2 ? columns[2][row] : 0)
                        .Select(same =>
                            make(
                                    roles[0].Info.Quantity,
                                    same.Select(row => columns[0][row]),
                                    same.Select(row => columns[1][row]),
                                    same.Key
                                )
                                .WithSource(part.Name)
                                .WithDoubts(part.Doubts)
                        );
                })
        );
}
