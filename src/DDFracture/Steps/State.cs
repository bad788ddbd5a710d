namespace DDFracture;

/// <summary>What a load step did to the crack.</summary>
public enum StepKind
{
    /// <summary>The crack stayed where it was.</summary>
    Elastic,

    /// <summary>The crack grew.</summary>
    Dissipative,
}

/// <summary>
/// The specimen after a load step. Only a <see cref="Setup"/> makes states, so each one is in equilibrium. It holds all the
/// memory that a solver has. Equality is by value.
/// </summary>
public sealed record State
{
    internal State(
        Setup setup,
        int step,
        double displacement,
        double crack,
        double resistance,
        StepKind kind,
        double dissipatedEnergy
    )
    {
        Step = step;
        MachineDisplacement = displacement;
        Load = setup.Load(displacement, crack);
        Opening = setup.MachineCompliance == 0 ? displacement : setup.Drive.Opening(displacement, Load, crack);
        Crack = crack;
        EnergyReleaseRate = setup.EnergyReleaseRate(displacement, crack);
        Resistance = resistance;
        Kind = kind;
        DissipatedEnergy = dissipatedEnergy;
    }

    /// <summary>k; step 0 is the unloaded state.</summary>
    public int Step { get; }

    /// <summary>Δ_T = Δ + C_M·P, in mm.</summary>
    public double MachineDisplacement { get; }

    /// <summary>Δ, in mm; in a linear specimen it is C·P.</summary>
    public double Opening { get; }

    /// <summary>P, in N.</summary>
    public double Load { get; }

    /// <summary>a, the total crack length, in mm.</summary>
    public double Crack { get; }

    /// <summary>G at the crack tip, in N/mm; with tensile data it is J.</summary>
    public double EnergyReleaseRate { get; }

    /// <summary>G_R at the crack tip, as the solver took it, in N/mm.</summary>
    public double Resistance { get; }

    /// <summary>Whether the crack grew in this step.</summary>
    public StepKind Kind { get; }

    /// <summary>b·∫G_R da from the initial crack to this one, in N·mm.</summary>
    public double DissipatedEnergy { get; }
}
