namespace DDFracture;

/// <summary>How one of the paper's algorithms finds its point. Both ways pick the same one, ties included.</summary>
internal enum SearchMode
{
    /// <summary>Skips the blocks of points that bounds rule out.</summary>
    Pruned,

    /// <summary>Looks at every point ahead, as the paper states it. For tests and benchmarks.</summary>
    Literal,
}

/// <summary>A solver from the paper, which can also run as its literal scan.</summary>
internal abstract class PaperSolver(string name, ResistanceData data) : Solver(name)
{
    public ResistanceData Data { get; } = data;

    public sealed override Stepper Prepare(Setup setup) => Prepare(setup, SearchMode.Pruned);

    public abstract Stepper Prepare(Setup setup, SearchMode mode);
}

/// <summary>What the solvers that land only on data points share. Points are numbered in crack order.</summary>
internal abstract class PointStepper : Stepper
{
    // A crack could have stopped if G is below the resistance this share of the length before the specimen's end.
    private const double LastShare = 0.2;

    private readonly ResistanceData given;
    private readonly Polyline line;

    protected PointStepper(Solver solver, Setup setup, ResistanceData data)
        : base(solver, setup.RequireLinear($"The solver '{solver.Name}'"))
    {
        given = data.CarriedTo(CrackSite.Of(setup));
        Data = given.AsPointsIn(setup);
        (Cracks, Resistances) = (Data.Columns.Cracks, Data.Columns.Resistances);
        line = Data.Columns.ResistanceLine();
        End = Bisect.FirstAbove(Cracks, setup.Specimen.MaxCrack);
    }

    public override State Start => Setup.Unloaded(NeighboursResistance());

    public override IReadOnlyList<string> Notes =>
        DataCoverage.Notes(given, Setup, MovesAtOnce ? StandIn.None : StandIn.FirstResistance);

    internal override ResistanceData Given => given;

    /// <summary>Whether the solver has no elastic step at a crack that is not a data point.</summary>
    protected virtual bool MovesAtOnce => true;

    /// <summary>The data, by crack length.</summary>
    protected ResistanceData Data { get; }

    protected double[] Cracks { get; }

    protected double[] Resistances { get; }

    /// <summary>One past the last point at which the specimen's compliance is known.</summary>
    protected int End { get; }

    /// <summary>The mark of a failure that comes only from a lack of points before the specimen's end.</summary>
    public Doubt? NoPointToStopAt(State last, double displacement)
    {
        var nearEnd = (1 - LastShare) * Setup.Specimen.Length;
        var hasPoint = Bisect.FirstAtOrAbove(Cracks, nearEnd) < Bisect.FirstAtOrAbove(Cracks, Setup.Specimen.Length);
        if (hasPoint || last.Crack >= nearEnd || nearEnd > Setup.Specimen.PathEnd)
        {
            return null;
        }

        var finding = Invariant(
            $"At {nearEnd:G4} mm G is below the resistance, but there is no point for the crack to stop at. "
        );
        return Setup.EnergyReleaseRate(displacement, nearEnd) < line.At(nearEnd)
            ? ResultDoubt.Bound(
                "Run",
                finding + "The specimen fails too early.",
                new("Add points, or use first arrest, which stops between them.")
            )
            : null;
    }

    /// <summary>The first point that irreversibility allows.</summary>
    protected int FirstAhead(State state) => Bisect.FirstAtOrAbove(Cracks, state.Crack);

    /// <summary>A function of the crack length at each point that a run can reach; zero at the others.</summary>
    protected double[] AtPoints(Func<double, double> function)
    {
        var values = new double[End];
        for (var i = Bisect.FirstAtOrAbove(Cracks, Setup.InitialCrack); i < End; i++)
        {
            values[i] = function(Cracks[i]);
        }

        return values;
    }

    protected bool Arrests(int point, double displacement) =>
        Resistances[point] >= Setup.EnergyReleaseRate(displacement, Cracks[point]);

    protected bool AnyArrests(int first, double displacement)
    {
        // G is lowest at one end of the path or the other, so try the near end and then come back from the far one.
        var found = first < End && Arrests(first, displacement);
        for (var point = End - 1; point > first && !found; point--)
        {
            found = Arrests(point, displacement);
        }

        return found;
    }

    /// <summary>
    /// Whether the crack has to go further than any point can take it. Left to itself, a search would park it on the last
    /// point and let the load rise without limit.
    /// </summary>
    protected bool OutrunsPoints(int first, double displacement) =>
        first >= End || (Cracks[End - 1] < Setup.Specimen.Length && !AnyArrests(first, displacement));

    protected StepResult MoveTo(int point, State state, double displacement) =>
        Cracks[point] >= Setup.Specimen.Length
            ? Unarrested(state)
            : Setup.Advance(state, displacement, Cracks[point], Resistances[point], line.Integral(state.Crack, Cracks[point]));

    protected StepResult Unarrested(State state) => Ending.Unarrested(Setup, state, Data.MaxCrack, line.At);

    /// <summary>The point at the initial crack, else the mean of its two neighbours, else its one neighbour.</summary>
    private double NeighboursResistance()
    {
        var after = Bisect.FirstAtOrAbove(Cracks, Setup.InitialCrack);
        if (after == 0 || (after < Cracks.Length && Cracks[after] == Setup.InitialCrack))
        {
            return Resistances[after];
        }

        var before = Resistances[Bisect.FirstAtOrAbove(Cracks, Cracks[after - 1])];
        return after == Cracks.Length ? before : 0.5 * (before + Resistances[after]);
    }
}
