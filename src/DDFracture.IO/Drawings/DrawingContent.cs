using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>A DXF file as it was understood, in mm: its parts, all its other curves, and what was assumed on the way.</summary>
internal sealed class DrawingContent
{
    // No part reaches this far, in mm. Further out, its areas would overflow.
    private const double Furthest = 1e12;

    private readonly DrawingScale scale;
    private readonly DxfScene scene;
    private readonly DrawingPlane plane;
    private readonly LoopChains chains;
    private readonly List<Contour> fragments;
    private readonly List<DrawingFault> faults;

    public DrawingContent(string path, string? unit, string? layer)
    {
        Path = path;
        var file = InputFile.Open(path, input => new DxfFile(input));
        scene = new(file, layer);
        scale = new(path, file, scene, unit);
        plane =
            scene.Edges.Count == 0
                ? DrawingPlane.Usual
                : DrawingPlane.Of(scene.Edges)
                    ?? throw new TableException(path, "its curves do not lie in one plane. Export a flat view.");

        var sides = scene.Edges.SelectMany(SidesOf).ToList();
        chains = sides.Count > 0 ? LoopChains.Of(sides) : throw NoOutline(layer);
        var outermost = DrawnLoop.Nested(chains.Loops);
        faults =
        [
            .. DrawingFault.OfOutlines(chains, outermost),
            .. scene.Unread.Select(each => DrawingFault.Unread(each.What, each.Points.ConvertAll(Flat))),
        ];

        // The holes of a faulty outline are no parts.
        outermost.RemoveAll(loop => faults.Exists(fault => fault.Surrounds(loop)));
        if (outermost.Count == 0)
        {
            throw faults.Find(fault => fault.IsOutline) is { } fault
                ? new TableException(path, $"{fault.Finding}. {DrawingFault.Remedy}")
                : NoOutline(layer);
        }

        var texts = scene.BlockTexts.ConvertAll(text => (Flat(text.At(0)), Flat(text.At(0)).DistanceTo(Flat(text.At(1)))));
        Found = new(outermost, texts);
        fragments = chains.Loose.FindAll(chain => !Found.IsThread(chain));
    }

    public string Path { get; }

    public DrawnParts Found { get; }

    /// <summary>The faulty outlines that lie beside the parts, and may be what the file is about.</summary>
    public IEnumerable<DrawingFault> OtherOutlines =>
        faults.Where(fault => fault.IsOutline && !Found.Parts.Exists(part => fault.Overlaps(part.Outline)));

    /// <summary>Every curve of the file.</summary>
    public IEnumerable<Contour> Curves =>
        [
            .. chains.Loops,
            .. chains.Loose,
            .. chains
                .Tangles.SelectMany(tangle => tangle.Sides)
                .Concat(chains.TitleBlocks)
                .Concat(scene.LeftOut.SelectMany(SidesOf))
                .Select(side => new Contour([side])),
        ];

    public IEnumerable<string> Notes =>
        new[]
        {
            Skipped(),
            scale.Note,
            plane == DrawingPlane.Usual ? null : $"It does not lie in the x-y plane. In the part, {plane}.",
            Counted(chains.Closed.Count, () => $"hairline gap(s) were closed, the first at {chains.Closed.Values.First()}."),
            Counted(chains.Loose.Count - fragments.Count, () => "arc(s) around holes were taken for threads, and skipped."),
            Counted(fragments.Count, () => $"line(s) belong to no closed loop, the first {FromTo(fragments[0])}."),
            Counted(Found.LeftOut, () => "loop(s) were skipped as boxes of notes, or as strays at the sheet's edge."),
            Counted(Found.Frames.Count, () => $"rectangle(s) look like a sheet's frame, the first of {Found.Frames[0].Outline}."),
        }.OfType<string>();

    public static string FromTo(Contour line) => $"from {line.Sides[0].Start} to {line.Sides[^1].End}";

    /// <summary>Why no part can be made of an outline and its holes; null if one can.</summary>
    public string? Refusal(DrawnPart part)
    {
        var crossing = part.Loops.FirstOrDefault(loop => loop.Crossed is not null);
        var finding =
            faults.Find(fault => fault.Overlaps(part.Outline))?.Finding
            ?? Notch(part)
            ?? (crossing is null ? null : $"the loop of {crossing} crosses or touches that of {crossing.Crossed}");
        return finding is null
            ? scale.Refusal(part.Outline.Box.MaxExtent, Found.Parts.Count)
            : $"{finding}. {DrawingFault.Remedy}";
    }

    /// <summary>
    /// The lines that run from a part's boundary and end in its material, as a crack does. Each starts at its mouth.
    /// </summary>
    public List<Contour> Slits(DrawnPart part)
    {
        return
        [
            .. from chain in fragments
            from line in new[] { chain, chain.Reversed() }
            let end = line.Sides[^1].End
            where part.IsWithin(end) && part.IsOnEdge(line.Sides[0].Start) && part.IsWithin(line.At(line.Length / 2))
            select line,
        ];
    }

    /// <summary>A line that leaves the boundary, bends in the material and comes back is a cut that was not trimmed.</summary>
    private string? Notch(DrawnPart part) =>
        fragments.Find(chain =>
            (chain.Sides.Length > 1 || chain.Sides[0].IsArc)
            && ChainEnd.Of(chain).All(end => part.IsOnEdge(end.Point))
            && chain.Sides.All(side => part.IsWithin(side.At(0.5)))
            && chain.Sides.Skip(1).All(side => part.IsWithin(side.Start))
        )
            is { } notch
            ? $"the line {FromTo(notch)} may be a notch, but the edge runs on across it"
            : null;

    private static string? Counted(int count, Func<string> things) => count > 0 ? Invariant($"{count} {things()}") : null;

    private string? Skipped()
    {
        var kinds = scene.Skipped.Concat(scene.Unread.CountBy(each => each.What)).ToList();
        return kinds is [] ? null : $"Skipped {string.Join(", ", kinds.Select(kind => Invariant($"{kind.Value} {kind.Key}")))}.";
    }

    private IEnumerable<Side> SidesOf(Stroke stroke) => ArcFit.Of(share => Flat(stroke.At(share)));

    private PlanePoint Flat(SpacePoint point) =>
        scale.Factor * plane.Flat(point) is { Length: < Furthest } flat
            ? flat
            : throw new TableException(Path, "a curve in it lies out of any range. Save the drawing again.");

    private TableException NoOutline(string? layer)
    {
        var layers = string.Join(", ", scene.Layers.Select(name => $"'{name}'"));
        var where = layer is null ? "" : $" on the layer '{layer}'";
        return new(Path, $"it has no closed outline{where}; its layers are {layers}. {Skipped()}".TrimEnd());
    }
}
