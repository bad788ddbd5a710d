namespace DDFracture;

/// <summary>What a study keeps of one run: its crack at each of the reference's steps, and its error.</summary>
internal sealed record StudyTrial(string Label, double[] Cracks, double Error, bool EndedEarly)
{
    /// <summary>Those of the run's specimen and data. Its own, such as of ending early, are what a study measures.</summary>
    public DoubtList Doubts { get; init; } = DoubtList.None;

    public static StudyTrial Of(History run, History reference)
    {
        var length = reference.Setup.Specimen.Length;
        var afterEnd = run.Failed ? length : run.Final.Crack;
        var cracks = new double[reference.States.Count];
        var sum = 0.0;
        for (var k = 0; k < cracks.Length; k++)
        {
            var taken = k < run.States.Count;
            if (
                taken
                    ? run.States[k].MachineDisplacement != reference.States[k].MachineDisplacement
                    : run.Outcome == Outcome.LoadingComplete
            )
            {
                throw new ArgumentException(
                    Invariant($"The two runs were not loaded alike: they differ at step {k}")
                        + (taken ? "." : $", before which '{run.Label}' says that its loading is complete."),
                    nameof(reference)
                );
            }

            cracks[k] = taken ? run.States[k].Crack : afterEnd;
            var difference = (cracks[k] - reference.States[k].Crack) / length;
            sum += difference * difference;
        }

        return new(run.Label, cracks, Math.Sqrt(sum), run.States.Count < cracks.Length) { Doubts = run.InputDoubts };
    }
}
