namespace DDFracture.IO;

internal static class DisplayPath
{
    /// <summary>A path relative to the current folder if it is inside it, and else in full.</summary>
    public static string Of(string path)
    {
        var relative = Path.GetRelativePath(Environment.CurrentDirectory, path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? Path.GetFullPath(path) : relative;
    }
}
