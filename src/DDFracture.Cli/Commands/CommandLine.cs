using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class CommandLine
{
    public static int Invoke(string[] arguments, string[] scriptArguments)
    {
        var root = new Command("ddfracture", "Predicts crack growth straight from measured resistance points.")
        {
            new HelpOption(),
            new VersionOption { Recursive = true },
            RunCommand.Create(scriptArguments),
            NewCommand.Create(),
            ReportCommand.Create(arguments),
            InspectCommand.Create(),
            ManualCommand.Create(),
        };
        var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command == root ? "" : $" {parsed.CommandResult.Command.Name}";
        if (scriptArguments.Length > 0 && command != " run")
        {
            throw new UsageException($"Only run passes on what follows '--'. For ddfracture{command}, leave out the '--'.");
        }

        return parsed.Action is ParseErrorAction
            ? throw new UsageException($"{parsed.Errors[^1].Message} See: ddfracture{command} --help")
            : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    }
}
