using NetTopologySuite.Geometries;

namespace DDFracture.IO;

/// <summary>The window to which an inserted block is clipped, in the block's own coordinates.</summary>
internal sealed class DxfClip
{
    private const int Samples = 16;

    private readonly Polygon window;
    private readonly bool isInverted;

    private DxfClip(DxfRecord filter, bool isInverted)
    {
        var corners = filter.Points(10).ConvertAll(corner => corner.Point);
        if (corners is [var low, var high])
        {
            corners = [low, low with { X = high.X }, high, low with { Y = high.Y }];
        }

        // The last 24 numbers are two matrices, of which the first leads back into the block.
        if (corners.Count < 3 || filter.Numbers(40) is not { Length: >= 24 } numbers)
        {
            throw filter.Fault("lacks its corners or its place. Save the drawing again.");
        }

        var back = numbers[^24..];
        Coordinate InBlock(SpacePoint point) =>
            new(back[0] * point.X + back[1] * point.Y + back[3], back[4] * point.X + back[5] * point.Y + back[7]);
        window = new(new([.. corners.Append(corners[0]).Select(InBlock)]));
        this.isInverted = isInverted;
    }

    /// <summary>Null if the insert is not clipped, or its clipping is switched off.</summary>
    public static DxfClip? Of(DxfFile file, DxfRecord insert) =>
        file.Extension(insert, "ACAD_FILTER", "SPATIAL") is { } filter && filter.Number(71, 1) != 0
            ? new(filter, isInverted: file.Extension(filter, "ACAD_XREC_ROUNDTRIP") is not null)
            : null;

    /// <summary>Whether some strokes are shown; null if only a part of them is, or if that is not known.</summary>
    public bool? Shows(IEnumerable<Stroke> strokes)
    {
        var points = strokes.SelectMany(stroke => Enumerable.Range(0, Samples + 1).Select(i => stroke.At((double)i / Samples)));
        var inside = points.Select(point => window.Intersects(new Point(point.X, point.Y))).Distinct().ToList();
        return !isInverted && inside is [var all] ? all : null;
    }
}
