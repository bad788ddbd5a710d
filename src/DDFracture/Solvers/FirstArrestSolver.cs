namespace DDFracture;

/// <summary>Griffith's criterion on straight lines through smoothed data.</summary>
internal sealed class FirstArrestSolver(ResistanceData data, int? window) : Solver("First arrest")
{
    private const double NotableShift = 0.2;

    public ResistanceData Smoothed { get; } = data.Smoothed(window);

    public override Stepper Prepare(Setup setup)
    {
        var placed = Smoothed.PlacedIn(setup);
        var line = placed.Columns.ResistanceLine();
        var path = new CrackPath(
            setup,
            line.At,
            line.Integral,
            placed.Columns.Cracks,
            placed.Columns.Resistances,
            placed.MaxCrack
        );
        return new ArrestStepper(
            this,
            path,
            [.. DataCoverage.Notes(data, setup), .. placed.MinCrack >= setup.InitialCrack ? ShiftedStart() : []]
        );
    }

    /// <summary>The first point sets the onset, and a lone initiation value looks just like an outlier.</summary>
    private string[] ShiftedStart()
    {
        var (measured, used) = (data[0].Resistance, Smoothed[0].Resistance);
        return data.Sources.Count == 1 && Math.Abs(used - measured) > NotableShift * measured
            ?
            [
                Invariant(
                    $"Smoothing moved the first resistance from {measured:G3} to {used:G3} N/mm. If that point is real, use window: 1."
                ),
            ]
            : [];
    }
}
