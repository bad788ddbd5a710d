namespace DDFracture.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>Other people's measurements, which the repository does not hold.</summary>
    public static string MeasuredData { get; } =
        Environment.GetEnvironmentVariable("DDFRACTURE_MEASURED_DATA")
        ?? Path.GetFullPath(Path.Combine(Root, "..", "shared", "data"));

    public static string? SkipWithoutMeasuredData =>
        Directory.Exists(MeasuredData) ? null : "The measured data are absent; set DDFRACTURE_MEASURED_DATA to their folder.";

    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    public static string Measured(string relativePath) => Path.Combine(MeasuredData, relativePath);

    private static string FindRoot(string folder) =>
        System.IO.File.Exists(Path.Combine(folder, "DDFracture.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
