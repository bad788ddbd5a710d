using System.Reflection;
using System.Text.Json;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// What went into a run and what came out, saved beside its outputs. It has no clock in it, so a rerun can be compared.
/// </summary>
internal sealed class RunRecord
{
    private const int FormatVersion = 2;

    private readonly CompiledScript script;
    private readonly IReadOnlyList<string> arguments;
    private readonly IReadOnlyList<string> warnings;
    private readonly int exitCode;

    public RunRecord(CompiledScript script, RunContext context, int exitCode)
    {
        (this.script, arguments, warnings, this.exitCode) = (script, context.Arguments, context.Warnings, exitCode);
        Outputs = new List<string>(context.Outputs).FindAll(File.Exists);

        // A file named on the command line is an input, by whatever means the script read it.
        foreach (var argument in arguments)
        {
            if (File.Exists(argument))
            {
                context.AddInput(argument);
            }
        }

        Inputs = new List<string>(context.Inputs).FindAll(path => !Outputs.Contains(path));
    }

    public static string ToolVersion =>
        typeof(RunRecord).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public List<string> Inputs { get; }

    public List<string> Outputs { get; }

    public string Save(string folder)
    {
        var path = Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(script.Files[0].Path)}.run.json");
        OutputFile.Replace(path, stream => Write(stream, folder));
        return path;
    }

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

    private void Write(Stream stream, string folder)
    {
        using var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteNumber("formatVersion", FormatVersion);
        json.WriteString("toolVersion", ToolVersion);
        json.WriteString("runtimeVersion", Environment.Version.ToString());
        WriteTexts(json, "arguments", arguments);
        WriteFiles(json, "scripts", script.Files, DisplayPath.Of);
        WriteFiles(json, "inputs", Inputs.ConvertAll(FileHash.Of), DisplayPath.Of);
        WriteFiles(json, "outputs", Outputs.ConvertAll(FileHash.Of), path => Path.GetRelativePath(folder, path));
        WriteTexts(json, "warnings", warnings);
        json.WriteNumber("exitCode", exitCode);
        json.WriteEndObject();
    }
}
