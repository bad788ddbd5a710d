using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>
/// A part's outline and holes from an ASCII DXF file, in mm. Lines, arcs, ellipses, splines, polylines and blocks are read. What
/// is hidden or only helps to draw is left out with a note. Whatever else could be an edge stops the part that it
/// overlaps. Immutable.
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
    }

    /// <summary>The part's edge; of several parts, the largest one's.</summary>
    public Outline Outline => part.Outline.Outline;

    /// <summary>The holes that go through it, largest first.</summary>
    public IReadOnlyList<Outline> Holes { get; }

    /// <summary>
    /// Each part in the file as a drawing of its own, largest first. After them comes what was taken for a frame, as a plate.
    /// </summary>
    public IReadOnlyList<DxfDrawing> Parts =>
        [.. Content.Found.Parts.Concat(Content.Found.Frames).Select(each => new DxfDrawing(Content, each, isPicked: true))];

    /// <summary>None: what a drawing leaves open is settled, bounded or refused in its part.</summary>
    public IReadOnlyList<Doubt> Doubts => DoubtList.None;

    internal DrawingContent Content { get; }

    private bool IsOneOfSeveral => !isPicked && (Content.Found.Parts.Count > 1 || Content.OtherOutlines.Any());

    private IEnumerable<string> Listing =>
        Content
            .Found.Parts.Select((each, i) => Invariant($"Parts[{i}] is {each}"))
            .Concat(Content.Found.Frames.TakeLast(1).Select(frame => $"Parts[^1] is the frame as a plate, {frame}"))
            .Concat(Content.OtherOutlines.Select(fault => $"not a part, since {fault.Finding}"));

    /// <summary>Reads a drawing.</summary>
    /// <param name="path">The file.</param>
    /// <param name="unit">Its unit of length, such as "in", overruling the file's. For a view at 2:1 it is "0.5mm".</param>
    /// <param name="layer">The only layer to read; all that are shown, by default.</param>
    /// <exception cref="TableException">The file is missing or damaged, or has no sound outline.</exception>
    public static DxfDrawing Read(string path, string? unit = null, string? layer = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var context = RunContext.Current;
        var content = new DrawingContent(path, unit, layer);
        foreach (var note in content.Notes)
        {
            context.Tell($"{path}: {note}");
        }

        return new(content, content.Found.Parts[0], isPicked: false);
    }

    /// <summary>
    /// The part, still without its loads and its crack. Where those are put settles whether a rectangle is a frame or a plate,
    /// and whether a stepped hole is taken wide or narrow.
    /// </summary>
    /// <param name="elasticity">Its material.</param>
    /// <param name="thickness">In mm; positive.</param>
    /// <exception cref="TableException">
    /// The file holds several parts, its unit is not sure, or the part has loops that cross or something that is not read.
    /// </exception>
    public Part ToPart(Elasticity elasticity, double thickness)
    {
        if (IsOneOfSeveral)
        {
            throw new TableException(
                Content.Path,
                $"it holds several outlines. Take one from its Parts: {string.Join("; ", Listing)}."
            );
        }

        var readings = new DrawnReadings(Content, [part, .. isPicked ? [] : Content.Found.OtherReadings]);
        return Part.Of(readings.First(), readings.For, elasticity, thickness);
    }

    /// <summary>What was read: the part or the parts, with any notes, and what stops any of them.</summary>
    public override string ToString()
    {
        var area = Outline.Area - Holes.Sum(hole => hole.Area);
        var heading = IsOneOfSeveral
            ? Invariant($"{Content.Found.Parts.Count} part(s)")
            : Invariant($"{part}; area {area:G6} mm²");
        var shown = IsOneOfSeveral ? Content.Found.Parts : [part];
        var steps = shown.Sum(each => each.Steps.Count);
        return Doubts.Below([
            $"{Content.Path}: {heading}",
            .. IsOneOfSeveral ? Listing : [],
            .. Content.Notes.Select(note => $"note: {note}"),
            steps > 0 ? Invariant($"note: {steps} step(s) lie around holes, as a counterbore or a pocket does.") : null,
            .. shown.Select(Content.Refusal).OfType<string>().Distinct().Select(refusal => $"cannot be solved: {refusal}"),
        ]);
    }
}
