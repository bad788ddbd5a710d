namespace DDFracture.IO;

/// <summary>
/// The surroundings of one script run: its arguments, where its outputs land, and which files it touched. Outside the
/// tool, as under <c>dotnet fsi</c>, outputs land in the current folder and nothing is recorded.
/// </summary>
internal sealed class RunContext(string outputFolder, IReadOnlyList<string> arguments, TextWriter notes)
{
    private static readonly AsyncLocal<RunContext?> Active = new();

    private readonly Lock gate = new();
    private readonly List<string> inputs = [];
    private readonly List<string> outputs = [];
    private readonly HashSet<string> told = [];

    public static RunContext Current => Active.Value ?? new(Environment.CurrentDirectory, [], Console.Error);

    public IReadOnlyList<string> Arguments => arguments;

    /// <summary>Full paths, in the order first read.</summary>
    public IReadOnlyList<string> Inputs => Snapshot(inputs);

    /// <summary>Full paths, in the order first written.</summary>
    public IReadOnlyList<string> Outputs => Snapshot(outputs);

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

    /// <summary>Resolves an output path against the output folder.</summary>
    public string OutputPath(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var full = Path.GetFullPath(path, outputFolder);
        return Inputs.Contains(full) && !Outputs.Contains(full)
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

    private void Add(List<string> paths, string path)
    {
        lock (gate)
        {
            if (!paths.Contains(path))
            {
                paths.Add(path);
            }
        }
    }

    private string[] Snapshot(List<string> paths)
    {
        lock (gate)
        {
            return [.. paths];
        }
    }
}
