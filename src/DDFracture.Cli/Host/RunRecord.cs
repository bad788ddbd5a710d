using System.Reflection;
using System.Text.Json;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// What went into a run and what came out, saved beside its outputs. It has no clock in it, so a rerun can be compared.
/// docs/scripting.md explains the fields, and a change to them raises the format's version.
/// </summary>
internal sealed record RunRecord(
    int FormatVersion,
    string ToolVersion,
    string RuntimeVersion,
    string Compiler,
    IReadOnlyList<string> Arguments,
    FileHash[] Scripts,
    FileHash[] Inputs,
    FileHash[] Outputs,
    string[] Warnings,
    RecordedDoubt[] Doubts,
    IReadOnlyList<string> Accepted,
    bool Strict,
    int ExitCode
)
{
    /// <param name="context">The run.</param>
    /// <param name="policy">What its command line said about doubts.</param>
    /// <param name="exitCode">How it ended.</param>
    /// <param name="compiler">What compiled its script; empty if it had none.</param>
    public static RunRecord Of(RunContext context, DoubtPolicy policy, int exitCode, string compiler)
    {
        var (files, ledger) = (context.Files, context.Ledger);
        var outputs = files.Outputs;
        var written = outputs.Select(output => output.Path).ToHashSet();
        var inputs = files.Inputs.Where(input => !written.Contains(input.Path));
        RecordedDoubt[] doubts = [.. ledger.All.Select(doubt => RecordedDoubt.Of(doubt, ledger))];
        return new(
            FormatVersion: 3,
            typeof(RunRecord).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion,
            Environment.Version.ToString(),
            compiler,
            context.Arguments,
            Shortened(files.Scripts, DisplayPath.Of),
            Shortened(inputs, DisplayPath.Of),
            Shortened(outputs, path => Path.GetRelativePath(files.OutputFolder, path)),
            Array.ConvertAll(doubts, doubt => doubt.Message),
            doubts,
            ledger.AcceptedCodes,
            policy.IsStrict,
            exitCode
        );
    }

    /// <summary>Whether a script's last record, of any version, lists a file as its output, and as it still is.</summary>
    public static bool ListsOutput(string folder, string script, string file)
    {
        try
        {
            var json = File.ReadAllBytes(Path.Combine(folder, NameOf(script)));
            var record = JsonSerializer.Deserialize(json, ToolJson.Default.RunRecord);
            var now = FileHash.Of(file);
            return record?.Outputs?.Any(output => output with { Path = Path.GetFullPath(output.Path, folder) } == now) == true;
        }
        catch (Exception error) when (error is IOException or JsonException or ArgumentException)
        {
            return false;
        }
    }

    /// <summary>Whether a file is a script's last record, or one of the outputs that it lists.</summary>
    public static bool Vouches(string folder, string script, string file) =>
        file == Path.Combine(folder, NameOf(script)) || ListsOutput(folder, script, file);

    public static void Announce(RunFiles files)
    {
        foreach (var path in files.OutputPaths)
        {
            Console.WriteLine($"wrote {DisplayPath.Of(path)}");
        }
    }

    public void Save(string script, RunFiles files)
    {
        try
        {
            files.Write(NameOf(script), stream => JsonSerializer.Serialize(stream, this, ToolJson.Default.RunRecord));
        }
        catch (IOException error) when (Outputs.Length == 0)
        {
            // A script that only prints has to work in a read-only folder.
            Console.Error.WriteLine($"note: The run leaves no record. {error.Message}");
        }
    }

    private static string NameOf(string script) => $"{Path.GetFileNameWithoutExtension(script)}.run.json";

    private static FileHash[] Shortened(IEnumerable<FileHash> files, Func<string, string> shorten) =>
        [.. files.Select(file => file with { Path = shorten(file.Path).Replace(Path.DirectorySeparatorChar, '/') })];
}

internal sealed record RecordedDoubt(string Code, string Risk, string Subject, string Message, bool Accepted)
{
    public static RecordedDoubt Of(Doubt doubt, DoubtLedger ledger) =>
        new(doubt.Code, DoubtLine.NameOf(doubt.Risk), doubt.Subject, doubt.WordedFor(ledger.Audience), ledger.IsAccepted(doubt));
}
