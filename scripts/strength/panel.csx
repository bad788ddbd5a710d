// When does this cracked panel fail? From an R-curve to the failure load, and the longest crack that a load allows.
// Run it with: ddfracture run scripts/strength/panel.csx
// Without files it works on SIMULATED coupons. For your own R-curves (crack extension, and G or K), add: -- a.csv b.csv

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/strength/panel.csx -- [options] [FILE...]   (put your panel in the script)
          --initial-crack MM          for files of crack length: that of each coupon, as in 25:24.6
          --proof MPA                 the sheet's proof stress, for a panel that may yield
          --ultimate MPA              and its ultimate strength
          --elastic                   the sheet does not yield
    {ScriptOptions.TableUsage}
    """
);

// The panel; its crack is the half length. Units are N, mm and MPa.
const double Modulus = 72_000;
var panel = Specimen.MiddleTension(Modulus, thickness: 2, panelWidth: 600, height: 1200);
var coupons = options.Files.Count > 0
    ? options.ReadRCurves(Modulus, "--initial-crack")
    : Enumerable.Range(1, 4).Select(SimulatedCoupon);
var data = ResistanceData.Merge(coupons);
Console.WriteLine($"A panel of modulus {Modulus} MPa, from {(options.Files.Count > 0 ? "your" : "simulated")} coupons.");

// Above 200 MPa in the net section a metal may yield, so a strength needs its tensile data.
var setup = new Setup(panel, initialCrack: 60);
if (options.Has("--elastic"))
{
    setup = setup.AsElastic();
}
else if (options.Has("--proof") || options.Has("--ultimate"))
{
    setup = setup.WithTensile(TensileData.FromStrengths(options.Number("--proof"), options.Number("--ultimate"), Modulus));
}

var strength = Strength.Of(setup, data);
Console.WriteLine(strength);
strength.SaveCsv("panel.csv");

// With several coupons, this goes by the lower end of their 90 % interval.
var allowed = Strength.AtLongestCrack(setup, data, load: 100 * Units.Kilonewton);
Console.WriteLine($"100 kN is carried with a crack of up to {allowed.Setup.InitialCrack:F1} mm.");

var residual = Strength.Residual(setup, data, initialCracks: Enumerable.Range(4, 17).Select(i => 10.0 * i));
var figure = Figure.Grid(
    columns: 3,
    Figure.Tangent(strength).WithStressIntensity(panel.IntensityModulus),
    Figure.ResidualStrength(residual),
    Figure.EquilibriumPath(strength)
);
figure.Save("panel.png");
new Report($"Strength of a cracked panel{(options.Files.Count > 0 ? "" : ", from simulated coupons")}")
    .WithResult(strength)
    .WithText($"100 kN is carried with a crack of up to {allowed.Setup.InitialCrack:F1} mm.")
    .WithDoubtsOf(allowed)
    .WithFigure(figure, "The tangent construction, the residual strength, and the equilibrium path.")
    .Save("panel.html");

// K rises from 35 to about 70 MPa√m, as in a 7075-T6 sheet, and differs between coupons.
ResistanceData SimulatedCoupon(int number)
{
    double[] growths = [.. Enumerable.Range(0, 61).Select(i => 1.0 * i)];
    var intensities = growths.Select(growth => (0.95 + 0.02 * number) * (70 - 35 * Math.Exp(-growth / 8)) * Units.MPaSqrtM);
    return ResistanceData.FromExtension(growths, intensities.Select(k => k * k / Modulus)).WithSource($"Coupon {number}");
}
