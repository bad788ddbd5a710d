using System.Security.Cryptography;
using System.Text.Json;
using DDFracture.Cli;
using DDFracture.IO;

using var codePage = ConsoleCodePage.OnWindows();

// Every run needs these, and they are slow to load, so another core starts on them at once.
new Thread(WarmUp) { IsBackground = true }.Start();

try
{
    // What follows "--" belongs to the script.
    var split = Array.IndexOf(args, "--");
    var (own, forScript) = split < 0 ? (args, []) : (args[..split], args[(split + 1)..]);

    // Starting the parser takes as long as starting .NET, so the two everyday forms do without it.
    return own switch
    {
        ["run", var script] when Operands.IsOperand(script) => RunCommand.Execute([script], forScript),
        ["run", "--out", var folder, var script] when Operands.IsOperand(folder) && Operands.IsOperand(script) =>
            RunCommand.Execute([script], forScript, folder),
        _ => CommandLine.Invoke(own, forScript),
    };
}
catch (Exception error) when (error is UsageException or TableException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return error is UsageException ? ExitCode.Usage : ExitCode.RunTime;
}

static void WarmUp()
{
    _ = SHA256.HashData([]);
    Console.Out.Flush();
    using var json = new Utf8JsonWriter(Stream.Null);
    json.WriteStringValue(RunRecord.ToolVersion);
}
