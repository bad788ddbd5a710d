using System.Runtime.InteropServices;

namespace DDFracture.IO;

/// <summary>Files that are replaced together or not at all, unless the process is killed outright between two renames.</summary>
internal sealed class DraftSet : IDisposable
{
    private static readonly PosixSignal[] Endings =
    [
        PosixSignal.SIGINT,
        PosixSignal.SIGTERM,
        PosixSignal.SIGHUP,
        PosixSignal.SIGQUIT,
    ];

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    // A signal waits at this gate while the files are renamed.
    private readonly Lock gate = new();
    private readonly List<Draft> drafts = [];
    private readonly PosixSignalRegistration[] onSignals;
    private bool isDiscarded;

    public DraftSet() => onSignals = Array.ConvertAll(Endings, signal => PosixSignalRegistration.Create(signal, _ => Discard()));

    /// <summary>Replaces one file.</summary>
    public static FileHash Replace(string path, Action<Stream> write)
    {
        using var set = new DraftSet();
        var written = set.Add(path, write);
        set.Commit();
        return written;
    }

    public FileHash Add(string path, Action<Stream> write)
    {
        var draft = new Draft(path);
        FileStream stream;
        lock (gate)
        {
            RequireNotDiscarded();
            drafts.Add(draft);
            stream = draft.Create();
        }

        return new(path, draft.Fill(stream, write));
    }

    public void Commit()
    {
        lock (gate)
        {
            RequireNotDiscarded();
            using var turn = drafts.Count > 1 ? WaitForTurn(drafts[0].Folder) : null;
            var done = 0;
            try
            {
                for (; done < drafts.Count; done++)
                {
                    drafts[done].PutInPlace(canUndo: done + 1 < drafts.Count);
                }
            }
            catch (IOException)
            {
                // On Windows it is enough that a spreadsheet has one of the files open.
                drafts[..done].ForEach(draft => draft.Undo());
                drafts.ForEach(draft => draft.DiscardOldContent());
                throw;
            }

            drafts.ForEach(draft => draft.DiscardOldContent());
        }
    }

    public void Dispose()
    {
        Discard();
        Array.ForEach(onSignals, registration => registration.Dispose());
    }

    /// <summary>Keeps other processes from putting their files into a folder between ours.</summary>
    private static FileStream WaitForTurn(string folder)
    {
        var path = Path.Combine(folder, ".ddfracture-lock");
        var deadline = DateTime.UtcNow + Patience;
        while (true)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && DateTime.UtcNow < deadline)
            {
                Thread.Sleep(10);
            }
        }
    }

    private void Discard()
    {
        lock (gate)
        {
            isDiscarded = true;
            drafts.ForEach(draft => draft.Discard());
        }
    }

    private void RequireNotDiscarded()
    {
        if (isDiscarded)
        {
            throw new IOException("The run was interrupted, and its files were left as they were.");
        }
    }
}
