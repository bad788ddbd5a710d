namespace DDFracture.Parts;

/// <summary>
/// The wanted edge length: it grows in proportion to the distance from each place where the stress changes fast.
/// </summary>
/// <param name="frame">The coordinates of the mesh.</param>
/// <param name="grade">Size over distance.</param>
internal sealed class SizeField(MeshFrame frame, double grade)
{
    private readonly List<(PlanePoint Place, double Size)> sources = [];

    public MeshFrame Frame => frame;

    public double Grade => grade;

    /// <summary>Asks for a size, in mm, at a point of the part.</summary>
    public void Add(PlanePoint point, double size) => sources.Add((frame.Into(point), frame.Shrunk(size)));

    /// <summary>The size at a point, both in the mesh's coordinates.</summary>
    public double At(PlanePoint point)
    {
        var size = grade / 4;
        foreach (var (place, least) in sources)
        {
            size = Math.Min(size, Math.Max(least, grade * place.DistanceTo(point)));
        }

        return size;
    }
}
