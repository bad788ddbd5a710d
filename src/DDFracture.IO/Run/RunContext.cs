namespace DDFracture.IO;

/// <summary>
/// The surroundings of one script run: its arguments, where its outputs land, and which files it touched. Outside the
/// tool, as under <c>dotnet fsi</c>, outputs land in the current folder and nothing is recorded.
/// </summary>
internal sealed class RunContext(string outputFolder, IReadOnlyList<string> arguments, TextWriter notes)
{
    private static readonly AsyncLocal<RunContext?> Active = new();

    private static readonly DoubtLedger OutsideTheTool = new(Audience.Script);

    private readonly Lock gate = new();
    private readonly List<string> inputs = [];
    private readonly List<string> outputs = [];
    private readonly List<ColumnRead> columns = [];
    private readonly HashSet<string> told = [];

    public static RunContext Current =>
        Active.Value ?? new(Environment.CurrentDirectory, [], Console.Error) { Ledger = OutsideTheTool };

    public IReadOnlyList<string> Arguments => arguments;

    /// <summary>Full paths, in the order first read.</summary>
    public IReadOnlyList<string> Inputs => Snapshot(inputs);

    /// <summary>Full paths, in the order first written.</summary>
    public IReadOnlyList<string> Outputs => Snapshot(outputs);

    /// <summary>The columns that were turned into quantities, in the order first read.</summary>
    public IReadOnlyList<ColumnRead> Columns => Snapshot(columns);

    /// <summary>The doubts of everything that was read, printed, saved, drawn or reported.</summary>
    public DoubtLedger Ledger { get; init; } = new(Audience.Script);

    /// <summary>Whether doubts wait for the end of the run, where they can be sorted and grouped.</summary>
    public bool DefersDoubts { get; init; }

    /// <summary>Files that no output may replace, though the run has not read them through this library.</summary>
    public IReadOnlyList<string> Protected { get; init; } = [];

    /// <summary>
    /// Protected too, but not known to be this script's: what earlier ones read, and the folders among the arguments.
    /// </summary>
    public Func<IReadOnlyList<string>> PossibleInputs { get; init; } = () => [];

    /// <summary>Whether a protected file is only what an earlier run of the script wrote, and so may be written again.</summary>
    public Func<string, bool> IsEarlierOutput { get; init; } = _ => false;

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

    public void AddInput(string path) => Add(inputs, Path.GetFullPath(path));

    /// <summary>Notes a file with the hash of the very bytes that were read from it.</summary>
    public void AddInput(FileHash read) => AddInput(read.Path);

    public void AddColumn(ColumnRead column) => Add(columns, column);

    /// <summary>Resolves an output path against the output folder.</summary>
    public string OutputPath(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var full = Path.GetFullPath(path, outputFolder);
        bool Holds(IReadOnlyList<string> files) => files.Any(file => FileIdentity.AreSame(file, full));
        return
            File.Exists(full)
            && !Outputs.Contains(full)
            && (Holds(Inputs) || ((Holds(Protected) || Holds(PossibleInputs())) && !IsEarlierOutput(full)))
            ? throw new IOException(
                $"{path} is an input of this run, and will not be overwritten. Choose another name or folder."
            )
            : full;
    }

    public void AddOutput(string fullPath) => Add(outputs, fullPath);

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
        foreach (var doubt in doubts)
        {
            Ledger.Add(doubt, Notice.Implied);
        }

        if (!DefersDoubts)
        {
            Ledger.Print(notes, notes);
        }
    }

    private void Add<T>(List<T> items, T item)
    {
        lock (gate)
        {
            if (!items.Contains(item))
            {
                items.Add(item);
            }
        }
    }

    private T[] Snapshot<T>(List<T> items)
    {
        lock (gate)
        {
            return [.. items];
        }
    }
}
