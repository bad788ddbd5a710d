using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>The initial crack that a record's readings give.</summary>
internal sealed record FirstCrack(double Length, Doubt? Doubt)
{
    // A first reading is a stray only if it is this many times the next ones' own range from them.
    private const double Ranges = 3;
    private const int Witnesses = 5;

    public static FirstCrack Of(TestRecord record)
    {
        var first = record.CrackReadings[0].Crack;
        double[] next = [.. record.UnloadedCrackReadings().Skip(1).Take(Witnesses).Select(reading => reading.Crack)];
        if (next.Length < 2)
        {
            return new(first, null);
        }

        var usual = next.Median();
        var notable = Math.Max(RecordDoubt.FirstCrackStray.Limit * usual, Ranges * ValueRange.Of(next).Width);
        if (Math.Abs(first - usual) <= notable)
        {
            return new(first, null);
        }

        var finding =
            Invariant($"The first crack reading is {first:G5} mm, but the next ones, still under low load, are ")
            + Invariant($"{usual:G5} mm, which was taken. It shifts the whole R-curve.");
        return new(usual, RecordDoubt.FirstCrackStray.Raise(finding).About(record.Name));
    }
}
