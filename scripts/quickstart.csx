// Predicts how a crack grows in a double cantilever beam (DCB), from 50 noisy resistance points.
// Run it with: ddfracture run scripts/quickstart.csx
// Units are N, mm and MPa.

var options = Script.Options($"Usage: ddfracture run scripts/quickstart.csx -- [options] [FILE]\n{ScriptOptions.TableUsage}");

// What is known exactly: the specimen, its initial crack and the machine.
const double Modulus = 70_000;
var specimen = Specimen.Dcb(Modulus, armHeight: 3, width: 1, length: 30);
var setup = new Setup(specimen, initialCrack: 3, machineCompliance: 2e-3);

// What is known only from data: the resistance. Give a file of crack length and G, or take synthetic points with ±2.5 % noise.
var material = Material.Griffith(toughness: 0.06);
var data = options.FilesUpTo(1) is [var file]
    ? options.ReadTable(file).ToResistanceData(modulus: Modulus)
    : material.Sample(count: 50, minCrack: 0, maxCrack: 33, noise: 0.025, seed: 1);

// Load to 0.15 mm, unload, and reload to 0.4 mm.
var loading = Loading.Through([0.15, 0, 0.4], step: 1.5e-3);

// The solver sees only the points. Synthetic ones have a reference, which knows the law that they came from.
var predicted = Solver.FirstArrest(data).Run(setup, loading);
List<History> runs = options.Files.Count > 0 ? [predicted] : [predicted, Solver.LocalReference(material).Run(setup, loading)];
runs.ForEach(Console.WriteLine);

// Relative paths land in the output folder, out/. A figure can also be an .svg.
var response = Figure.Response([.. runs]);
var resistance = Figure.Resistance(data, predicted);
Figure.Grid(columns: 3, response, resistance).Save("quickstart.png");
predicted.SaveCsv("quickstart.csv");
