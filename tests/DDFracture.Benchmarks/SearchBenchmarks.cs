namespace DDFracture.Benchmarks;

/// <summary>The paper's literal scans against the pruned searches, on 10,000 points.</summary>
public class SearchBenchmarks
{
    private readonly Workload workload = new(10_000);

    [Params(nameof(Solver.ClosestPoint), nameof(Solver.GlobalMinimum), nameof(Solver.Consistency))]
    public string Algorithm { get; set; } = "";

    [Benchmark]
    public History Literal() => workload.Run(Algorithm, SearchMode.Literal);

    [Benchmark(Baseline = true)]
    public History Pruned() => workload.Run(Algorithm);
}
