// Saves one small file of each kind that a result or a set of data can be saved as.
var dcb = new Setup(Specimen.Dcb(modulus: 70_000, armHeight: 3, width: 1, length: 30), initialCrack: 3, machineCompliance: 2e-3);
var (material, loading) = (Material.Griffith(toughness: 0.06), Loading.Ramp(0.2, step: 0.01));
var data = material.Sample(count: 20, minCrack: 0, maxCrack: 33, noise: 0.025, seed: 1);
var coupons = Enumerable.Range(1, 3).Select(seed => material.Sample(20, 0, 33, 0.025, seed).WithSource($"test {seed}"));
Solver.ClosestPoint(data).Run(dcb, loading).SaveCsv("history.csv");
data.SaveCsv("data.csv");
ScatterBand.Predict(dcb, loading, ResistanceData.Merge(coupons)).SaveCsv("band.csv");
new Study(dcb, loading, material, minCrack: 0, maxCrack: 33)
    .WithSolver(points => Solver.ClosestPoint(points))
    .WithReplicates(3)
    .OverCounts([10, 100])
    .SaveCsv("study.csv");

var panel = Specimen.MiddleTension(modulus: 72_000, thickness: 2, panelWidth: 150, height: 500);
var (setup, cycling) = (new Setup(panel, initialCrack: 10), Cycling.Force(max: 15_000, ratio: 0.1));
double[] cracks = [10, 12, 14, 17, 20, 24, 28];
double[] cycles = [0, 21_000, 36_000, 53_000, 65_000, 77_000, 85_000];
var rates = RateData.Merge(
    RateData.FromTest("a", cycles, cracks, panel, cycling),
    RateData.FromTest("b", cycles.Select(count => 1.2 * count), cracks, panel, cycling)
);
rates.SaveCsv("rates.csv");
Life.Of(setup, rates, cycling, finalCrack: 28).SaveCsv("life.csv");
FatigueResults.Of(rates).SaveCsv("fatigue-series.csv");

var flaw = Flaw.Surface(depth: 4, halfLength: 8, thickness: 20, width: 300);
FlawLife.Of(flaw, rates, Cycling.Stress(max: 125, ratio: 0.1), finalDepth: 6).SaveCsv("flaw-life.csv");

var speeds = RateData.FromSpeeds([100, 400, 3000], [1e-9, 1e-4, 1e3]);
speeds.SaveCsv("speeds.csv");
RampResponse.ToForce(setup, speeds, loadRate: 100).SaveCsv("ramp.csv");

var curve = ResistanceData.FromExtension([0, 2, 4, 8, 12, 20, 30], [17, 37, 58, 94, 121, 150, 163]).WithWarning("Made up.");
curve.WithThickness(2).SaveCsv("curve.csv");
Strength.Of(setup.AsElastic(), curve).SaveCsv("strength.csv");

var beam = new Setup(Specimen.Dcb(modulus: 40_000, armHeight: 2.7, width: 25, length: 150), initialCrack: 40);
var beams = new[] { 0.85, 0.9, 0.95 }
    .Select(toughness => Solver.LocalReference(Material.Griffith(toughness)).Run(beam, Loading.Ramp(12, step: 0.1)))
    .Select((run, i) => StandardResults.OfDcb(TestRecord.Simulated($"beam {i + 1}", run), armHeight: 2.7, width: 25))
    .ToList();
beams.SaveCsv("series.csv");
LeaveOneOut.Of(beams.Select(test => test.Test)).SaveCsv("left-out.csv");

var compact = Specimen.CompactTension(modulus: 69_000, thickness: 25, length: 50);
var record = Table.Read(Script.Beside("../../../scripts/strength/simulated-compact.csv")).ToTestRecord(initialCrack: 26);
new[] { ToughnessResults.Of(record, compact, TensileData.FromStrengths(282, 330, 69_000)) }.SaveCsv("metal-series.csv");
Solver.LocalReference(Material.Griffith(5)).Run(new Setup(compact, 26), Loading.Ramp(0.3, step: 0.03)).SaveCsv("own.csv");
