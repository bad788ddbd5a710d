namespace DDFracture;

// What a strength rests on, and why it may be only a bound.
public sealed partial class Strength
{
    /// <summary>
    /// Refuses a result that a user asked for, if it rests on a slip of units or on a metal that has not yielded.
    /// </summary>
    /// <param name="applied">The load that the part is to carry, if that may be less than this one.</param>
    private Strength Checked(double applied = double.PositiveInfinity)
    {
        Plausibility.Require(Setup, Data, canCollapse: Setup.Drive.Plasticity is not null);
        (yield with { Load = Math.Min(Load, applied) }).RequireElastic();
        return this;
    }

    private DoubtList GatherDoubts()
    {
        // A caution that lowers the last points may also hide that the load was still rising there.
        double LoadOn(ResistanceCurve other) =>
            On(other) is var rerun && rerun.IsCutShort && !IsCutShort ? double.PositiveInfinity : rerun.Load;

        var cutShort = IsCutShort ? Bound.Doubt(Load, dataEnded: path.End < Setup.Specimen.PathEnd) : null;
        var isArrestTold = ofSearch is { HasBound: true };
        return DoubtList
            .Of(Setup, Data, ofSearch)
            .And(Transfer.ModeMixBound(Data.Tests, CrackSite.Of(Setup, Crack)))
            .And(curve.Bounds(Setup.InitialCrack, Load, LoadOn))
            .And(yield.Doubts)
            .And(Load == cap ? CutOffAtYield() : null)
            .And(cutShort?.About(Subject), RunsEarlier && !isArrestTold ? Arrest() : null)
            .Noting(GrowsUnloaded());
    }

    private string? GrowsUnloaded()
    {
        var crack = Setup.InitialCrack;
        return Drive.Constant is null || Drive.At(Control.Force, level: 0, crack) <= path.Resistance(crack) ? null
            : Load == 0 ? "The constant load breaks the part by itself, with no other load."
            : "The constant load makes the crack grow by itself, before any other load.";
    }

    private Doubt CutOffAtYield() =>
        ResultDoubt.Bound(
            Subject,
            Invariant($"It is cut off at {Load:G6} N, where the net section of a common metal yields."),
            new("Give the metal's strengths.", InScript: "Use setup.WithTensile, or setup.AsElastic() if it does not yield.")
        );

    private Doubt Arrest() =>
        ResultDoubt.Bound(
            Subject,
            "The data would arrest the running crack further on, but that ignores inertia, and is not relied on.",
            new("Count on an arrest only if a test has shown it.", InScript: "The load is then Strength.LoadAfterArrest.")
        );
}
