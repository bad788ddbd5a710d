using System.CommandLine;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class Operands
{
    public static bool IsOperand(string word) => !word.StartsWith('-') && !string.IsNullOrWhiteSpace(word);

    /// <summary>
    /// Makes an argument refuse a mistyped option, which the parser would take for a file's name, and an empty name.
    /// </summary>
    public static Argument<T> Checked<T>(this Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            foreach (var token in result.Tokens)
            {
                if (!IsOperand(token.Value))
                {
                    result.AddError(
                        token.Value.StartsWith('-')
                            ? $"There is no option '{token.Value}'. A script's own options go after '--'."
                            : $"{argument.Name} is empty."
                    );
                }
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

    /// <summary>The full path of the folder that --out names.</summary>
    public static string OutputFolder(string? folder) =>
        folder is "" || File.Exists(folder ?? "out")
            ? throw new UsageException($"--out needs a folder, not '{folder ?? "out"}'.")
            : Path.GetFullPath(folder ?? "out");
}
