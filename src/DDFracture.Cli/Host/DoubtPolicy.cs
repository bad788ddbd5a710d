using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>What the command line says about a run's doubts.</summary>
/// <param name="Accepted">The codes of <c>--accept</c>.</param>
/// <param name="IsStrict">Whether any other doubt fails the run.</param>
internal sealed record DoubtPolicy(string[] Accepted, bool IsStrict)
{
    public DoubtLedger NewLedger(Audience audience)
    {
        var ledger = new DoubtLedger(audience);
        Array.ForEach(Accepted, ledger.Accept);
        return ledger;
    }

    /// <summary>Whether a run with this exit code went to its end, with or without doubts.</summary>
    public bool IsComplete(int exitCode) => exitCode == ExitCode.Success || (IsStrict && exitCode == ExitCode.Doubted);

    /// <summary>Prints a run's doubts, and gives its exit code. A failure of its own goes before its doubts.</summary>
    public int Close(DoubtLedger ledger, int exitCode, TextWriter output, TextWriter errors)
    {
        ledger.Print(output, errors);
        if (!IsStrict || exitCode != ExitCode.Success || !ledger.HasOpenDoubts)
        {
            return exitCode;
        }

        errors.WriteLine("error: --strict allows no doubt. Mend each one, or accept it by its code with --accept.");
        return ExitCode.Doubted;
    }
}
