namespace DDFracture.Benchmarks;

/// <summary>Both of the paper's convergence studies in full: 4,500 runs.</summary>
public class StudyBenchmarks
{
    [Benchmark]
    public StudyResult[] OneThread() => Both(threads: 1);

    [Benchmark(Baseline = true)]
    public StudyResult[] TwoThreads() => Both(threads: 2);

    private static StudyResult[] Both(int threads)
    {
        var study = PaperCase.ConvergenceStudy().WithThreads(threads);
        return
        [
            study.OverCounts([10, 20, 50, 100, 250, 500, 1000, 5000, 10_000]),
            study.OverNoise([0.1, 0.05, 0.025, 5e-3, 5e-4, 5e-5], count: 5000),
        ];
    }
}
