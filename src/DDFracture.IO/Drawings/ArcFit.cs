using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>Follows any smooth curve with lines and arcs. One that is a line or an arc stays one.</summary>
internal static class ArcFit
{
    // An arc may miss the curve by this share of its own chord. It misses to both sides, so the area is far better than that.
    private const double Miss = 5e-4;
    private const int MostHalvings = 7;

    private static readonly double[] Probes = [0.1, 0.25, 0.75, 0.9];

    public static IEnumerable<Side> Of(Func<double, PlanePoint> curve) => Between(curve, 0, 1, halvings: 0);

    private static IEnumerable<Side> Between(Func<double, PlanePoint> curve, double from, double to, int halvings)
    {
        var half = (from + to) / 2;
        var (start, middle, end) = (curve(from), curve(half), curve(to));
        if (start == middle && middle == end)
        {
            return [];
        }

        var arc = Outline.Arc(start, end, 2 * (middle - start).TurnTo(end - middle));
        bool Follows(double share)
        {
            var point = curve(double.Lerp(from, to, share));
            return arc.At(arc.Nearest(point)).DistanceTo(point) <= Miss * start.DistanceTo(end);
        }

        return halvings == MostHalvings || (start != end && Probes.All(Follows))
            ? [arc]
            : [.. Between(curve, from, half, halvings + 1), .. Between(curve, half, to, halvings + 1)];
    }
}
