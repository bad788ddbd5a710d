// How many resistance points does a prediction need? Solves one problem on 100 random data sets of each size.
// Run it with: ddfracture run scripts/convergence.csx
// Units are N, mm and MPa.

var options = Script.Options(
    """
    Usage: ddfracture run scripts/convergence.csx -- [options]
      --noise SHARE               the greatest error of a point (0.025)
    """
);
options.FilesUpTo(0);

var specimen = Specimen.Dcb(modulus: 70_000, armHeight: 3, width: 1, length: 30);
var setup = new Setup(specimen, initialCrack: 3, machineCompliance: 2e-3);
var material = Material.RCurve(toughness: 0.06, riseLength: 3);
var loading = Loading.Ramp(0.5, step: 1.5e-3);

// Sample a little past the specimen's end, so that no run stops for lack of data.
var study = new Study(setup, loading, material, minCrack: 0, maxCrack: 33)
    .WithSolver(data => Solver.ClosestPoint(data))
    .WithSolver(data => Solver.FirstArrest(data));

var result = study.OverCounts([20, 50, 200, 1000, 5000], options.Number("--noise", 0.025), Script.Progress("study"));

Console.WriteLine(result);
Figure
    .Grid(columns: 2, Figure.Convergence(result), Figure.ErrorHistogram(result, level: 1), Figure.Envelope(result, level: 1))
    .Save("convergence.png");
result.SaveCsv("convergence.csv");
