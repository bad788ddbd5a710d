using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>The strokes that an entity draws.</summary>
internal static class DxfCurves
{
    private const int Closed = 1;
    private const int InSpace = 8;
    private const int Mesh = 16 | 64;
    private const int FrameVertex = 16;

    /// <summary>Null if the entity is no curve, or of a kind that is not read.</summary>
    public static IEnumerable<Stroke>? Of(DxfRecord entity) =>
        entity.Type switch
        {
            "LINE" => [Stroke.Line(entity.Point(10), entity.Point(11))],
            "CIRCLE" => InOwnPlane(entity, Arc(entity, 0, 360)),
            "ARC" => InOwnPlane(entity, Arc(entity, entity.Number(50), entity.Number(51))),
            "ELLIPSE" => Ellipse(entity),
            "SPLINE" => DxfSplines.Of(entity),
            "LWPOLYLINE" => InOwnPlane(entity, Polyline(entity, entity.Points(10), height: entity.Number(38, 0))),
            "POLYLINE" when !entity.HasFlag(Mesh) => OldPolyline(entity),
            _ => null,
        };

    /// <summary>Whether a group is the first point of a curve, or of a piece of one.</summary>
    public static bool StartsCurve(string type, int code) =>
        code == 10 && type is "LINE" or "CIRCLE" or "ARC" or "ELLIPSE" or "SPLINE" or "LWPOLYLINE" or "VERTEX";

    /// <summary>
    /// From an entity's own coordinates to those around it, by the format's "arbitrary axis" rule. Mirroring in a CAD program
    /// turns the normal over.
    /// </summary>
    public static Func<SpacePoint, SpacePoint> OwnPlane(DxfRecord entity)
    {
        const double NearlyVertical = 1 / 64.0;
        var normal = Normal(entity);
        var isVertical = Math.Abs(normal.X) < NearlyVertical && Math.Abs(normal.Y) < NearlyVertical;
        var across = (isVertical ? SpacePoint.AlongY : SpacePoint.AlongZ).Cross(normal).Unit;
        var up = normal.Cross(across);
        return point => point.X * across + point.Y * up + point.Z * normal;
    }

    private static SpacePoint Normal(DxfRecord entity) =>
        new SpacePoint(entity.Number(210, 0), entity.Number(220, 0), entity.Number(230, 1)) is { Length: > 0 } normal
            ? normal.Unit
            : throw entity.Fault("has a normal of no length.");

    private static IEnumerable<Stroke> InOwnPlane(DxfRecord entity, IEnumerable<Stroke> strokes)
    {
        var map = OwnPlane(entity);
        return strokes.Select(stroke => stroke.Mapped(map));
    }

    /// <summary>The turn from one angle to another. Equal angles make none, and those a turn apart make a whole one.</summary>
    private static double Sweep(double from, double to, double turn)
    {
        const double RoundOff = 1e-7;
        var sweep = ((to - from) % turn + turn) % turn;
        return sweep > RoundOff * turn || Math.Abs(to - from) < turn / 2 ? sweep : turn;
    }

    /// <summary>In two halves, so that a full circle has ends too.</summary>
    private static IEnumerable<Stroke> Arc(DxfRecord entity, double from, double to)
    {
        var (centre, radius, sweep) = (entity.Point(10), entity.Number(40), Sweep(from, to, turn: 360));
        SpacePoint At(double degrees) =>
            centre + radius * new SpacePoint(double.CosPi(degrees / 180), double.SinPi(degrees / 180), 0);
        return Stroke.Between([from, from + sweep / 2, from + sweep], At);
    }

    private static IEnumerable<Stroke> Ellipse(DxfRecord entity)
    {
        var (centre, major) = (entity.Point(10), entity.Point(11));
        var minor = entity.Number(40) * Normal(entity).Cross(major);
        var from = entity.Number(41, 0);
        var to = entity.Number(42, Math.Tau);

        // Some programs write a whole ellipse with equal parameters.
        var sweep = to == from ? Math.Tau : Sweep(from, to, turn: Math.Tau);
        return Stroke.Between([from, from + sweep / 2, from + sweep], angle =>
            centre + Math.Cos(angle) * major + Math.Sin(angle) * minor
        );
    }

    /// <summary>A polyline that was fitted with a spline holds the spline's frame too, which is not drawn.</summary>
    private static IEnumerable<Stroke> OldPolyline(DxfRecord entity)
    {
        var vertices = entity
            .Children.Where(vertex => !vertex.HasFlag(FrameVertex))
            .Select(vertex => (Point: vertex.Point(10), Bulge: vertex.Number(42, 0)))
            .ToList();
        return entity.HasFlag(InSpace)
            ? Joined(entity, vertices, (from, to) => Stroke.Line(from.Point, to.Point))
            : InOwnPlane(entity, Polyline(entity, vertices, height: entity.Number(30, 0)));
    }

    /// <summary>A bulge is the tangent of a quarter of the arc's angle.</summary>
    private static IEnumerable<Stroke> Polyline(
        DxfRecord entity,
        List<(SpacePoint Point, double Bulge)> vertices,
        double height
    ) => Joined(entity, vertices, (from, to) =>
        {
            var side = Outline.Arc((from.Point.X, from.Point.Y), (to.Point.X, to.Point.Y), 4 * Math.Atan(from.Bulge));
            SpacePoint Raised(PlanePoint point) => new(point.X, point.Y, height);
            return new Stroke(share => Raised(share == 1 ? side.End : side.At(share)));
        });

    private static IEnumerable<Stroke> Joined<T>(DxfRecord entity, List<T> vertices, Func<T, T, Stroke> join) =>
        vertices.Zip(vertices.Skip(1).Concat(vertices.Take(entity.HasFlag(Closed) ? 1 : 0)), join);
}
