using System.Reflection;
using System.Runtime.Loader;

namespace DDFracture.Cli;

/// <summary>
/// Runs <see cref="ScriptCompiler"/> on the Roslyn of the installed .NET SDK. Most of a compile is the just-in-time compiling of
/// Roslyn itself, and the SDK's copy is native code for this machine, which a portable package cannot hold. Where there is
/// none, or it does not fit, the tool's own copy serves.
/// </summary>
internal sealed class SdkCompiler(string folder) : AssemblyLoadContext
{
    private static readonly Lazy<Func<string, byte[]>?> Native = new(() =>
        Find() is { } found ? new SdkCompiler(found).Entry() : null
    );

    public static CompiledScript Compile(string path)
    {
        try
        {
            // The tool's own compiler has the last word on errors, since it may know a newer C#.
            if (Native.Value is { } compile && ScriptCache.Decode(compile(path)) is { Image.Length: > 0 } compiled)
            {
                return compiled;
            }
        }
        catch (Exception error)
            when (error
                    is MissingMemberException
                        or TypeLoadException
                        or TypeInitializationException
                        or FileLoadException
                        or BadImageFormatException
            )
        {
            // An SDK whose compiler differs too much from the one that we were built against.
        }

        return ScriptCompiler.Compile(path);
    }

    /// <summary>The compiler's folder in the newest released SDK of a major version, under an installation of .NET.</summary>
    public static string? In(string root, int major) =>
        Directory.Exists(Path.Combine(root, "sdk"))
            ? Directory
                .GetDirectories(Path.Combine(root, "sdk"))
                .Select(sdk =>
                    (
                        Version: Version.TryParse(Path.GetFileName(sdk), out var version) ? version : null,
                        Folder: Path.Combine(sdk, "Roslyn", "bincore")
                    )
                )
                .Where(sdk =>
                    sdk.Version?.Major == major && File.Exists(Path.Combine(sdk.Folder, "Microsoft.CodeAnalysis.CSharp.dll"))
                )
                .OrderBy(sdk => sdk.Version)
                .LastOrDefault()
                .Folder
            : null;

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name is "Microsoft.CodeAnalysis" or "Microsoft.CodeAnalysis.CSharp"
            ? LoadFromAssemblyPath(Path.Combine(folder, $"{assemblyName.Name}.dll"))
            : null;

    /// <summary>The runtime is in shared/Microsoft.NETCore.App/VERSION under its installation.</summary>
    private static string? Find() =>
        Environment.GetEnvironmentVariable("DDFRACTURE_OWN_COMPILER") is { Length: > 0 }
            ? null
            : In(
                Path.GetFullPath(Path.Combine(typeof(object).Assembly.Location, "..", "..", "..", "..")),
                Environment.Version.Major
            );

    private Func<string, byte[]> Entry() =>
        LoadFromAssemblyPath(typeof(SdkCompiler).Assembly.Location)
            .GetType($"{typeof(SdkCompiler).Namespace}.{nameof(ScriptCompiler)}", throwOnError: true)!
            .GetMethod(nameof(ScriptCompiler.CompileToBytes))!
            .CreateDelegate<Func<string, byte[]>>();
}
