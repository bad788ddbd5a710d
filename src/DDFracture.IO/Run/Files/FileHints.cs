namespace DDFracture.IO;

/// <summary>
/// What to tell a user whose file cannot be found or opened. The platform is an argument, so all of it can be tested.
/// </summary>
internal static class FileHints
{
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);

    /// <summary>Windows also reports a rename onto an open file as denied access.</summary>
    public static string ForLock(Exception error, bool fileExists, bool isWindows) =>
        error.HResult is SharingViolation or LockViolation || (isWindows && fileExists && error is UnauthorizedAccessException)
            ? " Another program may have it open: close it in Excel, and try again."
            : "";

    public static string ForPath(string path, bool isWindows) =>
        path.Any(char.IsControl)
            ? " The path holds a control character, since a backslash in a script's text starts one, as in \\t. "
                + "Write forward slashes."
        : !isWindows && path.Contains('\\', StringComparison.Ordinal)
            ? " Only Windows takes backslashes; forward slashes work everywhere."
        : path.AsSpan().ContainsAny('*', '?') ? " No file matches the wildcard."
        : "";
}
