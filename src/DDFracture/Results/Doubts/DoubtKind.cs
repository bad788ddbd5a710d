namespace DDFracture;

/// <summary>An entry of the <see cref="Catalogue"/>. docs/codes.md says when it is raised, and why that matters.</summary>
/// <param name="Code">Its name for users. Once released, it is never changed or used for anything else.</param>
/// <param name="Risk">To which side it puts a result, unless a case knows better.</param>
/// <param name="Subject">What it is about, unless a case can name the file, the test or the result.</param>
internal sealed record DoubtKind(string Code, Risk Risk, string Subject)
{
    /// <summary>The number that its check goes by, if there is one.</summary>
    public double Limit { get; init; } = double.NaN;

    public required Remedy Remedy { get; init; }

    /// <param name="finding">What was found and what it could change, without a method or an option.</param>
    public Doubt Raise(string finding) => new(Code, Risk, Subject, finding, Remedy);
}
