namespace DDFracture;

/// <summary>Checks each test of a series against the others.</summary>
internal static class SeriesChecks
{
    public static Doubt?[] Of(StandardResults test, StandardResults[] series)
    {
        Doubt? Far(string noun, string unit, Func<StandardResults, double> value) =>
            SeriesDoubts.Far(noun, unit, value(test), series.Column(value), ReductionDoubt.FarFromSeries.Limit);

        var toughness = test.HasGrowth
            ? Far("propagation value", "N/mm", each => each.MedianResistance)
            : Far("5 %/max value", "N/mm", each => each.FivePercentOrMax.Resistance);
        var far = Far("modulus", "MPa", each => each.Modulus)
            ?? toughness
            ?? Far("width", "mm", each => each.Test.Data.Thickness);
        var twin = series.TakeWhile(other => other != test).FirstOrDefault(other => AreSame(test.Test.Record, other.Test.Record));
        return [far, twin is null ? null : SeriesDoubts.SameAs(twin.Name)];
    }

    /// <summary>A second export may be rounded otherwise, or be cut short after the peak.</summary>
    private static bool AreSame(TestRecord one, TestRecord other)
    {
        var tolerance = ReductionDoubt.SameRecord.Limit * one.PeakLoad;
        return Math.Abs(one.PeakLoad - other.PeakLoad) <= tolerance
            && one.Readings.Zip(other.Readings).All(pair => Math.Abs(pair.First.Load - pair.Second.Load) <= tolerance);
    }
}
