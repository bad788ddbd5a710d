using MathNet.Numerics.RootFinding;

namespace DDFracture;

/// <summary>Dimensionless distances from data points to the curve G(Δ_T, a), a ≥ a_k, and cheap lower bounds on them.</summary>
internal sealed class CurveDistance(ReleaseRateCurve curve, Scales scales, double displacement, double tip)
{
    // Bounds give way by this much, which covers round-off and the noise of a numerical dC/da.
    private const double Slack = 1e-8;

    // A monotone piece shorter than this share of its crack length is straight enough to have one nearest place.
    private const double StraightShare = 1.0 / 64;

    private readonly double squared = displacement * displacement;
    private readonly double perLength = 1 / scales.Length;
    private readonly double perToughness = 1 / scales.Toughness;

    /// <summary>The distance in G alone, which the true distance never exceeds.</summary>
    public double Vertical(double crack, double resistance) => Between(crack, resistance, Math.Min(crack, curve.End));

    /// <summary>The true distance: branch and bound over the curve, which need not be monotone.</summary>
    public double To(double crack, double resistance)
    {
        var nearest = Vertical(crack, resistance);
        var (from, to) = Reach(crack, crack, nearest);
        Refine(crack, resistance, from, to, ref nearest);
        return nearest;
    }

    /// <summary>The range of G over all of the curve that lies within a radius of the given cracks.</summary>
    public ValueRange Band(double firstCrack, double lastCrack, double radius)
    {
        var (from, to) = Reach(firstCrack, lastCrack, radius * (1 + Slack));
        var (min, max) = curve.Range(from, to);
        return new(squared * min * (1 - Slack), squared * max * (1 + Slack));
    }

    /// <summary>How far a range of resistances is from a band. If that exceeds the band's radius, so does the distance.</summary>
    public double Gap(ValueRange band, double minResistance, double maxResistance) =>
        double.MaxNative(0, double.MaxNative(band.Min - maxResistance, minResistance - band.Max)) * perToughness;

    private (double From, double To) Reach(double firstCrack, double lastCrack, double radius) =>
        (
            Math.Clamp(firstCrack - radius * scales.Length, tip, curve.End),
            Math.Min(curve.End, lastCrack + radius * scales.Length)
        );

    private double Between(double crack, double resistance, double along) =>
        Length((along - crack) * perLength, (squared * curve.At(along) - resistance) * perToughness);

    private static double Length(double x, double y) => Math.Sqrt(x * x + y * y);

    private void Refine(double crack, double resistance, double from, double to, ref double nearest)
    {
        var sideways = Math.Max(0, Math.Max(from - crack, crack - to)) * perLength;
        if (Length(sideways, Gap(Band(from, to, 0), resistance, resistance)) >= nearest)
        {
            return;
        }

        if ((curve.TurnBetween(from, to) ?? (to - from > StraightShare * to ? 0.5 * (from + to) : null)) is not { } cut)
        {
            nearest = Math.Min(nearest, ToStraightPiece(crack, resistance, from, to));
            return;
        }

        nearest = Math.Min(nearest, Between(crack, resistance, cut));
        var (near, far) = crack < cut ? ((from, cut), (cut, to)) : ((cut, to), (from, cut));
        Refine(crack, resistance, near.Item1, near.Item2, ref nearest);
        Refine(crack, resistance, far.Item1, far.Item2, ref nearest);
    }

    /// <summary>The nearest place is an end, or the foot of the perpendicular, where d(distance²)/da = 0.</summary>
    private double ToStraightPiece(double crack, double resistance, double from, double to)
    {
        double Place(double share) => Math.Clamp(from + share * (to - from), from, to);

        double Rate(double share)
        {
            var (along, before, after) = (Place(share), Place(share - 1e-3), Place(share + 1e-3));
            var slope = after > before ? squared * (curve.At(after) - curve.At(before)) / (after - before) : 0;
            return (
                    (along - crack) * perLength * perLength
                    + (squared * curve.At(along) - resistance) * slope * perToughness * perToughness
                ) / ((to - from) * perLength * perLength);
        }

        var toEnds = Math.Min(Between(crack, resistance, from), Between(crack, resistance, to));
        if (!(Rate(0) < 0 && Rate(1) > 0))
        {
            return toEnds;
        }

        // Any place on the curve is a valid candidate, so the last iterate serves even if round-off stalls the search.
        _ = Brent.TryFindRoot(Rate, 0, 1, accuracy: 1e-10, maxIterations: 100, out var foot);
        return Math.Min(toEnds, Between(crack, resistance, Place(foot)));
    }
}
