namespace DDFracture;

/// <summary>The length L and toughness γ that make the paper's quantities dimensionless. Equality is by value.</summary>
public sealed record Scales
{
    /// <summary>Sets L, in mm, and γ, in N/mm; both positive.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A scale is not positive and finite.</exception>
    public Scales(double length, double toughness) => (Length, Toughness) = (Guard.Positive(length), Guard.Positive(toughness));

    /// <summary>L, in mm: the scale of cracks and displacements.</summary>
    public double Length { get; }

    /// <summary>γ, in N/mm: the scale of G and G_R.</summary>
    public double Toughness { get; }

    /// <summary>γ·L, in N: the scale of loads.</summary>
    public double Load => Toughness * Length;

    /// <summary>γ·L², in N·mm: the scale of energies.</summary>
    public double Energy => Load * Length;
}

/// <summary>A <see cref="State"/> in the paper's barred quantities. Equality is by value.</summary>
/// <param name="Step">k.</param>
/// <param name="MachineDisplacement">Δ_T / L.</param>
/// <param name="Opening">Δ / L.</param>
/// <param name="Load">P / (γL).</param>
/// <param name="Crack">a / L.</param>
/// <param name="EnergyReleaseRate">G / γ.</param>
/// <param name="Resistance">G_R / γ.</param>
/// <param name="DissipatedEnergy">The dissipated energy / (γL²).</param>
public sealed record DimensionlessState(
    int Step,
    double MachineDisplacement,
    double Opening,
    double Load,
    double Crack,
    double EnergyReleaseRate,
    double Resistance,
    double DissipatedEnergy
);
