namespace DDFracture;

/// <summary>The front of a flaw of one size, under its loads.</summary>
internal sealed class FlawFront
{
    private const int Samples = 12;

    /// <summary>Even steps of the angle, from the tip of c to that of a.</summary>
    public static readonly IReadOnlyList<FrontPlace> Places =
    [
        FrontPlace.Surface,
        .. Enumerable.Range(1, Samples - 1).Select(i => FrontPlace.At(Math.PI / 2 * i / Samples)),
        FrontPlace.Deepest,
    ];

    private readonly EnclosingCrack crack;
    private readonly CrackSize size;
    private readonly (double Tension, double Bending) shares;
    private readonly (double Tension, double Bending) constant;
    private readonly Func<double, (double Tension, double Bending)>? lift;

    public FlawFront(FlawFormula formula, CrackSize size, (double Tension, double Bending) shares, StressProfile? residual)
    {
        crack = new(formula, size);
        this.size = size;
        this.shares = shares;
        var (deepest, surface) = (crack.At(FrontPlace.Deepest), crack.At(FrontPlace.Surface));
        constant = residual is null
            ? default
            : Equivalent(WeightFunction.OfResidual(residual, formula, size, WeightFunction.FormulaAccuracy), deepest, surface);
        if (residual is not null && FlawContact.Of(residual, formula, size, shares) is { } contact)
        {
            lift = load => Equivalent(contact.LiftUnder(load), deepest, surface);
        }

        Deepest = Combined(deepest);
        Surface = Combined(surface);
    }

    public CrackSize Size => size;

    public TipDrive Deepest { get; }

    public TipDrive Surface { get; }

    public TipDrive At(double angle) => Combined(crack.At(FrontPlace.At(angle)));

    /// <summary>The angle at which a value is highest, on the whole front.</summary>
    public double Highest(Func<TipDrive, double> value)
    {
        var best = Enumerable.Range(0, Places.Count).MaxBy(i => value(Combined(crack.At(Places[i]))));
        return Extremum.Near(angle => value(At(angle)), Places.View(place => place.Angle), best);
    }

    /// <summary>Whether K reaches a toughness anywhere, under either of two loads.</summary>
    public bool Reaches(double toughness, ValueRange loads)
    {
        // K between the samples is under 1 % above theirs, so only a close case needs the search.
        const double Close = 0.98;
        double Greatest(TipDrive tip) => tip.GreatestUnder(loads);

        var sampled = Places.Max(place => Greatest(Combined(crack.At(place))));
        return sampled >= toughness || (sampled >= Close * toughness && Greatest(At(Highest(Greatest))) >= toughness);
    }

    /// <summary>The load that would give as high a K by itself, without what stays; never less than the greatest load.</summary>
    public double LoadAlone(ValueRange loads)
    {
        var tips = Places.Select(place => Combined(crack.At(place))).ToList();
        var greatest = tips.Max(tip => tip.GreatestUnder(loads));
        return Math.Max(loads.Max, greatest / tips.Max(tip => tip.Unit));
    }

    public TipDrive Combined(UnitIntensity unit)
    {
        var straight = new TipDrive(unit.Under(shares), unit.Under(constant));
        return lift is null ? straight : straight with { Touching = load => straight.Under(load) + unit.Under(lift(load)) };
    }

    /// <summary>The tension and bending that give some K at both tips, and so stand for its stress along the front.</summary>
    private static (double Tension, double Bending) Equivalent(
        (double Deepest, double Surface) given,
        UnitIntensity deepest,
        UnitIntensity surface
    )
    {
        var determinant = deepest.Tension * surface.Bending - deepest.Bending * surface.Tension;
        return (
            (given.Deepest * surface.Bending - given.Surface * deepest.Bending) / determinant,
            (given.Surface * deepest.Tension - given.Deepest * surface.Tension) / determinant
        );
    }
}
