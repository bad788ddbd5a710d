// The data-driven solvers, by the names that --solver takes.

const string SolverNames = "first-arrest, raw-first-arrest, closest-point, consistency, global-minimum";

Solver SolverNamed(string name, ResistanceData data) =>
    name switch
    {
        "first-arrest" => Solver.FirstArrest(data),
        "raw-first-arrest" => Solver.RawFirstArrest(data),
        "closest-point" => Solver.ClosestPoint(data),
        "consistency" => Solver.Consistency(data),
        "global-minimum" => Solver.GlobalMinimum(data),
        _ => throw new UsageException($"There is no solver '{name}'. Choose from {SolverNames}."),
    };
