namespace DDFracture;

/// <summary>
/// A flaw's K, also where its equations were not fitted. A crack that encloses the flaw then stands in for it, and raises K by
/// one factor all along the front.
/// </summary>
internal sealed class EnclosingCrack
{
    // The least a / c that the equations were fitted to.
    private const double ShallowestAspect = 0.2;

    // A flaw that is lengthened still has to fit its body.
    private const double LongestShare = 0.999;

    // A size that was typed at a limit is inside it.
    private const double RoundOff = 1 + 1e-9;

    // K under a stress depends on no modulus, and scales with the root of the size.
    private static readonly Specimen EdgeCracked = Specimen.SingleEdgeTension(1, thickness: 1, panelWidth: 1, height: 8);
    private static readonly Specimen MiddleCracked = Specimen.MiddleTension(1, thickness: 0.5, panelWidth: 2, height: 8);

    private readonly FlawFormula formula;
    private readonly CrackSize size;
    private readonly CrackSize lengthened;
    private readonly double factor = 1;

    public EnclosingCrack(FlawFormula formula, CrackSize size)
    {
        this.formula = formula;
        this.size = size;
        var least = Math.Min(size.Depth / formula.DeepestAspect, LongestShare * formula.Room);
        lengthened = size with { Length = Math.Max(size.Length, least) };

        var isDeep = size.Depth > RoundOff * FlawFormula.DeepestShare * formula.Thickness;
        var isWide = lengthened.Length > RoundOff * formula.WidestLength;
        if (isDeep || isWide)
        {
            var across = isDeep ? double.PositiveInfinity : formula.AcrossIntensity(size.Depth);
            factor = Math.Max(1, Math.Min(across, formula.ThroughIntensity(lengthened.Length)) / Greatest(lengthened));
        }

        if (formula.TendsToEdgeCrack && RoundOff * size.Depth < ShallowestAspect * size.Length)
        {
            factor = Math.Max(factor, TowardsEdgeCrack());
        }
    }

    /// <summary>Its greatest K over the one that the equations give; 1 where they hold.</summary>
    public double Excess => lengthened == size ? factor : factor * Greatest(lengthened) / Greatest(size);

    /// <summary>Which limit of the equations the flaw is beyond, if its <see cref="Excess"/> is above 1.</summary>
    public string Cause =>
        size switch
        {
            _ when size.Depth > FlawFormula.DeepestShare * formula.Thickness => "over 0.8 of the way through",
            _ when lengthened.Length > formula.WidestLength => "over half the way to the edge",
            _ when lengthened != size => Invariant($"deeper than a/c = {formula.DeepestAspect}"),
            _ => Invariant($"shallower than a/c = {ShallowestAspect}"),
        };

    /// <summary>K of a crack from one edge of a strip, under a unit stress.</summary>
    public static double OfEdgeCrack(double length, double width) => Scaled(EdgeCracked, length, width);

    /// <summary>K of a crack in the middle of a strip, under a unit stress.</summary>
    public static double OfMiddleCrack(double halfLength, double halfWidth) => Scaled(MiddleCracked, halfLength, halfWidth);

    public UnitIntensity At(FrontPlace place)
    {
        var fitted = formula.Fitted(lengthened, place);
        return new(factor * fitted.Tension, factor * fitted.Bending);
    }

    private static double Scaled(Specimen unit, double length, double width) =>
        Math.Sqrt(width) * unit.StressIntensity(load: 1, Math.Min(length / width, unit.PathEnd));

    private double Greatest(CrackSize of) =>
        Math.Max(formula.Fitted(of, FrontPlace.Deepest).Tension, formula.Fitted(of, FrontPlace.Surface).Tension);

    /// <summary>
    /// ln K falls ever more slowly as a / c rises from 0, where the flaw is an edge crack. So the straight line from there to the
    /// shallowest fitted flaw lies above it.
    /// </summary>
    private double TowardsEdgeCrack()
    {
        var depth = Math.Min(size.Depth, FlawFormula.DeepestShare * formula.Thickness);
        double InWidePlate(double aspect)
        {
            var flaw = new CrackSize(depth, depth / aspect);
            return flaw.InSolid(FrontPlace.Deepest) * FlawFormula.OfSurface(flaw, depth / formula.Thickness, FrontPlace.Deepest);
        }

        var edge = Math.Log(OfEdgeCrack(depth, formula.Thickness));
        var line = double.Lerp(edge, Math.Log(InWidePlate(ShallowestAspect)), size.Aspect / ShallowestAspect);
        return Math.Exp(line) / InWidePlate(size.Aspect);
    }
}
