using MathNet.Numerics.Integration;
using MathNet.Numerics.Interpolation;

namespace DDFracture.Parts;

/// <summary>
/// Smooth functions through the samples of a stretch of path without a sharp kink. ln G is interpolated against
/// s = ln(a / (L − a)), in which it is nearly straight at both ends, and C is its integral, so the two agree by construction.
/// </summary>
internal sealed class CrackCurve
{
    private const int Stencil = 6;
    private const int CellsPerInterval = 8;

    private readonly CrackScale scale;
    private readonly double width;
    private readonly double[] places;
    private readonly double[] grid;
    private readonly double[] compliances;
    private readonly CubicSpline logRate;
    private readonly CubicSpline gaugeShare;
    private readonly CubicSpline phase;
    private readonly CubicSpline intensityShare;
    private readonly CubicSpline mix;
    private readonly Lazy<(CubicSpline Opening, CubicSpline Sliding)> constant;

    /// <param name="samples">At least two, in order.</param>
    /// <param name="start">The crack length at which the stretch starts; at or just before the first sample.</param>
    /// <param name="startCompliance">C there, if an earlier stretch has set it.</param>
    /// <param name="length">L.</param>
    /// <param name="width">b.</param>
    public CrackCurve(CrackSample[] samples, double start, double? startCompliance, double length, double width)
    {
        Samples = samples;
        Start = start;
        scale = new(length);
        this.width = width;
        places = samples.Column(sample => scale.PlaceOf(sample.Crack));
        double[] ends = [start, .. samples.Skip(1).Select(sample => sample.Crack)];
        grid =
        [
            .. ends.Zip(ends.Skip(1))
                .SelectMany(span =>
                    Enumerable
                        .Range(0, CellsPerInterval)
                        .Select(i => scale.Between(span.First, span.Second, (double)i / CellsPerInterval))
                ),
            End,
        ];
        grid[0] = start;
        CubicSpline OnGrid(Func<double, double> value) =>
            CubicSpline.InterpolateAkimaSorted(grid.Column(scale.PlaceOf), grid.Column(value));
        CubicSpline Through(Func<CrackSample, double> value) => OnGrid(crack => Local(value, crack, Stencil));

        // A margin starts abruptly, and a polynomial through it would dip below 1.
        var logMargin = new Polyline(places, samples.Column(sample => Math.Log(sample.Margin)));
        logRate = OnGrid(crack => Local(LogRate, crack, Stencil) + logMargin.At(scale.PlaceOf(crack)));
        gaugeShare = Through(GaugeShare);
        phase = Through(sample => Math.Atan2(sample.Tip.Sliding, sample.Tip.Opening));
        intensityShare = Through(sample =>
            double.Hypot(sample.Tip.Opening, sample.Tip.Sliding) / Math.Sqrt(sample.Tip.ReleaseRate)
        );
        mix = Through(sample => sample.Tip.ModeMix);
        constant = new(() =>
            (Through(ConstantOpening), Through(sample => sample.Constant.Sliding / Math.Sqrt(sample.Tip.ReleaseRate)))
        );

        compliances = new double[grid.Length];
        compliances[0] = startCompliance ?? samples[0].Compliance - Growth(start, samples[0].Crack);
        for (var i = 1; i < grid.Length; i++)
        {
            compliances[i] = compliances[i - 1] + Growth(grid[i - 1], grid[i]);
        }
    }

    public CrackSample[] Samples { get; }

    public double Start { get; }

    public double End => Samples[^1].Crack;

    public double Slope(double crack) => 2 * width * Math.Exp(logRate.Interpolate(scale.PlaceOf(crack)));

    public double Compliance(double crack)
    {
        var cell = Math.Max(0, Bisect.FirstAbove(grid, crack) - 1);
        return compliances[cell] + Growth(grid[cell], crack);
    }

    public double Gauge(double crack) => gaugeShare.Interpolate(scale.PlaceOf(crack)) * Compliance(crack);

    public double ModeMix(double crack) => Math.Clamp(mix.Interpolate(scale.PlaceOf(crack)), 0, 1);

    /// <summary>K_I and K_II over the load.</summary>
    public PlanePoint Intensity(double crack) =>
        intensityShare.Interpolate(scale.PlaceOf(crack))
        * Math.Sqrt(Slope(crack) / (2 * width))
        * PlanePoint.Polar(phase.Interpolate(scale.PlaceOf(crack)));

