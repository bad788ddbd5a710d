namespace DDFracture.Verification;

/// <summary>How one invariant fared. Equality is by value.</summary>
/// <param name="Name">What the invariant says.</param>
/// <param name="Cases">The cases tried, up to the first that failed.</param>
/// <param name="Grew">How many of them grew a crack.</param>
/// <param name="Jumped">How many had a jump.</param>
/// <param name="EndedEarly">How many ended before their loading did.</param>
/// <param name="Counterexample">The violation and its shrunk case; empty if there is none.</param>
public sealed record InvariantResult(string Name, int Cases, int Grew, int Jumped, int EndedEarly, string Counterexample)
{
    /// <summary>Whether no case broke it, and at least one grew a crack.</summary>
    public bool Passed => Counterexample == "" && Grew > 0;
}

/// <summary>What <see cref="Verifier.Check"/> found. Immutable.</summary>
public sealed class VerificationReport
{
    private readonly string solver;

    internal VerificationReport(string solver, int seed, IReadOnlyList<InvariantResult> results) =>
        (this.solver, Seed, Results) = (solver, seed, results);

    /// <summary>The seed that replays these cases.</summary>
    public int Seed { get; }

    /// <summary>One result per invariant.</summary>
    public IReadOnlyList<InvariantResult> Results { get; }

    /// <summary>Whether every invariant passed.</summary>
    public bool Passed => Results.All(result => result.Passed);

    /// <summary>A table of the results, and then each shrunk counterexample with the seed that replays it.</summary>
    public override string ToString()
    {
        static string Word(InvariantResult result) =>
            result.Passed ? "ok"
            : result.Counterexample == "" ? "UNTESTED: no crack grew"
            : "FAILED";

        string[] lines =
        [
            $"{solver, -42} cases  grew  jumped  ended early",
            .. Results.Select(result =>
                Invariant($"  {result.Name, -40} {result.Cases, 5} {result.Grew, 5} {result.Jumped, 7} ")
                + Invariant($"{result.EndedEarly, 12}  {Word(result)}")
            ),
            .. Results
                .Where(result => result.Counterexample != "")
                .Select(result =>
                    Invariant($"\nFAILED: {result.Name} (replay seed {Seed}). ")
                    + Invariant($"Shrunk case:\n  {result.Counterexample.Replace("\n", "\n  ", StringComparison.Ordinal)}")
                ),
        ];
        return string.Join('\n', lines);
    }
}
