namespace DDFracture;

/// <summary>
/// The search for the load at which a flaw in a metal fails. Its front tears by the same amount in depth and in length, and runs
/// where the load that keeps it tearing first peaks. No load passes the collapse load of the torn flaw.
/// </summary>
/// <param name="flaw">The flaw.</param>
/// <param name="tensile">Its metal.</param>
/// <param name="toughness">Its resistance; null for want of data, so that only collapse is found.</param>
/// <param name="modulus">The E′ by which that becomes K.</param>
internal sealed class FlawTearing(Flaw flaw, TensileData tensile, FlawToughness? toughness, double modulus)
{
    private const int Cells = 32;

    // A resistance has levelled off if it is toughest before this share of its growth. Later, that may be noise.
    private const double LevelledShare = 0.9;

    // A torn flaw has to fit its body.
    private const double LongestShare = 0.999;

    private readonly (CurveAhead Curve, double RisingGrowth)[] readings =
    [
        .. (toughness?.Ahead ?? [CurveAhead.Unlimited]).Select(curve => (curve, RisingGrowth(curve.Points))),
    ];

    /// <summary>Whether the front may tear at all. Otherwise it fails as it starts to, which is a lower bound.</summary>
    public bool CreditsTearing { get; init; } = true;

    private double Onset => toughness?.Onset ?? double.PositiveInfinity;

    /// <summary>The load at which a front starts to tear, with no cap.</summary>
    public double OnsetLoad(CrackSize size) => Torn(size, growth: 0, sense: 1).Tearing(Toughness(Onset)).Load;

    /// <summary>Whether either end of some loads breaks a flaw of some size.</summary>
    public bool Breaks(CrackSize size, ValueRange loads) =>
        Ends(loads).Any(load => Weakest(size, Math.Sign(load), enough: Math.Abs(load)).Peak.Level < Math.Abs(load));

    /// <summary>The failure on the side of whichever end of some loads is nearer to it.</summary>
    public FlawFailure Under(CrackSize size, ValueRange loads) =>
        Ends(loads).Select(load => (Failure: Of(size, Math.Sign(load)), Applied: Math.Abs(load)))
            .MinBy(end => end.Failure.Load / end.Applied)
            .Failure;

    /// <param name="size">The flaw before it tears.</param>
    /// <param name="sense">1, or −1 for a reversed load.</param>
    public FlawFailure Of(CrackSize size, int sense = 1)
    {
        var (curve, rising, peak) = Weakest(size, sense, enough: double.PositiveInfinity);
        var front = Torn(size, peak.Crack, sense);
        var level = new YieldLevel(tensile, peak.Level / front.YieldLoad);

        var most = MostGrowth(size, rising);
        var couldRise = most < rising || rising > LevelledShare * Math.Max(0, curve.End);
        var j = Math.Pow(front.Intensity(peak.Level), 2) / modulus;
        double Unheld(double growth, double resistance) => Torn(size, growth, sense).Carried(Toughness(resistance));

        return new(flaw, size, peak.Crack, peak.Level, level)
        {
            Angle = double.RadiansToDegrees(front.Tearing(Toughness(most == 0 ? Onset : curve.At(peak.Crack))).Angle),
            Held = ValidRange(size)?.Bound(peak.Level, j, new(peak.Crack, most), Unheld),
            IsLowerBound = couldRise && curve.Noise?.RiseAtRun is not 0 && !peak.HasFallen && !level.Collapses,
        };
    }

    /// <summary>The growths that a search looks at.</summary>
    public double[] Growths(CrackSize size) =>
        MostGrowth(size, readings[0].RisingGrowth) is > 0 and var most ? Stations(readings[0].Curve, most) : [0];

    /// <summary>Lr under a load after some growth, and K_J over the toughness there.</summary>
    public (double Ratio, double OfToughness) Assessed(CrackSize size, double growth, double load)
    {
        var front = Torn(size, growth, sense: 1);
        var resistance = readings.Min(each => each.RisingGrowth == 0 ? Onset : each.Curve.At(growth));
        return (load / front.YieldLoad, front.Intensity(load) / Toughness(Math.Min(resistance, MostJ(size))));
    }

    private ValidRange? ValidRange(CrackSize size) =>
        toughness?.Curve.Validity?.For(tensile, crack: 0, flaw.Formula.Thickness - size.Depth);

    private double MostJ(CrackSize size) => ValidRange(size)?.MostJ ?? double.PositiveInfinity;

    /// <summary>A reversed load can open a tip that lies past the neutral axis, and can yield the section too.</summary>
    private static double[] Ends(ValueRange loads) => loads.Min < 0 ? [loads.Max, loads.Min] : [loads.Max];

    /// <summary>How far a resistance rises; zero if it never does.</summary>
    private static double RisingGrowth(PointColumns points) =>
        Array.IndexOf(points.Resistances, points.Resistances.Max()) is > 0 and var toughest ? points.Cracks[toughest] : 0;

    private double Toughness(double resistance) => Math.Sqrt(modulus * resistance);

    /// <summary>The margin goes by the size before tearing, so that the load does not jump as the front tears.</summary>
    private YieldingFront Torn(CrackSize size, double growth, int sense) =>
        new(flaw, tensile, size.Plus(growth), sense * flaw.Formula.YieldMargin(size));

    /// <summary>Tearing is credited only while the resistance rises, and the formulas hold.</summary>
    private double MostGrowth(CrackSize size, double risingGrowth)
    {
        var inDepth = FlawFormula.DeepestShare * flaw.Formula.Thickness - size.Depth;
        var inLength = LongestShare * flaw.Formula.Room - size.Length;
        return CreditsTearing ? Math.Max(0, Math.Min(risingGrowth, Math.Min(inDepth, inLength))) : 0;
    }

    /// <summary>The reading of the data under which the flaw fails first.</summary>
    private (CurveAhead Curve, double RisingGrowth, FirstPeak Peak) Weakest(CrackSize size, int sense, double enough)
    {
        FirstPeak PeakOn(CurveAhead curve, double rising) => Peak(curve, MostGrowth(size, rising), size, sense, enough);

        return readings
            .Select(each => (each.Curve, each.RisingGrowth, Peak: PeakOn(each.Curve, each.RisingGrowth)))
            .MinBy(each => each.Peak.Level);
    }

    /// <summary>The first peak of the load against the growth, or the first load that is enough.</summary>
    private FirstPeak Peak(CurveAhead curve, double most, CrackSize size, int sense, double enough)
    {
        var mostJ = MostJ(size);
        double Carried(double growth, double resistance) =>
            Torn(size, growth, sense).Carried(Toughness(Math.Min(resistance, mostJ)));
        double Unloaded(double growth) => Math.Pow(Torn(size, growth, sense).Intensity(load: 0), 2) / modulus;

        return most == 0
            ? new(Crack: 0, Carried(0, Onset), FallenAt: null)
            : curve.Level(Carried, flaw.Residual is null ? null : Unloaded, most).FirstPeak(Stations(curve, most), enough);
    }

    /// <summary>Even steps, and the knots between them. Many knots make a smoothed curve, so some stand for all.</summary>
    private static double[] Stations(CurveAhead curve, double most)
    {
        var knots = Array.FindAll(curve.Points.Cracks, knot => knot > 0 && knot < most);
        var stride = 1 + knots.Length / Cells;
        var even = MathNet.Numerics.Generate.LinearSpaced(Cells + 1, 0, most);
        return CrackGrid.Union(even, [.. knots.Where((_, i) => i % stride == 0)]);
    }
}
