namespace DDFracture.Parts;

/// <summary>A part with plasticity against the same part without, at equal J.</summary>
/// <param name="Load">ln of the ratio of the loads; never positive.</param>
/// <param name="Opening">ln of the ratio of the openings.</param>
/// <param name="Gauge">By how much the gauge's share of the opening is greater.</param>
internal readonly record struct Departure(double Load, double Opening, double Gauge)
{
    public static Departure Lerp(Departure from, Departure to, double share) =>
        new(
            double.Lerp(from.Load, to.Load, share),
            double.Lerp(from.Opening, to.Opening, share),
            double.Lerp(from.Gauge, to.Gauge, share)
        );
}

/// <summary>
/// The equilibria of one crack as the opening grows. They are fixed by the part and the metal alone, and each is solved when it
/// is first asked for, so no result depends on what was asked before.
/// </summary>
internal sealed class PlasticCurve
{
    /// <summary>The curve ends at this many times the collapse load.</summary>
    public const double Reach = 3;

    // The first state has a plastic zone of this share of the tip's clearance, and at most this share of the yield load.
    private const double FirstZone = 0.02;
    private const double FirstRatio = 0.3;

    // A step aims to raise J by the first factor, and is halved if it passes the second. The opening grows by at most the third.
    private const double WantedRise = 2.2;
    private const double MostRise = 4;
    private const double MostGrowth = 2;
    private const int MostSteps = 80;

    private readonly PlasticProblem problem;
    private readonly double lastLoad;
    private readonly double elasticGauge;
    private readonly Lazy<Step> first;

    public PlasticCurve(PlasticProblem problem, TensileData tensile, double limitLoad)
    {
        this.problem = problem;
        Law = new(problem.Part.Model.Material, tensile.Hardening);
        lastLoad = Reach * tensile.Flow * limitLoad;
        elasticGauge = GaugeShare(problem.Unit);
        var firstLoad = Math.Min(problem.LoadForZone(FirstZone, tensile.Proof), FirstRatio * tensile.Proof * limitLoad);
        first = new(() => StepTo(problem.Unit, firstLoad * problem.Unit.Opening, number: 0));
    }

    public MisesLaw Law { get; }

    public Departure At(double j)
    {
        var (step, place) = (first.Value, Math.Log(j));
        if (place <= step.LogJ)
        {
            // While yielding is small, what it changes goes as J.
            return Departure.Lerp(default, DepartureOf(step), Math.Exp(place - step.LogJ));
        }

        while (step.Next.Value is { } next)
        {
            if (place <= next.LogJ)
            {
                return Between(step, next, place);
            }

            step = next;
        }

        return DepartureOf(step);
    }

    /// <summary>The equilibrium under a load that is within its reach.</summary>
    public PlasticState Under(double load)
    {
        var step = first.Value;
        while (step.State.Load < load && step.Next.Value is { } next && next.State.Load < load)
        {
            step = next;
        }

        // The load is concave in the opening, so Newton's method comes up to it from below.
        var state = step.State.Load <= load ? step.State : problem.Solve(Law, problem.Unit, load * problem.Unit.Opening);
        for (var iteration = 0; iteration < MostSteps && Math.Abs(state.Load / load - 1) > 1e-4; iteration++)
        {
            state = problem.Solve(
                Law,
                state,
                Math.Min(MostGrowth * state.Opening, state.Opening + (load - state.Load) / state.Stiffness)
            );
        }

        return state;
    }

    /// <summary>Hermite's cubic, with slopes that are held to what keeps it rising (Fritsch and Carlson).</summary>
    private static double Cubic(double share, double width, (double Value, double Slope) from, (double Value, double Slope) to)
    {
        var rise = to.Value - from.Value;
        var (start, end) = (Math.Min(width * from.Slope, 3 * rise), Math.Min(width * to.Slope, 3 * rise));
        return from.Value + share * (start + share * (3 * rise - 2 * start - end + share * (start + end - 2 * rise)));
    }

    private Departure Between(Step from, Step to, double place)
    {
        var width = to.LogJ - from.LogJ;
        var share = (place - from.LogJ) / width;
        var load = Cubic(share, width, from.LogLoad, to.LogLoad);
        return DepartureOf(
            place,
            load,
            Cubic(share, width, from.LogOpening, to.LogOpening),
            double.Lerp(from.Gauge, to.Gauge, share)
        );
    }

    private Departure DepartureOf(Step step) => DepartureOf(step.LogJ, step.LogLoad.Value, step.LogOpening.Value, step.Gauge);

    private Departure DepartureOf(double logJ, double logLoad, double logOpening, double gauge)
    {
        var linear = 0.5 * (logJ - Math.Log(problem.UnitJ));
        return new(Math.Min(0, logLoad - linear), logOpening - linear - Math.Log(problem.Unit.Opening), gauge - elasticGauge);
    }

    private double GaugeShare(PlasticState state) => problem.Part.GaugeOpening(state.Displacements) / state.Opening;

    private Step StepTo(PlasticState from, double opening, int number)
    {
        const double Nudge = 1e-4;
        var state = problem.Solve(Law, from, opening);
        var j = problem.J(Law, state.Displacements, state.Load);
        var nudged = problem.J(Law, state.CarriedTo((1 + Nudge) * opening), state.Load * (1 + Nudge * state.Hardness));
        var exponent = Math.Max(Nudge, Math.Log(nudged / j) / Math.Log(1 + Nudge));
        return new(this, number, state, Math.Log(j), exponent, GaugeShare(state));
    }

    /// <summary>Null at the end of the curve, and where J has stopped rising, as when the part collapses elsewhere.</summary>
    private Step? After(Step step)
    {
        if (step.State.Load >= lastLoad || step.Number == MostSteps)
        {
            return null;
        }

        var growth = Math.Min(MostGrowth, Math.Pow(WantedRise, 1 / step.Exponent));
        var next = StepTo(step.State, growth * step.State.Opening, step.Number + 1);
        while (next.LogJ - step.LogJ > Math.Log(MostRise) && growth > 1.001)
        {
            growth = Math.Sqrt(growth);
            next = StepTo(step.State, growth * step.State.Opening, step.Number + 1);
        }

        return next.LogJ > step.LogJ && next.State.Load > step.State.Load ? next : null;
    }

    private sealed class Step
    {
        public Step(PlasticCurve curve, int number, PlasticState state, double logJ, double exponent, double gauge)
        {
            Number = number;
            State = state;
            LogJ = logJ;
            Exponent = exponent;
            Gauge = gauge;
            LogLoad = (Math.Log(state.Load), state.Hardness / exponent);
            LogOpening = (Math.Log(state.Opening), 1 / exponent);
            Next = new(() => curve.After(this));
        }

        public int Number { get; }

        public PlasticState State { get; }

        public double LogJ { get; }

        /// <summary>d ln J / d ln Δ.</summary>
        public double Exponent { get; }

        /// <summary>The gauge's opening over the load line's.</summary>
        public double Gauge { get; }

        /// <summary>With its slope against ln J.</summary>
        public (double Value, double Slope) LogLoad { get; }

        public (double Value, double Slope) LogOpening { get; }

        public Lazy<Step?> Next { get; }
    }
}
