using System.CommandLine;

namespace DDFracture.Cli;

internal static class PromptCommand
{
    public static Command Create()
    {
        var command = new Command("prompt", "Try things line by line, typed or from a pipe. An expression prints its value.");
        var output = Operands.OutputOption();
        command.Add(output);
        var doubts = new DoubtOptions(command);
        command.SetAction(parsed =>
        {
            using var evaluator = new Evaluator(Operands.OutputFolder(parsed.GetValue(output)), doubts.Read(parsed));
            var isTerminal = !Console.IsInputRedirected && !Console.IsOutputRedirected;
            return evaluator.Close(isTerminal ? FromTerminal(evaluator) : FromPipe(evaluator));
        });
        return command;
    }

    /// <summary>The user has seen each error, and gone on.</summary>
    private static int FromTerminal(Evaluator evaluator)
    {
        LineEditor.Loop(evaluator).GetAwaiter().GetResult();
        return ExitCode.Success;
    }

    /// <summary>All lines run, and the first that fails sets the exit code.</summary>
    private static int FromPipe(Evaluator evaluator)
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        var submissions = Submission.In(input).TakeWhile(submission => submission.Text.Trim() != "exit");
        var codes = submissions.Select(submission => evaluator.Evaluate(submission)).ToList();
        return codes.Find(code => code != ExitCode.Success);
    }
}
