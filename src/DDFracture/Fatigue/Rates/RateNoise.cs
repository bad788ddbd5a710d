using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>How much neighbouring rates scatter, to tell a real change of pace from noise.</summary>
internal static class RateNoise
{
    // Secant rates of metals scatter by about this, in their logarithm. It counts for as much as this many rates.
    private const double Usual = 0.25;
    private const double UsualWeight = 6;

    // The median of n bends is seldom under 1 / (1 + Luck / n²) of its true value.
    private const double Luck = 400;
    private const int FewestBends = 4;

    // The median of |x₋ − 2x + x₊| for independent normal x of unit deviation: 0.6745·√6.
    private const double MedianBend = 1.652;

    /// <summary>The standard deviation of ln(rate) about a smooth curve. A few jumps do not raise it.</summary>
    /// <param name="rates">In order.</param>
    public static double Of(IEnumerable<double> rates)
    {
        var bends = Bends(rates);
        var own = bends.Length > 0 ? bends.Median() / MedianBend : 0;

        // A few rates may be smooth by chance, but not by this much.
        var withUsual = Math.Sqrt((bends.Length * own * own + UsualWeight * Usual * Usual) / (bends.Length + UsualWeight));
        var atMost = bends.Length < FewestBends ? withUsual : own * (1 + Luck / (bends.Length * bends.Length));
        return Math.Max(own, Math.Min(withUsual, atMost));
    }

    /// <summary>The same as the rates show it, with no allowance for luck; null if there are too few to show any.</summary>
    public static double? AsShown(IEnumerable<double> rates) =>
        Bends(rates) is [_, ..] bends ? bends.Median() / MedianBend : null;

    private static double[] Bends(IEnumerable<double> rates)
    {
        double[] logs = [.. rates.Select(rate => Math.Log(rate))];
        return [.. logs.Skip(2).Select((last, i) => Math.Abs(last - 2 * logs[i + 1] + logs[i]))];
    }
}
