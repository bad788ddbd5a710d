namespace DDFracture;

/// <summary>
/// A snap-back: at one machine displacement the crack runs, because growth raises G above the resistance. Equality is by value.
/// </summary>
/// <param name="MachineDisplacement">Δ_T, in mm.</param>
/// <param name="StartCrack">Where it starts, in mm.</param>
/// <param name="StartLoad">The load then, in N.</param>
/// <param name="ArrestCrack">Where it arrests, in mm; or else where the specimen, its compliance or the data end.</param>
/// <param name="ArrestLoad">The load there, in N.</param>
/// <param name="IsArrested">Whether it is known to arrest.</param>
public sealed record Instability(
    double MachineDisplacement,
    double StartCrack,
    double StartLoad,
    double ArrestCrack,
    double ArrestLoad,
    bool IsArrested
)
{
    /// <summary>Where it starts and arrests, and at what loads.</summary>
    public override string ToString() =>
        Invariant($"unstable at {StartLoad:G5} N and a crack of {StartCrack:G5} mm; ")
        + (
            IsArrested
                ? Invariant($"arrests at {ArrestCrack:G5} mm and {ArrestLoad:G5} N")
                : Invariant($"not arrested by {ArrestCrack:G5} mm")
        );
}