    /// <summary>The K of a residual stress. It is interpolated over √G, which rises as it does at both ends.</summary>
    public Intensities Constant(double crack)
    {
        var (place, root) = (scale.PlaceOf(crack), Math.Sqrt(Slope(crack) / (2 * width)));
        return new(root * constant.Value.Opening.Interpolate(place), root * constant.Value.Sliding.Interpolate(place));
    }

    /// <summary>What touching faces add to that, against the load; null if they stay apart.</summary>
    public Func<double, Lift>? Lift(double crack)
    {
        var place = scale.PlaceOf(crack);
        var next = Math.Clamp(Bisect.FirstAbove(places, place), 1, places.Length - 1);
        if (Samples[next - 1].Lift is null && Samples[next].Lift is null)
        {
            return null;
        }

        var root = Math.Sqrt(Slope(crack) / (2 * width));
        var near = NearSamples.Of(places, place, Stencil);
        return load =>
        {
            var sum = default(Lift);
            foreach (var (index, weight) in near)
            {
                var (tip, opening) = Samples[index].Lift?.At(load) ?? default;
                sum += weight * new Lift(root / Math.Sqrt(Samples[index].Tip.ReleaseRate) * tip, opening);
            }

            return sum;
        };
    }

    /// <summary>
    /// The relative error between a sample and the next: what the last neighbour changes of the polynomial through the others,
    /// and by how much the integral of G misses the compliances that were solved for.
    /// </summary>
    public double Error(int interval)
    {
        var (from, to) = (Samples[interval], Samples[interval + 1]);
        var (middle, points) = (scale.Between(from.Crack, to.Crack, 0.5), Math.Min(Stencil, Samples.Length));
        double Change(Func<CrackSample, double> value) =>
            Math.Abs(Local(value, middle, points) - Local(value, middle, points - 1));

        var miss = Compliance(to.Crack) - Compliance(from.Crack) - (to.Compliance - from.Compliance);

        // A mouth that shuts takes its gauge to zero, so the error then counts against its greatest value.
        CrackSample[] gauged = Samples.Any(sample => sample.Touches) ? Samples : [from, to];
        var gauge = Change(GaugeShare) / Math.Max(gauged.Max(sample => Math.Abs(GaugeShare(sample))), 0.01);

        // A residual stress's K may pass through zero, so its error counts against its greatest value.
        var greatest = Samples.Max(sample => Math.Abs(ConstantOpening(sample)));
        var residual = greatest == 0 ? 0 : Change(ConstantOpening) / greatest;
        double ChangeUnder(double load)
        {
            double Whole(CrackSample sample) => sample.Under(load).Opening / Math.Sqrt(sample.Tip.ReleaseRate);

            var whole = Local(Whole, middle, points);
            return whole > 0 ? Change(Whole) / Math.Max(whole, greatest) : 0;
        }

        var touching = from.CheckedLoads.Concat(to.CheckedLoads).Select(ChangeUnder).DefaultIfEmpty(0).Max();
        return new[] { Change(LogRate), gauge, residual, touching, Math.Abs(miss) / to.Compliance / 2 }.Max();
    }

    private static double LogRate(CrackSample sample) => Math.Log(sample.Tip.ReleaseRate);

    private static double ConstantOpening(CrackSample sample) => sample.Constant.Opening / Math.Sqrt(sample.Tip.ReleaseRate);

    private static double GaugeShare(CrackSample sample) => sample.Gauge / sample.Compliance;

    private double Growth(double from, double to) => GaussLegendreRule.Integrate(Slope, from, to, order: 4);

    /// <summary>The polynomial through the nearest samples.</summary>
    private double Local(Func<CrackSample, double> value, double crack, int points)
    {
        var (place, count) = (scale.PlaceOf(crack), Math.Min(points, Samples.Length));
        var first = Math.Clamp(Bisect.FirstAbove(places, place) - count / 2, 0, Samples.Length - count);
        return new NevillePolynomialInterpolation(
            places[first..(first + count)],
            Samples[first..(first + count)].Column(value)
        ).Interpolate(place);
    }
}
