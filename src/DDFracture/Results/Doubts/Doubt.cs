namespace DDFracture;

/// <summary>To which side a doubt puts a result, if it holds true. The graver ones come first.</summary>
public enum Risk
{
    /// <summary>A load, a life or a toughness may be too high.</summary>
    Unsafe,

    /// <summary>The result may be too high or too low.</summary>
    Either,

    /// <summary>The result errs on the safe side, as a lower bound does.</summary>
    Cautious,
}

/// <summary>A reason to distrust a result. Immutable; two are equal if their code, risk and message are.</summary>
public sealed record Doubt
{
    internal Doubt(string code, Risk risk, string subject, string finding, Remedy remedy)
    {
        Code = code;
        Risk = risk;
        Subject = subject;
        Finding = finding;
        Remedy = remedy;
    }

    /// <summary>
    /// The kind of doubt, such as <c>lower-bound</c>. A code stays the same in later releases, whereas a message may not.
    /// <c>ddfracture manual CODE</c> explains it.
    /// </summary>
    public string Code { get; }

    /// <summary>To which side it puts the result.</summary>
    public Risk Risk { get; }

    /// <summary>What is in doubt: a file, a test, the specimen or a result. It is empty for a doubt of your own.</summary>
    public string Subject { get; }

    /// <summary>The subject, what was found, and what a script can do about it. This is its text in <c>Warnings</c>.</summary>
    public string Message => WordedFor(Audience.Script);

    /// <summary>What was found and what it could change, in sentences that name no method and no option.</summary>
    internal string Finding { get; }

    internal Remedy Remedy { get; }

    /// <inheritdoc/>
    public bool Equals(Doubt? other) => other is not null && (Code, Risk, Message) == (other.Code, other.Risk, other.Message);

    /// <inheritdoc/>
    public override int GetHashCode() => Message.GetHashCode(StringComparison.Ordinal);

    /// <summary>One line, with the message, the code and the risk. Printing it makes its code count for a run.</summary>
    public override string ToString() => DoubtLine.Of(Message, Code, Risk);

    /// <summary>The doubt with the name of what it is about, unless that has no name.</summary>
    internal Doubt About(string subject) => subject == "" ? this : new(Code, Risk, subject, Finding, Remedy);

    /// <summary>For a kind of doubt whose side depends on the case.</summary>
    internal Doubt WithRisk(Risk risk) => new(Code, risk, Subject, Finding, Remedy);

    /// <summary>For a remedy that can name the very column or unit.</summary>
    internal Doubt WithRemedy(Remedy remedy) => new(Code, Risk, Subject, Finding, remedy);

    internal string WordedFor(Audience audience) => Subject == "" ? Body(audience) : $"{Subject}: {Body(audience)}";

    /// <summary>The text without its subject.</summary>
    internal string Body(Audience audience) => Remedy.For(audience) is "" ? Finding : $"{Finding} {Remedy.For(audience)}";
}
