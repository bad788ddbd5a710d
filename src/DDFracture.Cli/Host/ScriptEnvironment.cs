namespace DDFracture.Cli;

/// <summary>What every script can use without asking.</summary>
internal static class ScriptEnvironment
{
    public static IReadOnlyList<string> Imports { get; } =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "DDFracture",
        "DDFracture.IO",
        "DDFracture.Parts",
        "DDFracture.Plotting",
        "DDFracture.Reports",
        "DDFracture.Verification",
    ];

    /// <summary>The paths of every assembly that the tool can load, in one string.</summary>
    public static string ToolAssemblies => (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;

    public static IEnumerable<string> Libraries() =>
        Imports
            .Where(name => name.StartsWith("DDFracture", StringComparison.Ordinal))
            .Concat(["MathNet.Numerics", "ScottPlot", "SkiaSharp", "FsCheck", "FSharp.Core"])
            .Select(name => Path.Combine(AppContext.BaseDirectory, $"{name}.dll"));

    public static IEnumerable<string> Framework() =>
        ToolAssemblies
            .Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location));
}
