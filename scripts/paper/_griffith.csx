#load "_comparison.csx"

// One figure per solver on the same 50 points, with the search shown at a step of the caller's choice.
void GriffithFigures(string prefix, double noise, Func<Case, int> stepToShow)
{
    var data = Sample(griffith, noise: noise);
    (string Name, Solver Solver, Solver Reference)[] runs =
    [
        ("global", Solver.GlobalMinimum(data), Solver.GlobalReference(griffith)),
        ("closest-point", ClosestPoint(data), Solver.LocalReference(griffith)),
        ("consistency", Solver.Consistency(data), Solver.LocalReference(griffith)),
    ];
    foreach (var (name, solver, reference) in runs)
    {
        var solved = Solve($"{prefix}-{name}", dcb, griffith, data, solver, reference, RampTo(14e-3));
        Save(solved.Search(stepToShow(solved)), $"{prefix}-{name}");
    }
}
