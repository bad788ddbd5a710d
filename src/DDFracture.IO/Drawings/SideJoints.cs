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

    /// <summary>Where to move free ends so that hairline gaps and overlaps close. An arc keeps its end, and so its shape.</summary>
    /// <param name="ends">Each as the side that leaves it, with the length of its chain.</param>
    public static Dictionary<PlanePoint, PlanePoint> Closing(List<(Side Side, double Chain)> ends)
    {
        static Envelope Around(PlanePoint point, double reach) =>
            new(point.X - reach, point.X + reach, point.Y - reach, point.Y + reach);

        var index = new STRtree<Side>();
        ends.ForEach(end => index.Insert(Around(end.Side.Start, 0), end.Side));
        var pairs =
            from end in ends
            from other in index.Query(Around(end.Side.Start, Hairline * end.Chain))
            let gap = other.Start.DistanceTo(end.Side.Start)
            where gap > 0 && gap <= Hairline * end.Chain && gap < Math.Min(other.Length, end.Side.Length) / 2
            orderby gap
            select other.IsArc ? (Moves: end.Side.Start, Stays: other.Start) : (Moves: other.Start, Stays: end.Side.Start);

        var (moves, taken) = (new Dictionary<PlanePoint, PlanePoint>(), new HashSet<PlanePoint>());
        foreach (var pair in pairs.Where(pair => !taken.Contains(pair.Moves) && !taken.Contains(pair.Stays)))
        {
            moves[pair.Moves] = pair.Stays;
            taken.UnionWith([pair.Moves, pair.Stays]);
        }

        return moves;
    }
}
