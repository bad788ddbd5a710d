namespace DDFracture.IO;

/// <summary>What the user has said about a file's format. Whatever is null is worked out from the file.</summary>
internal sealed record ReadOptions(char? DecimalMark, char? Separator, string? Encoding, int? HeaderLine, string? Sheet)
{
    /// <summary>
    /// Where the sample for the layout starts: at the top, unless the stated header would be too far down in it.
    /// </summary>
    public int FirstSampledLine => HeaderLine > Limits.SampleRows / 2 ? HeaderLine.Value - 1 : 1;
}
