using System.CommandLine;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class ManualCommand
{
    public static Command Create()
    {
        var page = new Argument<string>("PAGE")
        {
            Description = "The page to print; without one, the list of pages.",
            Arity = ArgumentArity.ZeroOrOne,
        }.Checked();
        var command = new Command("manual", "Read the manual, and the third-party notices.") { page };
        command.SetAction(parsed => Print(parsed.GetValue(page)));
        return command;
    }

    private static int Print(string? wanted)
    {
        var pages = Embedded
            .In("manual")
            .ToDictionary(
                file => Path.GetFileNameWithoutExtension(file).ToLowerInvariant(),
                file => Embedded.Text("manual", file)
            );
        Console.WriteLine(
            wanted is null
                ? string.Concat(pages.Select(page => $"{page.Key,-14}{page.Value.Split('\n')[0].TrimStart('#', ' ')}\n"))
                    + "\nRead one with: ddfracture manual PAGE"
            : pages.TryGetValue(Path.GetFileNameWithoutExtension(wanted).ToLowerInvariant(), out var text) ? text.TrimEnd()
            : throw new UsageException($"The manual has no page '{wanted}'. Its pages are {string.Join(", ", pages.Keys)}.")
        );
        return ExitCode.Success;
    }
}
