namespace DDFracture.Cli.Tests;

/// <summary>A test of Unix signals or permissions, skipped elsewhere or without a program that it needs.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute(string needs = "/bin/sh") => Skip = File.Exists(needs) ? null : $"It needs {needs}.";
}
