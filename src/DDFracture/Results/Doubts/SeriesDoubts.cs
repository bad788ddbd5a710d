using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>What any series of tests can find about one of them.</summary>
internal static class SeriesDoubts
{
    public static Doubt SameAs(string other) =>
        ReductionDoubt.SameRecord.Raise(
            $"Its readings are those of {other}, so one specimen counts twice and the scatter is too small."
        );

    /// <summary>Whether one value is off the median of all by some factor. Of two, each is held against the other.</summary>
    public static Doubt? Far(string noun, string unit, double own, double[] all, double factor)
    {
        double[] known = [.. all.Where(value => value > 0)];
        if (!(own > 0) || known.Length < 2)
        {
            return null;
        }

        var usual = known.Length == 2 ? known[0] * known[1] / own : known.Median();
        var others = known.Length == 2 ? "other test" : "series";
        var finding = Invariant($"Its {noun}, {own:G5} {unit}, is {own / usual:0.0#} times that of the {others}.");
        return Math.Abs(Math.Log(own / usual)) > Math.Log(factor)
            ? ReductionDoubt.FarFromSeries.Raise($"{finding} It moves the mean and the deviation.")
            : null;
    }
}
