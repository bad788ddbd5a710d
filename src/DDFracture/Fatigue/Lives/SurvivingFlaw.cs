namespace DDFracture;

/// <summary>
/// Finds the size of a shape at which a flaw first fails to survive. The search goes up from a small one, since a larger flaw may
/// last longer where its deep tip lies in compression.
/// </summary>
internal static class SurvivingFlaw
{
    private const double LeastScale = 0.01;

    // The search takes longer strides while a flaw lasts far longer than it has to.
    private const double LeastStride = 1.15;
    private const double GreatestStride = 2;

    // Of the size, or of the life.
    private const double Accuracy = 1e-7;

    /// <param name="scaled">The life of the flaw at a multiple of its size.</param>
    /// <param name="greatest">The multiple at which it no longer fits.</param>
    /// <param name="life">The life to survive.</param>
    /// <param name="confidence">That of the interval whose lower end counts; null for the mean.</param>
    public static double LargestScale(Func<double, FlawLife> scaled, double greatest, double life, double? confidence)
    {
        double Survived(double scale) => scaled(scale).Remaining(_ => 0, confidence);

        var holds = new Trial(LeastScale, Survived(LeastScale));
        if (holds.Life < life)
        {
            var smallest = scaled(LeastScale);
            throw smallest.NotSurvived(life, holds.Life, Invariant($"a flaw {smallest.Flaw.Depth:G3} mm deep"));
        }

        var fails = new Trial(greatest, Life: 0);
        while (holds.Scale * StrideAfter(holds.Life / life) is var scale && scale < fails.Scale)
        {
            var next = new Trial(scale, Survived(scale));
            (holds, fails) = next.Life >= life ? (next, fails) : (holds, next);
        }

        // A life is nearly a power of the size, but it may also jump, so every third trial halves.
        for (var trial = 1; fails.Scale > (1 + Accuracy) * holds.Scale && holds.Life > (1 + Accuracy) * life; trial++)
        {
            var byPower = Math.Log(holds.Life / ((1 + Accuracy / 2) * life)) / Math.Log(holds.Life / fails.Life);
            var share = byPower is > 0 and < 1 && trial % 3 > 0 ? byPower : 0.5;
            var scale = holds.Scale * Math.Pow(fails.Scale / holds.Scale, share);
            var next = new Trial(scale, Survived(scale));
            (holds, fails) = next.Life >= life ? (next, fails) : (holds, next);
        }

        return holds.Scale;
    }

    private static double StrideAfter(double surplus) =>
        double.IsFinite(surplus) ? Math.Clamp(Math.Sqrt(surplus), LeastStride, GreatestStride) : LeastStride;

    private sealed record Trial(double Scale, double Life);
}
