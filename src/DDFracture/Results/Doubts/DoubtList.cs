using System.Collections;

namespace DDFracture;

/// <summary>
/// Doubts in the order met, each text once. Every result gathers its own as <c>DoubtList.Of(its inputs).And(its checks)</c>.
/// The notes of the inputs travel with them. Two lists are equal if their doubts are.
/// </summary>
internal sealed class DoubtList : IReadOnlyList<Doubt>, IDoubted
{
    private readonly Doubt[] doubts;

    private DoubtList(Doubt[] doubts, IReadOnlyList<string> notes) => (this.doubts, Notes) = (doubts, notes);

    public static DoubtList None { get; } = new([], []);

    /// <summary>What was corrected or left out on the way. A note casts no doubt.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Whether a bound on the safe side stands in for something, so that a load or a life may be higher.</summary>
    public bool HasBound => Has(ResultDoubt.LowerBound);

    public int Count => doubts.Length;

    public IReadOnlyList<Doubt> Doubts => this;

    public Doubt this[int index] => doubts[index];

    /// <summary>The doubts of some inputs. A null is an input that was left out.</summary>
    public static DoubtList Of(params IEnumerable<IDoubted?> inputs)
    {
        var lists = inputs.OfType<IDoubted>().Select(input => input.Doubts).ToList();
        return None.And(lists.SelectMany(list => list)).Noting(lists.SelectMany(DoubtTexts.Notes));
    }

    /// <summary>The list with more notes. A null stands for nothing to note.</summary>
    public DoubtList Noting(params IEnumerable<string?> more) => new(doubts, [.. Notes.Union(more.OfType<string>())]);

    /// <summary>The list with more doubts. A null stands for a check that passed.</summary>
    public DoubtList And(params IEnumerable<Doubt?> more)
    {
        var noted = more is DoubtList other ? Noting(other.Notes) : this;
        var added = more.OfType<Doubt>().Distinct().ToList();
        if (added.Count == 0)
        {
            return noted;
        }

        // A message that a user passed on as plain text is the doubt that it came from.
        var sameText = doubts.Concat(added).GroupBy(doubt => doubt.Message);
        var originals = sameText.Select(same => same.FirstOrDefault(doubt => doubt.Code != Catalogue.Own.Code, same.First()));
        return new([.. originals], noted.Notes);
    }

    /// <summary>The list with texts of a user's own.</summary>
    public DoubtList AndOwn(params IEnumerable<string> warnings) => And(warnings.Select(Catalogue.Own.Raise));

    public bool Has(DoubtKind kind) => Array.Exists(doubts, doubt => doubt.Code == kind.Code);

    public DoubtList Without(DoubtKind kind) => new([.. doubts.Where(doubt => doubt.Code != kind.Code)], Notes);

    public IEnumerator<Doubt> GetEnumerator() => doubts.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is DoubtList other && doubts.SequenceEqual(other.doubts);

    public override int GetHashCode() => doubts.Length;
}

internal static class DoubtTexts
{
    /// <summary>The notes that travel with some doubts.</summary>
    public static IReadOnlyList<string> Notes(this IReadOnlyList<Doubt> doubts) => (doubts as DoubtList)?.Notes ?? [];

    /// <summary>A heading with its other lines and the notes indented below it, and then every doubt, the unsafe first.</summary>
    public static string Below(this IReadOnlyList<Doubt> doubts, params IEnumerable<string?> lines)
    {
        var summary = string.Join("\n  ", lines.OfType<string>().Concat(doubts.Notes().Select(note => $"note: {note}")));
        return summary + string.Concat(doubts.OrderBy(doubt => doubt.Risk).Select(doubt => $"\n{doubt}"));
    }
}
