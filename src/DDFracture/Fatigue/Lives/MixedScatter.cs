using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>
/// The scatter of a life that rests on the tests of several ratios, which are taken to scatter alike. Each ratio's tests scatter
/// about their own mean, which costs a degree of freedom, and each of those means is unsure by itself.
/// </summary>
internal sealed class MixedScatter
{
    private readonly double centre;
    private readonly double deviation;
    private readonly int freedom;

    /// <param name="shares">The share of the growth that rests on each ratio. At least one of them shows a scatter.</param>
    public MixedScatter(IReadOnlyDictionary<RateLevel, double> shares)
    {
        var scattered = shares.Where(each => each.Key.HasScatter).ToList();
        freedom = scattered.Sum(each => each.Key.Factors.Length - 1);
        var variance = scattered.Sum(each => (each.Key.Factors.Length - 1) * Logarithms(each.Key).Variance()) / freedom;

        var ofMeans = shares.Sum(each => each.Value * each.Value / (each.Key.HasScatter ? each.Key.Factors.Length : 1));
        deviation = Math.Sqrt(variance * (1 + ofMeans));
        centre = scattered.Sum(each => each.Value * Logarithms(each.Key).Average());
    }

    /// <summary>Where the life of one more specimen should fall, about a mean life.</summary>
    public PredictionInterval About(double mean, double confidence)
    {
        var half = PredictionInterval.Student(freedom, confidence) * deviation;
        return new(mean * Math.Exp(centre - half), mean * Math.Exp(centre + half), confidence);
    }

    private static IEnumerable<double> Logarithms(RateLevel level) => level.Factors.Select(factor => Math.Log(factor));
}
