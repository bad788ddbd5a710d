namespace DDFracture.Parts;

/// <summary>
/// A piece of one boundary loop. It runs from a place to another in the loop's direction, past its start if need be.
/// </summary>
internal sealed record Patch(int Loop, double From, double To, double LoopLength)
{
    public double Width => To > From ? To - From : To - From + LoopLength;

    public IEnumerable<BoundaryPlace> Ends => [new(Loop, From), new(Loop, To)];

    public BoundaryPlace At(double share) => new(Loop, (From + share * Width) % LoopLength);

    public bool Holds(BoundaryEdge edge) =>
        edge.Contour == Loop && ((edge.From + edge.To) / 2 - From + LoopLength) % LoopLength < Width;
}

/// <summary>A force on a patch: spread evenly, or pressed by a pin as the cosine of the angle from its direction.</summary>
internal sealed record PatchLoad(Patch Patch, PlanePoint Force, PlanePoint? Pin)
{
    /// <summary>The traction at a point, up to a factor.</summary>
    public PlanePoint Traction(PlanePoint point) =>
        Pin is { } centre && (point - centre).Unit is var outward ? Math.Max(0, outward.Dot(Force)) * outward : Force;
}

internal sealed record PatchSupport(Patch Patch, bool X, bool Y);

/// <summary>Loads and supports, as nodal forces and held unknowns.</summary>
internal static class BoundaryConditions
{
    private static readonly PlanePoint[] Axes = [(1, 0), (0, 1)];

    public static PlanePoint[] Forces(ElementSpace space, IEnumerable<PatchLoad> loads)
    {
        var (forces, shape) = (new PlanePoint[space.Places.Length], space.Shape);
        foreach (var load in loads)
        {
            var parts = (
                from edge in space.Mesh.Edges
                where load.Patch.Holds(edge)
                from gauss in shape.Line
                let sample = shape.At(shape.OnSide(edge.Side, gauss.Place))
                let traction = load.Traction(space.Interpolate(space.Places, edge.Triangle, sample))
                from local in shape.NodesOf(edge.Side)
                select (
                    Node: space.NodesOf(edge.Triangle)[local],
                    Force: gauss.Weight * (edge.To - edge.From) * sample.Values[local] * traction
                )
            ).ToList();
            var factor = load.Force.Dot(load.Force) / parts.Sum(part => part.Force.Dot(load.Force));
            parts.ForEach(part => forces[part.Node] += factor * part.Force);
        }

        return forces;
    }

    /// <summary>The supports' unknowns, and as many more as stop rigid motion. Balanced loads put no reaction on those.</summary>
    public static bool[] Held(ElementSpace space, IEnumerable<PatchSupport> supports, double size)
    {
        var (isHeld, motions) = (new bool[2 * space.Places.Length], new RigidMotions(space.Places[0], size));
        void Hold(int unknown)
        {
            isHeld[unknown] = true;
            motions.Hold(space.Places[unknown / 2], Axes[unknown % 2]);
        }

        foreach (var support in supports)
        {
            var nodes = space.Mesh.Edges.Where(support.Patch.Holds).SelectMany(space.NodesOf).ToList();
            nodes
                .Where(_ => support.X)
                .Select(node => 2 * node)
                .Concat(nodes.Where(_ => support.Y).Select(node => 2 * node + 1))
                .ToList()
                .ForEach(Hold);
        }

        Func<PlanePoint, double>[] directions = [point => point.X, point => -point.X, point => point.Y, point => -point.Y];
        int[] outermost =
        [
            .. directions.Select(direction =>
                Enumerable.Range(0, space.Places.Length).MaxBy(node => direction(space.Places[node]))
            ),
        ];
        while (!motions.AreAllHeld)
        {
            Hold(
                outermost
                    .SelectMany(node => new[] { 2 * node, 2 * node + 1 })
                    .MaxBy(each => motions.Unbalanced(motions.Work(space.Places[each / 2], Axes[each % 2])).L2Norm())
            );
        }

        return isHeld;
    }
}
