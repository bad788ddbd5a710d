namespace DDFracture.IO;

/// <summary>What a table may hold. Beyond this it is refused, rather than left to exhaust the memory.</summary>
internal static class Limits
{
    public const long FileBytes = 8L << 30;
    public const int TextBytes = 256 << 20;
    public const int Rows = 50_000_000;
    public const int Columns = 1000;
    public const long Cells = 500_000_000;

    /// <summary>The layout is worked out from this much of a file, so the table has to start inside it.</summary>
    public const int SampleLetters = 1 << 20;
    public const int SampleRows = 1000;

    public static void RequireSize(string path, long bytes)
    {
        if (bytes > FileBytes)
        {
            throw new TableException(
                path,
                Invariant(
                    $"it holds {bytes / (double)(1 << 30):F1} GiB, and the limit is {FileBytes >> 30} GiB. Thin out its rows."
                )
            );
        }
    }
}
