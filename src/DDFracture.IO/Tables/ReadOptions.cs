namespace DDFracture.IO;

/// <summary>What the user has said about a file's format. Whatever is null is worked out from the file.</summary>
internal sealed record ReadOptions(char? DecimalMark, char? Separator, string? Encoding, int? HeaderLine, string? Sheet);
