using System.CommandLine;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class ManualCommand
{
    public static Command Create()
    {
        var page = new Argument<string>("PAGE")
        {
            Description = "The page to print, or the code of a doubt; without one, the list of pages.",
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
        if (wanted is null)
        {
            Console.WriteLine(
                string.Concat(pages.Select(page => $"{page.Key,-14}{page.Value.Split('\n')[0].TrimStart('#', ' ')}\n"))
            );
            Console.WriteLine("Read one with: ddfracture manual PAGE\nLook up a warning with: ddfracture manual CODE");
            return ExitCode.Success;
        }

        var text = pages.GetValueOrDefault(Path.GetFileNameWithoutExtension(wanted).ToLowerInvariant())
            ?? Catalogue.Find(wanted)?.Entry
            ?? throw new UsageException(
                $"The manual has no page '{wanted}', and no doubt has that code. Its pages are {string.Join(", ", pages.Keys)}."
            );
        Console.WriteLine(text.TrimEnd());
        return ExitCode.Success;
    }
}
