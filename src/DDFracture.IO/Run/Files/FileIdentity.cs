namespace DDFracture.IO;

/// <summary>What changes when a file is written.</summary>
internal sealed record FileStamp(long Length, DateTime Written)
{
    /// <summary>That of the file behind any links; null if there is none, as for a pipe that a shell made.</summary>
    public static FileStamp? Of(string path) =>
        new FileInfo(FileIdentity.RealPath(path)) is { Exists: true } file ? new(file.Length, file.LastWriteTimeUtc) : null;
}

/// <summary>Tells files apart by where they are, not by how they are spelled.</summary>
internal static class FileIdentity
{
    // As many as Linux follows.
    private const int MostLinks = 40;

    /// <summary>A full path with no link in it. The file need not exist.</summary>
    public static string RealPath(string path) => RealPath(path, linksFollowed: 0);

    /// <summary>
    /// Whether two paths lead to one existing file. Some file systems ignore letter case; on the others, the stamps tell two
    /// such files apart.
    /// </summary>
    public static bool AreSame(string first, string second) =>
        RealPath(first).Equals(RealPath(second), StringComparison.OrdinalIgnoreCase) && LookAlike(first, second);

    /// <summary>Whether two files may be hard links to one content. A copy that kept its time passes for one too.</summary>
    public static bool LookAlike(string first, string second) =>
        FileStamp.Of(first) is { } stamp && stamp == FileStamp.Of(second);

    private static string RealPath(string path, int linksFollowed)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        // A link's target is relative to the folder in which the link really is.
        var file = new FileInfo(Path.Combine(RealPath(folder, linksFollowed), Path.GetFileName(full)));
        if (file.LinkTarget is null)
        {
            return file.FullName;
        }

        return linksFollowed < MostLinks
            ? RealPath(file.ResolveLinkTarget(returnFinalTarget: false)!.FullName, linksFollowed + 1)
            : throw new IOException($"{path} is a link that leads round in a circle.");
    }
}
