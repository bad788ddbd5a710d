using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>The initial crack that a record's readings give.</summary>
internal sealed record FirstCrack(double Length, string? Doubt)
{
    // A first reading is a stray if it is this share from the next ones, and this many times their own range.
    private const double StrayShare = 0.02;
    private const double Ranges = 3;
    private const int Witnesses = 5;

    public static FirstCrack Of(TestRecord record)
    {
        var first = record.CrackReadings[0].Crack;
        double[] next = [.. record.UnloadedCrackReadings().Skip(1).Take(Witnesses).Select(reading => reading.Crack)];
        var usual = next.Median();
        return next.Length >= 2 && Math.Abs(first - usual) > Math.Max(StrayShare * usual, Ranges * (next.Max() - next.Min()))
            ? new(
                usual,
                Invariant(
                    $"{record.Name}: the first crack reading is {first:G5} mm, but the next ones, still under low load, are "
                )
                    + Invariant(
                        $"{usual:G5} mm, which was taken. It shifts the whole R-curve; if it is wrong, give the initial crack."
                    )
            )
            : new(first, null);
    }
}
