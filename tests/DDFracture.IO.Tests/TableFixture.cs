namespace DDFracture.IO.Tests;

/// <summary>Files in a scratch folder, read with their notes kept.</summary>
public abstract class TableFixture : IDisposable
{
    private readonly StringWriter notes = new();

    internal ScratchFolder Folder { get; } = new();

    /// <summary>All that the user was told.</summary>
    protected string Told => notes.ToString();

    public void Dispose()
    {
        Folder.Dispose();
        notes.Dispose();
        GC.SuppressFinalize(this);
    }

    protected T InRun<T>(Func<T> action, params string[] arguments) =>
        new RunContext(Folder["out"], arguments, notes).Run(action);

    protected Table Read(string text) => InRun(() => Table.Read(Folder.Write("test.csv", text)));
}
