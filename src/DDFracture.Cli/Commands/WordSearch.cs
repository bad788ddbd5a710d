using System.Text.RegularExpressions;

namespace DDFracture.Cli;

/// <summary>Finds the sections of the manual, and the members, that hold all of some words.</summary>
internal static class WordSearch
{
    private const int MostLines = 25;

    /// <summary>Null if there are none.</summary>
    public static string? For(string[] words, IReadOnlyDictionary<string, string> pages, ApiReference reference)
    {
        // A word starts after something that is no letter, or at a capital inside a member's name.
        var patterns = Array.ConvertAll(words, word => new Regex($@"(?:(?<!\p{{L}})|(?=\p{{Lu}}))(?i:{Regex.Escape(word)})"));
        bool Holds(string text) => patterns.All(pattern => pattern.IsMatch(text));

        var sections = pages
            .SelectMany(page => page.Value.Split("\n#").Where(Holds), (page, section) => $"  {page.Key}: {Heading(section)}")
            .ToList();
        var members = reference
            .Entries.Where(entry => !entry.IsConstructor && Holds(entry.Text))
            .OrderByDescending(entry => Holds(entry.Name))
            .DistinctBy(entry => entry.Name)
            .Select(entry => entry.Line)
            .ToList();
        return sections.Count + members.Count == 0
            ? null
            : $"{Listed("Pages, and their sections", sections)}{Listed("Members", members)}Read one with: ddfracture manual NAME";
    }

    private static string Heading(string section) => section.Split('\n')[0].Trim('#', ' ', '\r');

    private static string Listed(string title, List<string> lines)
    {
        var rest = lines.Count > MostLines ? Invariant($"\n  and {lines.Count - MostLines} more; add a word to narrow it") : "";
        return lines.Count == 0 ? "" : $"{title}:\n{string.Join('\n', lines.Take(MostLines))}{rest}\n\n";
    }
}
