using System.Diagnostics;

namespace DDFracture.Benchmarks;

/// <summary>
/// Whole processes, on a script that is cached and on one that was just edited. DDFRACTURE_TOOL names an installed tool, which is
/// precompiled, and DDFRACTURE_OTHER_TOOL one to hold it against, such as an earlier release. Each defaults to the plain build.
/// </summary>
public class StartupBenchmarks
{
    private const string OneLine = "one line";

    private readonly string tool = Environment.GetEnvironmentVariable("DDFRACTURE_TOOL") ?? PlainBuild;
    private readonly string otherTool = Environment.GetEnvironmentVariable("DDFRACTURE_OTHER_TOOL") ?? PlainBuild;
    private string folder = "";

    [Params(OneLine, "basic", "strength", "fatigue", "part")]
    public string Template { get; set; } = "";

    [Params(false, true)]
    public bool IsEdited { get; set; }

    private static string PlainBuild => Path.Combine(AppContext.BaseDirectory, "DDFracture.Cli");

    private string Script => Path.Combine(folder, "job.csx");

    [GlobalSetup]
    public void WriteScript()
    {
        folder = Directory.CreateTempSubdirectory().FullName;
        if (Template == OneLine)
        {
            File.WriteAllText(Script, "Console.WriteLine(1 + 1);\n");
        }
        else
        {
            Start(otherTool, "new", Script, "--template", Template);
        }
    }

    [GlobalCleanup]
    public void DeleteFolder() => Directory.Delete(folder, recursive: true);

    [Benchmark(Baseline = true)]
    public void OtherTool() => Run(otherTool);

    [Benchmark]
    public void Tool() => Run(tool);

    private void Run(string program)
    {
        if (IsEdited)
        {
            File.AppendAllText(Script, "\n");
        }

        Start(program, "run", Script);
    }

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
