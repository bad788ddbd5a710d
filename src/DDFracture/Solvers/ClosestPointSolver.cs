namespace DDFracture;

/// <summary>
/// Algorithm 2: elastic while G &lt; G_R,k; otherwise i* = argmin { distance from (âᵢ, Ĝᵢ) to G(Δ_T, ·) : âᵢ ≥ a_k }.
/// </summary>
internal sealed class ClosestPointSolver : PaperSolver
{
    private const double SpacingsToFailure = 10;

    private readonly double toughnessScale;
    private readonly bool isToughnessScaleGiven;
    private readonly double? lengthScale;
    private readonly double? tolerance;
    private readonly double? initialResistance;

    public ClosestPointSolver(
        ResistanceData data,
        double? toughnessScale,
        double? lengthScale,
        double? tolerance,
        double? initialResistance
    )
        : base("Closest point", data)
    {
        this.toughnessScale =
            toughnessScale is { } toughness ? Guard.Positive(toughness, nameof(toughnessScale))
            : data.MedianResistance() is > 0 and var median ? median
            : throw new ArgumentException("The data's median resistance is 0, so toughnessScale must be given.", nameof(data));
        isToughnessScaleGiven = toughnessScale is not null;
        this.lengthScale = lengthScale is { } length ? Guard.Positive(length, nameof(lengthScale)) : null;
        this.tolerance = tolerance is null or > 0
            ? tolerance
            : throw Guard.OutOfRange(nameof(tolerance), tolerance.Value, "positive");
        this.initialResistance = initialResistance is { } initial ? Guard.NotNegative(initial, nameof(initialResistance)) : null;
    }

    public override Stepper Prepare(Setup setup, SearchMode mode) =>
        mode == SearchMode.Literal ? new Literal(this, setup) : new Pruned(this, setup);

    public Scales ScalesFor(Setup setup) => new(lengthScale ?? setup.Specimen.Length, toughnessScale);

    /// <summary>This solver with its data, and the settings that were given, in other units.</summary>
    public ClosestPointSolver InUnits(double lengthFactor, double resistanceFactor) =>
        new(
            Data.Scale(lengthFactor, resistanceFactor),
            isToughnessScaleGiven ? toughnessScale * resistanceFactor : null,
            lengthScale * lengthFactor,
            tolerance,
            initialResistance * resistanceFactor
        );

    private class Literal(ClosestPointSolver solver, Setup setup) : PointStepper(solver, setup, solver.Data)
    {
        private readonly ReleaseRateCurve curve = new(setup);
        private readonly Scales scales = solver.ScalesFor(setup);

        public override State Start => solver.initialResistance is { } resistance ? Setup.Unloaded(resistance) : base.Start;

        protected override bool MovesAtOnce => false;

        private double MeanSpacing => (Data.MaxCrack - Data.MinCrack) / Math.Max(1, Data.Count - 1) / scales.Length;

        protected sealed override StepResult Advance(State state, double displacement)
        {
            if (Setup.EnergyReleaseRate(displacement, state.Crack) < state.Resistance)
            {
                return Setup.Hold(state, displacement);
            }

            var first = FirstAhead(state);
            if (OutrunsPoints(first, displacement))
            {
                return Unarrested(state);
            }

            var nearest = Choose(first, new CurveDistance(curve, scales, displacement, state.Crack));
            if (nearest.Cost > solver.tolerance)
            {
                return new StepResult.Ended(
                    Outcome.UnstablePropagation,
                    Invariant($"The nearest point is {nearest.Cost:G3} from the curve of G, ")
                        + Invariant($"beyond the tolerance of {solver.tolerance:G3}.")
                );
            }

            // The distance alone raises false alarms: it is large wherever the crack waits at a tougher material.
            var runsAway =
                solver.tolerance is null && nearest.Cost > SpacingsToFailure * MeanSpacing && !AnyArrests(first, displacement);
            return runsAway ? Unarrested(state) : MoveTo(nearest.Point, state, displacement);
        }

        protected virtual Best Choose(int first, CurveDistance distance)
        {
            var best = Best.None;
            for (var i = first; i < End; i++)
            {
                best.Offer(i, distance.To(Cracks[i], Resistances[i]));
            }

            return best;
        }
    }

    private sealed class Pruned : Literal
    {
        private readonly BlockedValues resistances;

        public Pruned(ClosestPointSolver solver, Setup setup)
            : base(solver, setup) => resistances = new(Resistances, End);

        protected override Best Choose(int first, CurveDistance distance) =>
            BlockSearch.Minimize(new Distance(Cracks, resistances, distance), first, End);
    }

    private readonly struct Distance(double[] cracks, BlockedValues resistances, CurveDistance distance) : IPointCost
    {
        public double LowerBound(int block, int from, int to, double best) =>
            distance.Gap(distance.Band(cracks[from], cracks[to - 1], best), resistances.Min[block], resistances.Max[block]);

        public void Scan(int from, int to, ref Best best)
        {
            // The true distance is dear. The point nearest in G alone is a good first guess, and it rules out most others.
            var band = distance.Band(cracks[from], cracks[to - 1], best.Cost);
            var guess = Best.None;
            for (var i = from; i < to; i++)
            {
                if (distance.Gap(band, resistances.Values[i], resistances.Values[i]) <= best.Cost)
                {
                    guess.Offer(i, distance.Vertical(cracks[i], resistances.Values[i]));
                }
            }

            if (!guess.Found)
            {
                return;
            }

            Try(guess.Point, ref best);
            for (var i = from; i < to; i++)
            {
                if (i != guess.Point && distance.Gap(band, resistances.Values[i], resistances.Values[i]) <= best.Cost)
                {
                    Try(i, ref best);
                }
            }
        }

        private void Try(int point, ref Best best)
        {
            var (crack, resistance) = (cracks[point], resistances.Values[point]);
            if (distance.Gap(distance.Band(crack, crack, best.Cost), resistance, resistance) <= best.Cost)
            {
                best.Offer(point, distance.To(crack, resistance));
            }
        }
    }
}
