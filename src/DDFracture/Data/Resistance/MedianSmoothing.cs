using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>
/// Running medians in crack order. A median ignores outliers, keeps an interface sharp, and leaves noiseless monotone data
/// as they are, none of which a mean or a fit does.
/// </summary>
internal static class MedianSmoothing
{
    // How much steeper than its continuation a curve may be at its very end: enough for a square-root rise.
    private const double EndSteepening = 3;

    // For normal noise, the median of w points has a standard error of 1.253·σ/√w, and σ is 1.483 median residuals.
    private const double NoisePerMedianResidual = 1.253 * 1.483;
    private const double StandardErrors = 3;

    private const int LeastWindow = 3;

    public static int? Checked(int? window) =>
        window is not { } size || (size > 0 && size % 2 == 1)
            ? window
            : throw Guard.OutOfRange(nameof(window), size, "odd and positive");

    /// <summary>Noise falls as 1/√w and the bias at a corner grows as w/n; they balance at w ~ n^⅔.</summary>
    public static int DefaultWindow(int count) => (int)Math.Min(Math.Cbrt((double)count * count) + 0.5, count / 10.0) | 1;

    public static int WindowFor(ResistanceData test, int? window) =>
        window ?? (test.SharedFacts.IsSmooth ? 1 : DefaultWindow(test.Count));

    public static PointColumns[] OfEachTest(ResistanceData data, int? window) =>
        [.. data.BySource().Select(test => OfOneTest(test, window))];

    /// <summary>The points on the two sides of a jump are no neighbours, so each stretch is smoothed by itself.</summary>
    private static PointColumns OfOneTest(ResistanceData test, int? window)
    {
        var (cracks, resistances) = (test.Columns.Cracks, test.Columns.Resistances);
        var (whole, startsAtOnset) = (WindowFor(test, window), test.SharedFacts.StartsAtOnset);
        var stretches = Jumps.Stretches(cracks);
        if (stretches.Count == 1 || whole == 1)
        {
            return OfStretch(test.Columns, whole, startsAtOnset);
        }

        var smoothed = stretches.ConvertAll(rows =>
        {
            var points = new PointColumns(cracks[rows], resistances[rows], Energies: null, Sources: null);
            return OfStretch(points, window ?? Math.Max(LeastWindow, DefaultWindow(points.Cracks.Length)), startsAtOnset);
        });
        return new(
            [.. smoothed.SelectMany(part => part.Cracks)],
            [.. smoothed.SelectMany(part => part.Resistances)],
            Energies: null,
            Sources: null
        );
    }

    private static PointColumns OfStretch(PointColumns test, int window, bool startsAtOnset)
    {
        var (cracks, count) = (test.Cracks, test.Cracks.Length);
        var half = Math.Min(window / 2, (count - 1) / 2);
        var medians = new double[count];

        // Near an end the window shrinks, so that it stays centred. The second pass does the far end, backwards.
        Slide(i => i, count);
        Slide(i => count - 1 - i, 2 * half + 1);
        if (count > 3 * half)
        {
            SteadyEnd(i => i);
            SteadyEnd(i => count - 1 - i);
        }

        if (startsAtOnset && cracks[0] == 0)
        {
            medians[0] = test.Resistances[0];
        }

        return MergeRepeatedCracks(cracks, medians);

        void Slide(Func<int, int> row, int length)
        {
            var sliding = new SlidingMedian(2 * half + 1);
            for (var i = 0; i < length; i++)
            {
                sliding.Push(test.Resistances[row(i)]);
                if (i >= 2 * half || i % 2 == 0)
                {
                    medians[row(i - Math.Min(half, i / 2))] = sliding.Median;
                }
            }
        }

        // Tukey's end-point rule, widened to a window: a short window's median is pulled in between the first full median
        // and that median's trend, unless it lies further out than its noise explains, as at a steep start.
        void SteadyEnd(Func<int, int> row)
        {
            var noise =
                NoisePerMedianResidual
                * Enumerable.Range(0, 2 * half + 1).Select(i => Math.Abs(test.Resistances[row(i)] - medians[row(i)])).Median();
            for (var i = half - 1; i >= 0; i--)
            {
                var steadied = WithinTrend(row(i), row(half), row(2 * half));
                var isSignificant = Math.Abs(medians[row(i)] - steadied) > StandardErrors * noise / Math.Sqrt(2 * i + 1);

                // A window of one or three points may hold nothing but outliers, so it has to follow its neighbours.
                medians[row(i)] =
                    !isSignificant ? steadied
                    : i >= 2 ? medians[row(i)]
                    : WithinTrend(row(i), row(i + 1), row(Math.Min(i + 3, 2 * half)));
            }
        }

        double WithinTrend(int point, int inner, int further)
        {
            var run = cracks[further] - cracks[inner];
            var slope = run == 0 ? 0 : (medians[further] - medians[inner]) / run;
            var trend = medians[inner] + EndSteepening * slope * (cracks[point] - cracks[inner]);
            return Math.Clamp(medians[point], Math.Min(medians[inner], trend), Math.Max(medians[inner], trend));
        }
    }

    private static PointColumns MergeRepeatedCracks(double[] cracks, double[] resistances)
    {
        var (distinct, kept) = (new double[cracks.Length], 0);
        for (int start = 0, end; start < cracks.Length; start = end, kept++)
        {
            var repeats = start + 1 < cracks.Length && cracks[start + 1] == cracks[start];
            end = repeats ? Bisect.FirstAbove(cracks, cracks[start]) : start + 1;
            distinct[kept] = cracks[start];
            resistances[kept] = repeats ? ArrayStatistics.MedianInplace(resistances[start..end]) : resistances[start];
        }

        Array.Resize(ref distinct, kept);
        Array.Resize(ref resistances, kept);
        return new(distinct, resistances, Energies: null, Sources: null);
    }
}
