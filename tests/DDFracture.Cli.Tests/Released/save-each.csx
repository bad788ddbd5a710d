// Saves one small file of each kind, with the API of release 1.0.
var setup = new Setup(Specimen.Dcb(modulus: 70_000, armHeight: 3, width: 1, length: 30), initialCrack: 3, machineCompliance: 2e-3);
var (material, loading) = (Material.Griffith(toughness: 0.06), Loading.Ramp(0.2, step: 0.01));
var data = material.Sample(count: 20, minCrack: 0, maxCrack: 33, noise: 0.025, seed: 1);
var tests = Enumerable.Range(1, 3).Select(seed => material.Sample(20, 0, 33, noise: 0.025, seed: seed).WithSource($"test {seed}"));

Solver.ClosestPoint(data).Run(setup, loading).SaveCsv("history.csv");
data.SaveCsv("data.csv");
ScatterBand.Predict(setup, loading, ResistanceData.Merge(tests)).SaveCsv("band.csv");
new Study(setup, loading, material, minCrack: 0, maxCrack: 33)
    .WithSolver(points => Solver.ClosestPoint(points))
    .WithReplicates(3)
    .OverCounts([10, 100])
    .SaveCsv("study.csv");
