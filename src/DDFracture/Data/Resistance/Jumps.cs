namespace DDFracture;

/// <summary>The stretches between a test's points that its crack jumped. They hold no measurement.</summary>
internal static class Jumps
{
    // A gap is a jump if it is this share of all the growth, and this many times the mean spacing.
    private const double LeastShare = 0.05;
    private const double LeastSpacings = 10;

    // Fewer points after a gap may as well be strays.
    private const int FewestAfter = 3;

    // A step in a curve is this share of its gap wide.
    private const double StepShare = 1e-6;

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

    /// <summary>A curve with the lower of its two ends across each of some stretches.</summary>
    public static PointColumns Bridged(PointColumns curve, List<ValueRange> unmeasured)
    {
        var gaps = unmeasured.FindAll(gap => gap.Min >= curve.Cracks[0] && gap.Max <= curve.Cracks[^1]);
        if (gaps.Count == 0)
        {
            return curve;
        }

        var line = curve.ResistanceLine();
        var points = curve.Cracks.Zip(curve.Resistances).Where(point => !gaps.Exists(gap => gap.Contains(point.First))).ToList();
        foreach (var gap in gaps)
        {
            var (before, after) = (line.At(gap.Min), line.At(gap.Max));
            var step = before < after ? (gap.Max - StepShare * gap.Width, before) : (gap.Min + StepShare * gap.Width, after);
            points.AddRange((gap.Min, before), step, (gap.Max, after));
        }

        var sorted = points.Distinct().Order().ToList();
        return new(sorted.Column(point => point.First), sorted.Column(point => point.Second), Energies: null, Sources: null);
    }

    /// <summary>The stretches without any point that are a jump in every test that spans them.</summary>
    public static List<ValueRange> Unmeasured(PointColumns[] tests)
    {
        var all = tests is [var only] ? only.Cracks : [.. tests.SelectMany(test => test.Cracks).Order()];
        bool IsUnmeasured(ValueRange gap)
        {
            var spanning = Array.FindAll(tests, test => test.Cracks[0] <= gap.Min && test.Cracks[^1] >= gap.Max);
            return spanning.Length == 0 ? IsJump(all, gap.Max) : Array.TrueForAll(spanning, test => IsJump(test.Cracks, gap.Max));
        }

        // Where other tests leave only a sliver of a jump open, a straight line is as good as between any two points.
        var least = LeastShare * (all[^1] - all[0]);
        var wide = Enumerable.Range(1, all.Length - 1).Where(next => all[next] - all[next - 1] > least);
        return [.. wide.Select(next => new ValueRange(all[next - 1], all[next])).Where(IsUnmeasured)];
    }

    /// <summary>Whether the step that leads up to a place is a jump.</summary>
    private static bool IsJump(double[] cracks, double place)
    {
        var next = Bisect.FirstAtOrAbove(cracks, place);
        return cracks[next] - cracks[next - 1] > WidestStep(cracks);
    }
}
