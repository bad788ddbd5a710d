using System.Collections;
using System.Runtime;
using DDFracture.IO;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace DDFracture.Cli;

/// <summary>Runs the prompt's submissions, each on the variables of those before it.</summary>
internal sealed class Evaluator : IDisposable
{
    private const string Name = "prompt";
    private const int MostItems = 100;

    private readonly ScriptCompiler compiler = new(Path.GetFullPath(Name));
    private readonly DoubtPolicy policy;
    private readonly ScriptSession session;
    private ScriptState<object>? state;

    public Evaluator(string outputFolder, DoubtPolicy policy)
    {
        this.policy = policy;
        session = new(new RunFiles(outputFolder), [], policy, () => state?.Variables.Select(variable => variable.Value) ?? []);
    }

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

        Array.ForEach(compiler.Files, session.Context.AddInput);
        var sources = compiler.Files.Select(file => file.Path).Prepend(compiler.Options.FilePath);
        var code = session.Run(() => RunUnlessInterrupted(script, interrupt), sources);
        session.PrintDoubts();
        return code ?? ExitCode.Success;
    }

    /// <summary>Leaves a record if any file was saved, and gives the exit code.</summary>
    public int Close(int exitCode)
    {
        var (code, files) = (session.Close(exitCode), session.Context.Files);
        if (files.OutputPaths.Count > 0)
        {
            RunRecord.Of(session.Context, policy, code, ScriptCompiler.Version).Save(Name, files);
            RunRecord.Announce(files);
        }

        return code;
    }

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

        // Aborting a thread can leave shared state half changed, but the library has none, and a prompt has no other way.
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
