namespace DDFracture;

/// <summary>Who reads a doubt.</summary>
internal enum Audience
{
    /// <summary>The author of a script, who can call methods.</summary>
    Script,

    /// <summary>A user of a command such as <c>report</c>, who can give options.</summary>
    Tool,

    /// <summary>The reader of a report, who can do neither.</summary>
    Customer,
}

/// <summary>What to do about a doubt. Each part is whole sentences, or empty.</summary>
/// <param name="Advice">For anyone; it names no method and no option.</param>
/// <param name="InScript">How to do that in a script.</param>
/// <param name="InTool">How to do it on the command line.</param>
internal sealed record Remedy(string Advice, string InScript = "", string InTool = "")
{
    public static Remedy None { get; } = new("");

    public string For(Audience audience)
    {
        var how = audience switch
        {
            Audience.Script => InScript,
            Audience.Tool => InTool,
            _ => "",
        };
        return $"{Advice} {how}".Trim();
    }
}
