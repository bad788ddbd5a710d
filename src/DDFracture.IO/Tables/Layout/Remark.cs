namespace DDFracture.IO;

/// <summary>Something that was skipped or assumed in reading a file.</summary>
/// <param name="Text">What, in a sentence.</param>
/// <param name="IsDoubt">Whether it could change a result, and so has to travel with it.</param>
internal sealed record Remark(string Text, bool IsDoubt)
{
    public static Remark Note(string text) => new(text, IsDoubt: false);

    public static Remark Doubt(string text) => new(text, IsDoubt: true);
}
