namespace DDFracture;

/// <summary>
/// Other units, each as a number of the library's own: N, mm, MPa and s. Multiply by one to give a value, as in
/// <c>30 * Units.MPaSqrtM</c>, and divide by it to show one.
/// </summary>
public static class Units
{
    /// <summary>A metre, in mm. It also converts rates in m per cycle or per second.</summary>
    public static double Metre => 1000;

    /// <summary>A micrometre, in mm.</summary>
    public static double Micrometre => 1e-3;

    /// <summary>An inch, in mm.</summary>
    public static double Inch => 25.4;

    /// <summary>A kilonewton, in N.</summary>
    public static double Kilonewton => 1000;

    /// <summary>A pound-force, in N.</summary>
    public static double PoundForce => 4.4482216152605;

    /// <summary>A kip, or 1,000 pounds-force, in N.</summary>
    public static double Kip => 1000 * PoundForce;

    /// <summary>A gigapascal, in MPa.</summary>
    public static double GPa => 1000;

    /// <summary>A kip per square inch, in MPa.</summary>
    public static double Ksi => Kip / (Inch * Inch);

    /// <summary>A stress intensity of 1 MPa√m, in MPa√mm. K goes in as MPa√mm, and is printed and drawn in MPa√m.</summary>
    public static double MPaSqrtM => Math.Sqrt(Metre);

    /// <summary>A stress intensity of 1 ksi√in, in MPa√mm.</summary>
    public static double KsiSqrtIn => Ksi * Math.Sqrt(Inch);

    /// <summary>An energy release rate of 1 J/m², in N/mm.</summary>
    public static double JPerM2 => 1e-3;

    /// <summary>An energy release rate of 1 kJ/m², which is 1 N/mm.</summary>
    public static double KJPerM2 => 1;

    /// <summary>An energy release rate of 1 lbf/in, in N/mm.</summary>
    public static double LbfPerIn => PoundForce / Inch;
}
