using System.Text;
using DDFracture.Cli;
using DDFracture.IO;

if (!args.Contains("--no-cache"))
{
    StartupProfile.Start(args);
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

try
{
    return CommandLine.Invoke(args);
}
catch (Exception error) when (error is UsageException or TableException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return error is UsageException ? ExitCode.Usage : ExitCode.RunTime;
}
finally
{
    StartupProfile.Keep();
}
