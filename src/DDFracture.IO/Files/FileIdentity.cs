namespace DDFracture.IO;

/// <summary>Tells files apart by what they are, not by how they are spelled.</summary>
internal static class FileIdentity
{
    /// <summary>A file behind all its links.</summary>
    public static FileInfo Target(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file : new(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>
    /// Whether two paths lead to one existing file: through links, mounts, or a file system that ignores case. .NET shows no
    /// file ids, but a lock on one name shows under every other. In doubt, they are the same.
    /// </summary>
    public static bool AreSame(string first, string second)
    {
        if (!File.Exists(first) || !File.Exists(second))
        {
            return false;
        }

        try
        {
            var (one, other) = (Stamp(first), Stamp(second));
            if (one != other || one.Length == 0)
            {
                return one == other && Target(first).FullName == Target(second).FullName;
            }

            using var held = new FileStream(first, FileMode.Open, FileAccess.Read, FileShare.None);
            return !CanOpen(second) || CanOpen(first);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return true;
        }
    }

    /// <summary>A pipe has no length, and opening it would wait for a writer.</summary>
    private static (long Length, DateTime Written) Stamp(string path)
    {
        if (Target(path) is { Exists: true, Length: 0 })
        {
            return (0, Target(path).LastWriteTimeUtc);
        }

        using var handle = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        return (RandomAccess.GetLength(handle), File.GetLastWriteTimeUtc(handle));
    }

    private static bool CanOpen(string path)
    {
        try
        {
            File.OpenHandle(path, share: FileShare.ReadWrite).Dispose();
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
