namespace DDFracture.Benchmarks;

/// <summary>
/// The paper's DCB over 251 steps, with ±2.5 % noise on points in random order, as a user would hand them over.
/// </summary>
internal sealed class Workload
{
    private readonly Loading loading = PaperCase.Steps(251);
    private readonly double[] energies;

    public Workload(int count)
    {
        var points = PaperCase.Griffith.Sample(count, noise: 0.025, seed: 1).ToArray();
        new Random(1).Shuffle(points);
        Cracks = Array.ConvertAll(points, point => point.Crack);
        Resistances = Array.ConvertAll(points, point => point.Resistance);
        energies = Array.ConvertAll(points, point => point.Energy);
    }

    public double[] Cracks { get; }

    public double[] Resistances { get; }

    /// <summary>Everything from the raw arrays on: checking, copying, sorting, preparing and stepping.</summary>
    public History Run(string solver, SearchMode mode = SearchMode.Pruned)
    {
        var data = ResistanceData.From(Cracks, Resistances, energies);
        var made = solver switch
        {
            nameof(Solver.GlobalMinimum) => Solver.GlobalMinimum(data),
            nameof(Solver.Consistency) => Solver.Consistency(data),
            nameof(Solver.ClosestPoint) => Solver.ClosestPoint(data),
            _ => Solver.FirstArrest(data),
        };
        return (made is PaperSolver paper ? paper.Prepare(PaperCase.Dcb, mode) : made.Prepare(PaperCase.Dcb)).Run(loading);
    }
}
