using System.Collections;
using System.Runtime;
using DDFracture.IO;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace DDFracture.Cli;

/// <summary>Runs the prompt's submissions, each on the variables of those before it.</summary>
internal sealed class Evaluator : IDisposable
{
    private const int MostItems = 100;

    private readonly ScriptCompiler compiler = new(Path.GetFullPath("prompt"));
    private readonly RunFiles files;
    private readonly ScriptSession session;
    private ScriptState<object>? state;

    public Evaluator(string outputFolder, DoubtPolicy policy)
    {
        files = new(outputFolder);
        session = new(files, [], policy)
        {
            Script = compiler.Options.FilePath,
            Compiler = ScriptCompiler.Version,
            Variables = () => Variables,
        };
    }

    private List<object?> Variables => [.. state?.Variables.Select(variable => variable.Value) ?? []];

    /// <summary>
    /// Runs a submission, prints its value, and gives its exit code. One that fails declares nothing, so no variable is left
    /// with a zero that was never computed.
    /// </summary>
    public int Evaluate(Submission submission, CancellationToken interrupt = default)
    {
        var script = state?.Script.ContinueWith(submission.Code) ?? CSharpScript.Create(submission.Code, compiler.Options);
        var diagnostics = script.Compile(CancellationToken.None);
        foreach (var message in compiler.Messages(diagnostics, script.GetCompilation()))
        {
            Console.Error.WriteLine(message);
        }

        if (ScriptCompiler.HasErrors(diagnostics))
        {
            return ExitCode.Compile;
        }

        foreach (var loaded in compiler.Files.Where(file => file.Sha256 != ""))
        {
            files.AddInput(loaded.Path, loaded.Sha256);
        }

        var before = Variables;
        var code = session.Run(() => RunUnlessInterrupted(script, interrupt)) ?? ExitCode.Success;
        var ofDoubts = session.PrintDoubts(Variables.Except(before, ReferenceEqualityComparer.Instance));
        return code == ExitCode.Success ? ofDoubts : code;
    }

    /// <summary>Leaves a record if any file was saved, and gives the exit code.</summary>
    public int Close(int exitCode) => session.Close(exitCode);

    public void Dispose() => session.Dispose();

    /// <summary>As a script prints it, but a list, which would only give the name of its type, shows its items.</summary>
    private static void Print(object value)
    {
        if (value is string or IDoubted or not IEnumerable)
        {
            Console.WriteLine(value);
            return;
        }

        var items = ((IEnumerable)value).Cast<object?>().Take(MostItems + 1).ToList();
        items.Take(MostItems).ToList().ForEach(Console.WriteLine);
        if (items.Count > MostItems)
        {
            Console.WriteLine(Invariant($"… (the first {MostItems} items)"));
        }
    }

    private int RunUnlessInterrupted(Script<object> script, CancellationToken interrupt)
    {
        if (!interrupt.CanBeCanceled)
        {
            Run(script);
            return ExitCode.Success;
        }

        // A prompt has no other way than to abort the thread. A result that was just working out a value may throw when it
        // is asked for that again, but results are immutable, so none gives a wrong one.
#pragma warning disable SYSLIB0046
        ControlledExecution.Run(() => Run(script), interrupt);
#pragma warning restore SYSLIB0046
        return ExitCode.Success;
    }

    private void Run(Script<object> script)
    {
        state = (state is null ? script.RunAsync() : script.RunFromAsync(state)).GetAwaiter().GetResult();
        if (state.ReturnValue is { } value)
        {
            Print(value);
        }
    }
}
