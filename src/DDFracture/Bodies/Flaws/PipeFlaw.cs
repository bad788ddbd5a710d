namespace DDFracture;

/// <summary>An axial crack inside a pipe, under a pressure that acts on its faces too.</summary>
internal sealed record PipeFlaw(double Thickness, double InnerRadius) : FlawFormula(Thickness)
{
    // A pipe has no width to end a crack's length, so the formula is followed only to this many thicknesses.
    private const double MostThicknesses = 100;

    // Middle stretches of an ellipse: their lengths and mean depths, as shares of its own.
    private static readonly (double Length, double Depth)[] Stretches =
    [
        .. Enumerable.Range(1, 20).Select(step => step / 20.0).Select(s => (s, (Math.Sqrt(1 - s * s) + Math.Asin(s) / s) / 2)),
    ];

    public override string LoadMeaning => "the load is the pressure in the pipe";

    public override string Name => "Axial crack in a pipe";

    public override double Room => MostThicknesses * Thickness;

    public override IEnumerable<Fact> Body =>
        [new("thickness_mm", "Thickness", Thickness, "mm"), new("inner_radius_mm", "Inner radius", InnerRadius, "mm")];

    public override bool HasBending => false;

    public override double DeepestAspect => 1;

    /// <summary>Lamé's hoop stress at the bore.</summary>
    public override double SectionStress
    {
        get
        {
            var (inner, outer) = (InnerRadius * InnerRadius, Math.Pow(InnerRadius + Thickness, 2));
            return (outer + inner) / (outer - inner);
        }
    }

    public override UnitIntensity Fitted(CrackSize size, FrontPlace place)
    {
        var v = size.Depth / Thickness;
        return new(0.97 * size.InSolid(place) * OfSurface(size, v, place) * (SectionStress + 1 - 0.5 * Math.Sqrt(v)), Bending: 0);
    }

    /// <summary>
    /// The form of NG-18, with the bulging factor M of Sandia's HELPR. The deep middle of a long flaw may burst by itself, so the
    /// worst stretch counts, with its own mean depth: the effective area of Kiefner and Vieth.
    /// </summary>
    public override double ReferenceStress(CrackSize size, (double Tension, double Bending) shares)
    {
        double OfStretch((double Length, double Depth) share)
        {
            var lost = share.Depth * size.Depth / Thickness;
            return (1 - lost / Bulging(share.Length * size.Length)) / (1 - lost);
        }

        return shares.Tension * (InnerRadius + Thickness / 2) / Thickness * Stretches.Max(OfStretch);
    }

    /// <summary>With the pressure on the crack's faces.</summary>
    public override double ThroughIntensity(double length) =>
        ((InnerRadius + Thickness / 2) / Thickness + 1) * Bulging(length) * Math.Sqrt(Math.PI * length);

    private double Bulging(double length)
    {
        var x = Math.Pow(1.818 * length, 2) / (InnerRadius * Thickness);
        return Math.Sqrt((1.02 + 0.4411 * x + 0.006124 * x * x) / (1 + 0.02642 * x + 1.533e-6 * x * x));
    }
}
