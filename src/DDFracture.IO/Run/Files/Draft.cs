using System.Diagnostics;

namespace DDFracture.IO;

/// <summary>A file's new content, under a hidden name beside it. A rename then puts it in place in one step.</summary>
internal sealed class Draft
{
    private static readonly string Prefix = $".ddfracture-{Environment.MachineName}-";

    private readonly string path;
    private readonly string target;
    private readonly string draft;
    private readonly string backup;

    /// <param name="path">The file. If it is a link, the link stays, and what it leads to is replaced.</param>
    public Draft(string path)
    {
        this.path = path;
        target = FileIdentity.RealPath(path);
        draft = Path.Combine(Folder, NewName());
        backup = $"{draft}.old";
    }

    public string Folder => Path.GetDirectoryName(target) ?? target;

    /// <summary>It tells whose draft it is, so that a later run can clear it away.</summary>
    public static string NewName() => Invariant($"{Prefix}{Environment.ProcessId}-{Path.GetRandomFileName()}");

    /// <summary>Makes the empty draft, which from the start no one can read who cannot read the file.</summary>
    public FileStream Create() =>
        Explained(() =>
        {
            RequireReplaceable();
            Directory.CreateDirectory(Folder);
            var options = new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.ReadWrite,
                Share = FileShare.Delete,
            };
            if (OperatingSystem.IsWindows() || !File.Exists(target))
            {
                return new FileStream(draft, options);
            }

            options.UnixCreateMode = File.GetUnixFileMode(target);
            var stream = new FileStream(draft, options);

            // The umask may have taken some rights away.
            File.SetUnixFileMode(stream.SafeFileHandle, options.UnixCreateMode.Value);
            return stream;
        });

    /// <summary>Writes the content, closes the draft, and gives the hash of what it holds.</summary>
    public string Fill(FileStream created, Action<Stream> write) =>
        Explained(() =>
        {
            using var stream = created;
            write(stream);
            stream.Position = 0;
            return FileHash.Sha256Of(stream);
        });

    /// <param name="canUndo">Whether the old content is kept for <see cref="Undo"/>.</param>
    public void PutInPlace(bool canUndo) =>
        Explained(() =>
        {
            if (File.Exists(target))
            {
                // On Windows this keeps the file's access rights.
                File.Replace(draft, target, canUndo ? backup : null);
            }
            else
            {
                File.Move(draft, target, overwrite: true);
            }

            return target;
        });

    public void Undo()
    {
        if (File.Exists(backup))
        {
            File.Move(backup, target, overwrite: true);
        }
        else
        {
            File.Delete(target);
        }
    }

    public void Discard() => DeleteIfThere(draft);

    public void DiscardOldContent() => DeleteIfThere(backup);

    /// <summary>Deletes the drafts of processes on this machine that were killed before they could.</summary>
    public static void DiscardAbandoned(string folder)
    {
        try
        {
            foreach (var file in Directory.GetFiles(folder, $"{Prefix}*"))
            {
                if (Path.GetFileName(file)[Prefix.Length..].Split('-') is [var number, _] && HasEnded(number))
                {
                    File.Delete(file);
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Another user's draft, or a folder that cannot be listed, is no reason to fail a save.
        }
    }

    private static void DeleteIfThere(string file)
    {
        if (File.Exists(file))
        {
            File.Delete(file);
        }
    }

    private static bool HasEnded(string process) =>
        int.TryParse(process, out var id) && Array.TrueForAll(Process.GetProcesses(), each => each.Id != id);

    /// <summary>.NET reports a limit on the size of files as a wrong argument.</summary>
    private static bool IsSizeLimit(Exception error) =>
        error is ArgumentOutOfRangeException
        && new StackTrace(error).GetFrames().Any(frame => frame.GetMethod()?.DeclaringType == typeof(RandomAccess));

    private void RequireReplaceable()
    {
        if (Directory.Exists(target) || Folder == "/dev" || Path.GetDirectoryName(path) is "/dev" or "/dev/fd")
        {
            throw new IOException("It is a folder or a device. Choose another name.");
        }

        if (new FileInfo(target) is { Exists: true, IsReadOnly: true })
        {
            throw new IOException("It is write-protected. Choose another name or folder, or lift the protection.");
        }
    }

    /// <summary>Words a failure by the file that was asked for.</summary>
    private T Explained<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (IsSizeLimit(error))
        {
            throw new IOException($"Cannot write {DisplayPath.Of(target)}: It is over the limit on the size of a file.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var reason = Directory.Exists(Folder) ? "" : ", since its folder cannot be made";
            var cause = error.Message.Replace(draft, target, StringComparison.Ordinal);
            var hint = FileHints.ForLock(error, File.Exists(target), OperatingSystem.IsWindows());
            throw new IOException($"Cannot write {DisplayPath.Of(target)}{reason}: {cause}{hint}", error);
        }
    }
}
