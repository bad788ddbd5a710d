using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>One value over the specimens of a series. Equality is by value.</summary>
/// <param name="Count">How many specimens have it.</param>
/// <param name="Mean">Their mean; NaN for none.</param>
/// <param name="Deviation">Their sample standard deviation; NaN for fewer than two.</param>
public sealed record SeriesSpread(int Count, double Mean, double Deviation)
{
    /// <summary>The coefficient of variation: the deviation over the mean.</summary>
    public double Variation => Deviation / Math.Abs(Mean);

    /// <summary>The spread of values. A NaN is a specimen without one, and is left out.</summary>
    public static SeriesSpread Of(IEnumerable<double> values)
    {
        double[] known = [.. Guard.NotNull(values).Where(value => !double.IsNaN(value))];
        return new(known.Length, known.Mean(), known.StandardDeviation());
    }
}
