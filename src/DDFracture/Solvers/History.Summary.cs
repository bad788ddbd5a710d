namespace DDFracture;

// What a run says of itself.
public sealed partial class History
{
    private const int JumpsInSummary = 5;

    /// <inheritdoc/>
    public Summary Summary =>
        new(this, Label, [Heading(), Setup.LoadMeaning, .. JumpLines(), Conclusion()])
        {
            Inputs = [.. Setup.Inputs, new("solver", "Solver", Solver.Name)],
            Notes = Notes,
            Table = ResultTable.Of($"{Label}, states", () => States, [
                new("step", state => state.Step),
                new("machine_displacement_mm", state => state.MachineDisplacement),
                new("opening_mm", state => state.Opening),
                new("load_N", state => state.Load),
                new("crack_mm", state => state.Crack),
                new("energy_release_rate_N_per_mm", state => state.EnergyReleaseRate),
                new("resistance_N_per_mm", state => state.Resistance),
                new("dissipated_energy_Nmm", state => state.DissipatedEnergy),
                new("kind", state => state.Kind),
                new("outcome", state => ReferenceEquals(state, Final) ? Outcome : null),
                .. GaugeColumn,
            ]),
            SideTables = [trace.Value is null ? JumpTable : InstabilityTable],
        };

    private ColumnOf<State>[] GaugeColumn =>
        Setup.Specimen.HasGauge ? [new("gauge_opening_mm", state => GaugeOpening(state))] : [];

    private ResultTable JumpTable =>
        ResultTable.Of("Jumps", () => Jumps, [
            new("step", jump => jump.Step),
            new("start_crack_mm", jump => jump.Before.Crack),
            new("arrest_crack_mm", jump => jump.After.Crack),
        ]);

    private ResultTable InstabilityTable =>
        ResultTable.Of("Instabilities", () => Instabilities, [
            new("start_crack_mm", each => each.StartCrack),
            new("start_load_N", each => each.StartLoad),
            new("arrest_crack_mm", each => each.ArrestCrack),
            new("arrest_load_N", each => each.ArrestLoad),
            new("is_arrested", each => each.IsArrested),
        ]);

    /// <summary>A summary of a few lines: steps, peak load, crack, instabilities or jumps, outcome, notes and warnings.</summary>
    public override string ToString() => Summary.ToString();

    private Sentence Heading()
    {
        var steps = new Fact("steps", "Steps", States.Count - 1);
        var peak = new Fact("peak_load_N", "Peak load", PeakLoad, "N") { IsLowerBound = IsPeakLowerBound };
        var first = new Fact("initial_crack_mm", "Initial crack", States[0].Crack, "mm");
        var last = new Fact("crack_mm", "Last crack", Final.Crack, "mm");
        var energy = new Fact("dissipated_energy_Nmm", "Dissipated energy", DissipatedEnergy, "N·mm");
        return $"{Label}: {steps} steps, peak load {peak:G5} N, crack {first:G5} to {last:G5} mm, {energy:G4} N·mm dissipated";
    }

    /// <summary>The greatest instabilities, or else the first jumps. Their table holds them all.</summary>
    private IEnumerable<Sentence> JumpLines()
    {
        var jumps = Jumps.Select(jump =>
            Invariant($"jump at step {jump.Step}, from {jump.Before.Crack:G4} to {jump.After.Crack:G4} mm")
        );
        var greatest = Instabilities.OrderBy(each => each.ArrestLoad / each.StartLoad).Take(JumpsInSummary);
        var lines = trace.Value is null
            ? jumps.Take(JumpsInSummary)
            : greatest.OrderBy(each => each.StartCrack).Select(each => each.ToString());
        var count = trace.Value is null ? Jumps.Count : Instabilities.Count;
        var all = count > JumpsInSummary ? lines.Append(Invariant($"and {count - JumpsInSummary} more jumps")) : lines;
        return all.Select(line => new Sentence(line));
    }

    private Sentence Conclusion()
    {
        var reason = new Sentence(Reason, new Fact("outcome", "Outcome", Outcome));
        if (Final.Crack != States[0].Crack || Outcome != Outcome.LoadingComplete)
        {
            return reason;
        }

        var greatest = States.Max(state => state.EnergyReleaseRate);
        var reached = new Fact("energy_release_rate_N_per_mm", "Greatest G", greatest, "N/mm");
        var resistance = new Fact("resistance_N_per_mm", "Resistance", Final.Resistance, "N/mm");
        return $"{reason} The crack did not grow: G reached {reached:G3} of {resistance:G3} N/mm.";
    }
}
