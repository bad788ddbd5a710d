using System.Globalization;
using System.Runtime.CompilerServices;

namespace DDFracture;

/// <summary>
/// Words with the facts that they quote, written as an interpolated string. A bare number in a hole does not compile, so what is
/// printed is also in the report and in the JSON.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Sentence
{
    /// <summary>For words that state some facts in a form of their own.</summary>
    public Sentence(string text, params IEnumerable<Fact> facts) => (Text, Facts) = (text, [.. facts]);

    /// <summary>The compiler starts an interpolated string with this.</summary>
    public Sentence(int literalLength, int formattedCount) => (_, Text, Facts) = (literalLength, "", new(formattedCount));

    public string Text { get; private set; }

    public List<Fact> Facts { get; }

    /// <summary>For a result whose load is not what its unit suggests.</summary>
    public static Sentence OfLoadMeaning(string words) => new(words, new Fact("load_meaning", "Meaning of the load", words));

    public void AppendLiteral(string words) => Text += words;

    public void AppendFormatted(string words) => Text += words;

    public void AppendFormatted(Fact fact, string? format = null)
    {
        Text += fact.AtLeast + (fact.Value is double number ? number.ToString(format, CultureInfo.InvariantCulture) : fact.Value);
        Facts.Add(fact);
    }

    public void AppendFormatted(Sentence? clause)
    {
        Text += clause?.Text;
        Facts.AddRange(clause?.Facts ?? []);
    }
}
