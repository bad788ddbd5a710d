namespace DDFracture.Parts;

/// <summary>
/// The displacements of a linear elastic part under a unit load. Its bolts only press, and so do its crack's faces, without
/// friction. No gap is open without load, so the displacements still go as the load.
/// </summary>
internal sealed class PartSolution
{
    // A bolt that still pulls after this many turns has lost touch with its hole.
    private const int MostTurns = 30;

    // A bolt with less than this share of all the forces on the part is left as it sits.
    private const double IdleShare = 1e-6;

    public PartSolution(PartProblem problem)
    {
        Problem = problem;
        List<BoltSeat> seats = [.. Model.Supports.Where(support => support.IsBolt).Select(bolt => new BoltSeat(Space, bolt))];
        var form = new ElasticForm(Space, Model.Material.Stiffness(0));
        using var system = new LinearSystem(form, problem.Constraints, SumsOf(seats));
        for (var turn = 1; ; turn++)
        {
            Overlapping = system.Solve(problem.Forces);
            Pushes = Faces.Overlap(Overlapping)
                ? new Complementarity(system.Flexibility(Faces)).Forces(Faces.Gaps(Overlapping), like: Pushes)
                : null;

            var next = Reseated(seats, system, mayTurn: turn < MostTurns);
            if (next.SequenceEqual(seats))
            {
                break;
            }

            seats = next;
            system.BearOn(SumsOf(seats));
        }

        Bearings = SumsOf(seats);
        Displacements = Pushes is null ? Overlapping : system.Solve(Forces);
        if (Model.Residual is { } profile)
        {
            (Constant, Lift) = ResidualContact.Of(this, system, profile);
        }
    }

    public PartProblem Problem { get; }

    public PartModel Model => Problem.Model;

    public ElementSpace Space => Problem.Space;

    public PlanePoint[] Displacements { get; }

    /// <summary>The displacements if the faces could pass through each other.</summary>
    public PlanePoint[] Overlapping { get; }

    /// <summary>The force between each pair of the faces, for a unit thickness; null if they stay apart.</summary>
    public double[]? Pushes { get; }

    /// <summary>The sums by which the bolts hold the part.</summary>
    public IReadOnlyList<PlanePoint[]> Bearings { get; }

    /// <summary>The K of any residual stress under a high load, from the same factorisation.</summary>
    public Intensities Constant { get; }

    /// <summary>What it adds under lower loads, where it shuts more of the crack; null if it never does.</summary>
    public LiftTable? Lift { get; }

    private FacePairs Faces => Problem.Faces;

    private PlanePoint[] Forces => Pushes is null ? Problem.Forces : Faces.Pushed(Problem.Forces, Pushes);

    private static List<PlanePoint[]> SumsOf(List<BoltSeat> seats) => [.. seats.SelectMany(seat => seat.Sums)];

    /// <summary>The seats turned to their reactions or, once they may turn no more, without the one that pulls hardest.</summary>
    private List<BoltSeat> Reseated(List<BoltSeat> seats, LinearSystem system, bool mayTurn)
    {
        if (seats.Count == 0)
        {
            return seats;
        }

        var amounts = system.BearingReactions(Forces);
        var idle = IdleShare * Problem.Forces.Sum(force => force.Length);
        var loaded = new Dictionary<BoltSeat, PlanePoint>();
        var first = 0;
        foreach (var seat in seats)
        {
            var reaction = seat.Reaction(amounts.Skip(first));
            first += seat.Sums.Length;
            if (reaction.Length > idle)
            {
                loaded.Add(seat, reaction);
            }
        }

        if (mayTurn)
        {
            return seats.ConvertAll(seat => loaded.TryGetValue(seat, out var reaction) ? seat.Facing(reaction) : seat);
        }

        var slack = seats.Where(seat => loaded.ContainsKey(seat) && seat.Pulls(loaded[seat])).MaxBy(seat => loaded[seat].Length);
        return seats.FindAll(seat => seat != slack);
    }
}
