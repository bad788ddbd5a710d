using System.Security.Cryptography;
using System.Text;

namespace DDFracture.IO;

/// <summary>
/// A file that a reader has open. Each byte that gives a number is fetched once, and hashed as it passes, so the hash is that of
/// those bytes. A reader that starts again gets the bytes that it had before.
/// </summary>
internal sealed class InputFile : Stream
{
    private readonly Stream source;
    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly MemoryStream kept = new();
    private bool isKeeping = true;

    // Workbooks and drawings name their code pages too.
    static InputFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private InputFile(string path, Stream source) => (Path, this.source) = (path, source);

    public string Path { get; }

    /// <summary>Of all that has been fetched.</summary>
    public FileHash Hash => new(Path, kept.Length == 0 ? "" : Convert.ToHexStringLower(hash.GetCurrentHash()));

    public override long Length => source.Length;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Runs a reader on a file, and notes that as an input of the run, even if it is missing or refused.</summary>
    public static T Open<T>(string path, Func<InputFile, T> read)
    {
        try
        {
            var (content, hash) = ReadUnchanged(path, read);
            RunContext.Current.Files.AddInput(hash.Path, hash.Sha256);
            return content;
        }
        catch (TableException)
        {
            RunContext.Current.Files.AddInput(path, sha256: null);
            throw;
        }
    }

    public bool StartsWith(ReadOnlySpan<byte> signature)
    {
        var start = new byte[signature.Length];
        kept.Position = 0;
        ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return signature.SequenceEqual(start);
    }

    /// <summary>The text from its start: UTF-8, unless a byte-order mark or a name says otherwise.</summary>
    /// <param name="encoding">The name, if one is known.</param>
    /// <param name="isLastPass">Whether no other will follow, so that no bytes need be kept.</param>
    public StreamReader Text(string? encoding, bool isLastPass = false)
    {
        (kept.Position, isKeeping) = (0, !isLastPass);
        return new(this, Named(encoding ?? "utf-8"), detectEncodingFromByteOrderMarks: true, 1 << 16, leaveOpen: true);
    }

    /// <summary>All its bytes, for a reader that jumps about in them.</summary>
    public Stream Whole()
    {
        kept.Capacity = (int)Math.Clamp(Length, kept.Length, Array.MaxLength);
        CopyTo(Null);
        kept.Position = 0;
        return kept;
    }

    /// <summary>Its lines with one character for each byte, for a check after the last pass. No number comes from them.</summary>
    public IEnumerable<string> RawLines()
    {
        var fetched = source.Position;
        try
        {
            source.Position = 0;
            using var reader = new StreamReader(source, Encoding.Latin1, false, leaveOpen: true);
            while (reader.ReadLine() is { } line)
            {
                yield return line;
            }
        }
        finally
        {
            source.Position = fetched;
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (kept.Position < kept.Length)
        {
            return kept.Read(buffer, offset, count);
        }

        var fetched = source.Read(buffer, offset, count);
        hash.AppendData(buffer, offset, fetched);
        kept.Write(buffer, offset, isKeeping ? fetched : 0);
        return fetched;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        hash.Dispose();
        base.Dispose(disposing);
    }

    private static (T Content, FileHash Hash) ReadUnchanged<T>(string path, Func<InputFile, T> read)
    {
        if (!File.Exists(path))
        {
            var hint = FileHints.ForPath(path, OperatingSystem.IsWindows());
            var missing = $"there is no such file (looked for {System.IO.Path.GetFullPath(path)}).{hint}";
            throw new TableException(path, Directory.Exists(path) ? "it is a folder, not a file." : missing);
        }

        try
        {
            // A spreadsheet or the test machine may still have the file open.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var before = StampOf(stream);
            using var file = new InputFile(path, stream.CanSeek ? stream : CopyOf(stream));
            Limits.RequireSize(path, file.Length);
            var content = read(file);

            // A reader may have stopped short of the end.
            file.isKeeping = false;
            file.CopyTo(Null);

            // Half of one test and half of another would pass for a test.
            return StampOf(stream) == before
                ? (content, file.Hash)
                : throw new TableException(path, "it changed while it was read. Wait until it is written, or read a copy.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var hint = FileHints.ForLock(error, fileExists: true, isWindows: false);
            throw new TableException(path, $"it cannot be read. {error.Message}{hint}", error);
        }
    }

    private static FileStamp? StampOf(FileStream stream) =>
        stream.CanSeek ? new(stream.Length, File.GetLastWriteTimeUtc(stream.SafeFileHandle)) : null;

    /// <summary>A pipe has no length, and can be read only once.</summary>
    private static MemoryStream CopyOf(Stream pipe)
    {
        var copy = new MemoryStream();
        pipe.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    private Encoding Named(string name)
    {
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            var problem = $"there is no encoding '{name}'. Use a name such as utf-8, utf-16 or windows-1250.";
            throw new TableException(Path, problem, error);
        }
    }
}
