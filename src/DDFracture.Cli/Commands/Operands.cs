using System.CommandLine;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class Operands
{
    /// <summary>Makes an argument refuse an empty name, as from a shell's variable that is not set, and a short option.</summary>
    public static Argument<T> Checked<T>(this Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.Trim() is "" or ['-', ..]) is { } odd)
            {
                result.AddError($"{argument.Name} cannot be '{odd.Value}'.");
            }
        });
        return argument;
    }

    public static void AddTextOptions(this Command command, IEnumerable<(string Name, string Placeholder, string Help)> options)
    {
        foreach (var (name, placeholder, help) in options)
        {
            command.Add(new Option<string>(name) { Description = help, HelpName = placeholder });
        }
    }

    public static Option<string> OutputOption() =>
        new("--out") { Description = "Where relative output paths land. [default: out]", HelpName = "DIR" };

    /// <summary>The full path of the folder that --out names.</summary>
    public static string OutputFolder(string? folder) =>
        folder is "" || File.Exists(folder ?? "out")
            ? throw new UsageException($"--out needs a folder, not '{folder ?? "out"}'.")
            : Path.GetFullPath(folder ?? "out");
}
