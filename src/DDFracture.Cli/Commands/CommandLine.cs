using System.CommandLine;
using System.CommandLine.Help;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class CommandLine
{
    public static int Invoke(string[] all)
    {
        // What follows "--" belongs to the script.
        var split = Array.IndexOf(all, "--");
        var (arguments, forScript) = split < 0 ? (all, []) : (all[..split], all[(split + 1)..]);
        var run = RunCommand.Create(forScript);
        var root = new Command("ddfracture", "Predicts crack growth straight from measured resistance points.")
        {
            new HelpOption(),
            new VersionOption { Recursive = true },
            run,
        };

        // The other commands have a hundred options, which a run need not wait for.
        if (arguments is not ["run", ..])
        {
            root.Add(PromptCommand.Create());
            root.Add(NewCommand.Create());
            root.Add(ReportCommand.Create(arguments));
            root.Add(InspectCommand.Create());
            root.Add(ManualCommand.Create());
        }

        var parsed = StrictParser.Parse(root, arguments.Length == 0 ? ["--help"] : arguments);
        var command = parsed.CommandResult.Command;
        var name = command == root ? root.Name : $"{root.Name} {command.Name}";
        if (forScript.Length > 0 && command != run)
        {
            throw new UsageException($"Only run passes on what follows '--'. For {name}, leave out the '--'.");
        }

        var ifUnknown = command == run ? " A script's own options go after '--'." : "";
        return StrictParser.FaultIn(parsed, arguments, ifUnknown) is { } fault
            ? throw new UsageException($"{fault} See: {name} --help")
            : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    }
}
