using System.CommandLine;

namespace DDFracture.Cli;

internal static class Operands
{
    /// <summary>
    /// Makes an argument refuse a mistyped option, which the parser would take for a file's name, and an empty name.
    /// </summary>
    public static Argument<T> Checked<T>(this Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            foreach (var token in result.Tokens)
            {
                if (token.Value.StartsWith('-') || string.IsNullOrWhiteSpace(token.Value))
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
