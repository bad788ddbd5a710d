using DDFracture.Parts;
using NetTopologySuite.Geometries;

namespace DDFracture.IO;

/// <summary>Joins a drawing's sides, in any order and direction, into closed loops.</summary>
internal sealed class LoopChains
{
    // Ends meet if they are within this share of the drawing's size.
    private const double Gap = 1e-5;

    // An open chain was meant to be closed if its ends are within this share of its length.
    private const double NearlyClosed = 0.1;

    private const string Remedy = "Mend the drawing, or read only the part's layer (layer in a script).";

    private readonly string path;
    private readonly Dictionary<PlanePoint, List<Side>> leaving = [];

    public LoopChains(string path, List<Side> drawn)
    {
        this.path = path;
        foreach (var side in Joined(drawn).SelectMany(side => new[] { side, side.Reversed }))
        {
            leaving.TryAdd(side.Start, []);
            leaving[side.Start].Add(side);
        }

        PeelLooseChains();
        TakeFrameWithTitleBlock();
        if (leaving.FirstOrDefault(joint => joint.Value.Count > 2) is { Value: { } sides } fork)
        {
            throw new TableException(path, $"{sides.Count} lines meet at {fork.Key}. {Remedy}");
        }

        foreach (var joint in leaving.Keys.Where(joint => leaving[joint].Count > 0))
        {
            Loops.Add(TakeChainFrom(joint));
        }

        Loose
            .FindAll(chain => chain.At(0).DistanceTo(chain.At(chain.Length)) < NearlyClosed * chain.Length)
            .ForEach(RefuseAsOpen);
    }

    public List<Contour> Loops { get; } = [];

    /// <summary>The open chains, such as centre lines and stray fragments.</summary>
    public List<Contour> Loose { get; } = [];

    public void RefuseAsOpen(Contour chain) =>
        throw new TableException(
            path,
            $"an outline is not closed; it has loose ends at {chain.Sides[0].Start}, {chain.Sides[^1].End}. {Remedy}"
        );

    /// <summary>The sides with ends that nearly meet made one, and each only once.</summary>
    private static IEnumerable<Side> Joined(List<Side> drawn)
    {
        var origin = drawn[0].Start;
        var reach = Math.Max(double.Epsilon, Gap * drawn.Max(side => side.End.DistanceTo(origin)));
        var cells = new Dictionary<(double, double), PlanePoint>();
        PlanePoint Joint(PlanePoint point)
        {
            var (x, y) = (Math.Round((point.X - origin.X) / reach) + 0, Math.Round((point.Y - origin.Y) / reach) + 0);
            for (var near = 0; near < 9; near++)
            {
                if (cells.TryGetValue((x + near / 3 - 1, y + near % 3 - 1), out var joint) && joint.DistanceTo(point) <= reach)
                {
                    return joint;
                }
            }

            cells.TryAdd((x, y), point);
            return cells[(x, y)];
        }

        return drawn
            .Select(side => side with { Start = Joint(side.Start), End = Joint(side.End) })
            .Where(side => side.Start != side.End)
            .Select(side => (side.Start.X, side.Start.Y).CompareTo((side.End.X, side.End.Y)) < 0 ? side : side.Reversed)
            .DistinctBy(side => (side.Start, side.End, Math.Round(side.Sweep, 4)));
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
    /// Straight lines that fork, and together have the size of a sheet, are its frame and title block. Their box becomes a loop,
    /// and they become loose lines.
    /// </summary>
    private void TakeFrameWithTitleBlock()
    {
        var joints = leaving.Keys.Where(joint => leaving[joint].Count > 2).Take(1).ToHashSet();
        for (var open = new Stack<PlanePoint>(joints); open.TryPop(out var joint);)
        {
            leaving[joint].Select(side => side.End).Where(joints.Add).ToList().ForEach(open.Push);
        }

        var box = new Envelope(joints.Select(joint => new Coordinate(joint.X, joint.Y)));
        var sides = joints.SelectMany(joint => leaving[joint]).ToList();
        bool IsUpright(Side side) => !side.IsArc && Math.Min(Math.Abs(side.Tangent(0).X), Math.Abs(side.Tangent(0).Y)) < Gap;

        PlanePoint[] corners = [(box.MinX, box.MinY), (box.MaxX, box.MinY), (box.MaxX, box.MaxY), (box.MinX, box.MaxY)];
        var hasMore = leaving.Any(each => each.Value.Count > 0 && !joints.Contains(each.Key));
        if (hasMore && DrawnLoop.HasSheetSize(box) && sides.TrueForAll(IsUpright) && corners.All(joints.Contains))
        {
            Loops.Add(Contour.Through([.. corners, corners[0]]));
            Loose.AddRange(sides.Where(side => side.Tangent(0).Dot((1, 1)) > 0).Select(side => new Contour([side])));
            joints.ToList().ForEach(joint => leaving[joint].Clear());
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
