namespace DDFracture.Cli;

/// <summary>The folder of the cache and of the prompt's history. What is in it gets run, so no other user may reach it.</summary>
internal static class UserFolder
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    /// <summary>Its full path; null if it cannot be made, or is not private.</summary>
    public static string? Open()
    {
        if ((Variable("DDFRACTURE_CACHE") ?? Variable("XDG_CACHE_HOME") ?? UsualRoot()) is not { } root)
        {
            return null;
        }

        try
        {
            var path = Path.Combine(root, "ddfracture");
            if (OperatingSystem.IsWindows())
            {
                return Directory.CreateDirectory(path).FullName;
            }

            var folder = Directory.CreateDirectory(path, Private);
            return (folder.UnixFileMode & ~(Private | UnixFileMode.SetGroup)) == 0 ? folder.FullName : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string? UsualRoot() =>
        OperatingSystem.IsWindows() ? Variable("LOCALAPPDATA")
        : Variable("HOME") is { } home ? Path.Combine(home, ".cache")
        : null;
}
