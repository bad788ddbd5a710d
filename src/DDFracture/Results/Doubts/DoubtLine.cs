namespace DDFracture;

/// <summary>A doubt as one printed line.</summary>
internal static class DoubtLine
{
    public const string Prefix = "warning: ";

    public static string Of(string text, string code, Risk risk) =>
        $"{Prefix}{text.ReplaceLineEndings(" ")} [{code}, {NameOf(risk)}]";

    public static string NameOf(Risk risk) => risk.ToString().ToLowerInvariant();
}
