using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>All that a file draws, with its blocks put in place: the edges, and what is no edge.</summary>
internal sealed partial class DxfScene
{
    public const int DeepestBlock = 16;

    private const int MostCurves = DxfFile.MostCurves;
    private const int ExternalReference = 4;

    // These draw no edge, so skipping them cannot change the part.
    private static readonly string[] Annotations =
    [
        .. "TEXT MTEXT DIMENSION ARC_DIMENSION LEADER MULTILEADER MLEADER ATTRIB ATTDEF TOLERANCE ACAD_TABLE".Split(' '),
        .. "HATCH SOLID POINT VIEWPORT XLINE RAY IMAGE WIPEOUT OLE2FRAME".Split(' '),
    ];

    private readonly DxfFile file;
    private readonly string? onlyLayer;
    private int visited;

    /// <param name="file">The file.</param>
    /// <param name="onlyLayer">The one layer to read, if there is one. It is read however it is styled.</param>
    public DxfScene(DxfFile file, string? onlyLayer)
    {
        this.file = file;
        this.onlyLayer = onlyLayer;
        foreach (var entity in file.Entities.Where(entity => entity.Number(67, 0) == 0))
        {
            Add(entity, new(point => point, Layer: "0", LineType: null, Hidden: null, Depth: 0));
        }
    }

    public List<Stroke> Edges { get; } = [];

    /// <summary>The curves that are hidden, only help to draw, or lie on another layer.</summary>
    public List<Stroke> LeftOut { get; } = [];

    /// <summary>How many entities of each kind were skipped that cannot be edges.</summary>
    public OrderedDictionary<string, int> Skipped { get; } = [];

    /// <summary>Those that could be, with the points that they span, if they state any.</summary>
    public List<(string What, List<SpacePoint> Points)> Unread { get; } = [];

    /// <summary>Those of the model, on any layer and in any block.</summary>
    public List<DxfRecord> Dimensions { get; } = [];

    /// <summary>The foot and the top of each text in a block.</summary>
    public List<Stroke> BlockTexts { get; } = [];

    /// <summary>The layers that hold anything.</summary>
    public SortedSet<string> Layers { get; } = new(StringComparer.Ordinal);

    private static void Count(OrderedDictionary<string, int> counts, string kind) =>
        counts[kind] = counts.GetValueOrDefault(kind) + 1;

    [GeneratedRegex("HIDDEN|CENTER|CENTRE|DASH|PHANTOM|DOT|DIVIDE|BORDER", RegexOptions.IgnoreCase)]
    private static partial Regex BrokenLine();

    private void Add(DxfRecord entity, Surroundings outer)
    {
        // A circle is two strokes.
        if (++visited > MostCurves || Edges.Count + LeftOut.Count > 2 * MostCurves)
        {
            throw DxfFile.TooLarge(entity);
        }

        var own = Inside(entity, outer);
        Layers.Add(own.Layer);
        Dimensions.AddRange(entity.Type == "DIMENSION" ? [entity] : []);
        var block = entity.Type == "INSERT" ? file.Named("BLOCK", entity.Text(2)) : null;
        if (block is not null && !block.HasFlag(ExternalReference))
        {
            AddBlock(entity, block, own);
        }
        else if (DxfCurves.Of(entity) is { } strokes)
        {
            AddCurve(entity, [.. strokes], own);
        }
        else if (IsWanted(own))
        {
            AddOther(entity, block, own);
        }
    }

    private bool IsWanted(Surroundings own) => onlyLayer?.Equals(own.Layer, StringComparison.OrdinalIgnoreCase) ?? true;

    private void AddCurve(DxfRecord entity, List<Stroke> strokes, Surroundings own)
    {
        var placed = strokes.ConvertAll(stroke => stroke.Mapped(own.Place));
        var isShown = own.Shows(strokes);
        var why =
            own.Hidden
            ?? (IsBroken(own) ? "curve(s) in broken lines, as hidden edges and centre lines are" : null)
            ?? (isShown == false ? "curve(s) that are clipped off" : null);
        (IsWanted(own) && why is null && isShown == true ? Edges : LeftOut).AddRange(placed);
        if (IsWanted(own) && why is not null)
        {
            Count(Skipped, why);
        }
        else if (IsWanted(own) && isShown is null)
        {
            Unread.Add(($"{entity.Type} that a clipping cuts", [.. placed.SelectMany(stroke => stroke.Samples)]));
        }
    }

