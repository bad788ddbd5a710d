using DDFracture.Parts;
using MathNet.Numerics.Statistics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace DDFracture.IO;

/// <summary>Makes one point of ends that were meant to meet.</summary>
internal static class SideJoints
{
    // Ends meet if they are within this share of the drawing's size.
    private const double Gap = 1e-5;

    // A far stray does not count towards that size, which is at most this many times the ends' usual distance from their middle.
    private const double MostSpread = 20;

    // Two free ends were meant to meet if they are within this share of the length of either's chain.
    private const double Hairline = 5e-4;

    /// <summary>The sides with ends that differ only by round-off made one, and each side only once.</summary>
    public static List<Side> Joined(List<Side> drawn)
    {
        var ends = drawn.SelectMany(side => new[] { side.Start, side.End }).ToList();
        var middle = new PlanePoint(ends.Select(end => end.X).Median(), ends.Select(end => end.Y).Median());
        var distances = ends.ConvertAll(end => end.DistanceTo(middle));
        var reach = Math.Max(double.Epsilon, Gap * Math.Min(2 * distances.Max(), MostSpread * distances.Median()));
        var cells = new Dictionary<(double, double), PlanePoint>();
        PlanePoint Joint(PlanePoint point)
        {
            var (x, y) = (Math.Round((point.X - middle.X) / reach) + 0, Math.Round((point.Y - middle.Y) / reach) + 0);
            for (var near = 0; near < 9; near++)
            {
                if (cells.TryGetValue((x + near / 3 - 1, y + near % 3 - 1), out var joint) && joint.DistanceTo(point) <= reach)
                {
                    return joint;
                }
            }

            cells.TryAdd((x, y), point);
            return cells[(x, y)];
        }

        return Moved(drawn, Joint);
    }

    public static List<Side> Moved(List<Side> sides, Func<PlanePoint, PlanePoint> move) =>
        [
            .. sides
                .Select(side => side with { Start = move(side.Start), End = move(side.End) })
                .Where(side => side.Start != side.End)
                .Select(side => (side.Start.X, side.Start.Y).CompareTo((side.End.X, side.End.Y)) < 0 ? side : side.Reversed)
                .DistinctBy(side => (side.Start, side.End, Math.Round(side.Sweep, 4))),
        ];

    /// <summary>
    /// Where to move free ends so that hairline gaps and overlaps close. An arc keeps its end, and so its shape.
    /// </summary>
    public static Dictionary<PlanePoint, PlanePoint> Closing(List<ChainEnd> ends)
    {
        static bool Closes(ChainEnd one, ChainEnd other, double gap) =>
            gap > 0 && gap < Math.Min(one.Side.Length, other.Side.Length) / 2;

        return Pairs(ends, Hairline, Closes)
            .Select(pair => pair.Other.Side.IsArc ? pair : (One: pair.Other, Other: pair.One))
            .DistinctBy(pair => pair.One.Point)
            .ToDictionary(pair => pair.One.Point, pair => pair.Other.Point);
    }

    /// <summary>Ends that lie within some share of either's chain of each other, the nearest first and each only once.</summary>
    public static List<(ChainEnd One, ChainEnd Other)> Pairs(
        List<ChainEnd> ends,
        double share,
        Func<ChainEnd, ChainEnd, double, bool> mayPair
    )
    {
        static Envelope Around(PlanePoint point, double reach) =>
            new(point.X - reach, point.X + reach, point.Y - reach, point.Y + reach);

        var index = new STRtree<ChainEnd>();
        ends.ForEach(end => index.Insert(Around(end.Point, 0), end));
        var near =
            from end in ends
            from other in index.Query(Around(end.Point, share * end.Chain.Length))
            let gap = other.Point.DistanceTo(end.Point)
            where other != end && gap <= share * end.Chain.Length && mayPair(end, other, gap)
            orderby gap
            select (One: end, Other: other);

        var (pairs, taken) = (new List<(ChainEnd, ChainEnd)>(), new HashSet<ChainEnd>());
        foreach (var pair in near.Where(pair => !taken.Contains(pair.One) && !taken.Contains(pair.Other)))
        {
            pairs.Add(pair);
            taken.UnionWith([pair.One, pair.Other]);
        }

        return pairs;
    }
}

/// <summary>One end of an open chain, with the side that leaves it.</summary>
internal sealed record ChainEnd(Contour Chain, Side Side)
{
    public PlanePoint Point => Side.Start;

    public static ChainEnd[] Of(Contour chain) => [new(chain, chain.Sides[0]), new(chain, chain.Sides[^1].Reversed)];
}
