namespace DDFracture;

/// <summary>The front of a flaw of one size in a metal that yields. Its loads count by size, and so are never negative.</summary>
internal sealed class YieldingFront
{
    private readonly Flaw flaw;
    private readonly TensileData tensile;
    private readonly CrackSize size;
    private readonly double factor;
    private readonly (double Deepest, double Surface) residual;
    private readonly FlawFront elastic;

    /// <param name="flaw">The flaw.</param>
    /// <param name="tensile">Its metal.</param>
    /// <param name="size">Its size.</param>
    /// <param name="factor">What the flaw feels of a unit of the load: its margin, and negative for a reversed load.</param>
    public YieldingFront(Flaw flaw, TensileData tensile, CrackSize size, double factor)
    {
        this.flaw = flaw;
        this.tensile = tensile;
        this.size = size;
        this.factor = factor;
        residual = flaw.ResidualAt(size) is { } profile ? WeightFunction.OfResidual(profile, flaw.Formula, size) : default;
        elastic = flaw.FrontAt(size);
        YieldLoad = tensile.Proof / (Math.Abs(factor) * flaw.Formula.ReferenceStress(size, flaw.Shares));
    }

    /// <summary>The load at which the section yields through at the proof stress.</summary>
    public double YieldLoad { get; }

    /// <summary>The same at the flow stress.</summary>
    public double CollapseLoad => YieldLoad * tensile.Flow / tensile.Proof;

    /// <summary>The least load at which K_J reaches a toughness anywhere, with no cap, and the angle of that place.</summary>
    public (double Load, double Angle) Tearing(double toughness)
    {
        // Without a residual stress the same place is worst under every load, so one root is enough.
        if (flaw.Residual is null)
        {
            var worst = Highest(tip => tip.At(ratio: 1)).Angle;
            return (TipAt(FrontPlace.At(worst)).CriticalRatio(toughness) * YieldLoad, worst);
        }

        var (angle, negated) = Highest(tip => -tip.CriticalRatio(toughness));
        return (Math.Abs(negated) * YieldLoad, angle);
    }

    /// <summary>The load that it bears, whether it then tears or the ligament collapses.</summary>
    public double Carried(double toughness) =>
        double.IsFinite(toughness) ? Math.Min(Tearing(toughness).Load, CollapseLoad) : CollapseLoad;

    /// <summary>The greatest K_J on it under a load.</summary>
    public double Intensity(double load) => Highest(tip => tip.At(load / YieldLoad)).Value;

    /// <summary>A value may cost a root, so one parabola through the best sample and its neighbours finds the peak.</summary>
    private (double Angle, double Value) Highest(Func<YieldingTip, double> value)
    {
        var places = FlawFront.Places;
        var values = places.Column(place => value(TipAt(place)));
        var best = Array.IndexOf(values, values.Max());
        var middle = Math.Clamp(best, 1, places.Count - 2);
        var (before, at, after) = (values[middle - 1], values[middle], values[middle + 1]);
        var vertex = places[middle].Angle + 0.5 * places[1].Angle * (before - after) / (before - 2 * at + after);

        var between = vertex is > 0 and < Math.PI / 2 ? value(TipAt(FrontPlace.At(vertex))) : double.NegativeInfinity;
        return between > values[best] ? (vertex, between) : (places[best].Angle, values[best]);
    }

    private YieldingTip TipAt(FrontPlace place)
    {
        var unit = flaw.Formula.At(size, place);
        var atYield = factor * YieldLoad * (flaw.Shares.Tension * unit.Tension + flaw.Shares.Bending * unit.Bending);

        // Tensile data must never raise a strength, so the K that an elastic flaw has counts where it is the higher.
        var stays = Math.Max(double.Lerp(residual.Surface, residual.Deepest, place.Sine), elastic.Combined(unit).Under(load: 0));
        return new(tensile, atYield, stays, zoneLength: 6 * Math.PI * Math.Min(size.Depth, size.Length));
    }
}
