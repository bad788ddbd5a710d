using System.Reflection;
using System.Runtime.Loader;

namespace DDFracture.Cli;

/// <summary>
/// Runs <see cref="ScriptCompiler"/> on the Roslyn of an installed .NET SDK. Most of a compile is the just-in-time compiling of
/// Roslyn itself, and the SDK's copy is native code for this machine, which a portable package cannot hold. Where there is
/// none, or it does not work, the tool's own copy serves.
/// </summary>
/// <param name="installation">The folder of .NET.</param>
/// <param name="folder">The folder whose global.json counts.</param>
internal sealed class SdkCompiler(string installation, string folder)
{
    private readonly Lazy<(Version Sdk, Func<string, byte[]> Compile)?> native = new(() =>
        SdkChoice.Pick(installation, Environment.Version.Major, folder) is { } sdk
            ? (sdk, new SdkContext(SdkChoice.CompilerFolder(installation, sdk)).Entry())
            : null
    );

    public CompiledScript Compile(string path)
    {
        var wantsOwn = Environment.GetEnvironmentVariable("DDFRACTURE_OWN_COMPILER") is { Length: > 0 };
        return (wantsOwn ? null : OnSdk(path)) ?? Named(ScriptCompiler.Compile(path), "the tool's own");
    }

    private static CompiledScript Named(CompiledScript script, string origin) =>
        script with
        {
            Compiler = $"{script.Compiler}, {origin}",
        };

    /// <summary>
    /// Null for any error too. The tool's own compiler has the last word on those, since it may know a newer C#.
    /// </summary>
    private CompiledScript? OnSdk(string path)
    {
        try
        {
            return native.Value is var (sdk, compile) && ScriptCache.Decode(compile(path)) is { Image.Length: > 0 } compiled
                ? Named(compiled, $"from SDK {sdk}")
                : null;
        }
        catch (Exception)
        {
            // An SDK can be half removed, damaged or too different in any number of ways, and it is only a short cut.
            return null;
        }
    }

    private sealed class SdkContext(string compilerFolder) : AssemblyLoadContext
    {
        public Func<string, byte[]> Entry() =>
            LoadFromAssemblyPath(typeof(SdkCompiler).Assembly.Location)
                .GetType($"{typeof(SdkCompiler).Namespace}.{nameof(ScriptCompiler)}", throwOnError: true)!
                .GetMethod(nameof(ScriptCompiler.CompileToBytes))!
                .CreateDelegate<Func<string, byte[]>>();

        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name is "Microsoft.CodeAnalysis" or "Microsoft.CodeAnalysis.CSharp"
                ? LoadFromAssemblyPath(Path.Combine(compilerFolder, $"{assemblyName.Name}.dll"))
                : null;
    }
}
