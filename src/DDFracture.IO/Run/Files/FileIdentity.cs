using Microsoft.Win32.SafeHandles;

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
    /// file ids, but a lock on one name shows under every other. Of two that look alike and cannot be told apart, both are the
    /// same.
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

            // A file that is locked already is the same only if the other is locked too.
            using var held = TryOpen(first, FileShare.None);
            return !CanOpen(second) || (held is not null && CanOpen(first));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return true;
        }
    }

    /// <summary>A pipe has no length, and opening it would wait for a writer.</summary>
    private static (long Length, DateTime Written) Stamp(string path)
    {
        var target = Target(path);
        using var handle = target is { Exists: true, Length: 0 } ? null : TryOpen(path, FileShare.ReadWrite | FileShare.Delete);
        return handle is null
            ? (target.Length, target.LastWriteTimeUtc)
            : (RandomAccess.GetLength(handle), File.GetLastWriteTimeUtc(handle));
    }

    private static bool CanOpen(string path)
    {
        using var handle = TryOpen(path, FileShare.ReadWrite);
        return handle is not null;
    }

    /// <summary>Null if another handle has locked the file.</summary>
    private static SafeFileHandle? TryOpen(string path, FileShare share)
    {
        try
        {
            return File.OpenHandle(path, share: share);
        }
        catch (IOException)
        {
            return null;
        }
    }
}
