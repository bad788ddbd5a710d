namespace DDFracture.IO;

/// <summary>Something that was skipped or assumed in reading a file.</summary>
internal sealed record Remark
{
    private Remark(string text, Doubt? doubt)
    {
        Text = text;
        Doubt = doubt;
    }

    /// <summary>What, in a sentence.</summary>
    public string Text { get; }

    /// <summary>The doubt, if it could change a result, and so has to travel with it.</summary>
    public Doubt? Doubt { get; }

    public static Remark Note(string text) => new(text, doubt: null);

    public static Remark Of(Doubt doubt) => new(doubt.Body(Audience.Script), doubt);

    /// <summary>The doubts among a file's remarks.</summary>
    public static DoubtList DoubtsIn(IEnumerable<Remark> remarks, string path) =>
        DoubtList.None.And(remarks.Select(remark => remark.Doubt?.About(path)));
}
