using DDFracture.Parts;
using NetTopologySuite.Geometries;

namespace DDFracture.IO;

/// <summary>Joins a drawing's sides, in any order and direction, into closed loops.</summary>
internal sealed class LoopChains
{
    // A side is upright if its direction is within this of an axis.
    private const double Upright = 1e-5;

    private readonly Dictionary<PlanePoint, List<Side>> leaving = [];
    private readonly HashSet<PlanePoint> freeEnds;

    private LoopChains(List<Side> sides)
    {
        foreach (var side in sides.SelectMany(side => new[] { side, side.Reversed }))
        {
            leaving.TryAdd(side.Start, []);
            leaving[side.Start].Add(side);
        }

        freeEnds = [.. leaving.Keys.Where(joint => leaving[joint].Count == 1)];
        PeelLooseChains();
        foreach (var fork in leaving.Keys.Where(joint => leaving[joint].Count > 2))
        {
            TakeForked(fork);
        }

        foreach (var joint in leaving.Keys.Where(joint => leaving[joint].Count > 0))
        {
            Loops.Add(TakeChainFrom(joint));
        }
    }

    public List<Contour> Loops { get; } = [];

    /// <summary>The open chains, such as centre lines and stray fragments.</summary>
    public List<Contour> Loose { get; } = [];

    /// <summary>Each set of joined sides that close in more than one way, with a place where they fork.</summary>
    public List<(List<Side> Sides, PlanePoint Fork, int Ways)> Tangles { get; } = [];

    public List<Side> TitleBlocks { get; } = [];

    /// <summary>The ends that were moved to close a gap, and where to.</summary>
    public Dictionary<PlanePoint, PlanePoint> Closed { get; private init; } = [];

    public static LoopChains Of(List<Side> drawn)
    {
        var sides = SideJoints.Joined(drawn);
        var asDrawn = new LoopChains(sides);
        var free = asDrawn.Loose.SelectMany(ChainEnd.Of).Where(end => asDrawn.freeEnds.Contains(end.Point));
        var moves = SideJoints.Closing([.. free]);
        return moves.Count == 0
            ? asDrawn
            : new(SideJoints.Moved(sides, point => moves.GetValueOrDefault(point, point))) { Closed = moves };
    }

    /// <summary>Takes away each chain that has a free end, until none is left.</summary>
    private void PeelLooseChains()
    {
        var ends = new Queue<PlanePoint>(leaving.Keys);
        while (ends.TryDequeue(out var end))
        {
            if (leaving[end].Count == 1)
            {
                Loose.Add(TakeChainFrom(end));
                ends.Enqueue(Loose[^1].Sides[^1].End);
            }
        }
    }

    /// <summary>
    /// Takes away all that is joined to a fork. Straight lines that together have the size of a sheet are its frame and title
    /// block, of which only the box counts.
    /// </summary>
    private void TakeForked(PlanePoint fork)
    {
        HashSet<PlanePoint> joints = [fork];
        for (var open = new Stack<PlanePoint>(joints); open.TryPop(out var joint);)
        {
            leaving[joint].Select(side => side.End).Where(joints.Add).ToList().ForEach(open.Push);
        }

        var box = new Envelope(joints.Select(joint => new Coordinate(joint.X, joint.Y)));
        var sides = joints.SelectMany(joint => leaving[joint]).ToList();
        var ways = leaving[fork].Count;
        joints.ToList().ForEach(joint => leaving[joint].Clear());

        bool IsUpright(Side side) => !side.IsArc && Math.Min(Math.Abs(side.Tangent(0).X), Math.Abs(side.Tangent(0).Y)) < Upright;
        PlanePoint[] corners = [(box.MinX, box.MinY), (box.MaxX, box.MinY), (box.MaxX, box.MaxY), (box.MinX, box.MaxY)];
        var isSheet = DrawnLoop.HasSheetSize(box) && sides.TrueForAll(IsUpright) && corners.All(joints.Contains);
        if (isSheet && leaving.Values.Any(others => others.Count > 0))
        {
            Loops.Add(Contour.Through([.. corners, corners[0]]));
            TitleBlocks.AddRange(sides);
        }
        else
        {
            Tangles.Add((sides, fork, ways));
        }
    }

    /// <summary>Takes away the sides from a joint on, for as long as there is only one way.</summary>
    private Contour TakeChainFrom(PlanePoint joint)
    {
        var chain = new List<Side>();
        do
        {
            var side = leaving[joint][0];
            leaving[joint].Remove(side);
            leaving[side.End].Remove(side.Reversed);
            chain.Add(side);
            joint = side.End;
        } while (leaving[joint].Count == 1);

        return new(chain);
    }
}
