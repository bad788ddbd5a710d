using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace DDFracture.Plotting;

internal static class Ticks
{
    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    public static ITickGenerator For(Axis axis, double low, double high) =>
        axis.Ticks is { } given ? new NumericManual([.. given.Select(tick => tick.Place)], [.. given.Select(tick => tick.Label)])
        : !axis.IsLogarithmic ? new NumericAutomatic { LabelFormatter = Label, TickDensity = high > 1e5 ? 0.5 : 0.7 }
        : high - low < 0.7 ? WithinDecade(Math.Pow(10, low), Math.Pow(10, high))
        : Decades(low, high);

    private static string Label(double value) =>
        value.ToString(
            value == 0 || Math.Abs(value) is > 0.99e-4 and < 0.99e7 ? "0.############" : "0.###e0",
            CultureInfo.InvariantCulture
        );

    private static NumericManual WithinDecade(double low, double high)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 6)));
        var step = power * RoundSteps.First(multiple => 6 * multiple * power >= high - low);
        double[] values = [.. Enumerable.Range(0, 7).Select(i => (Math.Ceiling(low / step) + i) * step)];
        return new([.. values.Select(Math.Log10)], [.. values.Select(Label)]);
    }

    /// <summary>
    /// A label at every decade. The automatic generators skip decades on a small panel, and misplace the ticks between.
    /// </summary>
    private static NumericManual Decades(double low, double high)
    {
        var ticks = new NumericManual();
        for (var exponent = Math.Floor(low); exponent <= high; exponent++)
        {
            ticks.AddMajor(exponent, Label(Math.Pow(10, exponent)));
            for (var multiple = 2; multiple < 10; multiple++)
            {
                if (high - low < 2 && multiple is 2 or 5)
                {
                    ticks.AddMajor(exponent + Math.Log10(multiple), Label(multiple * Math.Pow(10, exponent)));
                }
                else
                {
                    ticks.AddMinor(exponent + Math.Log10(multiple));
                }
            }
        }

        return ticks;
    }
}
