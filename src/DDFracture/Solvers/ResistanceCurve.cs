namespace DDFracture;

/// <summary>The smoothed resistance that a growing crack meets, as a search for a failure needs it.</summary>
internal sealed class ResistanceCurve
{
    private readonly FirstArrestSolver? solver;
    private readonly Polyline? line;

    public ResistanceCurve(FirstArrestSolver solver)
    {
        this.solver = solver;
        line = solver.Smoothed.Columns.ResistanceLine();
        var points = solver.Smoothed.Columns;
        Knots = points.Cracks;
        Toughest = points.Resistances.Max();
        ToughestAt = Knots[Array.IndexOf(points.Resistances, Toughest)];
    }

    private ResistanceCurve() => (Knots, Toughest) = ([0, double.PositiveInfinity], double.PositiveInfinity);

    /// <summary>For want of data: no crack tears, so only collapse is found.</summary>
    public static ResistanceCurve Unlimited => new();

    /// <summary>The places of its points, on the data's own axis.</summary>
    public double[] Knots { get; }

    public double Toughest { get; }

    /// <summary>The place from which it rises no further.</summary>
    public double ToughestAt { get; }

    /// <summary>Whether yield only caps the load: the data hold their plastic zone already, or there are none.</summary>
    public bool NeedsOnlyCap => solver?.HasEquivalentCracks ?? true;

    /// <summary>See <see cref="SourceFacts.RiseAtRun"/>.</summary>
    public double? RiseAtRun => solver?.Noise.RiseAtRun;

    /// <summary>The length at which the axis has its zero, for a crack that starts at some length.</summary>
    public double Origin(double crack) => solver?.Data.Axis == CrackAxis.Length ? 0 : crack;

    public double At(double place) => line?.At(place) ?? double.PositiveInfinity;

    /// <summary>The level that keeps a crack growing.</summary>
    /// <param name="carried">The level that a grown crack bears with some resistance.</param>
    /// <param name="origin">The length at which the axis has its zero.</param>
    /// <param name="longest">The longest crack that the body is known for.</param>
    public GrowthLevel Level(Func<double, double, double> carried, double origin, double longest)
    {
        double Critical(double grown) => carried(grown, At(grown - origin));
        double OfTrend(double grown) => carried(grown, solver?.Noise.Trend.At(grown - origin) ?? double.PositiveInfinity);

        var firstPoint = origin + Knots[0];
        return new(Critical, OfTrend, solver?.Noise.Scatter ?? CurveNoise.LeastScatter, firstPoint <= longest ? firstPoint : 0);
    }
}
