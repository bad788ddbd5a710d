// Convergence in the number of points and in the noise: 100 data sets per level, 4,500 runs in all.
#load "_setup.csx"

var study = StudyOf(griffith, dcb)
    .WithSolver(Solver.GlobalMinimum, reference: Solver.GlobalReference(griffith))
    .WithSolver(Solver.Consistency)
    .WithSolver(ClosestPoint);

void Report(string name, StudyResult result, int[] histograms, int[] envelopes)
{
    Console.WriteLine(result);
    result.SaveCsv($"{name}.csv");
    Figure[] figures =
    [
        Figure.Convergence(result).WithTitle("Convergence"),
        .. histograms.Select(level => Figure.ErrorHistogram(result, level)),
        .. envelopes.Select(level => Figure.Envelope(result, level)),
    ];
    Figure.Grid(columns: 3, figures).WithPanelSize(480, 340).WithScales(scales).Save($"{name}.png");
}

var overCounts = study.OverCounts([10, 20, 50, 100, 250, 500, 1000, 5000, 10_000], noise: 0, Script.Progress("points"));
Report("convergence-points", overCounts, histograms: [2, 4, 5, 6, 7], envelopes: [2, 7]);

var overNoise = study.OverNoise([0.1, 0.05, 0.025, 5e-3, 5e-4, 5e-5], count: 5000, Script.Progress("noise"));
Report("convergence-noise", overNoise, histograms: [0, 2], envelopes: [0, 2]);
