namespace DDFracture;

/// <summary>
/// Where the greatest load of some cycles makes a growing crack run, by static resistance data, or makes the ligament collapse.
/// </summary>
internal sealed class Fracture
{
    // The last crack that is tried is this share of the way to the end of the known compliance, where nothing lies ahead.
    private const double LastShare = 1 - 1e-9;

    private readonly Setup setup;
    private readonly FirstArrestSolver? solver;
    private readonly FirstFailure search;

    /// <param name="setup">The setup.</param>
    /// <param name="cycling">The cycles.</param>
    /// <param name="resistance">The resistance data; null to look only for collapse.</param>
    /// <param name="endFrom">The crack at which something else ends a life that starts at another.</param>
    private Fracture(Setup setup, Cycling cycling, ResistanceData? resistance, Func<double, double> endFrom)
    {
        this.setup = setup;
        solver = resistance is null ? null : new(resistance, window: null);

        var greatest = cycling.Extremes.Max * cycling.Scale(setup.Specimen);
        search = new(setup, solver is null ? ResistanceCurve.Unlimited : new(solver), cycling.Control, greatest);
        Start = Torn(setup.InitialCrack);
        Failure = search.UpTo(Math.Min(endFrom(Start), double.Lerp(setup.InitialCrack, setup.Specimen.PathEnd, LastShare)));
    }

    /// <summary>Where the first load leaves the initial crack.</summary>
    public double Start { get; }

    /// <summary>Null if no crack runs before the life ends otherwise.</summary>
    public Failure? Failure { get; }

    /// <summary>How near to yield the part is as it fails; null if it does not.</summary>
    public YieldState? Yield => Failure is null ? null : search.YieldAt(Failure.Crack);

    /// <summary>Null if nothing but the rates can end the life. With tensile data alone, collapse does.</summary>
    public static Fracture? Of(Setup setup, Cycling cycling, ResistanceData? resistance, Func<double, double> endFrom) =>
        resistance is null && setup.Drive.Plasticity is null ? null : new(setup, cycling, resistance, endFrom);

    public bool IsCollapseOnly => solver is null;

    /// <summary>The greatest load tears a crack until the resistance has risen, or K has fallen, far enough.</summary>
    public double Torn(double crack) => search.StableEnd(crack) ?? crack;

    public IEnumerable<Doubt?> DoubtsAbout(Life life)
    {
        Doubt?[] own = [Failure?.ArrestDoubt, Bound(), Yield?.MustYield()];
        var ofData = solver is null ? Yield?.Doubts ?? [] : DoubtsOfData(solver, life.Crack);
        return [.. ofData, .. own.Select(doubt => doubt?.About(life.Subject))];
    }

    private IEnumerable<Doubt?> DoubtsOfData(FirstArrestSolver used, double reached)
    {
        var doubts = new FailureDoubts(search, used);
        var atEnd = Failure is null ? DataCoverage.OfOtherSpecimen(used.Data, setup, reached) : doubts.About(Failure);

        // Where a crack runs inside the data, their place is checked there.
        var misplaced = Failure is { IsBound: false } ? null : DataCoverage.Misplaced(used.Data, setup);
        return [.. atEnd, misplaced, .. doubts.OnTheWayTo(reached)];
    }

    private Doubt? Bound()
    {
        if (Failure is not { IsBound: true, Crack: var crack })
        {
            return null;
        }

        var areBehind = solver?.Data is { Axis: CrackAxis.Length } data && data.MaxCrack < crack;
        return areBehind
            ? DataDoubt.DataBehindCrack.Raise(
                Invariant($"The resistance data end before a crack of {crack:G5} mm, which was taken for fracture, ")
                    + "so the life may be longer."
            )
            : ResultDoubt.LowerBound.Raise(
                Invariant($"From {crack:G5} mm the greatest load tears the crack as far as the resistance data or the known ")
                    + "compliance reach. That was taken for fracture, so the life may be longer."
            );
    }
}
