namespace DDFracture.IO;

/// <summary>Expands * and ?, which Windows shells pass on as they are. The globbing package knows no ?.</summary>
internal static class Wildcards
{
    /// <summary>The files that a pattern matches, in order; none if it has no wildcard.</summary>
    public static string[] Match(string pattern) =>
        HasWildcard(pattern) ? [.. Entries(pattern).Where(File.Exists).Order(StringComparer.Ordinal)] : [];

    /// <summary>A script's arguments, with each that looks like a file pattern replaced by its matches, if it has any.</summary>
    public static string[] InArguments(string[] arguments) =>
        Array.Exists(arguments, HasWildcard)
            ?
            [
                .. arguments.SelectMany(argument =>
                    LooksLikeFiles(argument) && Match(argument) is [_, ..] matches ? matches : [argument]
                ),
            ]
            : arguments;

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    private static bool LooksLikeFiles(string argument) =>
        !argument.StartsWith('-') && argument.Any(letter => letter is not ('*' or '?')) && !Path.Exists(argument);

    private static IEnumerable<string> Entries(string pattern)
    {
        var (folder, name) = (Path.GetDirectoryName(pattern) ?? "", Path.GetFileName(pattern));
        var options = new EnumerationOptions { MatchType = MatchType.Simple };

        // "~$" starts the lock file that Excel keeps beside an open workbook.
        return from parent in HasWildcard(folder) ? Entries(folder) : [folder]
               let place = parent == "" ? "." : parent
               where Directory.Exists(place)
               from entry in Directory.EnumerateFileSystemEntries(place, name, options).Select(Path.GetFileName)
               where !entry.StartsWith("~$", StringComparison.Ordinal)
               select Path.Combine(parent, entry);
    }
}
