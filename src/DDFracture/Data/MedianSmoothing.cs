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

    // A test counts from this share of its span before its first point, since replicates never start at quite the same place.
    private const double StartMargin = 0.05;

    public static int? Checked(int? window) =>
        window is not { } size || (size > 0 && size % 2 == 1) ? window : throw Guard.OutOfRange(nameof(window), size, "odd and positive");

    /// <summary>Noise falls as 1/√w and the bias at a corner grows as w/n; they balance at w ~ n^⅔.</summary>
    public static int DefaultWindow(int count) => Math.Max(3, (int)Math.Min(Math.Cbrt((double)count * count) + 0.5, count / 10.0) | 1);

    public static PointColumns Of(ResistanceData data, int? window)
    {
        var tests = data.BySource().Select(test => OfOneTest(test.Columns, window ?? DefaultWindow(test.Count))).ToArray();
        return tests.Length == 1 ? tests[0] : AcrossTests(tests);
    }

    private static PointColumns OfOneTest(PointColumns test, int window)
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

        // Tukey's end-point rule, widened to a window: a short window's median is kept only as far as it lies between
        // the first full median and that median's trend. A steep start passes; noise and outliers do not.
        void SteadyEnd(Func<int, int> row)
        {
            var (inner, further) = (row(half), row(2 * half));
            var run = cracks[further] - cracks[inner];
            var slope = run == 0 ? 0 : (medians[further] - medians[inner]) / run;
            for (var i = 0; i < half; i++)
            {
                var trend = medians[inner] + EndSteepening * slope * (cracks[row(i)] - cracks[inner]);
                medians[row(i)] = Math.Clamp(medians[row(i)], Math.Min(medians[inner], trend), Math.Max(medians[inner], trend));
            }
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

    /// <summary>At each place, the median of the tests that reach it: one vote per test, however fast it was sampled.</summary>
    private static PointColumns AcrossTests(PointColumns[] tests)
    {
        var curves = Array.ConvertAll(tests, test => (
            From: test.Cracks[0] - StartMargin * (test.Cracks[^1] - test.Cracks[0]),
            To: test.Cracks[^1],
            Line: new Polyline(test.Cracks, test.Resistances)));
        double[] cracks = [.. tests.SelectMany(test => test.Cracks).Order().Distinct()];
        var resistances = Array.ConvertAll(
            cracks, crack => curves.Where(curve => curve.From <= crack && crack <= curve.To).Select(curve => curve.Line.At(crack)).Median());
        return new(cracks, resistances, Energies: null, Sources: null);
    }
}
