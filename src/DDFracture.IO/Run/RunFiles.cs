namespace DDFracture.IO;

/// <summary>The files that a run reads and writes, and the guard that keeps its outputs off its inputs. For any thread.</summary>
/// <param name="outputFolder">Where relative output paths land.</param>
internal sealed class RunFiles(string outputFolder)
{
    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, Input> inputs = [];
    private readonly OrderedDictionary<string, Output> outputs = [];
    private readonly HashSet<string> swept = [];

    public string OutputFolder => outputFolder;

    /// <summary>The script, and all that it loads or references, as they were compiled.</summary>
    public IReadOnlyList<FileHash> Scripts { get; init; } = [];

    /// <summary>Guarded too: what earlier scripts of the process read, and the folders among the arguments.</summary>
    public Func<IEnumerable<string>> PossibleInputs { get; init; } = () => [];

    /// <summary>Whether a file that the run has not read is only an earlier run's output, and so may be replaced.</summary>
    public Func<string, bool> IsEarlierOutput { get; init; } = _ => false;

    /// <summary>If there is such a set, the outputs wait in it until its owner commits them together.</summary>
    public DraftSet? Drafts { get; init; }

    /// <summary>In the order first met. A file that changed between two readings stands twice.</summary>
    public IReadOnlyList<FileHash> Inputs
    {
        get
        {
            lock (gate)
            {
                return [.. inputs.Values.Where(input => input.IsUsed || !outputs.ContainsKey(input.Path)).SelectMany(Hashes)];
            }
        }
    }

    public IReadOnlyList<string> InputPaths
    {
        get
        {
            lock (gate)
            {
                return [.. inputs.Keys.Where(path => !outputs.ContainsKey(path))];
            }
        }
    }

    /// <summary>In the order first written.</summary>
    public IReadOnlyList<string> OutputPaths => [.. Written().Select(output => output.Path)];

    /// <summary>What a script wrote by itself is hashed as it is now.</summary>
    public IReadOnlyList<FileHash> Outputs => [.. Written().Select(output => output.Written ?? FileHash.Of(output.Path))];

    /// <summary>Notes the files that a command line names, alone or as in --sheet=FILE. A script may read them unseen.</summary>
    public void AddArguments(IEnumerable<string> arguments)
    {
        var names = arguments.Select(argument => argument.StartsWith('-') ? argument.Split('=', 2)[^1] : argument);
        foreach (var name in names.Where(File.Exists))
        {
            lock (gate)
            {
                InputAt(name);
            }
        }
    }

    /// <param name="path">The file.</param>
    /// <param name="sha256">Of the bytes that were read; null if the run may read it by other means than this library's.</param>
    public void AddInput(string path, string? sha256)
    {
        lock (gate)
        {
            var input = InputAt(path);
            input.IsUsed = true;
            if (sha256 is not null && !input.Readings.Contains(sha256))
            {
                input.Readings.Add(sha256);
            }
        }
    }

    /// <summary>Writes an output whole or not at all, and returns its full path.</summary>
    public string Write(string path, Action<Stream> write)
    {
        var target = Guarded(path, FileIdentity.AreSame);
        var written = Drafts is null ? DraftSet.Replace(target, write) : Drafts.Add(target, write);
        return AddOutput(target, written);
    }

    /// <summary>The full path of an output that a script writes by itself: in place, and so through any hard link.</summary>
    public string Reserve(string path)
    {
        var target = Guarded(path, FileIdentity.LookAlike);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        return AddOutput(target, written: null);
    }

    /// <summary>What an unseen reading got is known only if the file has not changed since the run first met it.</summary>
    private static IEnumerable<FileHash> Hashes(Input input)
    {
        if (input.Readings.Count > 0)
        {
            return input.Readings.Select(sha256 => new FileHash(input.Path, sha256));
        }

        var now = FileHash.Of(input.Path);
        return [FileStamp.Of(input.Path) == input.FirstStamp ? now : now with { Sha256 = "" }];
    }

    private List<Output> Written()
    {
        lock (gate)
        {
            return [.. outputs.Values.Where(output => output.Written is not null || File.Exists(output.Path))];
        }
    }

    private Input InputAt(string path)
    {
        var full = Path.GetFullPath(path);
        return inputs.TryGetValue(full, out var known) ? known : inputs[full] = new(full, FileStamp.Of(full));
    }

    private string AddOutput(string target, FileHash? written)
    {
        lock (gate)
        {
            outputs[target] = new(target, written);
            if (Path.GetDirectoryName(FileIdentity.RealPath(target)) is { } folder && swept.Add(folder))
            {
                Draft.DiscardAbandoned(folder);
            }
        }

        return target;
    }

    private string Guarded(string path, Func<string, string, bool> areSame)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var target = Path.GetFullPath(path, outputFolder);
        lock (gate)
        {
            if (!File.Exists(target) || outputs.ContainsKey(target))
            {
                return target;
            }

            bool IsTarget(string file) => areSame(file, target);
            var isRead = inputs.Values.Any(input => input.IsUsed && IsTarget(input.Path));
            var mayBeRead = inputs.Keys.Concat(Scripts.Select(script => script.Path)).Concat(PossibleInputs()).Any(IsTarget);
            var refusal = $"{path} is an input of this run, and will not be overwritten. Choose another name or folder.";
            return isRead || (mayBeRead && !IsEarlierOutput(target)) ? throw new IOException(refusal) : target;
        }
    }

    /// <param name="Path">Its full path.</param>
    /// <param name="Written">What this library wrote; null if the script writes it by itself.</param>
    private sealed record Output(string Path, FileHash? Written);

    private sealed record Input(string Path, FileStamp? FirstStamp)
    {
        /// <summary>Whether the run asked for it, as against only having it among its arguments.</summary>
        public bool IsUsed { get; set; }

        /// <summary>The hash of each content that this library read.</summary>
        public List<string> Readings { get; } = [];
    }
}
