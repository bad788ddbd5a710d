using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>The plane in which a drawing lies, by the directions that become x and y.</summary>
internal sealed record DrawingPlane(SpacePoint Across, SpacePoint Up)
{
    // Points lie in a plane if they are within this share of the drawing's size of it.
    private const double Flatness = 1e-4;

    public static DrawingPlane Usual { get; } = new(SpacePoint.AlongX, SpacePoint.AlongY);

    /// <summary>The plane of some strokes; null if they lie in none.</summary>
    public static DrawingPlane? Of(List<Stroke> strokes)
    {
        var samples = strokes.ConvertAll(stroke => stroke.Samples);
        var points = samples.SelectMany(own => own).Select(point => point - samples[0][0]).ToList();
        var furthest = points.MaxBy(point => point.Length);
        var tolerance = Flatness * furthest.Length;

        var normal = points.Select(furthest.Cross).MaxBy(product => product.Length).Unit;
        var isTilted = points.Exists(point => Math.Abs(point.Z) > tolerance);
        if (isTilted && points.TrueForAll(point => Math.Abs(point.Dot(normal)) <= tolerance))
        {
            return Facing(normal);
        }

        // Level curves at several heights, with upright ones between them, are a plate that was drawn with its thickness.
        bool IsLevel(SpacePoint[] own) => own.All(point => Math.Abs(point.Z - own[0].Z) <= tolerance);
        bool IsUpright(SpacePoint[] own) => own.All(point => double.Hypot(point.X - own[0].X, point.Y - own[0].Y) <= tolerance);
        return samples.TrueForAll(own => IsLevel(own) || IsUpright(own)) ? Usual : null;
    }

    public PlanePoint Flat(SpacePoint point) => (point.Dot(Across), point.Dot(Up));

    public override string ToString()
    {
        static string Direction(SpacePoint axis) =>
            Invariant($"({Math.Round(axis.X, 3) + 0}, {Math.Round(axis.Y, 3) + 0}, {Math.Round(axis.Z, 3) + 0})");
        return $"x runs along {Direction(Across)} and y along {Direction(Up)}";
    }

    /// <summary>Of the drawing's three axes, the two that lie most nearly in the plane keep their order.</summary>
    private static DrawingPlane Facing(SpacePoint normal)
    {
        SpacePoint[] axes = [SpacePoint.AlongX, SpacePoint.AlongY, SpacePoint.AlongZ];
        var steepest = axes.Reverse().MaxBy(axis => Math.Abs(axis.Dot(normal)));
        var kept = Array.FindAll(axes, axis => axis != steepest);
        var across = (kept[0] - kept[0].Dot(normal) * normal).Unit;
        var up = normal.Cross(across);
        return new(across, Math.Sign(up.Dot(kept[1])) * up);
    }
}
