using System.Reflection;
using System.Runtime.Loader;

namespace DDFracture.Cli;

/// <summary>Loads a compiled script, apart from any other, and calls it.</summary>
internal sealed class ScriptRunner(CompiledScript script) : AssemblyLoadContext
{
    // Roslyn's entry point for a script fills these with a globals object and the script's own instance.
    private readonly object?[] submissions = new object?[2];

    public IEnumerable<object?> Variables => submissions[1] is { } instance ? KeptDoubts.VariablesOf(instance) : [];

    /// <summary>Runs the script, and returns what it returns.</summary>
    public object? Run()
    {
        if (script.Image is null or [])
        {
            return null;
        }

        var assembly = LoadFromStream(new MemoryStream(script.Image));
        var factory = assembly.GetType("Submission#0", throwOnError: true)!.GetMethod("<Factory>")!;
        return factory.CreateDelegate<Func<object?[], Task<object?>>>()(submissions).GetAwaiter().GetResult();
    }

    /// <summary>
    /// Finds what the script references with #r, and what that needs in turn beside it. The tool's own copy comes first.
    /// </summary>
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var file = $"{assemblyName.Name}.dll";
        if (ScriptEnvironment.ToolAssemblies.Contains(Path.DirectorySeparatorChar + file, StringComparison.Ordinal))
        {
            return null;
        }

        string[] referenced =
        [
            .. script.Files.Select(each => each.Path).Where(path => path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)),
        ];
        var found = Array.Find(referenced, path => AssemblyName.GetAssemblyName(path).Name == assemblyName.Name)
            ?? referenced.Select(path => Path.Combine(Path.GetDirectoryName(path)!, file)).FirstOrDefault(File.Exists);

        // From memory, so that the file can be rebuilt while --watch runs.
        return found is null ? null : LoadFromStream(new MemoryStream(File.ReadAllBytes(found)));
    }
}
