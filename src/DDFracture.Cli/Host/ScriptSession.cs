using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// A run of a user's code, from a file or from the prompt. It watches the console for as long as it lives, and gathers and prints
/// the doubts however the code ends.
/// </summary>
internal sealed class ScriptSession : IDisposable
{
    private readonly (TextWriter Output, TextWriter Errors) console = (Console.Out, Console.Error);
    private readonly RunContext context;
    private readonly DoubtPolicy policy;
    private readonly Func<IEnumerable<object?>> variables;
    private readonly PrintedWarnings printed;
    private readonly WatchedWriter output;
    private readonly WatchedWriter errors;

    /// <param name="files">The run's files.</param>
    /// <param name="arguments">The script's arguments.</param>
    /// <param name="policy">What the command line says about doubts.</param>
    /// <param name="variables">Gives the values of the code's top-level variables.</param>
    public ScriptSession(RunFiles files, string[] arguments, DoubtPolicy policy, Func<IEnumerable<object?>> variables)
    {
        this.policy = policy;
        this.variables = variables;
        files.AddArguments(arguments);
        context = new(files, arguments, console.Errors) { Ledger = policy.NewLedger(Audience.Script), DefersDoubts = true };
        printed = new(context.Ledger);
        output = new(console.Output, context.Ledger, Notice.Printed, printed.Watch);
        errors = new(console.Errors, context.Ledger, Notice.Implied, printed.Watch);
        AppDomain.CurrentDomain.ProcessExit += OnExit;
    }

    public RunContext Context => context;

    /// <summary>Runs some code, and reports what it throws. The exit code is null if it only printed its help.</summary>
    /// <param name="code">Gives its exit code.</param>
    /// <param name="sources">Its files, the main one first.</param>
    /// <param name="showsStackTrace">Whether an exception is printed whole.</param>
    public int? Run(Func<int> code, IEnumerable<string> sources, bool showsStackTrace = false)
    {
        Console.SetOut(output);
        Console.SetError(errors);
        try
        {
            return context.Run(code);
        }
        catch (UsageException usage) when (usage.IsHelp)
        {
            console.Output.WriteLine(usage.Message);
            return null;
        }
        catch (UsageException usage)
        {
            console.Errors.WriteLine($"error: {usage.Message}");
            return ExitCode.Usage;
        }
        catch (Exception error)
        {
            console.Errors.WriteLine(showsStackTrace ? error.ToString() : ErrorReport.Of(error, [.. sources]));
            return ExitCode.RunTime;
        }
        finally
        {
            Console.SetOut(console.Output);
            Console.SetError(console.Errors);
        }
    }

    /// <summary>Prints the doubts that have come up since the last time.</summary>
    public void PrintDoubts()
    {
        context.Warn(KeptDoubts.In(variables()));
        output.Finish();
        errors.Finish();
        printed.Settle();
        context.Ledger.Print(console.Output, console.Errors);
    }

    /// <summary>Prints the last doubts, and gives the run's exit code.</summary>
    public int Close(int exitCode)
    {
        PrintDoubts();
        return policy.Close(context.Ledger, exitCode, console.Output, console.Errors);
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
        output.Dispose();
        errors.Dispose();
    }

    /// <summary>A script may end the whole process, with Environment.Exit.</summary>
    private void OnExit(object? sender, EventArgs nothing) => Environment.ExitCode = Close(Environment.ExitCode);
}
