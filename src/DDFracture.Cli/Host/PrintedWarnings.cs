using System.Text.RegularExpressions;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// The warnings in the text that a script prints. The core is pure, so a result that only ever becomes text, as in
/// <c>$"{Life.Of(…)}"</c>, has no other way to count.
/// </summary>
internal sealed partial class PrintedWarnings(DoubtLedger ledger)
{
    private const string OnlyText = "A result with this doubt was printed as text, and its message stands only there.";

    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, DoubtKind> kindsByText = [];

    public void Watch(string line)
    {
        if (!line.Contains(DoubtLine.Prefix, StringComparison.Ordinal))
        {
            return;
        }

        var tagged = Tagged().Matches(line);
        lock (gate)
        {
            foreach (Match warning in tagged)
            {
                var risk = Enum.Parse<Risk>(warning.Groups["risk"].Value, ignoreCase: true);
                kindsByText[warning.Value] = (Catalogue.Find(warning.Groups["code"].Value) ?? Catalogue.Own) with { Risk = risk };
            }
        }

        if (tagged.Count == 0 && line.Trim().Split(DoubtLine.Prefix, 2) is ["", var ownWords])
        {
            ledger.Add([Catalogue.Own.Raise(ownWords)], Notice.Seen);
        }
    }

    /// <summary>A doubt that the ledger holds need not be printed again. Of any other, only the code counts.</summary>
    public void Settle()
    {
        var held = ledger.All.ToLookup(doubt => doubt.ToString());
        lock (gate)
        {
            foreach (var (text, kind) in kindsByText)
            {
                ledger.Add(held.Contains(text) ? held[text] : [CodeOnly(kind)], Notice.Seen);
            }

            kindsByText.Clear();
        }
    }

    private static Doubt CodeOnly(DoubtKind kind) => kind.Raise($"{OnlyText} Its code is {kind.Code}.");

    [GeneratedRegex(DoubtLine.Prefix + @".*? \[(?<code>[a-z-]+), (?<risk>unsafe|either|cautious)\]")]
    private static partial Regex Tagged();
}
