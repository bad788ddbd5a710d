// A rising R-curve with a full unloading and reloading, by global minimum and closest point.
// A is the peak, B to C the unloading, C to D the reloading, and E the last state before the run ends.
#load "_comparison.csx"

var data = Sample(rCurve);
var loading = Loading.Through([5e-3 * Length, 0, 40e-3 * Length], Step);

foreach (
    var (name, solver, reference) in new[]
    {
        ("r-curve-global", Solver.GlobalMinimum(data), Solver.GlobalReference(rCurve)),
        ("r-curve-closest-point", ClosestPoint(data), Solver.LocalReference(rCurve)),
    }
)
{
    var solved = Solve(name, dcb, rCurve, data, solver, reference, loading);
    var states = solved.Predicted.States;
    var regrowth = states.First(state => state.Step > 200 && state.Kind == StepKind.Dissipative).Step;
    Save(solved.WholeRun(states.MaxBy(state => state.Load).Step, 100, 200, regrowth - 1, states[^1].Step), name);
}
