namespace DDFracture;

/// <summary>K is kept in MPa·√mm, and shown in MPa·√m.</summary>
internal static class Intensity
{
    public static double Shown(double intensity) => intensity / Math.Sqrt(1000);
}
