namespace DDFracture;

/// <summary>Binary searches, in sorted arrays and on the real line.</summary>
internal static class Bisect
{
    /// <summary>The index of the first value that is at least <paramref name="target"/>, or the length if none is.</summary>
    public static int FirstAtOrAbove(ReadOnlySpan<double> sorted, double target)
    {
        var (low, high) = (0, sorted.Length);
        while (low < high)
        {
            var middle = low + (high - low) / 2;
            (low, high) = sorted[middle] < target ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The index of the first value that exceeds <paramref name="target"/>, or the length if none does.</summary>
    public static int FirstAbove(ReadOnlySpan<double> sorted, double target) => FirstAtOrAbove(sorted, Math.BitIncrement(target));

    /// <summary>
    /// The place where a condition starts to hold, to the last bit. A root finder may stop on either side of a root or of
    /// a discontinuity; an arrest has to be on the side where G ≤ G_R.
    /// </summary>
    public static double Threshold(Func<double, bool> condition, double failsAt, double holdsAt)
    {
        while (true)
        {
            var middle = 0.5 * (failsAt + holdsAt);
            if (middle == failsAt || middle == holdsAt)
            {
                return holdsAt;
            }

            (failsAt, holdsAt) = condition(middle) ? (failsAt, middle) : (middle, holdsAt);
        }
    }
}
