namespace DDFracture.Parts;

/// <summary>The polynomial through the samples nearest to a place, as a weight for each.</summary>
internal static class NearSamples
{
    /// <param name="places">Those of the samples, in order.</param>
    /// <param name="place">Where the value is wanted.</param>
    /// <param name="points">How many samples count, if there are so many.</param>
    public static (int Index, double Weight)[] Of(double[] places, double place, int points)
    {
        var count = Math.Min(points, places.Length);
        var near = Enumerable.Range(Math.Clamp(Bisect.FirstAbove(places, place) - count / 2, 0, places.Length - count), count);
        double Lagrange(int own) =>
            near.Where(other => other != own)
                .Aggregate(1.0, (product, other) => product * (place - places[other]) / (places[own] - places[other]));

        return [.. near.Select(index => (index, Lagrange(index)))];
    }
}
