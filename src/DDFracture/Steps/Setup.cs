namespace DDFracture;

/// <summary>
/// A specimen with its initial crack, in a testing machine: the part of the problem that is known exactly. Two setups are
/// equal when they share the specimen and have the same numbers.
/// </summary>
public sealed record Setup : IDoubted
{
    /// <summary>Puts a specimen in a machine.</summary>
    /// <param name="specimen">The specimen.</param>
    /// <param name="initialCrack">a₀, in mm; positive, inside the specimen and inside its known compliance.</param>
    /// <param name="machineCompliance">C_M, in mm/N; zero, the default, is a rigid machine.</param>
    /// <exception cref="ArgumentException">A number is outside its range, or the compliance falls along the path.</exception>
    public Setup(Specimen specimen, double initialCrack, double machineCompliance = 0)
    {
        specimen = Guard.NotNull(specimen).StartingFrom(initialCrack);
        Specimen = specimen;
        InitialCrack =
            initialCrack > 0 && initialCrack >= specimen.MinCrack && initialCrack < specimen.PathEnd
                ? initialCrack
                : throw Guard.OutOfRange(
                    nameof(initialCrack),
                    initialCrack,
                    Invariant($"inside the specimen, whose crack runs from {specimen.MinCrack:G6} to {specimen.PathEnd:G6} mm")
                );
        MachineCompliance = Guard.NotNegative(machineCompliance);
        if (specimen.Traits.HasCompliance)
        {
            specimen.RequireGrowingCompliance(initialCrack, nameof(specimen));
        }

        Elastic = new(specimen, machineCompliance);
        Drive = Elastic.WithOwnLoads(initialCrack);
    }

    /// <summary>The specimen.</summary>
    public Specimen Specimen { get; }

    /// <summary>a₀, in mm.</summary>
    public double InitialCrack { get; }

    /// <summary>C_M, in mm/N.</summary>
    public double MachineCompliance { get; }

    /// <summary>Those of the specimen and of any tensile data.</summary>
    IReadOnlyList<Doubt> IDoubted.Doubts =>
        DoubtList.Of(Specimen, Drive.Doubts).Noting(IsElastic ? TensileData.NoneNeeded : null);

    internal DrivingForce Drive { get; private init; }

    /// <summary>Whether it was declared not to yield, and got no tensile data after that.</summary>
    internal bool IsElastic { get; private init; }

    /// <summary>The drive as it would be if nothing yielded.</summary>
    internal LinearDrive Elastic { get; }

    /// <summary>From the initial crack to the specimen's end.</summary>
    internal double Ligament => Specimen.Length - InitialCrack;

    internal Fact InitialCrackFact => new("initial_crack_mm", "Initial crack", InitialCrack, "mm");

    /// <summary>What a result lists of its setup.</summary>
    internal IReadOnlyList<Fact> Inputs =>
        [
            InitialCrackFact,
            new("separation_crack_mm", "Crack at which the specimen separates", SeparationCrack, "mm"),
            new("thickness_mm", "Thickness along the crack front", Specimen.Thickness, "mm"),
            new("modulus_MPa", "Modulus", Specimen.Modulus, "MPa"),
            new("machine_compliance_mm_per_N", "Compliance of the machine", MachineCompliance, "mm/N"),
            .. Drive.Plasticity?.Tensile.Inputs ?? [],
        ];

    /// <summary>What a newton stands for; null if the load is a force.</summary>
    internal Sentence? LoadMeaning => Specimen.Traits.LoadMeaning is { } words ? Sentence.OfLoadMeaning(words) : null;

    /// <summary>The same setup with another specimen.</summary>
    public Setup WithSpecimen(Specimen specimen) => Driven(new(specimen, InitialCrack, MachineCompliance));

    /// <summary>The same setup with another initial crack, in mm.</summary>
    public Setup WithInitialCrack(double initialCrack) => Driven(new(Specimen, initialCrack, MachineCompliance));

    /// <summary>The same setup with another machine compliance, in mm/N.</summary>
    public Setup WithMachineCompliance(double machineCompliance) => Driven(new(Specimen, InitialCrack, machineCompliance));

    /// <summary>
    /// The same setup in a metal that yields: J takes the place of G, and no load passes the collapse load. A handbook specimen
    /// goes by its reference stress, and a drawn part is solved for its own plasticity, as far as predictions ask.
    /// </summary>
    /// <param name="tensile">The metal.</param>
    /// <param name="progress">Told the share of the work done on a drawn part, from any thread.</param>
    /// <exception cref="ArgumentException">It has no limit load, or is a drawn part with a constant load.</exception>
    public Setup WithTensile(TensileData tensile, IProgress<double>? progress = null) =>
        this with
        {
            Drive = Drive.With(Guard.NotNull(tensile), progress).StartingAt(InitialCrack),
            IsElastic = false,
        };

    /// <summary>
    /// The same setup in a material that does not yield, such as a ceramic or a hard steel. Without this or
    /// <see cref="WithTensile"/>, a strength or a life is refused where a common metal would yield.
    /// </summary>
    public Setup AsElastic() => this with { IsElastic = Drive.Plasticity is null };

    /// <summary>
    /// The same setup with a load that stays beside the growing or cycling one, such as a residual stress. It adds to any that
    /// the setup has already.
    /// </summary>
    /// <param name="intensity">
    /// Its K_I, in MPa·√mm, against the crack length in mm: pure, and negative where it closes the crack.
    /// </param>
    /// <exception cref="ArgumentException">It has no isotropic modulus, or is a drawn part with tensile data.</exception>
    public Setup WithConstantIntensity(Func<double, double> intensity)
    {
        Guard.NotNull(intensity);
        var added = new ConstantLoad(crack => new(Guard.Finite(intensity(crack), "The constant K"), Sliding: 0));
        return this with { Drive = Drive.With(added, InitialCrack) };
    }

