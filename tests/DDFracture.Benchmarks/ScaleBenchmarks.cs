namespace DDFracture.Benchmarks;

/// <summary>Whole runs on camera-sized data, against one sort of the same pairs.</summary>
[MemoryDiagnoser]
public class ScaleBenchmarks
{
    private Workload workload = new(1);

    [Params(1_000_000, 10_000_000)]
    public int Points { get; set; }

    [GlobalSetup]
    public void MakeData() => workload = new(Points);

    [Benchmark(Baseline = true)]
    public void ArraySort() => Array.Sort([.. workload.Cracks], [.. workload.Resistances]);

    [Benchmark]
    public History GlobalMinimum() => workload.Run(nameof(GlobalMinimum));

    [Benchmark]
    public History Consistency() => workload.Run(nameof(Consistency));

    [Benchmark]
    public History ClosestPoint() => workload.Run(nameof(ClosestPoint));

    [Benchmark]
    public History FirstArrest() => workload.Run(nameof(FirstArrest));
}
