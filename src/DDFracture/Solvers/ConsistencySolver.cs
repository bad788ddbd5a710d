namespace DDFracture;

/// <summary>Algorithm 3: i* = argmin { (Ĝᵢ − G(Δ_T, âᵢ))·(âᵢ − a_k) : âᵢ ≥ a_k, Ĝᵢ ≥ G(Δ_T, âᵢ) }.</summary>
internal sealed class ConsistencySolver(ResistanceData data) : PaperSolver("Consistency", data)
{
    public override Stepper Prepare(Setup setup, SearchMode mode) =>
        mode == SearchMode.Literal ? new Literal(this, setup, Data) : new Pruned(this, setup, Data);

    private class Literal(Solver solver, Setup setup, ResistanceData data) : PointStepper(solver, setup, data)
    {
        protected sealed override StepResult Advance(State state, double displacement) =>
            Choose(state, displacement) is { Found: true } best ? MoveTo(best.Point, state, displacement) : Unarrested(state);

        protected virtual Best Choose(State state, double displacement)
        {
            var best = Best.None;
            for (var i = FirstAhead(state); i < End; i++)
            {
                var margin = Resistances[i] - Setup.EnergyReleaseRate(displacement, Cracks[i]);
                if (margin >= 0)
                {
                    best.Offer(i, margin * (Cracks[i] - state.Crack));
                }
            }

            return best;
        }
    }

    private sealed class Pruned : Literal
    {
        private readonly BlockedValues unitRates;
        private readonly BlockedValues resistances;

        public Pruned(Solver solver, Setup setup, ResistanceData data)
            : base(solver, setup, data) =>
            (unitRates, resistances) = (new(AtPoints(setup.Elastic.UnitReleaseRate), End), new(Resistances, End));

        protected override Best Choose(State state, double displacement) =>
            BlockSearch.Minimize(
                new Product(Cracks, resistances, unitRates, displacement * displacement, state.Crack),
                FirstAhead(state),
                End
            );
    }

    /// <summary>Rounding is monotone, so the bound holds to the last bit.</summary>
    private readonly struct Product(
        double[] cracks,
        BlockedValues resistances,
        BlockedValues unitRates,
        double squared,
        double tip
    ) : IPointCost
    {
        public double LowerBound(int block, int from, int to, double best) =>
            resistances.Max[block] < squared * unitRates.Min[block]
                ? double.PositiveInfinity
                : Math.Max(0, resistances.Min[block] - squared * unitRates.Max[block]) * (cracks[from] - tip);

        public void Scan(int from, int to, ref Best best)
        {
            for (var i = from; i < to; i++)
            {
                // The cost is tested first: it nearly always fails, whereas the margin's sign is a coin toss in noisy data.
                var margin = resistances.Values[i] - squared * unitRates.Values[i];
                var cost = Math.Abs(margin) * (cracks[i] - tip);
                if (cost <= best.Cost && margin >= 0)
                {
                    best.Offer(i, cost);
                }
            }
        }
    }
}
