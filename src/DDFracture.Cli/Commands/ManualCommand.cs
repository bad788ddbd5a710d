using System.CommandLine;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class ManualCommand
{
    private const string HowToAsk = """
        Read one with:                  ddfracture manual PAGE
        Look up a warning with:         ddfracture manual CODE
        See a member's arguments with:  ddfracture manual Specimen.NotchedBeam
        Search pages and members with:  ddfracture manual WORD...
        """;

    public static Command Create()
    {
        var words = new Argument<string[]>("WORD")
        {
            Description = "A page, the code of a doubt, a type or a member, or words to search for; without any, the pages.",
            Arity = ArgumentArity.ZeroOrMore,
        }.Checked();
        var command = new Command("manual", "Read or search the manual, and look up a member's arguments.") { words };
        command.SetAction(parsed =>
        {
            Console.WriteLine(Answer(parsed.GetValue(words) ?? []).TrimEnd());
            return ExitCode.Success;
        });
        return command;
    }

    private static string Answer(string[] words)
    {
        var pages = Embedded
            .In("manual")
            .ToDictionary(
                file => Path.GetFileNameWithoutExtension(file).ToLowerInvariant(),
                file => Embedded.Text("manual", file)
            );
        if (words.Length == 0)
        {
            var titles = pages.Select(page => $"{page.Key,-14}{page.Value.Split('\n')[0].TrimStart('#', ' ')}\n");
            return $"{string.Concat(titles)}\n{HowToAsk}";
        }

        var wanted = string.Join(' ', words);
        var file = Path.GetFileName(wanted).ToLowerInvariant();
        var page = file.EndsWith(".md", StringComparison.Ordinal) ? Path.GetFileNameWithoutExtension(file) : file;
        return pages.GetValueOrDefault(page) ?? EntryOfCode(wanted, pages["codes"]) ?? LookUp(wanted, pages);
    }

    private static string? EntryOfCode(string code, string codesPage) =>
        codesPage
            .Split("\n#")
            .Select(section => $"#{section}")
            .FirstOrDefault(section => section.StartsWith($"### {code}\n", StringComparison.OrdinalIgnoreCase));

    private static string LookUp(string wanted, Dictionary<string, string> pages)
    {
        var reference = new ApiReference();
        var named = reference.Named(wanted);

        // A plain word, such as "toughness", is searched for although members have that name.
        var isName = wanted.Contains('.', StringComparison.Ordinal) || wanted.Any(char.IsUpper);
        if (isName && named.Count > 0)
        {
            return string.Join("\n\n", named.Select(reference.Page));
        }

        if (wanted.Split('.') is [var owner, var member] && reference.Named(owner) is [{ IsType: true } type, ..])
        {
            return $"{type.Name} has no member '{member}'.\n\n{reference.Page(type)}";
        }

        return WordSearch.For(wanted.Split([' ', '.'], StringSplitOptions.RemoveEmptyEntries), pages, reference)
            ?? throw new UsageException(
                $"The manual has no page '{wanted}', and nothing in it says that. Its pages are {string.Join(", ", pages.Keys)}."
            );
    }
}
