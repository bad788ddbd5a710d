// Growth per second: the time to failure of a glass bar under a held load, and its strength at three loading speeds.
// Run it with: ddfracture run scripts/fatigue/slow-growth.csx
// Without a file it works on SIMULATED points. For your own, of K and crack speed, add: -- speeds.csv

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/fatigue/slow-growth.csx -- [options] [FILE]   (put your bar in the script)
    {ScriptOptions.UsageOf(Quantity.CrackSpeed)}
    {ScriptOptions.TableUsage}
    """
);

double[] intensities = [.. Enumerable.Range(0, 40).Select(i => (0.25 + 0.0125 * i) * Units.MPaSqrtM)];
var speeds = options.FilesUpTo(1) is [var file]
    ? options.ReadTable(file).ToSpeedPoints()
    : RateData.FromSpeeds(intensities, intensities.Select(k => 1e-7 * Math.Exp(1.3 * (k - intensities[0]))));

var setup = new Setup(Specimen.ThreePointBend(modulus: 70_000, thickness: 5, depth: 10), initialCrack: 4);
var life = Life.UnderLoad(setup, speeds, load: 22, finalCrack: 6);
Console.WriteLine($"From {(options.Files.Count > 0 ? "your" : "simulated")} speeds:");
Console.WriteLine(life);
life.SaveCsv("slow-growth.csv");

var ramps = new[] { 1e-6, 1e-4, 1e-2 }.Select(speed => RampResponse.ToDisplacement(setup, speeds, speed)).ToList();
ramps.ForEach(Console.WriteLine);
Figure.Grid(columns: 3, Figure.Rates(speeds, life), Figure.Growth(life), Figure.Ramps(ramps)).Save("slow-growth.png");
