using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>An end of the prediction interval of some tests of toughness.</summary>
/// <param name="Confidence">That of the interval.</param>
/// <param name="Side">−1 for its lower end, and 1 for its upper.</param>
internal sealed record IntervalEnd(double Confidence, int Side)
{
    /// <summary>The resistance there, place by place and in logarithms.</summary>
    public ResistanceCurve Of(ResistanceCurve median)
    {
        var factor = Side * PredictionInterval.Factor(median.Data.Sources.Count, Confidence);
        double End(double[] votes)
        {
            var (mean, deviation) = votes.Select(vote => Math.Log(vote)).MeanStandardDeviation();
            return votes.Min() > 0 ? Math.Exp(mean + factor * deviation) : 0;
        }

        return median.On(Replicates.Combine(median.Tests.Aligned, End));
    }
}
