using System.Runtime.InteropServices;

namespace DDFracture.IO;

/// <summary>Writes files whole or not at all.</summary>
internal static class OutputFile
{
    /// <summary>Writes one of the run's outputs, and returns its full path.</summary>
    public static string Write(string path, Action<Stream> write)
    {
        var context = RunContext.Current;
        var target = context.OutputPath(path);
        Replace(target, write);
        context.AddOutput(target);
        return target;
    }

    /// <summary>Writes beside the target and then renames, which the file system does in one step.</summary>
    public static void Replace(string target, Action<Stream> write)
    {
        var folder = Path.GetDirectoryName(target) ?? target;
        var draft = Path.Combine(folder, $".ddfracture-{Path.GetRandomFileName()}");
        using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Discard(draft));
        try
        {
            Directory.CreateDirectory(folder);
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
            {
                write(stream);
            }

            File.Move(draft, target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause =
                error.Message.Replace(draft, target, StringComparison.Ordinal)
                + FileHints.ForLock(error, File.Exists(target), OperatingSystem.IsWindows());
            throw new IOException(
                $"Cannot write {target}{(Directory.Exists(folder) ? "" : ", since its folder cannot be made")}: {cause}",
                error
            );
        }
        finally
        {
            Discard(draft);
        }
    }

    private static void Discard(string draft)
    {
        if (File.Exists(draft))
        {
            File.Delete(draft);
        }
    }
}
