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
}
