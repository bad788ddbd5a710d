namespace DDFracture;

/// <summary>
/// What a load step gives: the next state (<see cref="Advanced"/>) or the reason there is none (<see cref="Ended"/>).
/// </summary>
public abstract record StepResult
{
    private protected StepResult() { }

    /// <summary>Applies the function for whichever case this is.</summary>
    public abstract T Match<T>(Func<State, T> advanced, Func<Outcome, T> ended);

    /// <summary>The step was taken. Equality is by value.</summary>
    public sealed record Advanced : StepResult
    {
        /// <summary>Wraps the next state.</summary>
        public Advanced(State state) => State = Guard.NotNull(state);

        /// <summary>The next state.</summary>
        public State State { get; }

        /// <inheritdoc/>
        public override T Match<T>(Func<State, T> advanced, Func<Outcome, T> ended) => Guard.NotNull(advanced)(State);
    }

    /// <summary>There is no next state. Equality is by value.</summary>
    public sealed record Ended : StepResult
    {
        /// <summary>Ends a run, with a sentence that says why.</summary>
        public Ended(Outcome outcome, string reason) => (Outcome, Reason) = (outcome, Guard.NotNull(reason));

        /// <summary>The kind of ending.</summary>
        public Outcome Outcome { get; }

        /// <summary>The cause, in a sentence.</summary>
        public string Reason { get; }

        /// <inheritdoc/>
        public override T Match<T>(Func<State, T> advanced, Func<Outcome, T> ended) => Guard.NotNull(ended)(Outcome);
    }
}