    private void AddOther(DxfRecord entity, DxfRecord? reference, Surroundings own)
    {
        if (entity.Type is "TEXT" or "MTEXT" or "ATTDEF" && own.Depth > 0 && entity.Points(10) is [var (foot, _), ..])
        {
            BlockTexts.Add(Stroke.Line(foot, foot + entity.Number(40, 0) * SpacePoint.AlongY).Mapped(own.Place));
        }

        if (Annotations.Contains(entity.Type) || own.Hidden is not null)
        {
            Count(Skipped, entity.Type);
            return;
        }

        // Only these kinds lie within their own points.
        var corners = entity.Type is "SPLINE" or "3DFACE" ? Enumerable.Range(10, entity.Type == "SPLINE" ? 1 : 4) : [];
        var points = corners.SelectMany(entity.Points).Select(corner => own.Place(corner.Point)).ToList();
        var what =
            reference is not null ? $"reference to the file '{reference.Text(1)}'"
            : entity.Type == "SPLINE" && points.Count > 0 ? "closed SPLINE whose ends do not meet"
            : entity.Type;
        Unread.Add((what, points));
    }

    /// <summary>In a block, the layer 0 and the line type ByBlock stand for those of the place where it is inserted.</summary>
    private Surroundings Inside(DxfRecord entity, Surroundings outer)
    {
        var name = entity.Text(8) is null or "0" ? outer.Layer : entity.Text(8)!;
        var layer = onlyLayer is null ? file.Named("LAYER", name) : null;
        var lineType = entity.Text(6)?.ToUpperInvariant() switch
        {
            null or "BYLAYER" => layer?.Text(6),
            "BYBLOCK" => outer.LineType,
            var stated => stated,
        };

        var isOff = layer is not null && (layer.HasFlag(1) || layer.Number(62, 1) < 0 || layer.Number(290, 1) == 0);
        var hidden = isOff ? $"curve(s) on the layer '{name}', which is frozen, off or not printed" : null;
        hidden = entity.Number(60, 0) == 1 ? "invisible curve(s)" : hidden;

        // A block on a layer that is only off still shows those of its curves that are on other layers.
        var inherited = outer.HidesAll ? outer.Hidden : null;
        var hidesAll = outer.HidesAll || entity.Number(60, 0) == 1 || layer?.HasFlag(1) == true;
        return outer with { Layer = name, LineType = lineType, Hidden = inherited ?? hidden, HidesAll = hidesAll };
    }

    private bool IsBroken(Surroundings own) =>
        own.LineType is { } name
        && (file.Named("LTYPE", name) is { } pattern ? pattern.Number(73, 0) > 0 : BrokenLine().IsMatch(name));

    private void AddBlock(DxfRecord insert, DxfRecord block, Surroundings own)
    {
        if (own.Depth == DeepestBlock)
        {
            throw insert.Fault(Invariant($"is nested in over {DeepestBlock} blocks. Does a block hold itself?"));
        }

        var (origin, place, plane) = (
            block.Text(10) is null ? default : block.Point(10),
            insert.Point(10),
            DxfCurves.OwnPlane(insert)
        );
        var scale = new SpacePoint(insert.Number(41, 1), insert.Number(42, 1), insert.Number(43, 1));
        var (sine, cosine) = double.SinCosPi(insert.Number(50, 0) / 180);
        var copies =
            from column in Enumerable.Range(0, (int)Math.Clamp(insert.Number(70, 1), 1, MostCurves))
            from row in Enumerable.Range(0, (int)Math.Clamp(insert.Number(71, 1), 1, MostCurves))
            select new SpacePoint(column * insert.Number(44, 0), row * insert.Number(45, 0), 0);
        var clip = DxfClip.Of(file, insert);
        foreach (var shift in block.Children.Count > 0 ? copies : [])
        {
            SpacePoint Outward(SpacePoint point)
            {
                var local = point - origin;
                var (x, y, z) = new SpacePoint(scale.X * local.X, scale.Y * local.Y, scale.Z * local.Z) + shift;
                return plane(place + new SpacePoint(cosine * x - sine * y, sine * x + cosine * y, z));
            }

            bool? Shows(IEnumerable<Stroke> strokes) =>
                (clip is null ? true : clip.Shows(strokes)) & own.Shows(strokes.Select(stroke => stroke.Mapped(Outward)));

            var inner = own with { Place = point => own.Place(Outward(point)), Shows = Shows, Depth = own.Depth + 1 };
            block.Children.ForEach(child => Add(child, inner));
        }
    }

    /// <summary>What an entity takes from the blocks that it is in.</summary>
    /// <param name="Place">From its coordinates to the drawing's.</param>
    /// <param name="Layer">Its layer.</param>
    /// <param name="LineType">Its line type; null if it has none.</param>
    /// <param name="Hidden">Why it is not shown; null if it is.</param>
    /// <param name="Depth">In how many blocks it is.</param>
    private sealed record Surroundings(
        Func<SpacePoint, SpacePoint> Place,
        string Layer,
        string? LineType,
        string? Hidden,
        int Depth
    )
    {
        /// <summary>Whether all in it is hidden too, whatever its layer.</summary>
        public bool HidesAll { get; init; }

        /// <summary>Whether clipping leaves some of its strokes; see <see cref="DxfClip.Shows"/>.</summary>
        public Func<IEnumerable<Stroke>, bool?> Shows { get; init; } = _ => true;
    }
}
