namespace DDFracture.IO;

/// <summary>What a column of a <see cref="Table"/> can measure.</summary>
public enum Quantity
{
    /// <summary>Time, in s.</summary>
    Time,

    /// <summary>Opening or displacement, in mm.</summary>
    Opening,

    /// <summary>Load, in N.</summary>
    Load,

    /// <summary>Total crack length, in mm.</summary>
    Crack,

    /// <summary>Growth from the initial crack, in mm.</summary>
    CrackExtension,

    /// <summary>G_R, in N/mm.</summary>
    Resistance,

    /// <summary>K_R, in MPa·√mm.</summary>
    StressIntensity,

    /// <summary>F_R per unit width, in N.</summary>
    Energy,

    /// <summary>Compliance, in mm/N.</summary>
    Compliance,

    /// <summary>The number of load cycles.</summary>
    Cycles,

    /// <summary>The greatest load of a cycle, in N.</summary>
    MaxLoad,

    /// <summary>The load ratio, R.</summary>
    Ratio,

    /// <summary>ΔK, in MPa·√mm.</summary>
    IntensityRange,

    /// <summary>G_max, in N/mm.</summary>
    MaxReleaseRate,

    /// <summary>da/dN, in mm per cycle.</summary>
    GrowthRate,

    /// <summary>da/dt, in mm/s.</summary>
    CrackSpeed,

    /// <summary>The least load of a cycle, in N.</summary>
    MinLoad,

    /// <summary>A cycle's greatest load less its least, in N.</summary>
    LoadRange,

    /// <summary>Half that range, in N.</summary>
    LoadAmplitude,

    /// <summary>The mean load of a cycle, in N.</summary>
    MeanLoad,

    /// <summary>A stress, in MPa. For a panel it is that of the gross section.</summary>
    Stress,

    /// <summary>The greatest stress of a cycle, in MPa.</summary>
    MaxStress,

    /// <summary>The least stress of a cycle, in MPa.</summary>
    MinStress,

    /// <summary>A cycle's greatest stress less its least, in MPa.</summary>
    StressRange,

    /// <summary>Half that range, in MPa.</summary>
    StressAmplitude,

    /// <summary>The mean stress of a cycle, in MPa.</summary>
    MeanStress,

    /// <summary>The greatest opening of a cycle, in mm.</summary>
    MaxOpening,

    /// <summary>K_max, in MPa·√mm.</summary>
    MaxIntensity,

    /// <summary>K_min, in MPa·√mm.</summary>
    MinIntensity,

    /// <summary>2a, the length of a middle crack from tip to tip, in mm.</summary>
    TotalCrack,

    /// <summary>The strain of a tensile test, as a fraction.</summary>
    Strain,

    /// <summary>The distance from a surface or from a crack's mouth, in mm.</summary>
    Depth,
}
