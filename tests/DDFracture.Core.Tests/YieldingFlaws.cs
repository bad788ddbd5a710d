namespace DDFracture.Core.Tests;

/// <summary>The flaws, the metal and the data of the check values.</summary>
internal static class YieldingFlaws
{
    public const double Modulus = 200_000;
    public const double CheckTolerance = 0.005;

    public static readonly TensileData Steel = TensileData.FromStrengths(400, 520, Modulus);
    public static readonly Flaw Elastic = Flaw.Surface(depth: 4, halfLength: 10, thickness: 10, width: 100);
    public static readonly Flaw Surface = Elastic.WithTensile(Steel);
    public static readonly Flaw Welded = Surface.WithResidualStress([0, 5, 10], [200, -200, 200]);
    public static readonly Flaw Pipe = Flaw.InPipe(4, 10, thickness: 10, innerRadius: 100).WithTensile(Steel);
    public static readonly ResistanceData RCurve = Tearing([0, 0.5, 1, 2], [1500, 2200, 2600, 3000]);
    public static readonly RateData Cubic = RateData.FromPoints([10, 30_000], [2e-10, 5.4], ratio: 0);

    public static Flaw Kind(string kind) =>
        kind switch
        {
            "surface" => Surface,
            "bent" => Surface.WithStresses(tension: 1, bending: 1),
            "corner" => Flaw.Corner(4, 10, 10, 100).WithTensile(Steel),
            "embedded" => Flaw.Embedded(2, 10, 10, 100).WithTensile(Steel),
            "hole" => Flaw.AtHole(4, 4, 10, 100, radius: 5).WithTensile(Steel),
            "pipe" => Pipe,
            _ => Welded,
        };

    public static ResistanceData Toughness(double intensity) => ResistanceData.FromToughness(intensity, Modulus);

    /// <summary>J = K²(1 − ν²) / E, with no modulus of their own.</summary>
    public static ResistanceData Tearing(double[] growths, double[] intensities) =>
        ResistanceData.FromExtension(growths, intensities.Select(intensity => intensity * intensity * 0.91 / Modulus));
}
