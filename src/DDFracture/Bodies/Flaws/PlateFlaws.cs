using MathNet.Numerics;

namespace DDFracture;

/// <summary>A flaw in a plate.</summary>
/// <param name="Thickness">t.</param>
/// <param name="Reach">b, from the flaw's centre to the edge that it grows towards.</param>
internal abstract record PlateFlaw(double Thickness, double Reach) : FlawFormula(Thickness)
{
    // A through crack's formula ends here, and its panel is long enough for that formula.
    protected const double MostShare = 0.95;
    protected const double HeightOverReach = 8;

    public override double Room => MostShare * Reach;

    public override double WidestLength => Room - (MostShare - 0.5) * Reach;

    public override IEnumerable<Fact> Body => Plate(Thickness, 2 * Reach);

    public override double ThroughIntensity(double length) => EnclosingCrack.OfMiddleCrack(length, Reach);

    public override double LocalWidth(CrackSize size) => Math.Min(Reach / SectionStress, base.LocalWidth(size));

    /// <summary>That of a plate in tension and bending, after BS 7910, on the section that the flaw leaves.</summary>
    public override double ReferenceStress(CrackSize size, (double Tension, double Bending) shares)
    {
        var bending = Math.Abs(shares.Bending) / 3;
        return SectionStress * (bending + double.Hypot(bending, shares.Tension)) / (1 - LostShare(size));
    }

    /// <summary>α, a quarter ellipse over the section that carries its load. That width was chosen on finite elements.</summary>
    private double LostShare(CrackSize size) => Math.PI * size.Depth * size.Length / (4 * Thickness * CarryingWidth(size));

    protected virtual double CarryingWidth(CrackSize size) => Math.Min(Reach / SectionStress, 2 * size.Length + Thickness);

    protected double WidthFactor(CrackSize size, double v) => RootOfSecant(Math.PI * size.Length * Math.Sqrt(v) / (2 * Reach));
}

internal sealed record SurfaceFlaw(double Thickness, double Reach) : PlateFlaw(Thickness, Reach)
{
    public override string Name => "Surface crack";

    public override UnitIntensity Fitted(CrackSize size, FrontPlace place)
    {
        var v = size.Depth / Thickness;
        var tension = size.InSolid(place) * OfSurface(size, v, place) * WidthFactor(size, v);
        return new(tension, tension * BendingShare(size, v, place, lead: 0.55));
    }

    public override Specimen Through(double modulus) =>
        Specimen.MiddleTension(modulus, Thickness, 2 * Reach, HeightOverReach * Reach);
}

/// <summary>In the middle of a plate, whose half thickness is t.</summary>
internal sealed record EmbeddedFlaw(double Thickness, double Reach) : PlateFlaw(Thickness, Reach)
{
    public override double Wall => 2 * Thickness;

    public override IEnumerable<Fact> Body => Plate(2 * Thickness, 2 * Reach);

    public override string Name => "Embedded crack";

    public override bool HasBending => false;

    public override bool TendsToEdgeCrack => false;

    public override double AcrossIntensity(double depth) => EnclosingCrack.OfMiddleCrack(depth, Thickness);

    public override UnitIntensity Fitted(CrackSize size, FrontPlace place)
    {
        var (v, ratio) = (size.Depth / Thickness, size.Depth / size.Length);
        var power = Math.Pow(ratio, 1.5);
        var m = Polynomial.Evaluate(
            v * v,
            size.IsShallow ? 1 : Math.Sqrt(size.Aspect),
            0.05 / (0.11 + power),
            0.29 / (0.23 + power)
        );
        var g = 1 - Math.Pow(v, 4) * Math.Sqrt(2.6 - 2 * v) * place.Cosine / (1 + 4 * ratio);
        return new(size.InSolid(place) * m * g * WidthFactor(size, v), Bending: 0);
    }

    public override Specimen Through(double modulus) =>
        Specimen.MiddleTension(modulus, 2 * Thickness, 2 * Reach, HeightOverReach * Reach);

    protected override double CarryingWidth(CrackSize size) => Math.Min(Reach, size.Length + 2 * Thickness);
}

/// <summary>At the edge of a plate, whose whole width is b.</summary>
internal sealed record CornerFlaw(double Thickness, double Reach) : PlateFlaw(Thickness, Reach)
{
    public override IEnumerable<Fact> Body => Plate(Thickness, Reach);

    public override string Name => "Corner crack";

    public override double ThroughIntensity(double length) => EnclosingCrack.OfEdgeCrack(length, Reach);

    public override UnitIntensity Fitted(CrackSize size, FrontPlace place)
    {
        var (q, v) = (size.Aspect, size.Depth / Thickness);
        var m = size.IsShallow
            ? Polynomial.Evaluate(v * v, 1.08 - 0.03 * q, -0.44 + 1.06 / (0.3 + q), -0.5 + 0.25 * q + 14.8 * Math.Pow(1 - q, 15))
            : Polynomial.Evaluate(v * v, Math.Sqrt(q) * (1.08 - 0.03 * q), 0.375 * q * q, -0.25 * q * q);
        var u = Math.Min(size.Depth, size.Length) / Thickness;
        var nearFace = 1 + (0.08 + 0.4 * u * u) * Math.Pow(1 - place.Sine, 3);
        var nearEdge = 1 + (0.08 + 0.15 * u * u) * Math.Pow(1 - place.Cosine, 3);
        var width = Polynomial.Evaluate(size.Length / Reach * Math.Sqrt(v), 1, -0.2, 9.4, -19.4, 27.1);

        var tension = size.InSolid(place) * m * nearFace * nearEdge * width;
        return new(tension, tension * BendingShare(size, v, place, lead: 0.64));
    }

