// Works out the measured rows of the table in docs/validation.md, and draws predicted against measured.
// Run it with: ddfracture run scripts/validate.csx -- FOLDER
// The data are other people's, and that page says where to get them. A set that is not in the folder is named, and skipped.
#load "lab/_beams.csx"
#load "lab/_peek.csx"

var options = Script.Options("Usage: ddfracture run scripts/validate.csx -- FOLDER   (that of the measured data)");
var root = options.FilesUpTo(1) is [var given] ? given : throw new UsageException("Give the folder of the measured data.");
var loads = new List<(string Series, double Measured, double Predicted)>();
var lives = new List<(string Series, double Measured, double Predicted)>();

(string Folder, Func<string, string> Check)[] sets =
[
    ("dcb-replicates", folder => FromTheOthers("DCB replicates", Reduced(folder, "DCB-*.csv", _ => 24.65, _ => null))),
    ("dcb-adhesive", Joints),
    ("concrete", OtherSize),
    ("c188-panels", Panels),
    ("as4-peek", MixedMode),
    ("ct-holes", CrackPath),
    ("pmma-rethore", PressedPlate),
    ("virkler", Lives),
    ("faa", Ratios),
];
foreach (var (name, check) in sets)
{
    var folder = Path.Combine(root, name);
    Console.WriteLine($"{name}: {(Directory.Exists(folder) ? check(folder) : "absent, and skipped")}");
}

var figures = new[] { (Quantity: "peak load (N)", Values: loads), (Quantity: "life (cycles)", Values: lives) }
    .Where(each => each.Values.Count > 0)
    .Select(each => Figure.AgainstMeasured(each.Quantity, each.Values))
    .ToList();
if (figures.Count > 0)
{
    Figure.Grid(columns: 2, figures).Save("validate.png");
    var rows = loads.Concat(lives).Select(each => new object[] { each.Series, each.Measured, each.Predicted });
    Csv.Save("validate.csv", ["series", "measured", "predicted"], rows);
}

double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);

List<ReducedTest> Reduced(string folder, string pattern, Func<int, double> width, Func<int, double?> initialCrack)
{
    var records = Directory.GetFiles(folder, pattern).Order().Select((file, i) => Table.Read(file).ToTestRecord(initialCrack(i)));
    return [.. records.Select((record, i) => Reduction.ModifiedBeamTheory(record, width(i)))];
}

string FromTheOthers(string series, List<ReducedTest> tests)
{
    var cases = LeaveOneOut.Of(tests).Tests;
    loads.AddRange(cases.Select(each => (series, each.Test.Record.PeakLoad, each.History.PeakLoad)));
    return $"RMS load error {Median(cases.Select(each => each.Error.Rms)):P1}, "
        + $"against {Median(cases.Select(each => each.PlateauRms)):P1} for one toughness";
}

string Joints(string folder)
{
    double[] widths = [40.0033, 39.9567, 40.18];
    double[] cracks = [50, 51, 50.5];
    return FromTheOthers("Adhesive joints", Reduced(folder, "measure_*.csv", i => widths[i], i => cracks[i]));
}

string OtherSize(string folder)
{
    var beams = new Beams();
    TestRecord Read(double depth) => Table.Read(Path.Combine(folder, $"beam-{depth}.csv")).ToTestRecord();
    double Error(double from, double to)
    {
        var measured = Read(to);
        var predicted = beams.Predict(Reduction.FromGauge(Read(from), beams.Of(from)), to, measured.MaxOpening)[0];
        loads.Add(("Concrete beams", measured.PeakLoad, predicted.PeakLoad));
        return predicted.PeakLoad / measured.PeakLoad - 1;
    }

    return $"peak {Error(93, 215):+0.0 %;−0.0 %} and {Error(215, 93):+0.0 %;−0.0 %}";
}

