namespace DDFracture;

/// <summary>A crack's two sizes.</summary>
/// <param name="Depth">a.</param>
/// <param name="Length">c, along the surface; half of the whole for a flaw with two ends.</param>
internal readonly record struct CrackSize(double Depth, double Length)
{
    public bool IsShallow => Depth <= Length;

    /// <summary>q, the shorter axis over the longer.</summary>
    public double Aspect => Math.Min(Depth / Length, Length / Depth);

    /// <summary>The size after the whole front has torn by the same amount.</summary>
    public CrackSize Plus(double growth) => new(Depth + growth, Length + growth);

    /// <summary>√(πa / Q)·f_φ: the K of an ellipse in an infinite solid, at a place on its front.</summary>
    public double InSolid(FrontPlace at)
    {
        var (q, s, k) = (Aspect, at.Sine, at.Cosine);
        var squares = IsShallow ? q * q * k * k + s * s : q * q * s * s + k * k;
        return Math.Sqrt(Math.PI * Depth / (1 + 1.464 * Math.Pow(q, 1.65)) * Math.Sqrt(squares));
    }
}

/// <summary>A place on a front, by the ellipse's angle φ: 0 at the tip of c, and π/2 at the tip of a.</summary>
internal readonly record struct FrontPlace(double Angle, double Sine, double Cosine)
{
    public static FrontPlace Surface { get; } = new(0, 0, 1);

    public static FrontPlace Deepest { get; } = new(Math.PI / 2, 1, 0);

    public static FrontPlace At(double angle) => new(angle, Math.Sin(angle), Math.Max(0, Math.Cos(angle)));
}

/// <summary>K under a unit stress of tension, and under one of bending.</summary>
internal readonly record struct UnitIntensity(double Tension, double Bending)
{
    public double Under((double Tension, double Bending) stresses) => stresses.Tension * Tension + stresses.Bending * Bending;
}

/// <summary>One kind of flaw in its body, by the equations of Newman and Raju (NASA TM-85793). v is a / t.</summary>
/// <param name="Thickness">t, as far as the depth can grow.</param>
internal abstract record FlawFormula(double Thickness)
{
    /// <summary>The formulas hold up to this share of the way through.</summary>
    public const double DeepestShare = 0.8;

    /// <summary>The whole thickness of its wall.</summary>
    public virtual double Wall => Thickness;

    /// <summary>Its name, to start a sentence.</summary>
    public abstract string Name { get; }

    /// <summary>The greatest length for which the formula gives a number.</summary>
    public abstract double Room { get; }

    /// <summary>The sizes of its body, as the user gave them.</summary>
    public abstract IEnumerable<Fact> Body { get; }

    public virtual bool HasBending => true;

    /// <summary>The stress in the uncracked section for a unit of the load.</summary>
    public virtual double SectionStress => 1;

    /// <summary>The greatest a / c that the equations were fitted to.</summary>
    public virtual double DeepestAspect => 2;

    /// <summary>The length from which a flaw is over half the way to the edge.</summary>
    public virtual double WidestLength => double.PositiveInfinity;

    /// <summary>Whether a flaw that grows very long becomes an edge crack, and the equations fall short of that.</summary>
    public virtual bool TendsToEdgeCrack => true;

    /// <summary>K by the equations where they hold, and else by an <see cref="EnclosingCrack"/>.</summary>
    public UnitIntensity At(CrackSize size, FrontPlace place) => new EnclosingCrack(this, size).At(place);

    /// <summary>K by the equations, whether they hold or not.</summary>
    public abstract UnitIntensity Fitted(CrackSize size, FrontPlace place);

    /// <summary>K of a through crack of some length, under a unit of tension.</summary>
    public abstract double ThroughIntensity(double length);

    /// <summary>
    /// K of a crack of some depth across the whole width, under a unit of tension; infinite if it is not known.
    /// </summary>
    public virtual double AcrossIntensity(double depth) => EnclosingCrack.OfEdgeCrack(depth, Thickness);

    /// <summary>What is not known of its K at any size; null if there is nothing.</summary>
    public virtual string? Note => null;

    /// <summary>The reference stress under a unit of the load: where it reaches the proof stress, the section yields.</summary>
    public abstract double ReferenceStress(CrackSize size, (double Tension, double Bending) shares);

    /// <summary>The width that carries a flaw's load by the local rule of BS 7910, from the flaw's centre on.</summary>
    public virtual double LocalWidth(CrackSize size) => size.Length + Thickness;

    /// <summary>What its load is; null if that is the stress in its wall.</summary>
    public virtual string? LoadMeaning => null;

    /// <summary>The length under which a flaw lies in a notch's own plastic zone, which the reference stress misses.</summary>
    public virtual double ShortLength => 0;

    /// <summary>The factor on the load that keeps the reference stress on the safe side, for a flaw of some size.</summary>
    public double YieldMargin(CrackSize size) => size.Length < ShortLength ? 1.12 : 1;

    /// <summary>The through crack that the flaw becomes, of a modulus; null if there is no formula for it.</summary>
    public virtual Specimen? Through(double modulus) => null;

    /// <summary>M1 + M2·v² + M3·v⁴ of a surface crack, times its g.</summary>
    public static double OfSurface(CrackSize size, double v, FrontPlace place)
    {
        var q = size.Aspect;
        var (first, second, third) = size.IsShallow
            ? (1.13 - 0.09 * q, -0.54 + 0.89 / (0.2 + q), 0.5 - 1 / (0.65 + q) + 14 * Math.Pow(1 - q, 24))
            : (Math.Sqrt(q) * (1 + 0.04 * q), 0.2 * q * q * q * q, -0.11 * q * q * q * q);
        var g = 1 + (0.1 + 0.35 * (size.IsShallow ? 1 : q) * v * v) * (1 - place.Sine) * (1 - place.Sine);
        return (first + second * v * v + third * v * v * v * v) * g;
    }

    /// <summary>H, the K of bending over that of tension, for a surface or a corner crack.</summary>
    /// <param name="size">The flaw.</param>
    /// <param name="v">a / t.</param>
    /// <param name="place">The place on its front.</param>
    /// <param name="lead">The constant that leads the v² term of H2.</param>
    protected static double BendingShare(CrackSize size, double v, FrontPlace place, double lead)
    {
        var q = size.Aspect;
        var root = Math.Pow(q, 0.75);
        var atSurface = size.IsShallow
            ? 1 - (0.34 + 0.11 * q) * v
            : 1 - (0.04 + 0.41 * q) * v + (0.55 - 1.93 * root + 1.38 * root * root) * v * v;
        var atDeepest = size.IsShallow
            ? 1 - (1.22 + 0.12 * q) * v + (lead - 1.05 * root + 0.47 * root * root) * v * v
            : 1 - (2.11 - 0.77 * q) * v + (lead - 0.72 * root + 0.14 * root * root) * v * v;
        return double.Lerp(atSurface, atDeepest, Math.Pow(place.Sine, 0.2 + q + 0.6 * v));
    }

    protected static double RootOfSecant(double angle) => 1 / Math.Sqrt(Math.Cos(angle));

    protected static Fact[] Plate(double thickness, double width) =>
        [new("thickness_mm", "Thickness", thickness, "mm"), new("width_mm", "Width", width, "mm")];
}
