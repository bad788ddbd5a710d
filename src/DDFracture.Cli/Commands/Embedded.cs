namespace DDFracture.Cli;

/// <summary>The files that the tool carries inside it.</summary>
internal static class Embedded
{
    /// <summary>The names of the files in a folder, in order.</summary>
    public static IEnumerable<string> In(string folder) =>
        typeof(Embedded)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal))
            .Select(name => name[(folder.Length + 1)..])
            .Order(StringComparer.Ordinal);

    public static string Text(string folder, string name)
    {
        using var reader = new StreamReader(typeof(Embedded).Assembly.GetManifestResourceStream($"{folder}/{name}")!);
        return reader.ReadToEnd();
    }
}
