// An inspector found a thumbnail crack in a welded plate. How long will it last, and how often should it be inspected?
// Run it with: ddfracture run scripts/fatigue/surface-crack.csx
// Without files it works on SIMULATED rates. For your own (ΔK, da/dN and R), one file a test, add: -- a.csv b.csv c.csv

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/fatigue/surface-crack.csx -- [options] [FILE...]
      --residual FILE             the residual stress against the depth (80 MPa at the face, falling to 20)
      --survive CYCLES            also find the largest flaw of this shape that survives so long
    {ScriptOptions.GrowthTableUsage}
    """
);
Quantity[] ofProfile = [Quantity.Depth, Quantity.Stress];
var measured = options.Files.Select(file => options.ReadTableWithout(file, ofProfile).ToRatePoints());
var rates = RateData.Merge(options.Files.Count > 0 ? measured : Simulated());
var residual = options.Has("--residual")
    ? options.ReadTableOf(options.Text("--residual"), ofProfile).ToStressProfile()
    : new StressProfile(distances: [0, 20], stresses: [80, 20]);

// The flaw, its cycles and its material's toughness. Units are mm and MPa. For a metal that may yield, add
// .WithTensile(TensileData.FromStrengths(proof, ultimate, modulus)) to the flaw.
var flaw = Flaw.Surface(depth: 2, halfLength: 5, thickness: 20, width: 300)
    .WithStresses(tension: 0.8, bending: 0.2)
    .WithResidualStress(residual);
var cycling = Cycling.Stress(max: 100, ratio: 0.1);
var toughness = ResistanceData.FromToughness(24 * Units.MPaSqrtM, modulus: 72_000);

var life = FlawLife.Of(flaw, rates, cycling, resistance: toughness);
Console.WriteLine($"From {(options.Files.Count > 0 ? "your" : "simulated")} rates:");
Console.WriteLine(life);

// Two inspections fall between a depth that is sure to be found and the lower end of the life's 90 % interval.
// They start from the worst shape of that depth, five times as long as deep, unless a surfaceLength is given.
var advice = life.TestLives.Count > 1
    ? $"Inspect every {life.InspectionInterval(detectableDepth: 3):F0} cycles, to find a depth of 3 mm."
    : "One test shows no scatter, so it gives no inspection interval.";
Console.WriteLine(advice);

life.SaveCsv("surface-crack.csv");
var figure = Figure.Grid(columns: 3, Figure.Fronts(life), Figure.FlawGrowth(life), Figure.AlongFront(flaw, load: 100));
figure.Save("surface-crack.png");
var report = new Report($"A surface crack{(options.Files.Count > 0 ? "" : ", from simulated rates")}")
    .WithResult(life)
    .WithText(advice)
    .WithFigure(figure, "The fronts, the growth of both axes, and K along the first front.");
if (options.Has("--survive"))
{
    var largest = life.LargestFlawSurviving(options.Number("--survive"));
    Console.WriteLine(largest);
    report = report.WithResult(largest);
}

report.Save("surface-crack.html");

// Four tests at each of two ratios, each at its own pace.
IEnumerable<RateData> Simulated() =>
    from ratio in new[] { 0.1, 0.6 }
    from test in Enumerable.Range(1, 4)
    let ranges = MathNet.Numerics.Generate.LogSpaced(20, 0.3, 1.6)
    let speeds = ranges.Select(range => (0.8 + 0.08 * test) * (1 + 2 * ratio) * 6e-8 * Math.Pow(range, 3))
    select RateData.FromPoints(ranges.Select(range => range * Units.MPaSqrtM), speeds, ratio).WithSource($"Test {test}");
