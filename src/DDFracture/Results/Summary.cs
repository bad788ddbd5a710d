namespace DDFracture;

/// <summary>All that a result says of itself: its inputs, its named values, its table and its doubts. Immutable.</summary>
public sealed class Summary : IDoubted
{
    private readonly DoubtList doubts;

    internal Summary(IDoubted result, string title, IEnumerable<Sentence?> sentences)
    {
        doubts = DoubtList.Of(result);
        Title = title;
        Sentences = [.. sentences.OfType<Sentence>()];
    }

    /// <summary>What the result is, or the name of its test.</summary>
    public string Title { get; }

    /// <summary>What it was worked out from, as far as it knows.</summary>
    public IReadOnlyList<Fact> Inputs { get; internal init => field = [.. value.Where(Known)]; } = [];

    /// <summary>Its named values. Those of a list in its text, such as its instabilities, are in its tables.</summary>
    public IReadOnlyList<Fact> Facts => [.. (Row ?? []).Concat(Sentences.SelectMany(sentence => sentence.Facts)).Distinct()];

    /// <summary>Whether any of those is only a lower bound.</summary>
    public bool IsLowerBound => Facts.Any(fact => fact.IsLowerBound);

    /// <summary>What was assumed, corrected or left out, here or in its inputs.</summary>
    public IReadOnlyList<string> Notes
    {
        get => doubts.Notes;
        internal init => doubts = doubts.Noting(value);
    }

    /// <summary>The columns of its table; none if it has no table.</summary>
    public IReadOnlyList<ResultColumn> Columns => Table?.Columns() ?? [];

    /// <summary>The result's doubts.</summary>
    public IReadOnlyList<Doubt> Doubts => doubts;

    /// <summary>The lines of its text, before the notes.</summary>
    internal IReadOnlyList<Sentence> Sentences { get; }

    /// <summary>For a result that prints its table: the lines of that, which come first.</summary>
    internal IReadOnlyList<string>? PrintedTable { get; init; }

    /// <summary>What only a reader who has not seen the script needs, such as the meaning of an abbreviation.</summary>
    internal IReadOnlyList<string> Legend { get; init; } = [];

    internal ResultTable? Table { get; init; }

    /// <summary>Further tables, which its CSV has no place for.</summary>
    internal IReadOnlyList<ResultTable> SideTables { get; init; } = [];

    internal IEnumerable<ResultTable> AllTables => SideTables.Prepend(Table).OfType<ResultTable>();

    /// <summary>For a test: its row in the file of a series. Saved files fix these facts and their order.</summary>
    internal IReadOnlyList<Fact>? Row { get; init; }

    /// <summary>For a test: its rows in the report of a series.</summary>
    internal IReadOnlyList<FactGroup> Groups { get; init; } = [];

    /// <summary>The result's text: its sentences and its notes, and then each doubt on a line of its own.</summary>
    public override string ToString()
    {
        var lines = Sentences.Select(sentence => sentence.Text);
        return PrintedTable is null ? Doubts.Below(lines) : Doubts.Below(string.Join('\n', PrintedTable.Concat(lines)));
    }

    private static bool Known(Fact fact) => !Fact.IsMissing(fact.Value);
}