    public override Specimen Through(double modulus) =>
        Specimen.SingleEdgeTension(modulus, Thickness, Reach, HeightOverReach * Reach);
}

/// <summary>One or two corner cracks at a hole in the middle of a plate.</summary>
internal sealed record HoleFlaw(double Thickness, double Reach, double Radius, int Cracks) : PlateFlaw(Thickness, Reach)
{
    public override string Name => Cracks == 1 ? "Corner crack at a hole" : "Two corner cracks at a hole";

    public override double Room => MostShare * Reach - Radius;

    public override IEnumerable<Fact> Body => base.Body.Append(new("hole_radius_mm", "Radius of the hole", Radius, "mm"));

    public override double SectionStress => Reach / (Reach - Radius);

    public override UnitIntensity Fitted(CrackSize size, FrontPlace place)
    {
        var (q, v, c) = (size.Aspect, size.Depth / Thickness, size.Length);
        var depthRoot = Math.Pow(v, 0.25);
        var shape = size.IsShallow ? (1 + 0.04 * q) * (1 - 0.7 * (1 - v) * (q - 0.2) * (1 - q)) : 1.13 - 0.09 * q;
        var nearBore = (1 + 0.1 * Math.Pow(1 - place.Cosine, 2)) * (0.85 + 0.15 * depthRoot);
        var area = size.Depth * c / (Thickness * Radius);
        var alone = Cracks == 1 ? Math.Sqrt((4 / Math.PI + area / 2) / (4 / Math.PI + area)) : 1;

        var common = size.InSolid(place) * OfSurface(size, v, place) * shape * nearBore * HoleWidthFactor(c, v) * alone;
        return new(
            common * Concentration(c, 0.85 * place.Angle),
            common * Concentration(c, (0.85 - 0.25 * depthRoot) * place.Angle) * BendingAtHole(size, v, place)
        );
    }

    public override double ShortLength => 0.2 * Radius;

    public override string? Note =>
        Math.Max(Radius / Thickness, Thickness / Radius) > 2
            ? Invariant($"K was fitted to holes whose radius is 0.5 to 2 thicknesses, and this one's is {Radius / Thickness:G2}.")
            : null;

    /// <summary>Newman and Raju's factors for the hole, the width and a single crack, on a straight front.</summary>
    public override double ThroughIntensity(double length)
    {
        var alone = Math.Sqrt((2 * Radius + Cracks * length) / (2 * Radius + 2 * length));
        return Math.Sqrt(Math.PI * length) * AtStraightFront(1 / (1 + length / Radius)) * alone * HoleWidthFactor(length, v: 1);
    }

    public override double AcrossIntensity(double depth) => double.PositiveInfinity;

    private static double AtStraightFront(double nearness) => Polynomial.Evaluate(nearness, 1, 0.358, 1.425, -1.578, 2.156);

    private double HoleWidthFactor(double c, double v) =>
        RootOfSecant(Math.PI * Radius / (2 * Reach))
        * RootOfSecant(Math.PI * (2 * Radius + Cracks * c) * Math.Sqrt(v) / (4 * (Reach - c) + 2 * Cracks * c));

    private static double BendingAtHole(CrackSize size, double v, FrontPlace place)
    {
        var q = size.Aspect;
        double In(params double[] coefficients) => Polynomial.Evaluate(q, coefficients);

        var atSurface = size.IsShallow
            ? Polynomial.Evaluate(v, 1, In(-0.43, -0.74, -0.84), In(1.25, -1.19, 4.39), In(-1.94, 4.22, -5.51))
            : Polynomial.Evaluate(v, 1, In(-2.07, 0.06), In(4.35, 0.16), In(-2.93, -0.3));
        var atBore = size.IsShallow
            ? Polynomial.Evaluate(v, 1, In(-1.5, -0.04, -1.73), In(1.71, -3.17, 6.84), In(-1.28, 2.71, -5.22))
            : Polynomial.Evaluate(v, 1, In(-3.64, 0.37), In(5.87, -0.49), In(-4.32, 0.53));
        var power = size.IsShallow ? 0.1 + 1.3 * v + 1.1 * q - 0.7 * q * v : 0.2 + q + 0.6 * v;
        return double.Lerp(atSurface, atBore, Math.Pow(place.Sine, power));
    }

    /// <summary>g2, the hole's own raising of the stress.</summary>
    private double Concentration(double length, double angle)
    {
        var nearness = 1 / (1 + length / Radius * Math.Cos(angle));
        return AtStraightFront(nearness) / (1 + 0.13 * nearness * nearness);
    }
}
