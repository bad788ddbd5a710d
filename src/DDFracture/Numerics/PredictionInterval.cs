using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>Where the value of one more specimen should fall. Equality is by value.</summary>
/// <param name="Lower">The lower end; never negative.</param>
/// <param name="Upper">The upper end.</param>
/// <param name="Confidence">The share of specimens that should fall inside.</param>
public sealed record PredictionInterval(double Lower, double Upper, double Confidence)
{
    /// <summary>Whether a value lies inside.</summary>
    public bool Contains(double value) => Lower <= value && value <= Upper;

    /// <summary>The two ends and the confidence.</summary>
    public override string ToString() => Invariant($"{Lower:G6} to {Upper:G6} ({100 * Confidence:G10} %)");

    /// <summary>Student's interval, mean ± t·s·√(1 + 1/n).</summary>
    internal static PredictionInterval Of(IReadOnlyList<double> values, double confidence)
    {
        var (mean, deviation) = values.MeanStandardDeviation();
        var half = Factor(values.Count, confidence) * deviation;
        return new(Math.Max(0, mean - half), mean + half, confidence);
    }

    /// <summary>That of failure loads, in logarithms to stay above zero. However tough a part is, it collapses.</summary>
    internal static PredictionInterval OfLoads(IReadOnlyList<double> loads, double confidence, double collapseLoad)
    {
        var interval = OfLogarithms(loads, confidence);
        return interval with { Upper = Math.Min(interval.Upper, Math.Max(collapseLoad, loads.Max())) };
    }

    /// <summary>The same for the values' logarithms, as for lives.</summary>
    internal static PredictionInterval OfLogarithms(IReadOnlyList<double> values, double confidence)
    {
        var factor = Factor(values.Count, confidence);
        var (mean, deviation) = values.Select(value => Math.Log(value)).MeanStandardDeviation();
        return values.Min() > 0
            ? new(Math.Exp(mean - factor * deviation), Math.Exp(mean + factor * deviation), confidence)
            : new(0, values.Max(), confidence);
    }

    /// <summary>The t that holds a share of Student's distribution. MathNet's inverse fails far out in a heavy tail.</summary>
    internal static double Student(int freedom, double confidence)
    {
        var outside = 1 - Guard.Share(confidence);
        bool Holds(double t) => SpecialFunctions.BetaRegularized(freedom / 2.0, 0.5, freedom / (freedom + t * t)) <= outside;

        // One degree of freedom has the heaviest tail, and a closed form.
        return Bisect.Threshold(Holds, failsAt: 0, holdsAt: 1 / double.TanPi(outside / 2));
    }

    /// <summary>t·√(1 + 1/n).</summary>
    internal static double Factor(int count, double confidence) =>
        count >= 2
            ? Student(count - 1, confidence) * Math.Sqrt(1 + 1.0 / count)
            : throw new InvalidOperationException(
                "An interval needs at least 2 tests that cover the same range. Give each test its own name before merging."
            );
}
