// Checks a solver's mechanics on your setup and data, over random load paths with unloading.
// Run it with: ddfracture run scripts/verify.csx
// If an invariant fails, it prints the smallest case that shows it and the seed that replays it, and exits with 1.

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/verify.csx -- [options] [RESISTANCE_FILE]
      --cases N                   random load paths per invariant (100)
      --seed N                    the seed to replay (1)
      --past MM                   keep only the file's rows past this crack
    {ScriptOptions.TableUsage}
    """
);

// Put your own setup, data and solver here. Units are N, mm and MPa.
var specimen = Specimen.Dcb(modulus: 70_000, armHeight: 3, width: 1, length: 30);
var setup = new Setup(specimen, initialCrack: 3, machineCompliance: 2e-3);
var data = options.FilesUpTo(1) is [var file]
    ? options.ReadTable(file).ToResistanceData(past: options.Has("--past") ? options.Number("--past") : null)
    : Material.RCurve(toughness: 0.06, riseLength: 3).Sample(count: 200, minCrack: 0, maxCrack: 33, noise: 0.025, seed: 1);

// Make the solver from the points that it is given, since a trial changes their units. See: ddfracture manual verification
Solver MySolver(ResistanceData points) => Solver.FirstArrest(points);

var report = Verifier.Check(
    Trials.LoadPaths(setup, data),
    trial => MySolver(trial.Data),
    cases: options.WholeNumber("--cases", 100),
    seed: options.WholeNumber("--seed", 1)
);
Console.WriteLine(report);

// Any single run can be audited too.
var history = MySolver(data).Run(setup, Loading.Through([0.15, 0, 0.4], step: 1.5e-3));
var residuals = KuhnTucker.Audit(history);
Console.WriteLine(
    $"Largest Kuhn-Tucker residual of one run: {residuals.Select(step => step.Largest).DefaultIfEmpty(0).Max():G3}"
);
Figure.Resistance(data, history).Save("verify.png");
history.SaveCsv("verify.csv");

return report.Passed ? 0 : 1;
