using System.Globalization;

namespace DDFracture;

/// <summary>An entry of the <see cref="Catalogue"/>.</summary>
/// <param name="Code">Its name for users. Once released, it is never changed or used for anything else.</param>
/// <param name="Risk">To which side it puts a result, unless a case knows better.</param>
/// <param name="Subject">What it is about, unless a case can name the file, the test or the result.</param>
internal sealed record DoubtKind(string Code, Risk Risk, string Subject)
{
    /// <summary>The number that its check goes by, if there is one. <see cref="When"/> shows it as {0}.</summary>
    public double Limit { get; init; } = double.NaN;

    /// <summary>What raises it.</summary>
    public required string When { get; init; }

    /// <summary>Why that matters, and why the limit is where it is.</summary>
    public required string Why { get; init; }

    public required Remedy Remedy { get; init; }

    /// <summary>Its entry in the manual.</summary>
    public string Entry
    {
        get
        {
            string[] lines =
            [
                $"### {Code}",
                "",
                $"- **Raised when:** {string.Format(CultureInfo.InvariantCulture, When, Limit)}",
                $"- **Why it matters:** {Why}",
                $"- **Side:** {DoubtLine.NameOf(Risk)}.",
                .. Item("What to do", Remedy.Advice),
                .. Item("In a script", Remedy.InScript),
                .. Item("On the command line", Remedy.InTool),
            ];
            return string.Join('\n', lines);
        }
    }

    /// <param name="finding">What was found and what it could change, without a method or an option.</param>
    public Doubt Raise(string finding) => new(Code, Risk, Subject, finding, Remedy);

    private static string[] Item(string name, string text) => text == "" ? [] : [$"- **{name}:** {text}"];
}
