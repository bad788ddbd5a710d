namespace DDFracture.IO;

/// <summary>Something that was skipped or assumed in reading a file.</summary>
internal sealed record Remark
{
    private readonly bool isAboutFile;
    private readonly Doubt? doubt;

    private Remark(string text, Doubt? doubt, bool isAboutFile = true)
    {
        Text = text;
        this.doubt = doubt;
        this.isAboutFile = isAboutFile;
    }

    /// <summary>What, in a sentence.</summary>
    public string Text { get; }

    /// <summary>Whether it could change a result, and so has to travel with it.</summary>
    public bool IsDoubt => doubt is not null;

    public static Remark Note(string text) => new(text, doubt: null);

    public static Remark Of(Doubt doubt) => new(doubt.Body(Audience.Script), doubt);

    /// <summary>A doubt that was saved in the file, and keeps its own subject.</summary>
    public static Remark OfSaved(Doubt doubt) => new(doubt.Message, doubt, isAboutFile: false);

    /// <summary>The doubts among a file's remarks.</summary>
    public static DoubtList DoubtsIn(IEnumerable<Remark> remarks, string path) =>
        DoubtList.None.And(remarks.Select(remark => remark.isAboutFile ? remark.doubt?.About(path) : remark.doubt));
}
