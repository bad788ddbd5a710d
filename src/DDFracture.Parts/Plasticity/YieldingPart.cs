namespace DDFracture.Parts;

/// <summary>
/// A drawn part in a metal that yields. It is solved at fixed crack lengths, its knots. What plasticity changes at equal J is
/// interpolated between those, and applied to the elastic curves, which are far finer.
/// </summary>
internal sealed class YieldingPart : YieldingBody
{
    // The most that knots are apart, in ln(a / (L − a)).
    private const double Spacing = 0.25;

    // The crack is straight for this share of its length, or of its tip's distance from the boundary.
    private const double StraightShare = 0.4;

    // Nine points are what a straight cubic element needs. More would only stiffen it where the volume cannot change.
    private static readonly Resolution Coarse = new(new(order: 3, gaussPoints: 3), Grade: 0.8, Depth: 3e-2);

    private readonly PartModel model;
    private readonly Contour line;
    private readonly IProgress<double>? progress;
    private readonly CrackScale scale;
    private readonly double[] places;
    private readonly Lazy<Knot>[] knots;
    private readonly Lazy<YieldingPart> inPlaneStress;

    /// <param name="specimen">The elastic part.</param>
    /// <param name="model">Its model.</param>
    /// <param name="line">Its crack's line.</param>
    /// <param name="solved">The cracks at which it was solved, in order. They crowd wherever a hole or a kink matters.</param>
    /// <param name="tensile">The metal.</param>
    /// <param name="progress">Told the share of the work done.</param>
    public YieldingPart(
        Specimen specimen,
        PartModel model,
        Contour line,
        double[] solved,
        TensileData tensile,
        IProgress<double>? progress
    )
        : base(specimen, tensile)
    {
        this.model = model;
        this.line = line;
        this.progress = progress;
        scale = new(line.Length);
        double[] cracks = [.. solved.Zip(solved.Skip(1), Divided).SelectMany(some => some), solved[^1]];
        places = cracks.Column(scale.PlaceOf);
        knots = Array.ConvertAll(cracks, crack => new Lazy<Knot>(() => KnotAt(crack)));
        inPlaneStress = new(() => new(specimen, model.InPlaneStress(), line, solved, tensile, progress) { AsDrawn = this });
    }

    public override bool HasOpenings => true;

    /// <summary>The part in plane strain that this one stands in for; null if it is as it was drawn.</summary>
    private YieldingPart? AsDrawn { get; init; }

    public override YieldingBody StartingAt(double crack)
    {
        var drawn = AsDrawn ?? this;
        return IsThinAt(crack) ? drawn.inPlaneStress.Value : drawn;
    }

    /// <summary>The part under a load, solved for that very crack.</summary>
    public (PlasticProblem Problem, MisesLaw Law, PlasticState State) SolveAt(double crack, double load)
    {
        RequireKnown(crack, load);
        var knot = KnotAt(crack);
        return (knot.Problem, knot.Curve.Law, knot.Curve.Under(load));
    }

    /// <summary>The limit load goes nearly as a power of the ligament, so it is interpolated on that scale.</summary>
    public override double LimitLoad(double crack)
    {
        var (before, after, _) = Around(crack);
        if (before == after)
        {
            return before.Collapse.LimitLoad;
        }

        var share =
            Math.Log((line.Length - crack) / (line.Length - before.Crack))
            / Math.Log((line.Length - after.Crack) / (line.Length - before.Crack));
        return before.Collapse.LimitLoad * Math.Pow(after.Collapse.LimitLoad / before.Collapse.LimitLoad, share);
    }

    public override double Load(double crack, double j) => Specimen.CriticalLoad(crack, j) * Math.Exp(DepartureAt(crack, j).Load);

    public override (double LoadLine, double Gauge) Openings(double crack, double j)
    {
        var (departure, compliance) = (DepartureAt(crack, j), Specimen.Compliance(crack));
        var opening = compliance * Specimen.CriticalLoad(crack, j) * Math.Exp(departure.Opening);
        return (opening, opening * (Specimen.GaugeCompliance(crack) / compliance + departure.Gauge));
    }

    /// <summary>It comes up from the elastic value, so that nothing is solved far beyond either limit.</summary>
    public override double JUpTo(double crack, double load, double enough)
    {
        for (var j = Specimen.EnergyReleaseRate(load, crack); j < enough;)
        {
            j = Math.Min(enough, 2 * j);
            if (Load(crack, j) > load)
            {
                return Rising.Inverse(each => Load(crack, each), load, guess: j);
            }
        }

        return enough;
    }

    public override void RequireKnown(double crack, double load)
    {
        var collapse = Tensile.Flow * LimitLoad(crack);
        if (load > PlasticCurve.Reach * collapse)
        {
            throw new ArgumentException(
                Invariant(
                    $"J is worked out up to {PlasticCurve.Reach} times the collapse load, which is {collapse:G5} N at a crack of "
                ) + Invariant($"{crack:G5} mm. This needs more.")
            );
        }
    }

