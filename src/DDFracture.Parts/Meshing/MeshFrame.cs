namespace DDFracture.Parts;

/// <summary>
/// The coordinates in which a mesh is made: of unit size, and shrunk along an axis so that triangles which are even there
/// come out long in that direction.
/// </summary>
internal sealed record MeshFrame(PlanePoint Origin, PlanePoint Axis, double Size, double Stretch)
{
    public PlanePoint Into(PlanePoint point) =>
        (Axis.Dot(point - Origin) / (Size * Math.Max(1, Stretch)), Axis.Cross(point - Origin) * Math.Min(1, Stretch) / Size);

    public PlanePoint OutOf(PlanePoint point) =>
        Origin + point.X * Size * Math.Max(1, Stretch) * Axis + point.Y * Size / Math.Min(1, Stretch) * Axis.Left;

    /// <summary>The least that a length can become.</summary>
    public double Shrunk(double length) => length / (Size * Math.Max(Stretch, 1 / Stretch));
}
