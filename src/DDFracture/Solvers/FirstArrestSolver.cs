namespace DDFracture;

/// <summary>Griffith's criterion on straight lines through smoothed data.</summary>
internal sealed class FirstArrestSolver(ResistanceData smoothed) : Solver("First arrest")
{
    public ResistanceData Smoothed { get; } = smoothed;

    public override Stepper Prepare(Setup setup)
    {
        var data = Smoothed.PlacedIn(setup);
        var line = new Polyline(data.Columns.Cracks, data.Columns.Resistances);
        var path = new CrackPath(setup, line.At, line.Integral, data.Columns.Cracks, data.Columns.Resistances, data.MaxCrack);
        return new ArrestStepper(this, path, DataCoverage.Notes(data, setup));
    }
}
