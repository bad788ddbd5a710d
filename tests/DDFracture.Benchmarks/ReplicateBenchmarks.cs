namespace DDFracture.Benchmarks;

/// <summary>Merging tests of 1,000 points each, and predicting from them.</summary>
public class ReplicateBenchmarks
{
    private readonly Loading loading = PaperCase.Steps(200);
    private ResistanceData[] tests = [];

    [Params(10, 100, 1000)]
    public int Tests { get; set; }

    [GlobalSetup]
    public void MakeData() =>
        tests = [.. Enumerable.Range(0, Tests).Select(seed => PaperCase.Griffith.Sample(1000, noise: 0.05, seed))];

    [Benchmark]
    public History FirstArrest() => Solver.FirstArrest(ResistanceData.Merge(tests)).Run(PaperCase.Dcb, loading);

    [Benchmark]
    public ScatterBand Band() => ScatterBand.Predict(PaperCase.Dcb, loading, ResistanceData.Merge(tests));
}
