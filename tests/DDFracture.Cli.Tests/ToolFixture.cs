using System.Diagnostics;
using DDFracture.IO;

namespace DDFracture.Cli.Tests;

public sealed record Exit(int Code, string Output, string Error)
{
    /// <summary>The output of a run that has to succeed.</summary>
    public string Succeeded()
    {
        Assert.True(Code == 0, $"Exit code {Code}:\n{Error}\n{Output}");
        return Output;
    }
}

/// <summary>The tool as a process, in a scratch folder with a cache of its own.</summary>
public abstract class ToolFixture : IDisposable
{
    protected static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    internal ScratchFolder Folder { get; } = new();

    protected Dictionary<string, string> Variables { get; } = [];

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static Exit Finish(Process process)
    {
        using (process)
        {
            process.StandardInput.Close();
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (!process.WaitForExit(Patience))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail("The process hangs.");
            }

            return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
        }
    }

    protected Process StartProcess(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            StandardErrorEncoding = System.Text.Encoding.UTF8,
            Environment = { ["DDFRACTURE_CACHE"] = Folder["cache"] },
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    protected Process Start(params string[] arguments) =>
        StartProcess("dotnet", [typeof(ScriptHost).Assembly.Location, .. arguments]);

    protected Exit Tool(params string[] arguments) => Finish(Start(arguments));

    /// <summary>Runs the tool from a shell's script, in which it is <c>ddfracture</c>.</summary>
    protected Exit Shell(string commands)
    {
        var alias = $"ddfracture() {{ dotnet '{typeof(ScriptHost).Assembly.Location}' \"$@\"; }}";
        return Finish(StartProcess("sh", "-c", $"{alias}\n{commands}"));
    }

    protected Exit RunText(string script, params string[] arguments)
    {
        Folder.Write("script.csx", script);
        return Tool(["run", "script.csx", .. arguments]);
    }

    protected Exit RunScript(string name, params string[] arguments) =>
        Tool(["run", Repository.File($"scripts/{name}"), "--", .. arguments]);

    /// <summary>A column of a CSV that a run left.</summary>
    protected IReadOnlyList<double> Column(string file, string column) => Table.Read(Folder[$"out/{file}"]).Numbers(column);
}
