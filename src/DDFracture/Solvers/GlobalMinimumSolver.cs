namespace DDFracture;

/// <summary>Algorithm 1: i* = argmin { E(Δ_T, âᵢ) + b·F̂ᵢ : âᵢ ≥ a_k }.</summary>
internal sealed class GlobalMinimumSolver(ResistanceData data) : PaperSolver("Global minimum", data)
{
    public override Stepper Prepare(Setup setup, SearchMode mode) =>
        mode == SearchMode.Literal ? new Literal(this, setup, Data) : new Pruned(this, setup, Data);

    internal class Literal(Solver solver, Setup setup, ResistanceData data) : PointStepper(solver, setup, data)
    {
        public override IReadOnlyList<string> Notes =>
            Data.HasEnergies
                ? base.Notes
                : [.. base.Notes, "The data have no energies; they were integrated from the resistances by the trapezoid rule."];

        protected sealed override StepResult Advance(State state, double displacement)
        {
            var first = FirstAhead(state);
            return OutrunsPoints(first, displacement)
                ? Unarrested(state)
                : MoveTo(Choose(first, displacement).Point, state, displacement);
        }

        protected virtual Best Choose(int first, double displacement)
        {
            var best = Best.None;
            for (var i = first; i < End; i++)
            {
                best.Offer(i, Setup.ElasticEnergy(displacement, Cracks[i]) + Setup.Specimen.Width * Data.Energies[i]);
            }

            return best;
        }
    }

    internal sealed class Pruned : Literal
    {
        private readonly BlockedValues unitEnergies;
        private readonly BlockedValues fractureEnergies;

        public Pruned(Solver solver, Setup setup, ResistanceData data)
            : base(solver, setup, data) =>
            (unitEnergies, fractureEnergies) = (new(AtPoints(setup.Elastic.UnitEnergy), End), new(Data.Energies, End));

        protected override Best Choose(int first, double displacement) =>
            BlockSearch.Minimize(
                new FreeEnergy(unitEnergies, fractureEnergies, displacement * displacement, Setup.Specimen.Width),
                first,
                End
            );
    }

    /// <summary>Rounding is monotone, so the bound holds to the last bit.</summary>
    private readonly struct FreeEnergy(BlockedValues unitEnergies, BlockedValues fractureEnergies, double squared, double width)
        : IPointCost
    {
        public double LowerBound(int block, int from, int to, double best) =>
            squared * unitEnergies.Min[block] + width * fractureEnergies.Min[block];

        public void Scan(int from, int to, ref Best best)
        {
            for (var i = from; i < to; i++)
            {
                best.Offer(i, squared * unitEnergies.Values[i] + width * fractureEnergies.Values[i]);
            }
        }
    }
}
