namespace DDFracture;

/// <summary>
/// Finds the size of a shape at which a flaw first fails to survive. The search goes up from a small one, since a larger flaw may
/// last longer where its deep tip lies in compression.
/// </summary>
internal static class SurvivingFlaw
{
    private const double LeastScale = 0.01;
    private const double Stride = 1.15;
    private const int Halvings = 20;

    /// <param name="scaled">The life of the flaw at a multiple of its size.</param>
    /// <param name="greatest">The multiple at which it no longer fits.</param>
    /// <param name="life">The life to survive.</param>
    /// <param name="confidence">That of the interval whose lower end counts; null for the mean.</param>
    public static double LargestScale(Func<double, FlawLife> scaled, double greatest, double life, double? confidence)
    {
        double Survived(FlawLife each) => each.Remaining(_ => 0, confidence);

        var smallest = scaled(LeastScale);
        if (Survived(smallest) < life)
        {
            var limit = Invariant($"at most {Survived(smallest):G6}, that of a flaw {smallest.Flaw.Depth:G3} mm deep");
            throw Guard.OutOfRange(nameof(life), life, limit);
        }

        var holds = LeastScale;
        while (holds * Stride < greatest && Survived(scaled(holds * Stride)) >= life)
        {
            holds *= Stride;
        }

        var fails = Math.Min(holds * Stride, greatest);
        for (var halving = 0; halving < Halvings; halving++)
        {
            var scale = Math.Sqrt(holds * fails);
            (holds, fails) = Survived(scaled(scale)) >= life ? (scale, fails) : (holds, scale);
        }

        return holds;
    }
}
