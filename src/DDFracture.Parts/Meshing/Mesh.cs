namespace DDFracture.Parts;

/// <summary>A side of a triangle that lies on a contour, from one place on it to another.</summary>
/// <param name="Triangle">The triangle.</param>
/// <param name="Side">Its side, from corner <paramref name="Side"/> to the next.</param>
/// <param name="Contour">A loop of the region or, after them, the crack.</param>
/// <param name="From">The place of the side's first corner.</param>
/// <param name="To">The place of its second; the smaller one on the crack's right face.</param>
internal readonly record struct BoundaryEdge(int Triangle, int Side, int Contour, double From, double To);

/// <summary>Anticlockwise triangles. Each face of the crack has its own vertices, and only the tip is shared.</summary>
/// <param name="Vertices">In the part's coordinates.</param>
/// <param name="Corners">Three vertices per triangle. The tip is the first corner of each triangle that has it.</param>
/// <param name="Edges">The sides on the boundary and on the crack.</param>
/// <param name="Contours">The region's loops, and then the crack.</param>
/// <param name="Tip">The vertex at the crack's tip; negative if there is no crack.</param>
internal sealed record Mesh(PlanePoint[] Vertices, int[] Corners, BoundaryEdge[] Edges, Contour[] Contours, int Tip)
{
    public int TriangleCount => Corners.Length / 3;

    public Contour Crack => Contours[^1];

    public PlanePoint Corner(int triangle, int corner) => Vertices[Corners[3 * triangle + corner % 3]];
}
