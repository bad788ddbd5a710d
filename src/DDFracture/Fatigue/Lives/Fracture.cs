namespace DDFracture;

/// <summary>
/// Where the greatest load of some cycles makes a growing crack run, by static resistance data, or makes the ligament collapse.
/// </summary>
internal sealed class Fracture
{
    // The last crack that is tried is this share of the way to the end of the known compliance, where nothing lies ahead.
    private const double LastShare = 1 - 1e-9;

    private readonly Setup setup;
    private readonly ResistanceCurve? curve;
    private readonly double longest;
    private readonly FirstFailure search;

    /// <param name="setup">The setup.</param>
    /// <param name="cycling">The cycles.</param>
    /// <param name="resistance">The resistance data; null to look only for collapse.</param>
    /// <param name="end">The crack at which something else ends the life.</param>
    private Fracture(Setup setup, Cycling cycling, ResistanceData? resistance, double end)
    {
        this.setup = setup;
        curve = resistance is null ? null : ResistanceCurve.ForAnySize(resistance, CrackSite.Of(setup));

        var greatest = cycling.Extremes.Max * cycling.Scale(setup.Specimen);
        search = new(setup, curve, cycling.Control, greatest);
        longest = Math.Min(end, double.Lerp(setup.InitialCrack, setup.Specimen.PathEnd, LastShare));
        Failure = search.UpTo(longest);
        if (curve is not null)
        {
            Transfer.RequireModeMix(curve.Data.Tests, CrackSite.Of(setup, Failure?.Crack ?? longest));
        }
    }

    /// <summary>Null if no crack runs before the life ends otherwise.</summary>
    public Failure? Failure { get; }

    /// <summary>How near to yield the part is as it fails; null if it does not.</summary>
    public YieldState? Yield => Failure is null ? null : search.YieldAt(Failure.Crack);

    /// <summary>Null if nothing but the rates can end the life. With tensile data alone, collapse does.</summary>
    public static Fracture? Of(Setup setup, Cycling cycling, ResistanceData? resistance, double end) =>
        resistance is null && setup.Drive.Plasticity is null ? null : new(setup, cycling, resistance, end);

    public bool IsCollapseOnly => curve is null;

    public DoubtList DoubtsAbout(Life life)
    {
        Doubt?[] own = [Failure?.ArrestDoubt, Bound(), TearsAtOnce(life), Yield?.MustYield()];
        var ofData = curve is null ? DoubtList.None : FailureDoubts.Of(search, Failure, longest);
        var ofYield = Failure is null || search.AreDataBehind(Failure.Crack) ? [] : Yield!.DoubtsWith(curve?.Data);
        return ofData
            .And([FailureDoubts.UnmeasuredStart(search), .. ofYield])
            .And(own.Select(doubt => doubt?.About(life.Subject)));
    }

    private Doubt? Bound()
    {
        if (Failure is not { IsBound: true, Crack: var crack })
        {
            return null;
        }

        var areBehind = curve?.Data is { Axis: CrackAxis.Length } data && data.MaxCrack < crack;
        return areBehind
            ? ResultDoubt.LowerBound.Raise(
                Invariant($"The resistance data end before a crack of {crack:G5} mm, which was taken for fracture, ")
                    + "so the life may be longer."
            )
            : ResultDoubt.LowerBound.Raise(
                Invariant($"From {crack:G5} mm the greatest load tears the crack as far as the resistance data or the known ")
                    + "compliance reach. That was taken for fracture, so the life may be longer."
            );
    }

    /// <summary>The first load tears the crack until the resistance has risen, or K has fallen, far enough.</summary>
    private Doubt? TearsAtOnce(Life life)
    {
        if (search.StableEnd(setup.InitialCrack) is not { } stop)
        {
            return null;
        }

        var share = life.ElapsedAt(Math.Min(stop, life.Crack)) / life.Sum.Mean[^1];
        return share > ResultDoubt.TearsAtOnce.Limit
            ? ResultDoubt.TearsAtOnce.Raise(
                Invariant($"The greatest load drives the crack to about {stop:G4} mm at once, ")
                    + Invariant($"but {share:P0} of the life is counted for that stretch.")
            )
            : null;
    }
}
