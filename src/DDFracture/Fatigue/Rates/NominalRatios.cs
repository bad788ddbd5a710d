using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>Tells the ratios that tests were run at from ratios that were measured, and so drift a little.</summary>
internal static class NominalRatios
{
    /// <summary>Ratios that differ by no more than this are not held to contradict each other.</summary>
    public const double Tolerance = 0.02;

    // Labs choose ratios at least 0.02 apart. Measured ones that follow each other more closely belong together.
    private const double LeastGap = 0.015;

    // A chain of ratios that is wider than this was changed on purpose, as in a test at a constant K_max.
    private const double WidestDrift = 0.05;

    // A machine holds a ratio to about this.
    private const double Precision = 0.005;

    private static readonly double[] RoundSteps = [0.1, 0.05, 0.01];

    /// <summary>The nominal ratio of each of some measured ones.</summary>
    /// <param name="ratios">The measured ratios.</param>
    /// <param name="keepsExact">Whether a ratio that does not drift at all stays as it is.</param>
    public static Dictionary<double, double> Of(IEnumerable<double> ratios, bool keepsExact)
    {
        var nominal = new Dictionary<double, double>();
        foreach (var chain in Runs([.. ratios.Distinct().Order()], (run, next) => next - run[^1] < LeastGap))
        {
            var isDrift = chain[^1] - chain[0] <= WidestDrift;
            foreach (var group in isDrift ? [chain] : Runs(chain, (run, next) => next - run[0] < Tolerance))
            {
                var isKept = !isDrift || (keepsExact && group.Count == 1);
                var ratio = isKept ? group.Median() : Roundest(group);
                group.ForEach(measured => nominal[measured] = ratio);
            }
        }

        return nominal;
    }

    private static double Roundest(List<double> ratios)
    {
        var middle = ratios.Median();
        var reach = Math.Max(Precision, Math.Min(2 * Precision, (ratios[^1] - ratios[0]) / 2));
        var round = RoundSteps.Select(step => RateData.Rounded(step * Math.Round(middle / step)));
        return round.FirstOrDefault(ratio => Math.Abs(ratio - middle) <= reach && ratio < 1, middle);
    }

    private static List<List<double>> Runs(List<double> sorted, Func<List<double>, double, bool> joins)
    {
        var runs = new List<List<double>>();
        foreach (var ratio in sorted)
        {
            if (runs.Count == 0 || !joins(runs[^1], ratio))
            {
                runs.Add([]);
            }

            runs[^1].Add(ratio);
        }

        return runs;
    }
}
