namespace DDFracture;

/// <summary>The resistance ahead of one crack: straight lines between points, on an axis that is placed in its body.</summary>
internal sealed class CurveAhead
{
    private const double Infinite = double.PositiveInfinity;

    private readonly Polyline? line;
    private readonly Func<double, double> trend;

    /// <param name="points">The points.</param>
    /// <param name="origin">The crack length at which their axis has its zero.</param>
    /// <param name="noise">That of the measurements behind them; null if they are exact.</param>
    public CurveAhead(PointColumns points, double origin, CurveNoise? noise)
    {
        (Points, Origin, Noise) = (points, origin, noise);
        line = double.IsFinite(points.Resistances[0]) ? points.ResistanceLine() : null;
        trend = noise is null ? AtPlace : place => noise.Trend.At(place);
    }

    private CurveAhead(CurveAhead late, double tip)
    {
        var (cracks, resistances) = (late.Points.Cracks, late.Points.Resistances);
        Points = new([tip, .. cracks], [0, .. resistances], Energies: null, Sources: null);
        (Origin, Noise, line) = (late.Origin, late.Noise, Points.ResistanceLine());
        trend = place => Math.Clamp((place - tip) / (cracks[0] - tip), 0, 1) * late.trend(place);
        FirstMeasured = late.Origin + cracks[0];
    }

    /// <summary>For want of data: no crack tears.</summary>
    public static CurveAhead Unlimited =>
        new(new([0, Infinite], [Infinite, Infinite], Energies: null, Sources: null), origin: 0, noise: null);

    public PointColumns Points { get; }

    public double Origin { get; }

    /// <summary>The points by crack length.</summary>
    public PointColumns ByLength => Points with { Cracks = Points.Cracks.Column(place => place + Origin) };

    public CurveNoise? Noise { get; }

    /// <summary>The crack length up to which a rise from zero stands in for the resistance; null if none does.</summary>
    public double? FirstMeasured { get; }

    /// <summary>The crack length at the last point.</summary>
    public double End => Origin + Points.Cracks[^1];

    /// <summary>The share by which a load has to fall before that is more than the scatter of the data.</summary>
    public double Scatter => Noise?.Scatter ?? CurveNoise.LeastScatter;

    /// <summary>
    /// The same with a straight rise from zero at a crack to the first point. An R-curve bends over, and so lies above that line.
    /// </summary>
    public CurveAhead RisingFrom(double crack) => new(this, crack - Origin);

    public double At(double crack) => AtPlace(crack - Origin);

    /// <summary>The level that keeps the crack growing.</summary>
    /// <param name="carried">The level that a grown crack bears with some resistance.</param>
    /// <param name="unloaded">The drive of a constant load alone on a grown crack; null without such a load.</param>
    /// <param name="longest">The longest crack that the body is known for.</param>
    public GrowthLevel Level(Func<double, double, double> carried, Func<double, double>? unloaded, double longest)
    {
        double Trend(double crack) => trend(crack - Origin);
        double Critical(double crack) => carried(crack, At(crack));
        double OfTrend(double crack) => carried(crack, Trend(crack));

        var firstPoint = Origin + Points.Cracks[0];
        return new(Critical, OfTrend, Scatter, firstPoint <= longest ? firstPoint : 0)
        {
            ConstantShare = unloaded is null ? null : crack => Math.Sqrt(Trend(crack) / unloaded(crack)),
        };
    }

    /// <summary>The same for a through crack.</summary>
    public GrowthLevel Level(DrivingForce drive, Control control, double longest) =>
        Level(
            (crack, resistance) => drive.Carried(control, crack, resistance),
            drive.Constant is null ? null : crack => drive.At(control, level: 0, crack),
            longest
        );

    private double AtPlace(double place) => line?.At(place) ?? Infinite;
}
