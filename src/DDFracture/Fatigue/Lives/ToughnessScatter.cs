using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>What the scatter between tests of toughness does to a life.</summary>
internal static class ToughnessScatter
{
    public static bool IsIn(ResistanceData data) => data.Sources.Count > 1 && Replicates.Align(data.Curves(window: null)).Count == 1;

    public static ResistanceData Lower(ResistanceData data, double confidence) => AtEnd(data, confidence, side: -1);

    public static ResistanceData Upper(ResistanceData data, double confidence) => AtEnd(data, confidence, side: 1);

    /// <summary>Rates and toughness scatter independently, so the squares of what each does to ln N add up.</summary>
    /// <param name="ofRates">The life's interval by the rates alone.</param>
    /// <param name="usual">The mean life with the median toughness.</param>
    /// <param name="atEnd">The one with the toughness at an end of its interval. The result's end on that side counts.</param>
    public static PredictionInterval Widened(PredictionInterval ofRates, double usual, double atEnd)
    {
        if (atEnd == usual)
        {
            return ofRates;
        }

        if (ofRates.Lower == 0 || atEnd == 0)
        {
            return ofRates with { Lower = 0, Upper = Math.Max(ofRates.Upper, atEnd) };
        }

        var centre = Math.Sqrt(ofRates.Lower * ofRates.Upper);
        var factor = Math.Exp(double.Hypot(Math.Log(ofRates.Upper / centre), Math.Log(atEnd / usual)));
        return ofRates with { Lower = centre / factor, Upper = centre * factor };
    }

    private static ResistanceData AtEnd(ResistanceData data, double confidence, int side)
    {
        var tests = Replicates.Overlapping(data.Curves(window: null));
        var factor = side * PredictionInterval.Factor(tests.Votes.Length, confidence);
        double End(double[] votes)
        {
            var (mean, deviation) = votes.Select(vote => Math.Log(vote)).MeanStandardDeviation();
            return votes.Min() > 0 ? Math.Exp(mean + factor * deviation) : 0;
        }

        var facts = new Dictionary<string, SourceFacts> { [""] = data.SharedFacts with { IsSmooth = true } };
        return new(data.Axis, Replicates.Combine([tests], End), doubts: null, facts);
    }
}
