// How long will this crack take to grow? From raw tests of crack length against cycles to a life and its interval.
// Run it with: ddfracture run scripts/fatigue/life.csx
// Without files it works on SIMULATED tests. For your own, put your specimen below and add: -- tests.csv ...

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/fatigue/life.csx -- [options] [FILE...]
      --max-load N                the tests' greatest force (23361)
      --ratio R                   their load ratio (0.2)
      --load-factor F             predict at this times their force (1)
      --from MM                   the initial crack of the prediction (9)
      --to MM                     its final crack (49.8)
    {ScriptOptions.GrowthTableUsage}
    """
);

// The tested specimen: a panel whose crack is the half length. Units are N, mm and MPa.
var panel = Specimen.MiddleTension(modulus: 72_000, thickness: 2.54, panelWidth: 152.4, height: 558.8);
var (max, ratio) = (options.Number("--max-load", 23_361), options.Number("--ratio", 0.2));
var files = options.Files.Count > 0 ? options.Files : [SimulateTests()];
var rates = RateData.Merge(files.Select(file => options.ReadTable(file).ToRateData(panel, Cycling.Force(max, ratio))));

// The prediction. It could as well be for any other specimen, or a drawn part.
var factor = options.Number("--load-factor", 1);
var (setup, cycling, finalCrack) = (
    new Setup(panel, options.Number("--from", 9)),
    Cycling.Force(factor * max, ratio),
    options.Number("--to", 49.8)
);
var life = Life.Of(setup, rates, cycling, finalCrack);
var paris = Life.Of(setup, RateLaw.Paris(rates).Over(rates), cycling, life.Crack > setup.InitialCrack ? life.Crack : finalCrack);
Console.WriteLine(rates);
Console.WriteLine(life);
Console.WriteLine($"A Paris law through the same rates gives {paris.Cycles:G6} cycles.");

life.SaveCsv("life.csv");
rates.SaveCsv("life-rates.csv");
Figure[] panels =
[
    Figure.Rates(rates, life),
    Figure.Growth(life, factor == 1 ? rates : null),
    .. life.TestLives.Count > 1 ? [Figure.Lives(life)] : Array.Empty<Figure>(),
];
var figure = Figure.Grid(columns: 3, panels).WithTitle(options.Files.Count > 0 ? "" : "Simulated tests");
figure.Save("life.png");
new Report("Fatigue life").WithResult(life).WithText($"The cycles: {cycling}.").WithFigure(figure).Save("life.html");

// Writes a file as a lab would: twelve specimens, each at its own pace, with a knee in the rate and noisy steps.
string SimulateTests()
{
    var (random, rows) = (new Random(1), new List<object[]>());
    for (var specimen = 1; specimen <= 12; specimen++)
    {
        var (pace, cycles) = (0.88 + 0.24 * random.NextDouble(), 0.0);
        for (var crack = 9.0; crack <= 50; crack += 0.5)
        {
            rows.Add([specimen, crack, Math.Round(cycles)]);
            var range = panel.StressIntensity((1 - ratio) * max, crack + 0.25) / Units.MPaSqrtM;
            cycles += 0.5 / (pace * 7e-5 * Math.Pow(range / 10, range < 10 ? 4.5 : 2.8)) * (0.8 + 0.4 * random.NextDouble());
        }
    }

    return Csv.Save("simulated-growth.csv", ["specimen", "a (mm)", "N (cycles)"], rows);
}
