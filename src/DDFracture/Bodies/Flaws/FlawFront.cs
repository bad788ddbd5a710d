namespace DDFracture;

/// <summary>What drives one tip: the K of a unit of the growing or cycling load, and the K that stays.</summary>
internal readonly record struct TipDrive(double Unit, double Constant)
{
    /// <summary>K against the load, where faces that touch keep it from being that straight line.</summary>
    public Func<double, double>? Touching { get; init; }

    public double Under(double load) => Touching?.Invoke(load) ?? Unit * load + Constant;

    /// <summary>The least K inside a cycle, if a reversed load opens the tip again and so makes two cycles of it.</summary>
    public double? Valley(double min, double max)
    {
        const int Steps = 8;
        if (Touching is not { } under || min >= 0 || under(min) <= 0)
        {
            return null;
        }

        var least = Enumerable.Range(1, Steps).Min(step => under(double.Lerp(min, Math.Min(0, max), (double)step / Steps)));
        return least < Math.Min(under(min), under(max)) ? least : null;
    }

    /// <summary>Where a load closes the tip, the least load gives the greatest K.</summary>
    public double GreatestUnder(ValueRange loads) => Math.Max(Under(loads.Min), Under(loads.Max));
}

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

    public FlawFront(FlawFormula formula, CrackSize size, (double Tension, double Bending) shares, StressProfile? residual)
    {
        crack = new(formula, size);
        this.size = size;
        this.shares = shares;
        var (deepest, surface) = (crack.At(FrontPlace.Deepest), crack.At(FrontPlace.Surface));
        constant = residual is null
            ? default
            : Equivalent(WeightFunction.AtTips(residual, formula, size, WeightFunction.FormulaAccuracy), deepest, surface);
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

    public TipDrive Combined(UnitIntensity unit) =>
        new(
            shares.Tension * unit.Tension + shares.Bending * unit.Bending,
            constant.Tension * unit.Tension + constant.Bending * unit.Bending
        );
}
