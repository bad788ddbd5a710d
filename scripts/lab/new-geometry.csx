// From the raw files of DCB tests to a prediction, with its scatter, for a specimen of another geometry.
// Run it with: ddfracture run scripts/lab/new-geometry.csx
// Without files it works on SIMULATED tests. For your own, add: -- --width 25 test1.csv test2.csv ...

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/lab/new-geometry.csx -- [--width MM FILE...]
      --width MM                  the width of the tested specimens
      --initial-crack MM          their initial crack (each file's first crack reading)
    {ScriptOptions.TableUsage}
    """
);
var simulated = options.Files.Count == 0;
var files = simulated ? Enumerable.Range(1, 4).Select(SimulateTest).ToList() : options.Files;
var width = options.Number("--width", simulated ? 25 : null);
double? initialCrack = options.Has("--initial-crack") ? options.Number("--initial-crack") : null;

// 1. Each file's opening, load and crack length give an R-curve, by crack extension.
var tests = files
    .Select(file => Reduction.ModifiedBeamTheory(options.ReadTable(file).ToTestRecord(initialCrack), width))
    .ToList();
tests.ForEach(Console.WriteLine);
var data = ResistanceData.Merge(tests.Select(test => test.Data));

// 2. The specimen to predict, of the same material. Put your own here; units are N, mm and MPa.
//    Take its modulus and its crack offset, for root rotation, from what the tests imply.
var specimen = Specimen.TaperedDcb(
    modulus: 40_000,
    startHeight: 3,
    endHeight: 5,
    taperStart: 55,
    taperLength: 30,
    width: 20,
    length: 150,
    crackOffset: 5
);
var setup = new Setup(specimen, initialCrack: 45, machineCompliance: 1e-3);
var loading = Loading.Ramp(16, step: 0.02);

// 3. The prediction, and a 90 % band from the scatter between the tests.
var predicted = Solver.FirstArrest(data).Run(setup, loading);
Console.WriteLine(predicted);
predicted.SaveCsv("new-geometry.csv");

var load = Figure.Load(predicted).WithTitle(simulated ? "Predicted from simulated tests" : "Predicted");
if (tests.Count > 1)
{
    var band = ScatterBand.Predict(setup, loading, data);
    Console.WriteLine(band);
    Console.WriteLine("\nHow well the tests predict each other:");
    Console.WriteLine(LeaveOneOut.Of(tests));
    band.SaveCsv("new-geometry-band.csv");
    load = load.WithBand(band);
}

Figure.Grid(columns: 3, Figure.Calibration(tests), Figure.RCurves(data), load).Save("new-geometry.png");

// Writes a file as a test machine would: a rising R-curve that differs between specimens, and a noisy load cell.
string SimulateTest(int number)
{
    var random = new Random(number);
    var plateau = 0.9 + 0.04 * number;
    var material = Material.FromFunction(crack => plateau - 0.4 * Math.Exp(-Math.Max(0, crack - 40) / 6));
    var dcb = Specimen.Dcb(modulus: 40_000, armHeight: 2.7, width: 25, length: 150, crackOffset: 5);
    var test = Solver.LocalReference(material).Run(new Setup(dcb, initialCrack: 40), Loading.Ramp(30, step: 0.15));
    return Csv.Save(
        $"simulated-test-{number}.csv",
        ["Extension (mm)", "Load (kN)", "Crack length (mm)"],
        test.States.Select(state =>
            new object[] { state.Opening, state.Load / 1000 * (0.99 + 0.02 * random.NextDouble()), Math.Round(state.Crack, 1) }
        )
    );
}
