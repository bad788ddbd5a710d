using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>Tells the parts of a drawing from its frame, and from the boxes of its notes.</summary>
internal sealed class DrawnParts
{
    // A thread is drawn as an open arc of up to this many times its hole's radius.
    private const double WidestThread = 1.4;

    // The box of a note is at most this many times as high as its text.
    private const double TallestBox = 3;

    // A loop beside a sheet is a stray if it is under this share of the sheet's size.
    private const double LargestStray = 0.05;

    /// <param name="outermost">The loops that lie in no other.</param>
    /// <param name="texts">The foot and the height of each text in a block.</param>
    public DrawnParts(List<DrawnLoop> outermost, List<(PlanePoint Foot, double Height)> texts)
    {
        bool IsBoxOfNote(DrawnLoop loop) =>
            loop is { IsRectangle: true, Inside: [] }
            && texts.Exists(text => loop.Holds(text.Foot) && loop.Box.MinExtent <= TallestBox * text.Height);

        void RemoveBoxes(DrawnLoop loop)
        {
            LeftOut += loop.Inside.RemoveAll(IsBoxOfNote);
            loop.Inside.ForEach(RemoveBoxes);
        }

        outermost.ForEach(RemoveBoxes);
        Add(outermost);
    }

    /// <summary>Largest first.</summary>
    public List<DrawnPart> Parts { get; } = [];

    /// <summary>Each frame, as the plate that it might be.</summary>
    public List<DrawnPart> Frames { get; } = [];

    /// <summary>How many loops are boxes of notes, title blocks, or strays beside the sheet.</summary>
    public int LeftOut { get; private set; }

    /// <summary>
    /// What else the file could mean by its one part: a frame as a plate, or the one hole of a rectangle as the part.
    /// </summary>
    public IEnumerable<DrawnPart> OtherReadings =>
        Parts is [{ Outline: { IsRectangle: true, Inside: [var only] } }] ? [.. Frames, new(only)] : Frames;

    /// <summary>Whether an open chain is the symbol of a thread around a hole.</summary>
    public bool IsThread(Contour chain) =>
        chain.Sides[0] is { IsArc: true } arc
        && DrawnLoop.IsAround(chain, arc.Centre)
        && Parts
            .SelectMany(part => part.Holes)
            .Any(hole =>
                hole.Box.Contains(arc.Centre.X, arc.Centre.Y)
                && DrawnLoop.IsAround(hole.Contour, arc.Centre)
                && arc.Radius / hole.Contour.Sides[0].Radius is > 1 and <= WidestThread
            );

    private static bool IsFrame(DrawnLoop loop) =>
        loop is { IsRectangle: true, Inside.Count: > 0 }
        && (
            loop.Inside.Exists(inner => inner.Inside.Count > 0 && !IsCounterbore(inner))
            || (loop.IsSheet && !loop.Inside.Exists(inner => inner.IsCircle))
        );

    private static bool IsCounterbore(DrawnLoop loop) =>
        loop is { IsCircle: true, Inside: [var inner] } && DrawnLoop.IsAround(inner.Contour, loop.Contour.Sides[0].Centre);

    private void Add(List<DrawnLoop> loops)
    {
        if (loops is [var largest, .. var others] && IsFrame(largest) && others.TrueForAll(IsStray))
        {
            Frames.Add(new(largest));
            LeftOut += others.Count;
            Add(largest.Inside);
        }
        else
        {
            Parts.AddRange(loops.Select(loop => new DrawnPart(loop)));
        }

        // One that touches the frame from within is its title block.
        bool IsStray(DrawnLoop loop) =>
            loops[0].Box.Contains(loop.Box) || loop.Box.MaxExtent < LargestStray * loops[0].Box.MaxExtent;
    }
}
