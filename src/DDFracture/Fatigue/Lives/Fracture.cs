namespace DDFracture;

/// <summary>
/// Where the greatest load of some cycles makes a growing crack run, by static resistance data, or makes the ligament collapse.
/// </summary>
internal sealed class Fracture
{
    // The last crack that is tried is this share of the way to the end of the known compliance, where nothing lies ahead.
    private const double LastShare = 1 - 1e-9;

    private readonly ResistanceCurve? curve;
    private readonly double longest;
    private readonly FirstFailure search;

    /// <param name="model">The crack under the cycles.</param>
    /// <param name="cycling">The cycles.</param>
    /// <param name="curve">The resistance; null to look only for collapse.</param>
    /// <param name="endFrom">The crack at which something else ends a life that starts at another.</param>
    public Fracture(ThroughModel model, Cycling cycling, ResistanceCurve? curve, Func<double, double> endFrom)
    {
        this.curve = curve;
        var (setup, loads) = (model.Setup, cycling.Extremes);
        var scale = cycling.Scale(setup.Specimen);
        double Reversed(double crack)
        {
            var tip = model.Tip(crack);
            var greatest = tip.GreatestUnder(loads);
            return greatest > tip.Under(loads.Max) ? scale * tip.LoadAt(greatest) : double.NegativeInfinity;
        }

        search = new(setup, curve, cycling.Control, scale * loads.Max) { Reversed = loads.Min < 0 ? Reversed : null };
        Start = Torn(setup.InitialCrack);
        longest = Math.Min(endFrom(Start), double.Lerp(setup.InitialCrack, setup.Specimen.PathEnd, LastShare));
        Failure = search.UpTo(longest);
        if (curve is not null)
        {
            Transfer.RequireModeMix(curve.Data.Tests, CrackSite.Of(setup, Failure?.Crack ?? longest));
        }
    }

    /// <summary>Where the first load leaves the initial crack.</summary>
    public double Start { get; }

    /// <summary>Null if no crack runs before the life ends otherwise.</summary>
    public Failure? Failure { get; }

    /// <summary>How near to yield the part is as it fails; null if it does not.</summary>
    public YieldState? Yield => Failure is null ? null : search.YieldAt(Failure.Crack);

    public bool IsCollapseOnly => curve is null;

    /// <summary>The greatest load tears a crack until the resistance has risen, or K has fallen, far enough.</summary>
    public double Torn(double crack) => search.Torn(crack);

    public DoubtList DoubtsAbout(Life life)
    {
        Doubt?[] own = [Failure?.ArrestDoubt, Bound()];
        var ofData = curve is null ? DoubtList.None : FailureDoubts.Of(search, Failure, longest);
        var ofYield = Failure is null || search.AreDataBehind(Failure.Crack) ? [] : Yield!.Doubts;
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
}
