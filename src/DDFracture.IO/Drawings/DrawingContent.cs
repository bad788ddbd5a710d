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

    public DrawingContent(string path, string? unit, string? layer)
    {
        Path = path;
        var file = InputFile.Open(path, input => new DxfFile(input));
        scale = new(path, file, unit);
        scene = new(file, layer);
        plane =
            scene.Edges.Count == 0
                ? DrawingPlane.Usual
                : DrawingPlane.Of(scene.Edges)
                    ?? throw new TableException(path, "its curves do not lie in one plane. Export a flat view.");

        var sides = scene.Edges.SelectMany(SidesOf).ToList();
        chains = sides.Count > 0 ? new(path, sides) : throw NoOutline(layer);
        if (chains.Loops.Count == 0)
        {
            chains.Loose.FindAll(chain => chain.Sides.Length > 2).ForEach(chains.RefuseAsOpen);
            throw NoOutline(layer);
        }

        Found = new(chains.Loops);
        fragments = chains.Loose.FindAll(chain => !Found.IsThread(chain));
        fragments.FindAll(Surrounds).ForEach(chains.RefuseAsOpen);
    }

    public string Path { get; }

    public DrawnParts Found { get; }

    /// <summary>Every curve of the file.</summary>
    public IEnumerable<Contour> Curves =>
        [.. chains.Loops, .. chains.Loose, .. scene.LeftOut.SelectMany(SidesOf).Select(side => new Contour([side]))];

    public IEnumerable<string> Notes =>
        new[]
        {
            scene.Skipped.Count > 0 ? $"Skipped {Listed(scene.Skipped)}." : null,
            plane == DrawingPlane.Usual ? null : $"It does not lie in the x-y plane. In the part, {plane}.",
            chains.Loose.Count > fragments.Count
                ? Invariant($"{chains.Loose.Count - fragments.Count} arc(s) around holes were taken for threads, and skipped.")
                : null,
        }.OfType<string>();

    /// <summary>Those that hold whichever part is taken.</summary>
    public Doubt?[] DoubtsOf(DrawnPart part) =>
        [Unread(), .. scale.Doubts(part.Outline.Box.MaxExtent), Fragments(), .. part.Doubts];

    private static string Listed(OrderedDictionary<string, int> counts) =>
        string.Join(", ", counts.Select(kind => Invariant($"{kind.Value} {kind.Key}")));

    private IEnumerable<Side> SidesOf(Stroke stroke) =>
        ArcFit.Of(share =>
            scale.Factor * plane.Flat(stroke.At(share)) is { Length: < Furthest } point
                ? point
                : throw new TableException(Path, "a curve in it lies out of any range. Save the drawing again.")
        );

    /// <summary>An open chain around all the loops is an outline that lacks an edge, and they are its holes.</summary>
    private bool Surrounds(Contour chain)
    {
        var box = new NetTopologySuite.Geometries.Envelope();
        chain.Flattened().ToList().ForEach(point => box.ExpandToInclude(point.X, point.Y));
        return chain.Sides.Length > 2 && Found.Parts.TrueForAll(part => box.Contains(part.Outline.Box));
    }

    private TableException NoOutline(string? layer)
    {
        var layers = string.Join(", ", scene.Layers.Select(name => $"'{name}'"));
        var skipped = string.Concat(
            new[] { scene.Skipped, scene.Unread }.Where(kinds => kinds.Count > 0).Select(kinds => $" Skipped {Listed(kinds)}.")
        );
        return new(
            Path,
            $"it has no closed outline{(layer is null ? "" : $" on the layer '{layer}'")}; its layers are {layers}.{skipped}"
        );
    }

    private Doubt? Unread() =>
        scene.Unread.Count > 0
            ? FileDoubt.EntitiesSkipped.Raise($"Skipped {Listed(scene.Unread)}. If they are edges or holes, the part lacks them.")
            : null;

    private Doubt? Fragments() =>
        fragments is [var first, ..]
            ? FileDoubt.LooseLines.Raise(
                Invariant($"{fragments.Count} line(s) belong to no closed loop and were skipped, ")
                    + $"the first from {first.Sides[0].Start} to {first.Sides[^1].End}."
            )
            : null;
}
