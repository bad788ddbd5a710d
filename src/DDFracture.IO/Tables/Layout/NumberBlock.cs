namespace DDFracture.IO;

/// <summary>Successive rows that agree on which columns hold numbers. The largest such block shows where the table is.</summary>
internal sealed class NumberBlock
{
    private readonly List<SampleRow> rows = [];
    private readonly List<CellKind> kinds = [];

    public IReadOnlyList<SampleRow> Rows => rows;

    public int[] NumberColumns => [.. Enumerable.Range(0, kinds.Count).Where(column => kinds[column] == CellKind.Number)];

    public bool HasText => kinds.Contains(CellKind.Text);

    /// <summary>The first of the rows that have the most cells.</summary>
    public SampleRow FullRow => rows.MaxBy(row => row.Width)!;

    public static NumberBlock? Largest(IEnumerable<SampleRow> sample)
    {
        List<NumberBlock> blocks = [new()];
        foreach (var row in sample.Where(row => !row.IsComment && !row.IsBlank))
        {
            if (row.Numbers == 0 || !blocks[^1].Accepts(row))
            {
                blocks.Add(new());
            }

            if (row.Numbers > 0)
            {
                blocks[^1].Add(row);
            }
        }

        // On a tie the later one wins, since preambles come first.
        return blocks.Where(block => block.rows.Count > 0).Reverse().MaxBy(block => block.rows.Sum(row => row.Numbers));
    }

    /// <summary>Whether a row has numbers, and no text where this block has numbers.</summary>
    public bool CouldHold(SampleRow row) =>
        row.Numbers > 0 && !row.Kinds.Zip(kinds).Any(pair => pair is (CellKind.Text, CellKind.Number));

    private bool Accepts(SampleRow row) =>
        CouldHold(row) && !row.Kinds.Zip(kinds).Any(pair => pair is (CellKind.Number, CellKind.Text));

    private void Add(SampleRow row)
    {
        rows.Add(row);
        kinds.AddRange(row.Kinds.Skip(kinds.Count));
        for (var column = 0; column < row.Kinds.Length; column++)
        {
            kinds[column] = kinds[column] == CellKind.Blank ? row.Kinds[column] : kinds[column];
        }
    }
}
