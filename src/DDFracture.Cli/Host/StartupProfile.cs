using System.Runtime;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// Generic code cannot be precompiled. .NET can note what a run needed of it, and compile that on a spare core in the next
/// run, which then takes a quarter less time. A run writes a copy of its own, since runs at once would garble one file.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    // Command lines share so many profiles, which bounds the folder. One that does not fit only helps less.
    private const int Slots = 64;

    private readonly string shared;
    private readonly string own;

    private StartupProfile(string folder, int slot)
    {
        shared = Path.Combine(folder, $"{slot}.profile");
        own = Path.Combine(folder, Draft.NewName());
        Try(() => File.Copy(shared, own));
        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(own));
    }

    public static StartupProfile? Start(string[] arguments)
    {
        var slot = 0;
        foreach (var letter in string.Concat(arguments))
        {
            slot = (31 * slot + letter) % Slots;
        }

        return !arguments.Contains("--no-cache") && UserFolder.Open() is { } folder ? new(folder, slot) : null;
    }

    public void Dispose()
    {
        // This ends the recording, and writes it.
        ProfileOptimization.StartProfile(null);

        // The next run finds its script in the cache, and must not load the compiler for nothing.
        var loaded = AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetName().Name);
        var hasCompiled = loaded.Contains("Microsoft.CodeAnalysis");
        Try(hasCompiled ? () => File.Delete(own) : () => File.Move(own, shared, overwrite: true));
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
