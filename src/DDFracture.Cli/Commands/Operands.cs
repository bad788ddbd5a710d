using System.CommandLine;

namespace DDFracture.Cli;

internal static class Operands
{
    public static bool IsOperand(string word) => !word.StartsWith('-') && !string.IsNullOrWhiteSpace(word);

    /// <summary>
    /// Makes an argument refuse a mistyped option, which the parser would take for a file's name, and an empty name.
    /// </summary>
    public static Argument<T> Checked<T>(this Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            foreach (var token in result.Tokens)
            {
                if (!IsOperand(token.Value))
                {
                    result.AddError(
                        token.Value.StartsWith('-')
                            ? $"There is no option '{token.Value}'. A script's own options go after '--'."
                            : $"{argument.Name} is empty."
                    );
                }
            }
        });
        return argument;
    }
}
