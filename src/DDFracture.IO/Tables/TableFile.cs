namespace DDFracture.IO;

/// <summary>Opens a file and tells a workbook from text by its first bytes, whatever its name ends in.</summary>
internal static class TableFile
{
    static TableFile() => Encodings.Register();

    public static TableContent Read(string path, ReadOptions options) => Open(path, stream =>
        {
            var head = Head(stream);
            return IsWorkbook(head)
                ? WorkbookFile.Read(path, stream, isZip: head[0] == 'P', options)
                : TextFile.Read(path, stream, head, options);
        });

    /// <summary>A whole file that is no table, decoded as tables are.</summary>
    public static string ReadText(string path) => Open(path, stream =>
        {
            var content =
                stream.Length <= Limits.TextBytes
                    ? new byte[stream.Length]
                    : throw new TableException(path, Invariant($"it is over {Limits.TextBytes >> 20} MiB."));
            stream.ReadExactly(content);
            return Encodings.Decode(path, content);
        });

    /// <summary>The first rows of each visible sheet, or of a text as each separator cuts it.</summary>
    public static List<(char? Separator, List<SampleRow> Rows)> Splits(string path) =>
        Open(path, stream =>
            Head(stream) is var head && IsWorkbook(head)
                ? WorkbookFile.Splits(path, stream, isZip: head[0] == 'P')
                : TextFile.Splits(path, Encodings.Decode(path, head))
        );

    private static bool IsWorkbook(byte[] head) => head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static byte[] Head(Stream stream)
    {
        var head = new byte[Math.Min(stream.Length, Limits.SampleBytes)];
        stream.ReadExactly(head);
        stream.Position = 0;
        return head;
    }

    private static T Open<T>(string path, Func<Stream, T> read)
    {
        if (!File.Exists(path))
        {
            throw new TableException(
                path,
                Directory.Exists(path)
                    ? "it is a folder, not a file."
                    : "there is no such file (looked for "
                        + $"{Path.GetFullPath(path)}).{FileHints.ForPath(path, OperatingSystem.IsWindows())}"
            );
        }

        try
        {
            // A spreadsheet or the test machine may still have the file open.
            using var stream = Seekable(
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
            );
            Limits.RequireSize(path, stream.Length);
            return read(stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new TableException(
                path,
                $"it cannot be read. {error.Message}{FileHints.ForLock(error, fileExists: true, isWindows: false)}",
                error
            );
        }
    }

    /// <summary>A pipe can be read only once, and a table is read twice: for its layout, and for its rows.</summary>
    private static Stream Seekable(FileStream file)
    {
        if (file.CanSeek)
        {
            return file;
        }

        using (file)
        {
            var copy = new MemoryStream();
            file.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
    }
}
