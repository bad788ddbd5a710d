// From resistance data and an outline with holes to the crack's path, and the load curve with its band.
// Run it with: ddfracture run scripts/parts/bracket.csx
// Without files it works on SIMULATED coupons. For your own R-curves, by crack extension, add: -- a.csv b.csv c.csv

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/parts/bracket.csx -- [options] [FILE...]   (put your part in the script)
      --initial-crack MM          for files of crack length: that of each coupon, as in 25:24.6
    {ScriptOptions.TableUsage}
    """
);

// 1. The material is known only as points. Units are N, mm and MPa.
const double Modulus = 72_000;
var tests = options.Files.Count > 0
    ? options.ReadRCurves(Modulus, "--initial-crack")
    : Enumerable.Range(1, 5).Select(SimulatedCoupon);
var data = ResistanceData.Merge(tests);
Console.WriteLine($"A part of modulus {Modulus} MPa, from {(options.Files.Count > 0 ? "your" : "simulated")} coupons.");

// 2. The part: bolted to a wall on the left, and pulled down through a pin. Forces are shares of the load.
var outline = Outline.From((0, -45)).LineTo((90, -5)).ArcTo((85, 25), through: (100, 10)).LineTo((0, 25));
var bracket = Part.Of(outline, Elasticity.Isotropic(Modulus, poisson: 0.33), thickness: 4)
    .WithHole((85, 10), radius: 6)
    .WithHole((44, 2), radius: 8)
    .WithHole((17, -17), radius: 9)
    .WithClamp((0, -45), (0, 25))
    .WithPinLoad((85, 10), force: (0, -1))
    .WithCrack(mouth: (26, 25), tip: (26, 17));

// 3. The crack finds its path, also for a notch that is 0.3 mm off. The path is then a specimen like any other.
var path = bracket.FindPath(notchTolerance: 0.3, Script.Progress("path"));
var specimen = path.ToSpecimen(progress: Script.Progress("compliance"));

// 4. The prediction, and a 90 % band from the scatter between the coupons.
var (setup, loading) = (specimen.ToSetup(), Loading.Ramp(0.9, step: 0.0015));
var predicted = Solver.FirstArrest(data).Run(setup, loading);
Console.WriteLine(path);
Console.WriteLine(specimen);
Console.WriteLine(predicted);
predicted.SaveCsv("bracket.csv");

var report = new Report("Cracked bracket").WithResult(path).WithResult(predicted);
var load = Figure.Load(predicted).WithTitle("Predicted load");
if (data.Sources.Count > 1)
{
    var band = ScatterBand.Predict(setup, loading, data);
    Console.WriteLine(band);
    report = report.WithResult(band);
    load = load.WithBand(band);
}

var coupons = Figure.RCurves(data).WithTitle(options.Files.Count > 0 ? "Coupons" : "Coupons (simulated)");
var figure = Figure.Grid(columns: 3, coupons, Figure.Route(path).WithTitle("Predicted path"), load);
figure.Save("bracket.png");
report.WithFigure(figure).Save("bracket.html");

// A rising R-curve, as of a 7075-T6 plate, that differs between coupons, with ±4 % noise.
ResistanceData SimulatedCoupon(int number)
{
    var material = Material.FromFunction(growth => (0.88 + 0.04 * number) * (18 - 12 * Math.Exp(-growth / 3)));
    var points = material.Sample(count: 80, minCrack: 0, maxCrack: 45, noise: 0.04, seed: number);
    return points.WithoutEnergies().ToExtension(initialCrack: 0).WithSource($"Coupon {number}");
}
