using System.Globalization;
using DDFracture.Parts;

namespace DDFracture.IO.Tests;

/// <summary>Writes small drawings, with a bar for each line break.</summary>
public abstract class DrawingFixture : TableFixture
{
    protected const string InMillimetres = "9|$INSUNITS|70|4";

    protected static Elasticity Steel { get; } = Elasticity.Isotropic(200_000, 0.3);

    /// <summary>Of 120 by 60 mm.</summary>
    protected static string Plate => Box(0, 0, 120, 60);

    protected static double AreaOf(DxfDrawing drawing) => drawing.Outline.Area - drawing.Holes.Sum(hole => hole.Area);

    protected static double AreaOf(Part part) =>
        part.Plan.Region.Loops.SelectMany(loop => loop.Sides).Sum(side => side.AreaFrom(default));

    protected static string Box(double left, double bottom, double right, double top) =>
        Polyline(isClosed: true, (left, bottom), (right, bottom), (right, top), (left, top));

    protected static string Polyline(bool isClosed, params (double X, double Y)[] points) =>
        $"0|LWPOLYLINE|70|{(isClosed ? 1 : 0)}{string.Concat(points.Select(point => Text($"|10|{point.X}|20|{point.Y}")))}";

    protected static string Circle(double x, double y, double radius) => Text($"0|CIRCLE|10|{x}|20|{y}|40|{radius}");

    protected static string Line(double x, double y, double toX, double toY) => Text($"0|LINE|10|{x}|20|{y}|11|{toX}|21|{toY}");

    protected static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    protected DxfDrawing Drawing(params string[] entities) => Drawing(entities, InMillimetres);

    protected DxfDrawing Drawing(string[] entities, string header = InMillimetres, string blocks = "", string objects = "")
    {
        static string Section(string name, string content) =>
            $"0|SECTION|2|{name}|{content}{(content == "" ? "" : "|")}0|ENDSEC|";

        var text =
            Section("HEADER", header)
            + Section("BLOCKS", blocks)
            + Section("ENTITIES", string.Join('|', entities))
            + Section("OBJECTS", objects);
        return InRun(() => DxfDrawing.Read(Folder.Write("part.dxf", $"{text}0|EOF".Replace('|', '\n'))));
    }
}
