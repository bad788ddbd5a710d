using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>
/// The noise of some data, and what is left of it in their smoothed curve. Nothing is worked out until it is asked for.
/// </summary>
internal sealed class CurveNoise
{
    /// <summary>The fall of a load that is asked of exact data.</summary>
    public const double LeastScatter = 0.001;

    /// <summary>The fall of a load that is asked of the noisiest data.</summary>
    public const double MostScatter = 0.01;

    // A wiggle belongs to the trend if it is this many times the noise.
    private const double Deviations = 4;
    private const double StepDeviations = 1.5;

    // The noise of a load counts from this share on. Below it, a highest load gains about 1 % or less.
    private const double NotableLoadNoise = 0.015;

    // A highest load gains about one deviation on average, and seldom more than this many.
    private const double MostGain = 3;

    private const double MostOverRoughness = 2;

    private readonly ResistanceData data;
    private readonly PointColumns curve;
    private readonly Lazy<double> roughness;
    private readonly Lazy<TestNoise[]> tests;
    private readonly Lazy<Polyline> trend;

    /// <param name="data">The points as they were measured.</param>
    /// <param name="curve">Their smoothed curve.</param>
    /// <param name="window">The window that was asked for, if any.</param>
    public CurveNoise(ResistanceData data, PointColumns curve, int? window)
    {
        this.curve = curve;
        this.data = data;
        roughness = new(data.Columns.Roughness);
        tests = new(() =>
            [
                .. data.BySource()
                    .Select(test => new TestNoise(test, NoiseOf(test.Columns), MedianSmoothing.WindowFor(test, window))),
            ]
        );
        trend = new(FindTrend);
    }

    /// <summary>The share by which a load has to fall before that is more than the scatter of the data.</summary>
    public double Scatter => Math.Clamp(roughness.Value, LeastScatter, MostScatter);

    /// <summary>What the tests show of the resistance past their last point; see <see cref="SourceFacts.RiseAtRun"/>.</summary>
    public double? RiseAtRun => data.SharedFacts.RiseAtRun;

    /// <summary>The smoothed curve without the wiggles that its noise explains.</summary>
    public Polyline Trend => trend.Value;

    /// <summary>The standard deviation of the smoothed curve at a place on the data's axis, as a share of it.</summary>
    public double At(double place)
    {
        // A test that is carried on brings the noise of its end.
        var covering = Math.Max(1, tests.Value.Count(test => test.Data.MinCrack <= place && test.Data.MaxCrack >= place));
        var own = tests.Value is [var only] ? only.At(place) : tests.Value.Select(test => test.At(place)).Median();
        return own * OfMedian(covering);
    }

    /// <summary>A curve of these data, less what their noise may add to a highest load, wherever that is notable.</summary>
    public PointColumns Lowered(PointColumns some)
    {
        // A load goes as the root of the resistance, and so has half its noise.
        if (Array.TrueForAll(tests.Value, test => test.Noise / 2 <= NotableLoadNoise))
        {
            return some;
        }

        double Gain(double place) => At(place) / 2 is > NotableLoadNoise and var noise ? 1 + MostGain * noise : 1;

        return some with
        {
            Resistances = [.. some.Cracks.Zip(some.Resistances, (place, resistance) => resistance / Math.Pow(Gain(place), 2))],
        };
    }

    /// <summary>
    /// Strays and steps among smooth points are no noise. Normal noise has a deviation of 1.2 times its roughness, which they do
    /// not raise.
    /// </summary>
    public static double NoiseOf(PointColumns test) => Math.Min(test.Noise(), MostOverRoughness * test.Roughness());

    /// <summary>The deviation of the median of some values, over their own.</summary>
    private static double OfMedian(int count) => (count > 2 ? 1.253 : 1) / Math.Sqrt(count);

    /// <summary>
    /// The method of Douglas and Peucker: a chord stands for a stretch, unless a point is further from it than noise explains.
    /// Then the stretch is split there.
    /// </summary>
    private Polyline FindTrend()
    {
        var (cracks, resistances) = (curve.Cracks, curve.Resistances);
        if (Array.TrueForAll(tests.Value, test => !test.ExplainsDips))
        {
            return curve.ResistanceLine();
        }

        var allowed = Allowances();
        var kept = new SortedSet<int> { 0, cracks.Length - 1 };
        var stretches = new Stack<(int First, int Last)>([(0, cracks.Length - 1)]);
        while (stretches.TryPop(out var stretch))
        {
            var (first, last) = stretch;
            double Miss(int i) =>
                Math.Abs(
                    resistances[i]
                        - Polyline.Between(cracks[first], resistances[first], cracks[last], resistances[last], cracks[i])
                );

            var worst = Enumerable.Range(first + 1, Math.Max(0, last - first - 1)).Where(i => Miss(i) > allowed[i]).ToList();
            if (worst.Count > 0)
            {
                var corner = worst.MaxBy(Miss);
                kept.Add(corner);
                stretches.Push((first, corner));
                stretches.Push((corner, last));
            }
        }

        return curve.Pick([.. kept]).ResistanceLine();
    }

    /// <summary>
    /// How far noise may put each point of the curve from the trend. Where the resistance rises steeply, a running median climbs
    /// in steps as high as the points' own noise, however wide its window.
    /// </summary>
    private double[] Allowances()
    {
        var steps = StepDeviations * tests.Value.Select(test => test.Noise).Median();
        return [.. curve.Cracks.Zip(curve.Resistances, (place, resistance) => (Deviations * At(place) + steps) * resistance)];
    }

    private sealed record TestNoise(ResistanceData Data, double Noise, int Window)
    {
        // Fewer points than this, or unsmoothed ones that scatter by more than this share, may as well show real steps.
        private const int FewestPoints = 10;
        private const double MostRawNoise = 0.15;

        public bool ExplainsDips => Noise > 0 && Data.Count >= FewestPoints && (Window > 1 || Noise <= MostRawNoise);

        /// <summary>Towards the test's ends its window shrinks.</summary>
        public double At(double place)
        {
            var before = Bisect.FirstAtOrAbove(Data.Columns.Cracks, place);
            var toEnd = Math.Max(0, Math.Min(before, Data.Count - 1 - before));
            return Noise * OfMedian(Math.Min(Window, 2 * toEnd + 1));
        }
    }
}
