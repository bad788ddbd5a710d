namespace DDFracture.Parts;

/// <summary>Tractions on the boundary, as forces on the nodes.</summary>
internal static class NodalForces
{
    public static PlanePoint[] Of(ElementSpace space, IEnumerable<PatchLoad> loads)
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

    /// <summary>Adds a pressure on some edges. The material is on the left of each.</summary>
    /// <param name="forces">The forces so far.</param>
    /// <param name="space">The elements.</param>
    /// <param name="edges">The edges.</param>
    /// <param name="perLength">The pressure times the thickness.</param>
    public static void AddPressure(PlanePoint[] forces, ElementSpace space, IEnumerable<BoundaryEdge> edges, double perLength)
    {
        var shape = space.Shape;
        foreach (var edge in edges)
        {
            var side = shape.OnSide(edge.Side, 1) - shape.OnSide(edge.Side, 0);
            foreach (var (place, weight) in shape.Line)
            {
                // The map's own tangent, since the nodes of a side at the tip are not evenly spaced.
                var sample = shape.At(shape.OnSide(edge.Side, place));
                var map = space.Differentiate(space.Places, edge.Triangle, sample);
                var push = weight * perLength * (side.X * map.AlongXi + side.Y * map.AlongEta).Left;
                foreach (var local in shape.NodesOf(edge.Side))
                {
                    forces[space.NodesOf(edge.Triangle)[local]] += sample.Values[local] * push;
                }
            }
        }
    }
}
