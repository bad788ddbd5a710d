namespace DDFracture.IO;

/// <summary>
/// The surroundings of one script run: its arguments, its files, its notes and its doubts. Outside the tool, as under
/// <c>dotnet fsi</c>, outputs land in the current folder and nothing is recorded.
/// </summary>
internal sealed class RunContext(RunFiles files, IReadOnlyList<string> arguments, TextWriter notes)
{
    private static readonly AsyncLocal<RunContext?> Active = new();

    private static readonly DoubtLedger OutsideTheTool = new(Audience.Script);

    private readonly Lock gate = new();
    private readonly List<ColumnRead> columns = [];
    private readonly HashSet<string> told = [];

    public RunContext(string outputFolder, IReadOnlyList<string> arguments, TextWriter notes)
        : this(new RunFiles(outputFolder), arguments, notes) { }

    public static RunContext Current =>
        Active.Value ?? new(Environment.CurrentDirectory, [], Console.Error) { Ledger = OutsideTheTool };

    public IReadOnlyList<string> Arguments => arguments;

    public RunFiles Files => files;

    /// <summary>The columns that were turned into quantities, in the order first read.</summary>
    public IReadOnlyList<ColumnRead> Columns
    {
        get
        {
            lock (gate)
            {
                return [.. columns.Distinct()];
            }
        }
    }

    /// <summary>The doubts of everything that was read, printed, kept, saved, drawn or reported.</summary>
    public DoubtLedger Ledger { get; init; } = new(Audience.Script);

    /// <summary>Whether doubts wait for the end of the run, where they can be sorted and grouped.</summary>
    public bool DefersDoubts { get; init; }

    /// <summary>Names the options that the script was given and has not looked at.</summary>
    public Func<IEnumerable<string>> IdleOptions { get; set; } = () => [];

    public T Run<T>(Func<T> action)
    {
        var outer = Active.Value;
        Active.Value = this;
        try
        {
            return action();
        }
        finally
        {
            Active.Value = outer;
        }
    }

    public void AddColumn(ColumnRead column)
    {
        lock (gate)
        {
            columns.Add(column);
        }
    }

    /// <summary>Tells the user of something assumed or skipped, once.</summary>
    public void Tell(string note)
    {
        lock (gate)
        {
            if (told.Add(note))
            {
                notes.WriteLine($"note: {note}");
            }
        }
    }

    /// <summary>Makes doubts count for the run.</summary>
    public void Warn(params IEnumerable<Doubt> doubts)
    {
        Ledger.Add(doubts, Notice.Implied);
        if (!DefersDoubts)
        {
            Ledger.Print(notes, notes);
        }
    }
}
