using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace DDFracture.IO;

/// <summary>
/// The rules of every command line, the tool's or a script's. Left alone, System.CommandLine takes any word for an option's
/// value or for a file, even another option.
/// </summary>
internal static class StrictParser
{
    public static ParseResult Parse(Command command, IReadOnlyList<string> arguments) =>
        command.Parse(arguments, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });

    /// <summary>What is wrong with a command line; null if nothing is.</summary>
    /// <param name="parsed">The parser's result.</param>
    /// <param name="arguments">What it was given.</param>
    /// <param name="ifUnknown">A sentence to follow the name of an unknown option.</param>
    public static string? FaultIn(ParseResult parsed, IReadOnlyList<string> arguments, string ifUnknown = "")
    {
        var faults = parsed.CommandResult.Children.Select(child =>
            child is OptionResult option ? FaultOfOption(option, arguments) : FaultOfOperands(child.Tokens, ifUnknown)
        );
        var parsersOwn = parsed.Action is ParseErrorAction ? parsed.Errors[^1].Message : null;
        return faults.FirstOrDefault(fault => fault is not null) ?? parsersOwn;
    }

    private static bool IsOption(string word) => word is "-h" or ['-', '-', not (' ' or '-'), ..];

    private static string? FaultOfOption(OptionResult given, IReadOnlyList<string> arguments)
    {
        var (name, arity) = (given.Option.Name, given.Option.Arity);

        // Joined to its option, a value may be anything.
        var values = given.Tokens.Count(token => !IsOption(token.Value) || arguments.Contains($"{name}={token.Value}"));
        var takesValue = given.Option.ValueType != typeof(bool) && arity.MaximumNumberOfValues > 0;
        if (!takesValue)
        {
            var hasValue = arguments.Any(word => word.StartsWith($"{name}=", StringComparison.Ordinal));
            return hasValue ? $"{name} takes no value." : null;
        }

        if (values < given.IdentifierTokenCount)
        {
            return $"{name} needs a value.";
        }

        return values > arity.MaximumNumberOfValues ? $"{name} is given twice." : null;
    }

    private static string? FaultOfOperands(IReadOnlyList<Token> operands, string ifUnknown) =>
        operands.FirstOrDefault(token => IsOption(token.Value)) is { } unknown
            ? $"There is no option {unknown.Value.Split('=')[0]}.{ifUnknown}"
            : null;
}
