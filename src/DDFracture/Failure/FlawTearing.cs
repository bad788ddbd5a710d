namespace DDFracture;

/// <summary>
/// The search for the load at which a flaw in a metal fails. Its front tears by the same amount in depth and in length, and runs
/// where the load that keeps it tearing first peaks. No load passes the collapse load of the torn flaw.
/// </summary>
/// <param name="flaw">The flaw.</param>
/// <param name="tensile">Its metal.</param>
/// <param name="curve">The resistance against the growth.</param>
/// <param name="modulus">The E′ by which that becomes K.</param>
internal sealed class FlawTearing(Flaw flaw, TensileData tensile, ResistanceCurve curve, double modulus)
{
    private const int Cells = 32;

    // A resistance has levelled off if it is toughest before this share of its growth. Later, that may be noise.
    private const double LevelledShare = 0.9;

    // A torn flaw has to fit its body.
    private const double LongestShare = 0.999;

    /// <summary>Whether the front may tear at all. Otherwise it fails as it starts to, which is a lower bound.</summary>
    public bool CreditsTearing { get; init; } = true;

    /// <summary>How far the resistance rises; zero if it never does.</summary>
    private double RisingGrowth => curve.ToughestAt > curve.Knots[0] ? curve.ToughestAt : 0;

    /// <summary>The load at which a front starts to tear, with no cap.</summary>
    public double OnsetLoad(CrackSize size) => Torn(size, growth: 0, sense: 1).Tearing(Toughness(curve.At(0))).Load;

    /// <summary>Whether either end of some loads breaks a flaw of some size.</summary>
    public bool Breaks(CrackSize size, ValueRange loads) =>
        Ends(loads).Any(load => Peak(size, Math.Sign(load), enough: Math.Abs(load)).Level < Math.Abs(load));

    /// <summary>The failure on the side of whichever end of some loads is nearer to it.</summary>
    public FlawFailure Under(CrackSize size, ValueRange loads) =>
        Ends(loads).Select(load => (Failure: Of(size, Math.Sign(load)), Applied: Math.Abs(load)))
            .MinBy(end => end.Failure.Load / end.Applied)
            .Failure;

    /// <param name="size">The flaw before it tears.</param>
    /// <param name="sense">1, or −1 for a reversed load.</param>
    public FlawFailure Of(CrackSize size, int sense = 1)
    {
        var peak = Peak(size, sense, enough: double.PositiveInfinity);
        var front = Torn(size, peak.Crack, sense);
        var level = new YieldLevel(tensile, peak.Level / front.YieldLoad);

        var couldRise = MostGrowth(size) < RisingGrowth || RisingGrowth > LevelledShare * Math.Max(0, curve.Knots[^1]);
        var j = Math.Pow(front.Intensity(peak.Level), 2) / modulus;
        double Unheld(double growth, double resistance) => Torn(size, growth, sense).Carried(Toughness(resistance));

        return new(flaw, size, peak.Crack, peak.Level, level)
        {
            Angle = double.RadiansToDegrees(front.Tearing(Toughness(curve.At(peak.Crack))).Angle),
            Held = ValidRange(size)?.Bound(peak.Level, j, new(peak.Crack, MostGrowth(size)), Unheld),
            IsLowerBound = couldRise && curve.RiseAtRun is not 0 && !peak.HasFallen && !level.Collapses,
        };
    }

    /// <summary>The growths that a search looks at.</summary>
    public double[] Growths(CrackSize size) => MostGrowth(size) is > 0 and var most ? Stations(most) : [0];

    /// <summary>Lr under a load after some growth, and K_J over the toughness there.</summary>
    public (double Ratio, double OfToughness) Assessed(CrackSize size, double growth, double load)
    {
        var front = Torn(size, growth, sense: 1);
        return (load / front.YieldLoad, front.Intensity(load) / Toughness(Math.Min(curve.At(growth), MostJ(size))));
    }

    private ValidRange? ValidRange(CrackSize size) => curve.Validity?.For(tensile, crack: 0, flaw.Formula.Thickness - size.Depth);

    private double MostJ(CrackSize size) => ValidRange(size)?.MostJ ?? double.PositiveInfinity;

    /// <summary>A reversed load can open a tip that lies past the neutral axis, and can yield the section too.</summary>
    private static double[] Ends(ValueRange loads) => loads.Min < 0 ? [loads.Max, loads.Min] : [loads.Max];

    private double Toughness(double resistance) => Math.Sqrt(modulus * resistance);

    /// <summary>The margin goes by the size before tearing, so that the load does not jump as the front tears.</summary>
    private YieldingFront Torn(CrackSize size, double growth, int sense) =>
        new(flaw, tensile, size.Plus(growth), sense * flaw.Formula.YieldMargin(size));

    /// <summary>Tearing is credited only while the resistance rises, and the formulas hold.</summary>
    private double MostGrowth(CrackSize size)
    {
        var inDepth = FlawFormula.DeepestShare * flaw.Formula.Thickness - size.Depth;
        var inLength = LongestShare * flaw.Formula.Room - size.Length;
        return CreditsTearing ? Math.Max(0, Math.Min(RisingGrowth, Math.Min(inDepth, inLength))) : 0;
    }

    /// <summary>The first peak of the load against the growth, or the first load that is enough.</summary>
    private FirstPeak Peak(CrackSize size, int sense, double enough)
    {
        var mostJ = MostJ(size);
        double Carried(double growth, double resistance) =>
            Torn(size, growth, sense).Carried(Toughness(Math.Min(resistance, mostJ)));

        var most = MostGrowth(size);
        return most == 0
            ? new(Crack: 0, Carried(0, curve.At(0)), FallenAt: null)
            : curve.Level(Carried, origin: 0, most).FirstPeak(Stations(most), enough);
    }

    /// <summary>Even steps, and the knots between them. Many knots make a smoothed curve, so some stand for all.</summary>
    private double[] Stations(double most)
    {
        var knots = Array.FindAll(curve.Knots, knot => knot > 0 && knot < most);
        var stride = 1 + knots.Length / Cells;
        var even = MathNet.Numerics.Generate.LinearSpaced(Cells + 1, 0, most);
        return CrackGrid.Union(even, [.. knots.Where((_, i) => i % stride == 0)]);
    }
}