    /// <summary>The load, in N, at which a crack of some length in mm lets the part yield through at the flow stress.</summary>
    /// <exception cref="InvalidOperationException">The setup has no tensile data.</exception>
    public double CollapseLoad(double crack) =>
        Drive.Plasticity?.CollapseLoad(crack)
        ?? throw new InvalidOperationException("A collapse load needs tensile data. Use WithTensile.");

    /// <summary>P = Δ_T / (C + C_M), in N, at a machine displacement Δ_T and a crack length in mm.</summary>
    public double Load(double displacement, double crack) => Drive.Load(Guard.NotNegative(displacement), crack);

    /// <summary>E = Δ_T² / (2(C + C_M)), the energy stored in specimen and machine, in N·mm.</summary>
    /// <exception cref="ArgumentException">The setup is not linear.</exception>
    public double ElasticEnergy(double displacement, double crack) =>
        Guard.NotNegative(displacement) * displacement * RequireLinear("The elastic energy").Elastic.UnitEnergy(crack);

    /// <summary>G = Δ_T²·C′ / (2b(C + C_M)²) = −(1/b)·∂E/∂a, in N/mm; with tensile data, J.</summary>
    public double EnergyReleaseRate(double displacement, double crack) =>
        Drive.At(Control.Displacement, Guard.NotNegative(displacement), crack);

    /// <summary>The machine displacement, in mm, at which G at the given crack reaches a resistance in N/mm.</summary>
    public double CriticalDisplacement(double crack, double resistance) =>
        Drive.Critical(Control.Displacement, crack, Guard.NotNegative(resistance));

    /// <summary>
    /// The load, in N, at which G at the given crack reaches a resistance in N/mm. With tensile data it is that of J, with no cap
    /// for collapse.
    /// </summary>
    public double CriticalLoad(double crack, double resistance) =>
        Known(Drive.Critical(Control.Force, crack, Guard.NotNegative(resistance)), crack);

    /// <summary>Step 0: no load, and the initial crack with the given resistance at its tip, in N/mm.</summary>
    public State Unloaded(double resistance) =>
        new(this, step: 0, displacement: 0, InitialCrack, Guard.NotNegative(resistance), StepKind.Elastic, dissipatedEnergy: 0);

    /// <summary>An elastic step to a machine displacement in mm: the crack and its resistance stay as they are.</summary>
    public StepResult Hold(State state, double displacement) =>
        Advance(Guard.NotNull(state), displacement, state.Crack, state.Resistance);

    /// <summary>
    /// The equilibrium one step on, with the crack where a solver has put it. A crack at or past the specimen's end, or past
    /// its known compliance, ends the run.
    /// </summary>
    /// <param name="state">The previous state.</param>
    /// <param name="displacement">The new machine displacement, in mm; zero or positive.</param>
    /// <param name="crack">The new crack length, in mm.</param>
    /// <param name="resistance">The resistance at the new tip, in N/mm; zero or positive.</param>
    /// <param name="energy">∫G_R da over the advance, in N. By default the trapezoid between the old and the new tip.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is outside its range.</exception>
    public StepResult Advance(State state, double displacement, double crack, double resistance, double? energy = null)
    {
        Guard.NotNegative(resistance);
        if (displacement < Guard.NotNull(state).MachineDisplacement)
        {
            Drive.RequireReversible(state);
        }

        if (Guard.Positive(crack) >= Specimen.Length)
        {
            return Ending.Separated(this);
        }

        if (crack > Specimen.MaxCrack)
        {
            return Ending.ComplianceExhausted(this);
        }

        var spent = Guard.Finite(energy ?? 0.5 * (state.Resistance + resistance) * (crack - state.Crack), nameof(energy));
        var kind = crack > state.Crack ? StepKind.Dissipative : StepKind.Elastic;
        return new StepResult.Advanced(
            new(this, state.Step + 1, displacement, crack, resistance, kind, state.DissipatedEnergy + Specimen.Width * spent)
        );
    }

    /// <summary>The load that a crack with some resistance bears, whether it then tears or the ligament collapses.</summary>
    internal double CarriedLoad(double crack, double resistance) =>
        Known(Drive.Carried(Control.Force, crack, Guard.NotNegative(resistance)), crack);

    internal Setup WithoutConstantLoad()
    {
        var linear = this with { Drive = Elastic };
        return Drive.Plasticity is { } yielding ? linear.WithTensile(yielding.Tensile) : linear;
    }

    /// <summary>The setup as it goes with data whose cracks are, or are not, equivalent ones.</summary>
    internal Setup ForCracks(bool areEquivalent, JValidity? validity) =>
        this with { Drive = Drive.ForCracks(areEquivalent, validity) };

    /// <param name="user">What needs that, to start a sentence.</param>
    internal Setup RequireLinear(string user) =>
        Drive.IsLinear
            ? this
            : throw new ArgumentException(
                $"{user} needs a linear setup, and this one has "
                    + (Drive.Plasticity is null ? "a constant load. " : "tensile data. ")
                    + (Drive.HasDisplacements ? "Use Strength, Life or Solver.FirstArrest." : "Use Strength or Life.")
            );

    private double SeparationCrack => Specimen.Traits.HasSection ? Specimen.Length : double.NaN;

    private Setup Driven(Setup other) =>
        other with { Drive = Drive.On(other.Elastic, other.InitialCrack), IsElastic = IsElastic };

    private double Known(double load, double crack)
    {
        Drive.Plasticity?.RequireKnown(crack, load);
        return load;
    }
}
