using System.Runtime;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// Generic code cannot be precompiled. .NET can note what a run needed of it, and compile that on a spare core in the next run,
/// which then takes a quarter less time. A run writes a copy of its own, since runs at once would garble one file.
/// </summary>
internal static class StartupProfile
{
    // Command lines share so many profiles, which bounds the folder. One that does not fit only helps less.
    private const int Slots = 64;
    private const string Compiling = ".compiling";

    private static (string Shared, string Own)? current;

    public static void Start(string[] arguments)
    {
        var slot = 0;
        foreach (var letter in string.Concat(arguments))
        {
            slot = (31 * slot + letter) % Slots;
        }

        if (UserFolder.Open() is { } folder)
        {
            ProfileOptimization.SetProfileRoot(folder);
            Play(Path.Combine(folder, Invariant($"{slot}.profile")));
        }
    }

    /// <summary>A run that compiles has a profile of its own, so that a cached one does not load the compiler.</summary>
    public static void SwitchToCompiling()
    {
        if (current is var (shared, own) && !shared.EndsWith(Compiling, StringComparison.Ordinal))
        {
            Play(shared + Compiling);
            Try(() => File.Delete(own));
        }
    }

    public static void Keep()
    {
        if (current is var (shared, own))
        {
            // This ends the recording, and writes it.
            ProfileOptimization.StartProfile(null);
            Try(() => File.Move(own, shared, overwrite: true));
        }
    }

    private static void Play(string shared)
    {
        var own = Path.Combine(Path.GetDirectoryName(shared)!, Draft.NewName());
        Try(() => File.Copy(shared, own));
        ProfileOptimization.StartProfile(Path.GetFileName(own));
        current = (shared, own);
    }

    private static void Try(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without a profile, a run is only slower.
        }
    }
}
