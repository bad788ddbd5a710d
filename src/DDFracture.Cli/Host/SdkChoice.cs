using System.Text.Json;

namespace DDFracture.Cli;

/// <summary>Picks one of the installed .NET SDKs, by the rules by which <c>dotnet</c> itself reads global.json.</summary>
internal static class SdkChoice
{
    private static readonly string[] CompilerFiles = ["Microsoft.CodeAnalysis.dll", "Microsoft.CodeAnalysis.CSharp.dll"];

    /// <summary>The runtime is in shared/Microsoft.NETCore.App/VERSION under its installation.</summary>
    public static string Installation => Path.GetFullPath(Path.Combine(typeof(object).Assembly.Location, "..", "..", "..", ".."));

    /// <summary>
    /// The newest released SDK with a whole compiler, unless a global.json asks for another; null if none fits.
    /// </summary>
    /// <param name="installation">The folder of .NET.</param>
    /// <param name="major">The major version that the SDK must have.</param>
    /// <param name="folder">Where the search for a global.json starts, before it goes up.</param>
    public static Version? Pick(string installation, int major, string folder)
    {
        var installed = Installed(installation).Where(sdk => sdk.Major == major).Order().ToList();
        if (Pinned(folder) is not var (pinned, rollForward))
        {
            return installed.LastOrDefault();
        }

        var later = installed.FindAll(sdk => sdk >= pinned);
        Version? LastPatchOf(Version? sdk) =>
            later.LastOrDefault(other => sdk is not null && FeatureBand(other) == FeatureBand(sdk));

        return rollForward.ToLowerInvariant() switch
        {
            "disable" => later.Find(sdk => sdk == pinned),
            "patch" => later.Find(sdk => sdk == pinned) ?? LastPatchOf(pinned),
            "latestpatch" => LastPatchOf(pinned),
            "feature" => LastPatchOf(later.Find(sdk => (sdk.Major, sdk.Minor) == (pinned.Major, pinned.Minor))),
            "latestfeature" => later.FindLast(sdk => (sdk.Major, sdk.Minor) == (pinned.Major, pinned.Minor)),
            "minor" or "major" => LastPatchOf(later.FirstOrDefault()),
            _ => later.LastOrDefault(),
        };
    }

    public static string CompilerFolder(string installation, Version sdk) =>
        Path.Combine(installation, "sdk", sdk.ToString(), "Roslyn", "bincore");

    private static (int, int, int) FeatureBand(Version sdk) => (sdk.Major, sdk.Minor, sdk.Build / 100);

    private static IEnumerable<Version> Installed(string installation)
    {
        var folder = Path.Combine(installation, "sdk");
        return (Directory.Exists(folder) ? Directory.GetDirectories(folder) : [])
            .Select(sdk => Version.TryParse(Path.GetFileName(sdk), out var version) ? version : null)
            .OfType<Version>()
            .Where(sdk => CompilerFiles.All(file => File.Exists(Path.Combine(CompilerFolder(installation, sdk), file))));
    }

    /// <summary>What the nearest global.json asks for; null if there is none, or it names no version.</summary>
    private static (Version Version, string RollForward)? Pinned(string? folder)
    {
        while (folder is not null && !File.Exists(Path.Combine(folder, "global.json")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        if (folder is null)
        {
            return null;
        }

        var options = new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
        using var json = JsonDocument.Parse(File.ReadAllText(Path.Combine(folder, "global.json")), options);
        string? Setting(string name) =>
            json.RootElement.TryGetProperty("sdk", out var sdk) && sdk.TryGetProperty(name, out var value)
                ? value.GetString()
                : null;

        // A preview's number stands before a hyphen.
        return Version.TryParse(Setting("version")?.Split('-')[0], out var version)
            ? (version, Setting("rollForward") ?? "patch")
            : null;
    }
}
