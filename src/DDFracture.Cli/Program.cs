using System.CommandLine;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using DDFracture.Cli;
using DDFracture.IO;

if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
}

// Loading these takes as long as parsing the command line, so another core does it meanwhile.
new Thread(WarmUp) { IsBackground = true }.Start();

// What follows "--" belongs to the script, so the parser must not see it.
var split = Array.IndexOf(args, "--");
var (own, forScript) = split < 0 ? (args, []) : (args[..split], args[(split + 1)..]);

var root = new Command("ddfracture", "Predicts crack growth straight from measured resistance points.")
{
    new System.CommandLine.Help.HelpOption(),
    new VersionOption { Recursive = true },
    RunCommand.Create(forScript),
};
if (own is not ["run", ..])
{
    root.Add(NewCommand.Create());
    root.Add(InspectCommand.Create());
}

var parsed = root.Parse(own.Length == 0 ? ["--help"] : own, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
{
    var command = parsed.CommandResult.Command == root ? "" : $" {parsed.CommandResult.Command.Name}";
    return Fail($"{parsed.Errors[^1].Message} See: ddfracture{command} --help", ExitCode.Usage);
}

try
{
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (UsageException error)
{
    return Fail(error.Message, ExitCode.Usage);
}
catch (Exception error) when (error is TableException or IOException or UnauthorizedAccessException)
{
    return Fail(error.Message, ExitCode.RunTime);
}

static void WarmUp()
{
    _ = SHA256.HashData([]);
    Console.Out.Flush();
    using var json = new Utf8JsonWriter(Stream.Null);
    json.WriteStringValue(
        typeof(Program).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion
    );
}

static int Fail(string message, int code)
{
    Console.Error.WriteLine($"error: {message}");
    return code;
}
