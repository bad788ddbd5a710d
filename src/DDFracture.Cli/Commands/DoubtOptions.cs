using System.CommandLine;

namespace DDFracture.Cli;

/// <summary>The options about doubts, which <c>run</c>, <c>prompt</c> and <c>report</c> share.</summary>
internal sealed class DoubtOptions
{
    private readonly Option<string[]> accept = new("--accept")
    {
        Description = "Quiet the doubts with this code; the run record keeps them. It may be repeated.",
        HelpName = "CODE",
    };

    private readonly Option<bool> strict = new("--strict") { Description = "Exit with 5 if any doubt is not accepted." };

    public DoubtOptions(Command command)
    {
        command.Add(accept);
        command.Add(strict);
    }

    public DoubtPolicy Read(ParseResult parsed) => new(parsed.GetValue(accept) ?? [], parsed.GetValue(strict));
}
