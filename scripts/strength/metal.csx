// What does this cracked metal lug carry? From a tensile test and compact tests to its failure load, beside the linear one.
// Run it with: ddfracture run scripts/strength/metal.csx
// Without files it works on SIMULATED tests. For your own, add: -- --tensile tensile.csv --initial-crack 26 a.csv b.csv
// Then set your metal's modulus below, and the specimens' sizes with the options.

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/strength/metal.csx -- [options] [COMPACT_FILE...]
      --thickness MM              B of the compact specimens (25)
      --net-thickness MM          Bn, between their side grooves (B)
      --width MM                  their W (50)
      --initial-crack MM          their a₀ (26)
      --tensile FILE              a tensile test, with stress and strain
    {ScriptOptions.UsageOf(Quantity.Stress, Quantity.Strain)}
    {ScriptOptions.TableUsage}
    """
);

// The metal. Units are N, mm and MPa.
const double Modulus = 69_000;
var tensileFile = options.Has("--tensile") ? options.Text("--tensile") : Script.Beside("simulated-tensile.csv");
var tensile = options.ReadTableOf(tensileFile, Quantity.Stress, Quantity.Strain).ToTensileData(Modulus);
Console.WriteLine(tensile);

var thickness = options.Number("--thickness", 25);
var netThickness = options.Number("--net-thickness", thickness);
var compact = Specimen.CompactTension(Modulus, thickness, options.Number("--width", 50), planeStrainPoisson: 0.33);
var files = options.Files.Count > 0 ? options.Files : [Script.Beside("simulated-compact.csv")];
var tables = files.Select(file => options.ReadTableWithout(file, Quantity.Stress, Quantity.Strain));
var records = tables.Select(table => table.ToTestRecord(options.Number("--initial-crack", 26)));
var tests = records.Select(record => Reduction.FromUnloadings(record, compact, tensile, netThickness)).ToList();
tests.ForEach(Console.WriteLine);
var data = ResistanceData.Merge(tests.Select(test => test.Data));

// The part: a pinned lug, with a crack from its hole.
var outline = Outline.From((-80, -20)).LineTo((0, -20)).ArcTo((0, 20), through: (20, 0)).LineTo((-80, 20));
var lug = Part.Of(outline, Elasticity.Isotropic(Modulus, poisson: 0.33), thickness: 20)
    .WithHole((0, 0), radius: 10)
    .WithPinLoad((0, 0), force: (1, 0))
    .WithClamp((-80, -20), (-80, 20))
    .WithCrack(mouth: (0, 10), tip: (0, 13));
var setup = lug.ToSpecimen().ToSetup();

var strength = Strength.Of(setup.WithTensile(tensile, Script.Progress("plasticity")), data);
Console.WriteLine(strength);
Console.WriteLine($"Without plasticity, the same points would give {Strength.Of(setup.AsElastic(), data).Load:F0} N.");

var figure = Figure.Grid(
    columns: 2,
    [Figure.Tensile(tensile), Figure.JResistance(tests[0]), Figure.Assessment(strength), Figure.Yielding(strength)]
);
figure.Save("metal.png");
new Report($"Strength of a cracked lug{(options.Files.Count > 0 && options.Has("--tensile") ? "" : ", from simulated tests")}")
    .WithResult(strength)
    .WithFigure(figure, "The tensile curve, the J-R points, the assessment diagram, and where the lug has yielded as it fails.")
    .Save("metal.html");
