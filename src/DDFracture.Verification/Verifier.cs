using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace DDFracture.Verification;

/// <summary>Checks a solver's invariants on many random cases, outside any test framework.</summary>
public static class Verifier
{
    /// <summary>Checks each invariant on the same cases, and shrinks the first case that breaks it.</summary>
    /// <param name="trials">The cases, from <see cref="Trials"/>.</param>
    /// <param name="solver">Makes the solver from a trial's data or material.</param>
    /// <param name="cases">How many cases; 1 to a million.</param>
    /// <param name="seed">The same seed replays the same cases.</param>
    /// <param name="invariants">By default those of <see cref="Invariant.For"/>.</param>
    /// <exception cref="ArgumentException">There is no case or no invariant.</exception>
    public static VerificationReport Check(
        Arbitrary<Trial> trials,
        Func<Trial, Solver> solver,
        int cases = 100,
        int seed = 1,
        IEnumerable<Invariant>? invariants = null
    )
    {
        var config = Config
            .Quick.WithMaxTest(Guard.Count(cases, 1, max: 1_000_000))
            .WithReplay(new Replay(new Rnd(unchecked((ulong)seed)), null))
            .WithRunner(new SilentRunner());
        var example = Guard.NotNull(solver)(Guard.NotNull(trials).Generator.Sample(1, new Rnd(1), 1)[0]);
        return new(
            example.Name,
            seed,
            [
                .. Guard
                    .NotEmpty(invariants ?? Invariant.For(example), nameof(invariants))
                    .Select(invariant =>
                    {
                        var verdicts = new List<Verdict>();
                        FsCheck.Check.One(config, invariant.ToProperty(trials, solver, verdicts.Add));
                        return Summarize(invariant, verdicts);
                    }),
            ]
        );
    }

    /// <summary>What follows the first failure is shrinking, and its last failure is the smallest.</summary>
    private static InvariantResult Summarize(Invariant invariant, List<Verdict> verdicts)
    {
        var firstFailure = verdicts.FindIndex(verdict => verdict.Violation is not null);
        var tried = firstFailure < 0 ? verdicts : verdicts[..(firstFailure + 1)];
        var smallest = verdicts.FindLast(verdict => verdict.Violation is not null);
        return new(
            invariant.Name,
            tried.Count,
            tried.Count(verdict => verdict.Grew),
            tried.Count(verdict => verdict.Jumped),
            tried.Count(verdict => verdict.EndedEarly),
            smallest is null ? "" : $"{smallest.Violation}\n{smallest.Trial}"
        );
    }

    private sealed class SilentRunner : IRunner
    {
        public void OnStartFixture(Type value) { }

        public void OnArguments(
            int value1,
            FSharpList<object> value2,
            FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> value3
        )
        { }

        public void OnShrink(FSharpList<object> value1, FSharpFunc<FSharpList<object>, string> value2) { }

        public void OnFinished(string value1, TestResult value2) { }
    }
}
