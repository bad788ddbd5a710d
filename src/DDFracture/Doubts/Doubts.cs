namespace DDFracture;

/// <summary>
/// The one form of a doubt: a sentence that says what it could change and what to do. Each result lists its own and its
/// inputs' as <c>Warnings</c>.
/// </summary>
internal static class Doubts
{
    /// <summary>What a printed doubt starts with.</summary>
    public const string Prefix = "warning: ";

    private const int MostPrinted = 20;

    /// <summary>The doubts of several sources in order, each once. A null stands for a check that passed.</summary>
    public static IReadOnlyList<string> Join(params IEnumerable<IEnumerable<string?>> sources) =>
        [.. sources.SelectMany(source => source).OfType<string>().Distinct()];

    /// <summary>A heading with its lines indented below it, and then the doubts.</summary>
    public static string Summary(IEnumerable<string> lines, IReadOnlyList<string> warnings) =>
        string.Join("\n  ", lines)
        + string.Concat(warnings.Take(MostPrinted).Select(warning => $"\n{Prefix}{warning}"))
        + (warnings.Count > MostPrinted ? Invariant($"\n  and {warnings.Count - MostPrinted} more, in Warnings") : "");
}
