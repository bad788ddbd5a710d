namespace DDFracture;

/// <summary>The ways in which a run ends, shared by all solvers.</summary>
internal static class Ending
{
    /// <summary>An advance of more than this share of the specimen's length is a jump.</summary>
    public const double JumpShare = 0.05;

    public static StepResult.Ended LoadingComplete { get; } = new(Outcome.LoadingComplete, "The loading is complete.");

    public static StepResult.Ended Separated(Setup setup) =>
        new(
            Outcome.SpecimenSeparated,
            Invariant($"The specimen separated: the crack reached its end, at {setup.Specimen.Length:G6} mm.")
        );

    public static StepResult.Ended ComplianceExhausted(Setup setup) =>
        new(
            Outcome.ComplianceExhausted,
            Invariant($"The crack needs to pass {setup.Specimen.MaxCrack:G6} mm, where the specimen's known compliance ends.")
        );

    public static StepResult.Ended DataExhausted(double dataEnd) =>
        new(
            Outcome.DataExhausted,
            Invariant($"The data are exhausted: the crack needs to pass their last point, at {dataEnd:G6} mm.")
        );

    /// <summary>Whichever ends first: the data, the known compliance or the specimen.</summary>
    public static StepResult.Ended AtEndOfPath(Setup setup, double dataEnd) =>
        dataEnd < setup.Specimen.PathEnd ? DataExhausted(dataEnd)
        : setup.Specimen.PathEnd < setup.Specimen.Length ? ComplianceExhausted(setup)
        : Separated(setup);

    public static StepResult.Ended Failure(Instability runaway) =>
        new(
            Outcome.UnstablePropagation,
            Invariant($"The specimen failed: the crack became unstable at {runaway.StartCrack:G6} mm, ")
                + Invariant($"under {runaway.StartLoad:G5} N, and ")
                + Invariant($"nothing ahead can arrest it as far as is known, which is {runaway.ArrestCrack:G6} mm.")
        );

    public static StepResult.Ended UnstableBeyond(StepResult.Ended limit, Instability runaway) =>
        new(
            limit.Outcome,
            Invariant($"The crack became unstable at {runaway.StartLoad:G5} N, and may arrest further on. {limit.Reason}")
        );

    /// <summary>For a solver that moves between points: names the ending when nothing ahead can arrest the crack.</summary>
    /// <param name="setup">The setup.</param>
    /// <param name="state">The last state.</param>
    /// <param name="dataEnd">The longest crack at which the resistance is known.</param>
    /// <param name="resistance">G_R(a).</param>
    public static StepResult.Ended Unarrested(Setup setup, State state, double dataEnd, Func<double, double> resistance)
    {
        var end = setup.Specimen.PathEnd;
        if (Math.Min(dataEnd, end) < setup.Specimen.Length)
        {
            return AtEndOfPath(setup, dataEnd);
        }

        // Unstable if the displacement that starts the crack is already enough to carry it through the end. Over a
        // last sliver, noise in the data would decide that.
        return
            end - state.Crack > JumpShare * end
            && setup.CriticalDisplacement(end, resistance(end)) < setup.CriticalDisplacement(state.Crack, state.Resistance)
            ? new(
                Outcome.UnstablePropagation,
                Invariant($"The crack became unstable at {state.Crack:G6} mm: nothing ahead can arrest it.")
            )
            : Separated(setup);
    }
}
