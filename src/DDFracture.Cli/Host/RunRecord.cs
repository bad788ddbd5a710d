using System.Reflection;
using System.Text.Json;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// What went into a run and what came out, saved beside its outputs. It has no clock in it, so a rerun can be compared.
/// </summary>
internal sealed class RunRecord
{
    private const int FormatVersion = 3;

    private readonly string name;
    private readonly FileHash[] scripts;
    private readonly IReadOnlyList<string> arguments;
    private readonly DoubtLedger ledger;
    private readonly int exitCode;

    public RunRecord(string name, FileHash[] scripts, RunContext context, int exitCode)
    {
        this.name = name;
        this.scripts = scripts;
        this.exitCode = exitCode;
        arguments = context.Arguments;
        ledger = context.Ledger;
        Outputs = new List<string>(context.Outputs).FindAll(File.Exists);

        // A file named on the command line is an input, by whatever means the script read it.
        FilesAmong(arguments).ForEach(context.AddInput);
        Inputs = new List<string>(context.Inputs).FindAll(path => !Outputs.Contains(path));
    }

    public static string ToolVersion =>
        typeof(RunRecord).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public bool IsStrict { get; init; }

    /// <summary>What compiled the script; empty if there was none.</summary>
    public string Compiler { get; init; } = "";

    public List<string> Inputs { get; }

    public List<string> Outputs { get; }

    /// <summary>The existing files that arguments name, alone or as in --sheet=FILE.</summary>
    public static List<string> FilesAmong(IEnumerable<string> arguments)
    {
        var files = new List<string>();
        foreach (var argument in arguments)
        {
            var name = argument.StartsWith('-') ? argument[(argument.IndexOf('=', StringComparison.Ordinal) + 1)..] : argument;
            if (File.Exists(name))
            {
                files.Add(Path.GetFullPath(name));
            }
        }

        return files;
    }

    /// <summary>
    /// Whether a script's last record, of any version, lists a file as its output, with the content that it still has.
    /// </summary>
    public static bool ListsOutput(string folder, string script, string file)
    {
        try
        {
            using var record = JsonDocument.Parse(File.ReadAllBytes(PathOf(folder, script)));
            return record
                .RootElement.GetProperty("outputs")
                .EnumerateArray()
                .Any(output =>
                    Path.GetFullPath(output.GetProperty("path").ToString(), folder) == file
                    && output.GetProperty("sha256").ValueEquals(FileHash.Of(file).Sha256)
                );
        }
        catch (Exception error) when (error is IOException or JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return false;
        }
    }

    /// <summary>Lists the outputs, and saves the record beside them.</summary>
    public void Announce(string folder)
    {
        Outputs.ForEach(output => Console.WriteLine($"wrote {DisplayPath.Of(output)}"));
        try
        {
            Console.WriteLine($"wrote {DisplayPath.Of(Save(folder))}");
        }
        catch (IOException error) when (Outputs.Count == 0)
        {
            // A script that only prints has to work in a read-only folder.
            Console.Error.WriteLine($"note: The run leaves no record. {error.Message}");
        }
    }

    private string Save(string folder)
    {
        var path = PathOf(folder, name);
        if (Inputs.Exists(input => FileIdentity.AreSame(input, path)))
        {
            throw new IOException(
                $"{DisplayPath.Of(path)} is an input of this run, and will not be overwritten. Choose another folder."
            );
        }

        OutputFile.Replace(path, stream => Write(stream, folder));
        return path;
    }

    private static string PathOf(string folder, string script) =>
        Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(script)}.run.json");

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    private static void WriteFiles(Utf8JsonWriter json, string name, IEnumerable<FileHash> files, Func<string, string> shorten)
    {
        json.WriteStartArray(name);
        foreach (var file in files)
        {
            json.WriteStartObject();
            json.WriteString("path", shorten(file.Path).Replace(Path.DirectorySeparatorChar, '/'));
            json.WriteString("sha256", file.Sha256);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteDoubts(Utf8JsonWriter json)
    {
        json.WriteStartArray("doubts");
        foreach (var doubt in ledger.All)
        {
            json.WriteStartObject();
            json.WriteString("code", doubt.Code);
            json.WriteString("risk", DoubtLine.NameOf(doubt.Risk));
            json.WriteString("subject", doubt.Subject);
            json.WriteString("message", doubt.WordedFor(ledger.Audience));
            json.WriteBoolean("accepted", ledger.IsAccepted(doubt));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void Write(Stream stream, string folder)
    {
        using var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteNumber("formatVersion", FormatVersion);
        json.WriteString("toolVersion", ToolVersion);
        json.WriteString("runtimeVersion", Environment.Version.ToString());
        json.WriteString("compiler", Compiler);
        WriteTexts(json, "arguments", arguments);
        WriteFiles(json, "scripts", scripts, DisplayPath.Of);
        WriteFiles(json, "inputs", Inputs.ConvertAll(FileHash.Of), DisplayPath.Of);
        WriteFiles(json, "outputs", Outputs.ConvertAll(FileHash.Of), path => Path.GetRelativePath(folder, path));
        WriteTexts(json, "warnings", ledger.All.Select(doubt => doubt.WordedFor(ledger.Audience)));
        WriteDoubts(json);
        WriteTexts(json, "accepted", ledger.AcceptedCodes);
        json.WriteBoolean("strict", IsStrict);
        json.WriteNumber("exitCode", exitCode);
        json.WriteEndObject();
    }
}