string Panels(string folder)
{
    const double Modulus = 72_000;
    var table = Table.Read(Path.Combine(folder, "kr.csv"));
    var curves = table
        .Numbers("panel_width_in")
        .Zip(table.Numbers("effective_half_extension_in"), table.Numbers("K_R_ksi_sqrt_in"))
        .ToLookup(row => row.First, row => (Growth: row.Second * Units.Inch, K: row.Third * Units.KsiSqrtIn));
    string Error(double fromInches, double toInches, double heightInches)
    {
        var (width, source) = (toInches * Units.Inch, curves[fromInches]);
        var panel = Specimen.MiddleTension(Modulus, 0.063 * Units.Inch, width, heightInches * Units.Inch);
        var resistances = source.Select(each => each.K * each.K / Modulus);
        var data = ResistanceData.FromExtension(source.Select(each => each.Growth), resistances);

        // No loads were published, so the panel's own points tell what it carried.
        var measured = curves[toInches].Max(each => each.K / panel.StressIntensity(1, width / 8 + each.Growth));
        var setup = new Setup(panel, width / 8).AsElastic();
        var predicted = Strength.Of(setup, data.WithCrackKind(CrackKind.Equivalent)).Load;
        loads.Add(("Aluminium panels", measured, predicted));
        return $"{predicted / measured - 1:+0.0 %;−0.0 %}";
    }

    return $"failure load {Error(60, 16, 43)}, {Error(60, 6.3, 20)} and {Error(16, 6.3, 20)}";
}

string MixedMode(string folder)
{
    Table Read(string name) => Table.Read(Path.Combine(folder, name));
    var (measured, _, predicted) = PredictMixedMode(Read("dcb.csv"), Read("enf.csv"), Read("mmb50.csv"));
    loads.Add(("Mixed mode", measured.PeakLoad, predicted.PeakLoad));
    return $"peak {predicted.PeakLoad / measured.PeakLoad - 1:+0.0 %;−0.0 %}";
}

string CrackPath(string folder)
{
    var path = Part.Polygon([(-10, -24), (40, -24), (40, 24), (-10, 24)], Elasticity.Isotropic(72_000, 0.33), thickness: 5)
        .WithHole((0, 11), radius: 5)
        .WithHole((0, -11), radius: 5)
        .WithHole((18, 10), radius: 4)
        .WithHole((25, -10), radius: 4)
        .WithHole((30, 0), radius: 2)
        .WithPinLoad((0, 11), force: (0, 1))
        .WithPinLoad((0, -11), force: (0, -1))
        .WithCrack(mouth: (-10, 1.6), tip: (8, 1.6))
        .FindPath();
    var measured = Table.Read(Path.Combine(folder, "notch-1.6.csv"));
    var distances = measured.Numbers("x").Zip(measured.Numbers("y"), (x, y) => path.DistanceTo((x, y)));
    return $"{distances.Average():F2} mm apart on average";
}

string PressedPlate(string folder)
{
    var path = Part.Polygon([(0, 0), (140, 0), (140, 70), (0, 70)], Elasticity.Isotropic(3200, 0.38), thickness: 10)
        .WithHole((95, 35), radius: 15)
        .WithClamp((0, 15), (0, 55))
        .WithGrip((140, 15), (140, 55), force: (-1, 0))
        .WithCrack(mouth: (81.743, 27.982), tip: (64.608, 18.911))
        .FindPath();
    var measured = Table.Read(Path.Combine(folder, "path.csv"));
    var distances = measured.Numbers("x").Zip(measured.Numbers("y"), (x, y) => path.DistanceTo((x, y)));
    return $"{distances.Average():F2} mm apart on average";
}

string Lives(string folder)
{
    var panel = Specimen.MiddleTension(modulus: 72_000, thickness: 2.54, panelWidth: 152.4, height: 558.8);
    var cycling = Cycling.Force(max: 23_361, ratio: 0.2);
    var tests = Table.Read(Path.Combine(folder, "curves.csv")).SplitBy("specimen");
    var rates = tests.Select(test => test.ToRateData(panel, cycling)).ToList();
    var inside = 0;
    for (var left = 0; left < tests.Count; left++)
    {
        var life = Life.Of(new Setup(panel, 9), RateData.Merge(rates.Where((_, i) => i != left)), cycling, finalCrack: 49.8);
        var measured = tests[left].Values(Quantity.Cycles)[^1];
        inside += life.Interval().Contains(measured) ? 1 : 0;
        lives.Add(("2024-T3 panels", measured, life.Cycles));
    }

    var error = lives.Average(each => Math.Abs(each.Predicted / each.Measured - 1));
    return $"mean error {error:P1}; {inside} of {tests.Count} in the 90 % interval";
}

string Ratios(string folder)
{
    var alloys = Table.Read(Path.Combine(folder, "points.csv")).SplitBy("material");
    var cases = alloys.SelectMany(alloy => RatioCheck.Of(alloy.ToRatePoints())).ToList();
    return $"mean error {cases.Average(each => Math.Abs(each.Error)):P1}, "
        + $"against {cases.Average(each => Math.Abs(each.WalkerError)):P1} for Walker's law";
}
