namespace DDFracture.Parts;

/// <summary>
/// Supports and grips, as what they ask of the unknowns: that some are zero, that some nodes move as one, and that some weighted
/// sums are zero. Unknown 2n is node n's x, and 2n + 1 its y.
/// </summary>
internal sealed class Constraints
{
    // A direction this near to an axis is that axis.
    private const double AlongAxis = 1e-12;

    private readonly ElementSpace space;
    private readonly RigidMotions motions;

    public Constraints(ElementSpace space, IEnumerable<PatchSupport> supports, IEnumerable<Patch> grips, double size)
    {
        this.space = space;
        motions = new(space.Places[0], size);
        Leaders = [.. Enumerable.Range(0, space.Places.Length)];
        IsHeld = new bool[2 * space.Places.Length];
        foreach (var grip in grips)
        {
            Tie(NodesOn(grip));
        }

        // Where a bolt bears is found with the solution.
        foreach (var support in supports.Where(support => !support.IsBolt))
        {
            Array.ForEach(support.Directions, direction => Add(support, direction));
        }

        FreeMotions =
        [
            .. motions.Free().Select(motion => Array.ConvertAll(space.Places, place => motions.Displacement(motion, place))),
        ];
        HoldFreeMotions();
        HoldFollowers();
        Tree = space.Tree(Leaders);
    }

    /// <summary>The order in which the unknowns are eliminated, whatever the material.</summary>
    public EliminationTree Tree { get; }

    /// <summary>For each node, the one whose unknowns it shares; mostly itself.</summary>
    public int[] Leaders { get; }

    /// <summary>The supports' unknowns, and as many more as stop rigid motion. Balanced loads put no reaction on those.</summary>
    public bool[] IsHeld { get; }

    /// <summary>Nodal weights, each of whose work on the displacements has to be zero.</summary>
    public List<PlanePoint[]> Sums { get; } = [];

    /// <summary>The rigid motions that only the sums can stop, as nodal displacements.</summary>
    public List<PlanePoint[]> FreeMotions { get; }

    private List<int> NodesOn(Patch patch) => [.. space.Mesh.Edges.Where(patch.Holds).SelectMany(space.NodesOf).Distinct()];

    /// <summary>The last node leads, so that its many neighbours are eliminated before it.</summary>
    private void Tie(List<int> nodes)
    {
        var joined = nodes.Select(node => Leaders[node]).ToHashSet();
        var leader = joined.Max();
        for (var node = 0; node < Leaders.Length; node++)
        {
            Leaders[node] = joined.Contains(Leaders[node]) ? leader : Leaders[node];
        }

        motions.HoldTurn();
    }

    private void Add(PatchSupport support, PlanePoint direction)
    {
        if (support.CanTilt)
        {
            Sums.Add(NodalForces.Of(space, [new(support.Patch, direction, Pin: null, IsGrip: false)]));
            return;
        }

        foreach (var node in NodesOn(support.Patch))
        {
            if (Math.Min(Math.Abs(direction.X), Math.Abs(direction.Y)) < AlongAxis)
            {
                Hold(node, axis: Math.Abs(direction.X) < AlongAxis ? 1 : 0);
            }
            else
            {
                Sums.Add(new PlanePoint[space.Places.Length]);
                Sums[^1][node] = direction;
            }
        }
    }

    private void Hold(int node, int axis)
    {
        IsHeld[2 * Leaders[node] + axis] = true;
        motions.Hold(space.Places[node], PatchSupport.Axes[axis]);
    }

    /// <summary>A node that follows another has no unknowns of its own.</summary>
    private void HoldFollowers()
    {
        for (var unknown = 0; unknown < IsHeld.Length; unknown++)
        {
            IsHeld[unknown] |= Leaders[unknown / 2] != unknown / 2;
        }
    }

    private void HoldFreeMotions()
    {
        Func<PlanePoint, double>[] directions = [point => point.X, point => -point.X, point => point.Y, point => -point.Y];
        var outermost = directions.Select(direction =>
            Enumerable.Range(0, space.Places.Length).MaxBy(node => direction(space.Places[node]))
        );
        var candidates = outermost.SelectMany(node => new[] { (Node: node, Axis: 0), (Node: node, Axis: 1) }).ToList();
        while (!motions.AreAllHeld)
        {
            var (node, axis) = candidates.MaxBy(each =>
                motions.Unbalanced(motions.Work(space.Places[each.Node], PatchSupport.Axes[each.Axis])).L2Norm()
            );
            Hold(node, axis);
        }
    }
}
