using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>
/// A part's outline and holes from an ASCII DXF file, in mm. Lines, arcs, ellipses, splines, polylines and blocks are read. What
/// is hidden or only helps to draw is left out with a note, and whatever else could be an edge is doubted. Immutable.
/// </summary>
public sealed class DxfDrawing : IDoubted
{
    private readonly DrawnPart part;
    private readonly bool isPicked;

    private DxfDrawing(DrawingContent content, DrawnPart part, bool isPicked)
    {
        Content = content;
        this.part = part;
        this.isPicked = isPicked;
        Holes = [.. part.Holes.Select(hole => hole.Outline)];

        var frame =
            !isPicked && content.Found.Frames is [var outer, ..]
                ? FileDoubt.FrameAssumed.Raise(
                    $"The rectangle of {outer.Outline} was taken for the sheet's frame, and not for the part."
                )
                : null;
        Doubts = DoubtList.None.And(content.DoubtsOf(part).Append(frame).Select(doubt => doubt?.About(content.Path)));
    }

    /// <summary>The part's edge; of several parts, the largest one's.</summary>
    public Outline Outline => part.Outline.Outline;

    /// <summary>The holes in it, largest first.</summary>
    public IReadOnlyList<Outline> Holes { get; }

    /// <summary>
    /// Each part in the file as a drawing of its own, largest first. After them comes what was taken for a frame, as a plate.
    /// </summary>
    public IReadOnlyList<DxfDrawing> Parts =>
        [.. Content.Found.Parts.Concat(Content.Found.Frames).Select(each => new DxfDrawing(Content, each, isPicked: true))];

    /// <summary>What was assumed or skipped that could change the part. The part carries them on.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    internal DrawingContent Content { get; }

    private bool IsOneOfSeveral => !isPicked && Content.Found.Parts.Count > 1;

    private IEnumerable<string> Listing => Content.Found.Parts.Select((each, i) => Invariant($"Parts[{i}] is {each}"));

    /// <summary>Reads a drawing.</summary>
    /// <param name="path">The file.</param>
    /// <param name="unit">Its unit of length, such as "in", overruling the file's. For a view at 2:1 it is "0.5mm".</param>
    /// <param name="layer">The only layer to read; all that are shown, by default.</param>
    /// <exception cref="TableException">The file is missing or damaged, or an outline in it is open or forks.</exception>
    public static DxfDrawing Read(string path, string? unit = null, string? layer = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var context = RunContext.Current;
        var content = new DrawingContent(path, unit, layer);
        foreach (var note in content.Notes)
        {
            context.Tell($"{path}: {note}");
        }

        // A doubt about one part, or about the frame, counts only once that part is used.
        var drawing = new DxfDrawing(content, content.Found.Parts[0], isPicked: false);
        context.Warn(drawing.Parts.Count == 1 ? drawing.Doubts : []);
        return drawing;
    }

    /// <summary>The part, still without its loads and its crack.</summary>
    /// <param name="elasticity">Its material.</param>
    /// <param name="thickness">In mm; positive.</param>
    /// <exception cref="TableException">The file holds several parts, or loops in it cross.</exception>
    public Part ToPart(Elasticity elasticity, double thickness)
    {
        if (IsOneOfSeveral)
        {
            var listing = string.Join("; ", Listing);
            throw new TableException(
                Content.Path,
                $"it holds several parts, each outside the others. Take one from its Parts: {listing}."
            );
        }

        RunContext.Current.Warn(Doubts);
        try
        {
            return Holes
                .Aggregate(Part.Of(Outline, elasticity, thickness), (made, hole) => made.WithHole(hole))
                .WithDoubts(Doubts);
        }
        catch (ArgumentException error) when (error.ParamName is "outline" or "hole")
        {
            throw new TableException(Content.Path, $"it is not one part. {error.Message}", error);
        }
    }

    /// <summary>What was read: the part or the parts, with any notes and warnings.</summary>
    public override string ToString()
    {
        var area = Outline.Area - Holes.Sum(hole => hole.Area);
        var heading = IsOneOfSeveral ? Invariant($"{Content.Found.Parts.Count} parts") : Invariant($"{part}; area {area:G6} mm²");
        return Doubts.Below([
            $"{Content.Path}: {heading}",
            .. IsOneOfSeveral ? Listing : [],
            .. Content.Notes.Select(note => $"note: {note}"),
        ]);
    }
}
