// Saves one small file of each kind that release 1.1 added, with its API.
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

var speeds = RateData.FromSpeeds([100, 400, 3000], [1e-9, 1e-4, 1e3]);
speeds.SaveCsv("speeds.csv");

var curve = ResistanceData.FromExtension([0, 2, 4, 8, 12, 20, 30], [17, 37, 58, 94, 121, 150, 163]).WithWarning("Made up.");
curve.SaveCsv("curve.csv");
Strength.Of(setup, curve).SaveCsv("strength.csv");

var beam = new Setup(Specimen.Dcb(modulus: 40_000, armHeight: 2.7, width: 25, length: 150), initialCrack: 40);
var run = Solver.LocalReference(Material.Griffith(0.9)).Run(beam, Loading.Ramp(12, step: 0.1));
new[] { StandardResults.OfDcb(TestRecord.Simulated("beam", run), armHeight: 2.7, width: 25) }.SaveCsv("series.csv");

// What a user's own specimen and solver could override.
class Own() : Specimen(width: 1, length: 30)
{
    public override double Modulus => 70_000;

    public override bool HasGauge => true;

    public override IReadOnlyList<string> Warnings => ["Of my specimen."];

    protected override double ComplianceAt(double crack) => 1e-5 * crack * crack * crack;

    protected override double GaugeComplianceAt(double crack) => 2 * ComplianceAt(crack);

    protected override double ModeMixAt(double crack) => 0;
}

var own = Solver.LocalReference(Material.Griffith(0.06)).Run(new(new Own(), 3), Loading.Ramp(0.05, step: 0.01));
own.SaveCsv("own.csv");
Console.WriteLine($"{own.Warnings.Single()} {Life.Of(new(panel, 12), rates, cycling, 20).Cycles:F0}");
