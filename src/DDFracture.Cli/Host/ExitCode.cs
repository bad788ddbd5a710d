namespace DDFracture.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>Left to scripts, for a check of their own that failed.</summary>
    public const int ScriptSaysNo = 1;
    public const int Usage = 2;
    public const int Compile = 3;
    public const int RunTime = 4;

    /// <summary>All went well, but <c>--strict</c> was given and a doubt is left.</summary>
    public const int Doubted = 5;
}
