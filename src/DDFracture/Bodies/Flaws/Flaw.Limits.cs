namespace DDFracture;

// Where a flaw's linear formulas end: the bounds that stand in for its K, and the stress at which its ligament yields.
public sealed partial class Flaw
{
    // A bound is marked from where it raises K by this share.
    private const double NotableExcess = 0.003;

    /// <summary>The mark of a crack that stands in for the flaw at some size; null if its own equations hold.</summary>
    internal Doubt? ShapeBound(CrackSize size) =>
        new EnclosingCrack(Formula, size) is { Excess: > 1 + NotableExcess } crack
            ? ResultDoubt.Bound(
                "Flaw",
                Invariant($"With a = {size.Depth:G4} and c = {size.Length:G4} mm it is {crack.Cause}, where its formula ends. ")
                    + "K is that of a crack that encloses it.",
                Remedy.None
            )
            : null;

    /// <summary>The same for a straight profile that stands in for the residual stress.</summary>
    internal Doubt? ProfileBound(CrackSize size) =>
        Residual is { } profile
        && WeightFunction.Excess(profile, Formula, size)
            > NotableExcess * profile.Points.Max(point => Math.Abs(point.Stress)) * size.InSolid(FrontPlace.Surface)
            ? ResultDoubt.Bound(
                "Flaw",
                Invariant($"With a = {size.Depth:G4} and c = {size.Length:G4} mm it is deeper than it is long, so a straight ")
                    + "profile above its residual stress stands in for that.",
                Remedy.None
            )
            : null;

    /// <summary>
    /// The residual stress that a flaw of some size meets. Past a profile's end, the tension that balances its compression may
    /// lie right at the tip. So that compression is dropped, unless spreading its tension over the wall is worse still.
    /// </summary>
    internal StressProfile? ResidualAt(CrackSize size)
    {
        if (content.Residual is not var (given, overWall, tension) || !given.EndsBefore(size.Depth, Formula.Thickness))
        {
            return Residual;
        }

        return new[] { overWall, tension }.MaxBy(profile => WeightFunction.AtTips(profile, Formula, size).Deepest);
    }

    internal Doubt? ProfileEndBound(double reached) => content.Residual?.Given.BoundUpTo(reached, Formula.Thickness);

    /// <summary>
    /// Without tensile data: the proof stress at which a load yields the wall behind a flaw through. This is the cautious local
    /// rule of BS 7910.
    /// </summary>
    internal double SectionProof(CrackSize size, double load)
    {
        var left = 1 - size.Depth / Formula.Thickness * size.Length / Formula.LocalWidth(size);
        var (tension, bending) = (Math.Abs(Shares.Tension) * Formula.SectionStress, Math.Abs(Shares.Bending));
        return load * (bending + double.Hypot(bending, 3 * tension * left)) / (3 * left * left);
    }

    /// <summary>
    /// The same for the plastic zone at fracture. A residual tension widens that zone, so it counts as the load that gives its K.
    /// </summary>
    internal double LigamentStress(CrackSize size, ValueRange loads) => SectionProof(size, FrontAt(size).LoadAlone(loads));
}
