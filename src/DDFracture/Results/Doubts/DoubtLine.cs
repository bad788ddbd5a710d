using System.Text.RegularExpressions;

namespace DDFracture;

/// <summary>
/// A doubt as one printed line. The core is pure, so this line is all that the tool sees of a result that a script only prints,
/// and it has to hold enough to be read back.
/// </summary>
internal static partial class DoubtLine
{
    public const string Prefix = "warning: ";

    public static string Of(string text, string code, Risk risk) =>
        $"{Prefix}{text.ReplaceLineEndings(" ")} [{code}, {NameOf(risk)}]";

    public static string NameOf(Risk risk) => risk.ToString().ToLowerInvariant();

    /// <summary>The doubt on a line, and whatever was printed after it; null if the line is not one of ours.</summary>
    public static (Doubt Doubt, string After)? Read(string line)
    {
        var match = Grammar().Match(line);
        if (!match.Success)
        {
            return null;
        }

        var code = match.Groups["code"].Value;
        var risk = Enum.Parse<Risk>(match.Groups["risk"].Value, ignoreCase: true);
        var text = match.Groups["text"].Value;
        var doubt =
            code != Catalogue.Own.Code && text.Split(": ", 2) is [var subject, var finding]
                ? new Doubt(code, risk, subject, finding, Remedy.None)
                : new Doubt(code, risk, subject: "", text, Remedy.None);
        return (doubt, match.Groups["after"].Value);
    }

    [GeneratedRegex(@"^\s*" + Prefix + @"(?<text>.*) \[(?<code>[a-z-]+), (?<risk>unsafe|either|cautious)\](?<after>.*)$")]
    private static partial Regex Grammar();
}
