namespace DDFracture;

/// <summary>The stretches between a test's points that its crack jumped. They hold no measurement.</summary>
internal static class Jumps
{
    // A gap is a jump if it is this share of all the growth, and this many times the mean spacing.
    private const double LeastShare = 0.05;
    private const double LeastSpacings = 10;

    // Fewer points after a gap may as well be strays.
    private const int FewestAfter = 3;

    /// <summary>The widest gap between some sorted cracks that is no jump.</summary>
    public static double WidestStep(double[] cracks) =>
        (cracks[^1] - cracks[0]) * Math.Max(LeastShare, LeastSpacings / cracks.Length);

    /// <summary>The runs of sorted cracks between the jumps.</summary>
    public static List<Range> Stretches(double[] cracks)
    {
        var widest = WidestStep(cracks);
        var stretches = new List<Range>();
        var start = 0;
        for (var next = 1; next <= cracks.Length - FewestAfter; next++)
        {
            if (cracks[next] - cracks[next - 1] > widest)
            {
                stretches.Add(start..next);
                start = next;
            }
        }

        stretches.Add(start..cracks.Length);
        return stretches;
    }

    /// <summary>The jump that holds a place; null if none does.</summary>
    public static ValueRange? Around(double[] cracks, double place)
    {
        var next = Bisect.FirstAtOrAbove(cracks, place);
        var isInside = next > 0 && next < cracks.Length && cracks[next] - cracks[next - 1] > WidestStep(cracks);
        return isInside ? new(cracks[next - 1], cracks[next]) : null;
    }
}