    public override void Prepare(ValueRange cracks, double j)
    {
        int IndexOf(double crack) =>
            Bisect.FirstAbove(places, scale.PlaceOf(Math.Clamp(crack, Specimen.MinCrack, Specimen.MaxCrack)));

        var wanted = knots[Math.Max(0, IndexOf(cracks.Min) - 1)..Math.Min(knots.Length, IndexOf(cracks.Max) + 1)];
        var fresh = Array.FindAll(wanted, knot => !knot.IsValueCreated);
        var done = 0;
        void Count() => progress?.Report(Interlocked.Increment(ref done) / (2.0 * fresh.Length));

        InParallel.Map(fresh, each =>
        {
            var knot = each.Value;
            Count();
            var usable = JUpToAt(knot, j);
            Count();
            return usable;
        });
    }

    public override string PlaceOfCollapse(double crack) =>
        IsElsewhere(crack)
            ? Invariant($"away from the crack, near {Rounded(Nearest(crack).Collapse.Place)},")
            : "across the ligament";

    public override Doubt? DoubtAbout(double crack, double yieldRatio, bool collapses) =>
        yieldRatio >= 1 && IsElsewhere(crack)
            ? MetalDoubt.CollapseElsewhere.Raise(
                $"The part yields through away from the crack, near {Rounded(Nearest(crack).Collapse.Place)}. "
                    + (collapses ? "The failure load is that of this collapse." : "It does so before the crack tears.")
            )
            : null;

    private static string Rounded(PlanePoint point) => Invariant($"({point.X:G3}, {point.Y:G3})");

    /// <summary>Solves a knot by itself as far as a J or its collapse.</summary>
    private double JUpToAt(Knot knot, double enough)
    {
        var collapse = Tensile.Flow * knot.Collapse.LimitLoad;
        var j = Math.Min(enough, Specimen.EnergyReleaseRate(collapse, knot.Crack));
        while (j > 0 && Specimen.CriticalLoad(knot.Crack, j) * Math.Exp(knot.At(j).Load) < collapse && j < enough)
        {
            j = Math.Min(enough, 2 * j);
        }

        return j;
    }

    private bool IsElsewhere(double crack) =>
        Nearest(crack).Collapse.Sensitivity * (line.Length - crack) < MetalDoubt.CollapseElsewhere.Limit;

    private IEnumerable<double> Divided(double from, double to)
    {
        var parts = (int)Math.Ceiling(scale.Distance(from, to) / Spacing);
        return Enumerable.Range(0, parts).Select(part => part == 0 ? from : scale.Between(from, to, (double)part / parts));
    }

    private Knot KnotAt(double crack)
    {
        var problem = new PlasticProblem(PartProblem.Cracked(model, Straightened(crack), Coarse));
        var collapse = Collapse.Of(problem);
        return new(
            crack,
            problem,
            collapse,
            new(problem, Tensile, collapse.LimitLoad),
            problem.UnitJ / Specimen.EnergyReleaseRate(1, crack)
        );
    }

    /// <summary>
    /// J needs a straight crack within its reach, and just past a bend that would lie deep inside the plastic zone. So the last
    /// stretch is taken by its chord.
    /// </summary>
    private Contour Straightened(double crack)
    {
        var tip = line.At(crack);
        var back = crack - StraightShare * Math.Min(crack, model.Region.Clearance(tip));
        return line.SideIndex(back) == line.SideIndex(crack)
            ? line.UpTo(crack)
            : Contour.Through([.. line.UpTo(back).Vertices, tip]);
    }

    private Departure DepartureAt(double crack, double j)
    {
        var (before, after, share) = Around(crack);
        return Departure.Lerp(before.At(j), after.At(j), share);
    }

    private Knot Nearest(double crack) => Around(crack) is var (before, after, share) && share < 0.5 ? before : after;

    private (Knot Before, Knot After, double Share) Around(double crack)
    {
        var place = Math.Max(places[0], scale.PlaceOf(Guard.Between(crack, Specimen.MinCrack, Specimen.MaxCrack)));
        var index = Bisect.FirstAbove(places, place) - 1;
        return place == places[index] || index + 1 == places.Length
            ? (knots[index].Value, knots[index].Value, 0)
            : (knots[index].Value, knots[index + 1].Value, (place - places[index]) / (places[index + 1] - places[index]));
    }

    /// <summary>One crack's plasticity. Its scale is its own G over the specimen's, so that the two meet at equal load.</summary>
    private sealed record Knot(double Crack, PlasticProblem Problem, Collapse Collapse, PlasticCurve Curve, double Scale)
    {
        public Departure At(double j) => Curve.At(Scale * j);
    }
}
