using System.Diagnostics;

namespace DDFracture.Benchmarks;

/// <summary>
/// Whole processes: a one-line script against an empty program. DDFRACTURE_TOOL names an installed tool to time instead.
/// </summary>
public class StartupBenchmarks
{
    private readonly string tool = Environment.GetEnvironmentVariable("DDFRACTURE_TOOL") ?? Beside("DDFracture.Cli");
    private string folder = "";

    [GlobalSetup]
    public void FillCache()
    {
        folder = Directory.CreateTempSubdirectory().FullName;
        File.WriteAllText(Path.Combine(folder, "trivial.csx"), "Console.WriteLine(1 + 1);");
        CachedScript();
    }

    [GlobalCleanup]
    public void DeleteFolder() => Directory.Delete(folder, recursive: true);

    [Benchmark(Baseline = true)]
    public void EmptyProgram() => Start(Beside("DDFracture.EmptyProgram"));

    [Benchmark]
    public void CachedScript() => Start(tool, "run", "trivial.csx");

    [Benchmark]
    public void CompiledScript() => Start(tool, "run", "--no-cache", "trivial.csx");

    private static string Beside(string program) => Path.Combine(AppContext.BaseDirectory, program);

    private void Start(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                Environment = { ["DDFRACTURE_CACHE"] = folder },
            }
        )!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} exited with {process.ExitCode}.");
        }
    }
}
