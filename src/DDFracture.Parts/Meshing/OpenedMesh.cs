using static DDFracture.Parts.Triangulation;

namespace DDFracture.Parts;

/// <summary>Turns a triangulation into a mesh, in which corners share a vertex only if no crack runs between them.</summary>
internal static class OpenedMesh
{
    public static Mesh Of(
        Triangulation triangles,
        HashSet<int> outside,
        List<Mesher.Piece> pieces,
        Contour[] contours,
        int tip,
        MeshFrame frame
    )
    {
        var (vertices, corners, edges) = (new List<PlanePoint>(), new List<int>(), new List<BoundaryEdge>());
        var (vertexAt, tipVertex) = (new int[3 * triangles.TriangleCount], None);
        Array.Fill(vertexAt, None);
        foreach (var triangle in Enumerable.Range(0, triangles.TriangleCount).Where(each => !outside.Contains(each)))
        {
            var edge = Enumerable.Range(3 * triangle, 3).FirstOrDefault(each => triangles.Origin(each) == tip, 3 * triangle);
            for (var side = 0; side < 3; side++, edge = Next(edge))
            {
                if (vertexAt[edge] == None)
                {
                    ShareVertex(triangles, edge, vertexAt, vertices.Count);
                    vertices.Add(frame.OutOf(triangles.From(edge)));
                }

                if (triangles.Segment(edge) != None && pieces[triangles.Segment(edge)] is var piece)
                {
                    var (from, to) = triangles.Origin(edge) == piece.Start ? (piece.From, piece.To) : (piece.To, piece.From);
                    edges.Add(new(corners.Count / 3, side, piece.Contour, from, to));
                    vertices[vertexAt[edge]] = contours[piece.Contour].At(from);
                }

                tipVertex = triangles.Origin(edge) == tip ? vertexAt[edge] : tipVertex;
                corners.Add(vertexAt[edge]);
            }
        }

        return new([.. vertices], [.. corners], [.. edges], contours, tipVertex);
    }

    /// <summary>Turns both ways around a corner's point, as far as a segment.</summary>
    private static void ShareVertex(Triangulation triangles, int corner, int[] vertexAt, int vertex)
    {
        vertexAt[corner] = vertex;
        for (var edge = corner; triangles.Segment(edge) == None && Next(triangles.Twin(edge)) != corner;)
        {
            edge = Next(triangles.Twin(edge));
            vertexAt[edge] = vertex;
        }

        for (var edge = corner; triangles.Segment(Previous(edge)) == None && vertexAt[triangles.Twin(Previous(edge))] == None;)
        {
            edge = triangles.Twin(Previous(edge));
            vertexAt[edge] = vertex;
        }
    }
}
