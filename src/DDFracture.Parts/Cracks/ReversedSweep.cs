namespace DDFracture.Parts;

/// <summary>
/// A part under its load reversed, along one stretch of its crack's line. That is not the negative of the forward solution: the
/// faces touch, and pins and bolts press on the other side of their holes. It is solved only when cycles go below zero.
/// </summary>
internal sealed class ReversedSweep
{
    private const int Stencil = 4;

    // Samples are added until K_I is steady to this share of itself, or of the forward K if that is greater.
    private const double Tolerance = 0.005;
    private const int MostRounds = 4;

    private readonly CrackCurve forward;
    private readonly CrackScale scale;
    private readonly CrackSample[] samples;
    private readonly double[] places;

    // The size of the forward K at each sample, which K is interpolated over.
    private readonly double[] sizes;

    /// <param name="model">The part under its forward load.</param>
    /// <param name="line">Its crack's line.</param>
    /// <param name="forward">Its curve for the stretch.</param>
    /// <param name="resolution">That of the curve.</param>
    /// <param name="between">A crack length at which to solve between two; null if there is none.</param>
    public ReversedSweep(
        PartModel model,
        Contour line,
        CrackCurve forward,
        Resolution resolution,
        Func<double, double, double?> between
    )
    {
        this.forward = forward;
        scale = new(line.Length);
        var reversed = Reversed(model);
        (samples, places, sizes) = ([], [], []);
        List<double> wanted = [.. forward.Samples.Select(sample => sample.Crack)];
        for (var round = 0; round <= MostRounds && wanted.Count > 0; round++)
        {
            var found = InParallel.Map(wanted, crack => new CrackSolution(reversed, line.UpTo(crack), resolution).Sample(crack));
            samples = [.. samples.Concat(found).OrderBy(sample => sample.Crack)];
            places = samples.Column(sample => scale.PlaceOf(sample.Crack));
            sizes = samples.Column(sample => forward.Intensity(sample.Crack).Length);
            wanted =
            [
                .. samples
                    .Zip(samples.Skip(1), (from, to) => between(from.Crack, to.Crack))
                    .OfType<double>()
                    .Where(IsUnsteady),
            ];
        }
    }

    public ReversedLoad At(double crack) => At(crack, Stencil);

    private static PartModel Reversed(PartModel model)
    {
        try
        {
            return model.Reversed();
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException(
                "The cycles go below zero, so each pin presses on both sides of its hole, but one is in a slot. "
                    + "Give it a round hole, or give cycles that stay at or above zero.",
                error
            );
        }
    }

    private ReversedLoad At(double crack, int points)
    {
        var near = NearSamples.Of(places, scale.PlaceOf(crack), points);
        var size = forward.Intensity(crack).Length;
        double ShareOf(CrackSample sample) => sample.Compliance / forward.Compliance(sample.Crack);
        var share = near.Sum(each => each.Weight * ShareOf(samples[each.Index]));

        // Between two tips that are shut, a polynomial through others would only ripple.
        var next = Math.Clamp(Bisect.FirstAbove(places, scale.PlaceOf(crack)), 1, places.Length - 1);
        Intensities Tip(double load)
        {
            var sum = default(Intensities);
            foreach (var (index, weight) in near)
            {
                sum += weight * size / sizes[index] * samples[index].Under(load);
            }

            var isShut = samples[next - 1].Under(load).Opening <= 0 && samples[next].Under(load).Opening <= 0;
            return isShut ? sum with { Opening = 0 } : sum;
        }

        return new(share * forward.Compliance(crack), Tip);
    }

    private bool IsUnsteady(double crack)
    {
        var load = samples.Select(sample => sample.Lift?.Scale).Max() ?? 1;
        var (fine, coarse) = (At(crack, Stencil).Under(load).Opening, At(crack, Stencil - 1).Under(load).Opening);
        return Math.Abs(fine - coarse) > Tolerance * Math.Max(fine, load * forward.Intensity(crack).Length);
    }
}
