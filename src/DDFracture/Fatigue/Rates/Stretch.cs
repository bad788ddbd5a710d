namespace DDFracture;

/// <summary>Some intervals of a test, taken together.</summary>
internal sealed record Stretch(List<GrowthInterval> Intervals)
{
    public double Growth { get; } = Intervals.Sum(interval => interval.Growth);

    public double Cycles { get; } = Intervals.Sum(interval => interval.Cycles);

    public double Rate => Growth / Cycles;

    public double Start => Intervals[0].Start;

    /// <summary>The mean ln(drive) over the growth.</summary>
    public double Drive => Intervals.Sum(interval => interval.Growth * Math.Log(interval.Secant.Drive)) / Growth;

    /// <summary>By what factor the scatter of its two end readings may put its rate off: three standard errors.</summary>
    public double Uncertainty(double scatter) => 1 + 3 * Math.Sqrt(2) * scatter / Growth;

    /// <summary>How many of the first intervals fit into some growth; at least one.</summary>
    public static int CountWithin(List<GrowthInterval> intervals, double growth)
    {
        var (count, sum) = (1, intervals[0].Growth);
        while (count < intervals.Count && sum + intervals[count].Growth <= growth)
        {
            sum += intervals[count].Growth;
            count++;
        }

        return count;
    }

    /// <summary>Stretches of about some growth each. Each interval goes where its middle lies.</summary>
    public static List<Stretch> Cut(List<GrowthInterval> intervals, double growth)
    {
        var total = intervals.Sum(interval => interval.Growth);
        var count = Math.Max(1, Math.Round(total / growth));
        var places = new int[intervals.Count];
        var before = 0.0;
        foreach (var (i, interval) in intervals.Index())
        {
            places[i] = (int)((before + interval.Growth / 2) / total * count);
            before += interval.Growth;
        }

        return
        [
            .. intervals.Index().GroupBy(each => places[each.Index], each => each.Item).Select(same => new Stretch([.. same])),
        ];
    }
}
