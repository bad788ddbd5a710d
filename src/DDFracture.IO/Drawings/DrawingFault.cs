using DDFracture.Parts;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace DDFracture.IO;

/// <summary>Something that could be an edge, but is part of no loop. No part that it overlaps can be made.</summary>
/// <param name="Finding">What it is, and where.</param>
/// <param name="Extent">What it covers; null if that is not known.</param>
/// <param name="IsOutline">Whether it may be the outline of a part of its own.</param>
internal sealed record DrawingFault(string Finding, Geometry? Extent, bool IsOutline)
{
    public const string Remedy = "Mend the drawing, or read only the part's layer (layer in a script).";

    // An open chain was meant to be closed if its ends are within this share of its length.
    private const double NearlyClosed = 0.1;

    // Several chains were meant to close if their ends are within this share of the shorter one's length.
    private const double NearlyJoined = 0.15;

    // Lines whose directions have a greater cosine run side by side, as in a title block, and make no corner.
    private const double SideBySide = 0.99;

    // An end lies on a loop if it is within this share of the loop's size.
    private const double OnLoop = 1e-3;

    public static DrawingFault Unread(string what, List<PlanePoint> points) =>
        new($"a {what} is not read, and may hold edges or holes", points.Count > 0 ? Hull(points) : null, IsOutline: false);

    /// <summary>The outlines that fork or are open.</summary>
    public static IEnumerable<DrawingFault> OfOutlines(LoopChains chains, List<DrawnLoop> outermost)
    {
        var forked =
            from tangle in chains.Tangles
            let points = tangle.Sides.SelectMany(side => new Contour([side]).Flattened())
            select new DrawingFault(Invariant($"{tangle.Ways} lines meet at {tangle.Fork}"), Hull(points), IsOutline: true);

        // A chain from edge to edge of a loop only helps to draw.
        var open =
            from chain in chains.Loose
            let start = chain.Sides[0].Start
            let end = chain.Sides[^1].End
            let isNearlyClosed = start.DistanceTo(end) < NearlyClosed * chain.Length
            where isNearlyClosed || chain.Sides.Length > 2
            where !outermost.Exists(loop => IsOn(loop, start) && IsOn(loop, end) && loop.Holds(chain.At(chain.Length / 4)))
            let finding = $"an outline is not closed; it has loose ends at {start}, {end}"
            let fault = new DrawingFault(finding, Hull(chain.Flattened()), IsOutline: true)
            where isNearlyClosed || outermost.Count == 0 || outermost.Exists(fault.Surrounds)
            select fault;
        return forked.Concat(open).Concat(Rings(chains.Loose));
    }

    /// <summary>Chains that go round together, with gaps between them or with corners that were not trimmed.</summary>
    private static IEnumerable<DrawingFault> Rings(List<Contour> loose)
    {
        static bool Joins(ChainEnd one, ChainEnd other, double gap) =>
            one.Chain != other.Chain
            && gap <= NearlyJoined * other.Chain.Length
            && one.Side.Tangent(0).Dot(other.Side.Tangent(0)) < SideBySide;

        var across = SideJoints
            .Pairs([.. loose.SelectMany(ChainEnd.Of)], NearlyJoined, Joins)
            .SelectMany(pair => new[] { pair, (One: pair.Other, Other: pair.One) })
            .ToDictionary(pair => pair.One, pair => pair.Other);
        foreach (var start in across.Keys.ToList())
        {
            var (ring, end) = (new List<Contour>(), start);
            while (across.Remove(end, out var next))
            {
                across.Remove(next);
                ring.Add(next.Chain);
                end = ChainEnd.Of(next.Chain).First(other => other != next);
            }

            if (end == start && (ring.Sum(chain => chain.Sides.Length) > 2 || ring.Exists(chain => chain.Sides[0].IsArc)))
            {
                var finding = $"an outline is not closed; it has gaps or untrimmed corners, as at {start.Point}";
                yield return new(finding, Hull(ring.SelectMany(chain => chain.Flattened())), IsOutline: true);
            }
        }
    }

    public static bool IsOn(DrawnLoop loop, PlanePoint point) =>
        loop.Box.Distance(new(point.X, point.X, point.Y, point.Y)) <= OnLoop * loop.Box.MaxExtent
        && loop.Contour.Nearest(point).Distance <= OnLoop * loop.Box.MaxExtent;

    /// <summary>Whether a loop would be a hole of this outline.</summary>
    public bool Surrounds(DrawnLoop loop) =>
        IsOutline && Extent!.EnvelopeInternal.Contains(loop.Box) && Extent.Covers(Region.InsideOf(loop.Contour).Boundary);

    public bool Overlaps(DrawnLoop loop) => Extent is null || loop.Meets(Extent);

    private static Geometry Hull(IEnumerable<PlanePoint> points) =>
        new ConvexHull([.. points.Select(point => new Coordinate(point.X, point.Y))], GeometryFactory.Default).GetConvexHull();
}
