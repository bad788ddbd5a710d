using PrettyPrompt;
using PrettyPrompt.Consoles;

namespace DDFracture.Cli;

/// <summary>The prompt on a terminal, with editing, and a history that outlasts it.</summary>
internal sealed class LineEditor : PromptCallbacks
{
    private static readonly KeyPressCallbackResult EndOfInput = new(input: "exit", output: null);

    public static async Task Loop(Evaluator evaluator)
    {
        Console.WriteLine("Type C# as in a script, in N, mm and MPa. An expression prints its value. To leave, type exit.");
        var history = UserFolder.Open() is { } folder ? Path.Combine(folder, "history") : null;
        await using var prompt = new Prompt(history, new LineEditor(), new KeyByKey());
        while (await prompt.ReadLineAsync() is var input && input.Text.Trim() != "exit")
        {
            foreach (var submission in Submission.In(new StringReader(input.IsSuccess ? input.Text : "")))
            {
                evaluator.Evaluate(submission, input.CancellationToken);
            }
        }
    }

    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
        [(new(ConsoleModifiers.Control, ConsoleKey.D), (text, _, _) => Task.FromResult(text == "" ? EndOfInput : null))];

    /// <summary>In a statement that is not whole yet, Enter starts a new line.</summary>
    protected override Task<KeyPress> TransformKeyPressAsync(
        string text,
        int caret,
        KeyPress keyPress,
        CancellationToken cancellationToken
    )
    {
        var goesOn = keyPress.ConsoleKeyInfo is { Key: ConsoleKey.Enter, Modifiers: 0 } && IsUnfinished(text);
        var newLine = new ConsoleKeyInfo('\n', ConsoleKey.Enter, shift: true, alt: false, control: false);
        return Task.FromResult(goesOn ? new KeyPress(newLine) : keyPress);
    }

    /// <summary>What may go on is held back only while the rest of a pasted text is waiting.</summary>
    private static bool IsUnfinished(string text) =>
        Submission.In(new StringReader(text)).LastOrDefault() is { } last
        && (last.MayGoOn ? Console.KeyAvailable : !last.IsComplete);

    /// <summary>Keys that come in a burst would be taken as one paste, which loses its line ends and is not run.</summary>
    private sealed class KeyByKey : SystemConsole, IConsole
    {
        bool IConsole.KeyAvailable => false;
    }
}
