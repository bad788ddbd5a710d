namespace DDFracture;

/// <summary>
/// A least-squares polynomial on a power scale, with the degree and scale that the Bayesian information criterion prefers.
/// Forsythe's orthogonal polynomials give every degree in one sweep.
/// </summary>
/// <param name="Values">The fit at each row.</param>
/// <param name="Scatter">The standard deviation of the rows' logarithms about it.</param>
/// <param name="Score">The criterion; lower is better.</param>
internal sealed record SmoothFit(double[] Values, double Scatter, double Score)
{
    private const int MaxDegree = 20;

    public static SmoothFit Of(double[] xs, double[] values) =>
        PowerScale.Candidates(values[0]).SelectMany(scale => ByDegree(xs, values, scale)).MinBy(fit => fit.Score)!;

    private static IEnumerable<SmoothFit> ByDegree(double[] xs, double[] values, PowerScale scale)
    {
        var count = xs.Length;
        var places = xs.Column(x => (x - xs[0]) / (xs[^1] - xs[0]));
        var weights = values.Column(value => Math.Pow(scale.Stretch(value), -2));
        var (scaled, fitted) = (values.Column(scale.Of), new double[count]);
        var (previous, current, previousNorm) = (new double[count], xs.Column(_ => 1), 1.0);
        double Sum(Func<int, double> term) => Enumerable.Range(0, count).Sum(i => weights[i] * term(i));

        for (var degree = 0; degree <= Math.Min(MaxDegree, count / 3); degree++)
        {
            var norm = Sum(i => current[i] * current[i]);
            var coefficient = Sum(i => (scaled[i] - fitted[i]) * current[i]) / norm;
            var centre = Sum(i => places[i] * current[i] * current[i]) / norm;
            for (var i = 0; i < count; i++)
            {
                fitted[i] += coefficient * current[i];
                (previous[i], current[i]) = (current[i], (places[i] - centre) * current[i] - norm / previousNorm * previous[i]);
            }

            previousNorm = norm;
            var variance = Sum(i => Math.Pow(scaled[i] - fitted[i], 2)) / (count - degree - 1);
            yield return new(
                fitted.Column(scale.Value),
                Math.Sqrt(variance),
                count * Math.Log(variance) + degree * Math.Log(count)
            );
        }
    }
}
