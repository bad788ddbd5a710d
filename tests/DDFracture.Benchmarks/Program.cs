using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

if (args is ["memory"])
{
    DDFracture.Benchmarks.PeakMemory.OfPrediction();
    return 0;
}

if (args is ["report", .. var tool])
{
    DDFracture.Benchmarks.PeakMemory.OfReport(tool.FirstOrDefault());
    return 0;
}

// In one process, so that every figure is measured side by side with its baseline.
var job = Job
    .Default.WithWarmupCount(3)
    .WithIterationCount(7)
    .WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(20), logOutput: false));
var summaries = BenchmarkSwitcher
    .FromAssembly(typeof(Program).Assembly)
    .Run(
        args.Length > 0 ? args : ["--filter", "*"],
        DefaultConfig.Instance.AddJob(job).HideColumns("Error", "RatioSD", "Gen0", "Gen1", "Gen2", "Alloc Ratio")
    );
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
