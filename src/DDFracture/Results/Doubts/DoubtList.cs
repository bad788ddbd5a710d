using System.Collections;

namespace DDFracture;

/// <summary>
/// Doubts in the order met, each text once. Every result gathers its own as <c>DoubtList.Of(its inputs).And(its checks)</c>.
/// Two lists are equal if their doubts are.
/// </summary>
internal sealed class DoubtList : IReadOnlyList<Doubt>, IDoubted
{
    private readonly Doubt[] doubts;

    private DoubtList(Doubt[] doubts) => this.doubts = doubts;

    public static DoubtList None { get; } = new([]);

    public int Count => doubts.Length;

    public IReadOnlyList<Doubt> Doubts => this;

    public Doubt this[int index] => doubts[index];

    /// <summary>The doubts of some inputs. A null is an input that was left out.</summary>
    public static DoubtList Of(params IEnumerable<IDoubted?> inputs) => None.And(inputs.SelectMany(input => input?.Doubts ?? []));

    /// <summary>The list with more doubts. A null stands for a check that passed.</summary>
    public DoubtList And(params IEnumerable<Doubt?> more)
    {
        var added = more.OfType<Doubt>().Distinct().ToList();
        if (added.Count == 0)
        {
            return this;
        }

        // A message that a user passed on as plain text is the doubt that it came from.
        var sameText = doubts.Concat(added).GroupBy(doubt => doubt.Message);
        return new([.. sameText.Select(same => same.FirstOrDefault(doubt => doubt.Code != Catalogue.Own.Code, same.First()))]);
    }

    /// <summary>The list with texts of a user's own.</summary>
    public DoubtList AndOwn(params IEnumerable<string> warnings) => And(warnings.Select(Catalogue.Own.Raise));

    public bool Has(DoubtKind kind) => Array.Exists(doubts, doubt => doubt.Code == kind.Code);

    public DoubtList Without(DoubtKind kind) => None.And(doubts.Where(doubt => doubt.Code != kind.Code));

    public IEnumerator<Doubt> GetEnumerator() => doubts.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is DoubtList other && doubts.SequenceEqual(other.doubts);

    public override int GetHashCode() => doubts.Length;
}

internal static class DoubtTexts
{
    /// <summary>A heading with its other lines indented below it, and then every doubt, the unsafe ones first.</summary>
    public static string Below(this IReadOnlyList<Doubt> doubts, params IEnumerable<string?> lines)
    {
        var summary = string.Join("\n  ", lines.OfType<string>());
        return summary + string.Concat(doubts.OrderBy(doubt => doubt.Risk).Select(doubt => $"\n{doubt}"));
    }
}
