// Predicts a DCB test from a file of resistance points. If the file also has opening and load, it compares the two.
#load "_solvers.csx"

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/lab/predict.csx -- FILE [options]
      --modulus MPA               the DCB's modulus (required)
      --arm-height MM             the height of one arm (required)
      --width MM                  (required)
      --length MM                 (required)
      --initial-crack MM          (required)
      --to MM                     the final displacement (required)
      --step MM                   the load step (a 500th of that)
      --offset MM                 crack offset for root rotation (0)
      --machine-compliance MM/N   (0, a rigid machine)
      --past MM                   keep only the rows past this crack; those before growth are loading
      --tested-crack MM           the initial crack of the test behind FILE, if it was another specimen
      --solver NAME               all, or one of {SolverNames} (first-arrest)
    {ScriptOptions.TableUsage}
    """
);
if (options.Files.Count != 1)
{
    throw new UsageException($"Give one resistance file, not {options.Files.Count}. See the script's options with: -- --help");
}

var modulus = options.Number("--modulus");
var specimen = Specimen.Dcb(
    modulus,
    options.Number("--arm-height"),
    options.Number("--width"),
    options.Number("--length"),
    options.Number("--offset", 0)
);
var setup = new Setup(specimen, options.Number("--initial-crack"), options.Number("--machine-compliance", 0));
var loading = Loading.Ramp(options.Number("--to"), options.Number("--step", options.Number("--to") / 500));

var table = options.ReadTable(options.Files[0]);
var data = table.ToResistanceData(past: options.Has("--past") ? options.Number("--past") : null, modulus);

// Another specimen's R-curve moves with the initial crack, and its loads are not this specimen's.
var isOtherSpecimen = options.Has("--tested-crack");
data = isOtherSpecimen ? data.ToExtension(options.Number("--tested-crack")) : data;
var measured =
    !isOtherSpecimen && table.Has(Quantity.Opening) && table.Has(Quantity.Load) ? table.ToTestRecord(setup.InitialCrack) : null;
Console.WriteLine($"{data}{(measured is null ? "" : $"; measured peak load {measured.PeakLoad:G4} N")}");

var choice = options.Text("--solver", "first-arrest");
var histories = new List<History>();
foreach (var name in choice == "all" ? SolverNames.Split(", ") : [choice])
{
    var history = SolverNamed(name, data).Run(setup, loading);
    histories.Add(history);
    history.SaveCsv($"predict-{name}.csv");
    Console.WriteLine(history);
    if (measured is not null)
    {
        var error = Comparison.LoadError(history, measured);
        Console.WriteLine(
            $"  against the test: peak {100 * error.Peak:+0.00;-0.00} %, RMS {100 * error.Rms:F2} % of the measured peak, "
                + $"over {100 * error.Reached:F0} % of its rows"
        );
    }
}

var load = measured is null ? Figure.Load(histories) : Figure.AgainstTest(measured, histories);
Figure.Grid(columns: 2, load, Figure.Resistance(data, histories[0]).WithTitle(histories[0].Label)).Save("predict.png");
