using System.Globalization;
using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>One record of a DXF file: its type, the line that it starts on, and its values by group code.</summary>
internal sealed record DxfRecord(string Path, string Type, int Line, List<(int Code, string Value)> Groups)
{
    public string? Text(int code) => Groups.Find(group => group.Code == code).Value;

    public double Number(int code, double? absent = null) =>
        Text(code) is { } text
            ? Parse(text)
            : absent ?? throw new TableException(Path, Line, Invariant($"this {Type} lacks its group {code}."));

    public double Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : throw new TableException(Path, Line, $"this {Type} holds '{text}' where a number belongs.");

    public PlanePoint Point(int code) => (Number(code), Number(code + 10));
}

/// <summary>Reads the header and the entities of an ASCII DXF file, and turns those that are lines and arcs into sides.</summary>
internal static class DxfEntities
{
    /// <summary>The entities in the model, and the code of the drawing's unit; 0 if it has none.</summary>
    public static (List<DxfRecord> Entities, int Unit) Read(string path, string text)
    {
        var lines = text.TrimEnd().ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        var (entities, section, unit) = (new List<DxfRecord>(), "", 0);
        DxfRecord? record = null;
        for (var i = 0; i + 1 < lines.Length && record?.Type != "EOF"; i += 2)
        {
            if (!int.TryParse(lines[i], CultureInfo.InvariantCulture, out var code))
            {
                throw new TableException(
                    path,
                    i + 1,
                    "this is no ASCII DXF file. From a DWG or a binary DXF, save the drawing as ASCII DXF."
                );
            }

            if (code == 0)
            {
                record = new(path, lines[i + 1], i + 2, []);
                section = record.Type == "ENDSEC" ? "" : section;
                entities.AddRange(section == "ENTITIES" ? [record] : []);
                continue;
            }

            section = code == 2 && record is { Type: "SECTION", Groups: [] } ? lines[i + 1] : section;
            unit = code == 70 && record?.Groups is [.., (9, "$INSUNITS")] ? (int)record.Parse(lines[i + 1]) : unit;
            record?.Groups.Add((code, lines[i + 1]));
        }

        return section == "ENTITIES"
            ? throw new TableException(
                path,
                lines.Length,
                "it ends inside its entities, so a part of the drawing may be missing. Save it again."
            )
            : (entities, unit);
    }

    /// <summary>The sides of the entity at an index; null if it is of a kind that is not read.</summary>
    public static IEnumerable<Side>? Sides(List<DxfRecord> entities, int index)
    {
        var entity = entities[index];
        var sides = entity.Type switch
        {
            "LINE" => [new Side(entity.Point(10), entity.Point(11))],
            "CIRCLE" => Arc(entity, 0, 360),
            "ARC" => Arc(entity, entity.Number(50), entity.Number(51)),
            "LWPOLYLINE" => Polyline(entity, Vertices(entity)),
            "POLYLINE" => Polyline(
                entity,
                [
                    .. entities
                        .Skip(index + 1)
                        .TakeWhile(each => each.Type == "VERTEX")
                        .Select(each => (each.Point(10), each.Number(42, 0))),
                ]
            ),
            _ => null,
        };

        // All but lines are stored as seen along their normal, which mirroring in a CAD program turns over.
        var normal = entity.Number(230, 1);
        return sides is null || entity.Type == "LINE" || normal > 1 - 1e-9 ? sides
            : normal < -1 + 1e-9
                ? sides.Select(side => new Side((-side.Start.X, side.Start.Y), (-side.End.X, side.End.Y), -side.Sweep))
            : throw new TableException(
                entity.Path,
                entity.Line,
                $"this {entity.Type} is not in the x-y plane. Export a flat view."
            );
    }

    /// <summary>In two halves, so that a full circle has ends too.</summary>
    private static IEnumerable<Side> Arc(DxfRecord entity, double from, double to)
    {
        var sweep = ((to - from) % 360 + 360) % 360 is > 0 and var degrees ? degrees : 360;
        PlanePoint At(double share) =>
            entity.Point(10)
            + entity.Number(40)
                * new PlanePoint(double.CosPi((from + share * sweep) / 180), double.SinPi((from + share * sweep) / 180));
        var half = double.DegreesToRadians(sweep / 2);
        return [Outline.Arc(At(0), At(0.5), half), Outline.Arc(At(0.5), At(1), half)];
    }

    /// <summary>A bulge is the tangent of a quarter of the arc's angle.</summary>
    private static IEnumerable<Side> Polyline(DxfRecord entity, List<(PlanePoint Point, double Bulge)> vertices) =>
        vertices.Zip(vertices.Skip(1).Concat(vertices.Take((int)entity.Number(70, 0) & 1)), (from, to) =>
            Outline.Arc(from.Point, to.Point, 4 * Math.Atan(from.Bulge))
        );

    private static List<(PlanePoint Point, double Bulge)> Vertices(DxfRecord entity)
    {
        var vertices = new List<(PlanePoint Point, double Bulge)>();
        foreach (var (code, value) in entity.Groups)
        {
            if (code == 10)
            {
                vertices.Add(((entity.Parse(value), 0), 0));
            }
            else if (code is 20 or 42 && vertices is [.., var (point, bulge)])
            {
                vertices[^1] = code == 20 ? (point with { Y = entity.Parse(value) }, bulge) : (point, entity.Parse(value));
            }
        }

        return vertices;
    }
}
