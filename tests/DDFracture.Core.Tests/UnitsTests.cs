namespace DDFracture.Core.Tests;

public class UnitsTests
{
    /// <summary>Each unit in N, mm and MPa, to seven digits.</summary>
    private static readonly Dictionary<string, double> Known = new()
    {
        [nameof(Units.Metre)] = 1000,
        [nameof(Units.Micrometre)] = 0.001,
        [nameof(Units.Inch)] = 25.4,
        [nameof(Units.Kilonewton)] = 1000,
        [nameof(Units.PoundForce)] = 4.448222,
        [nameof(Units.Kip)] = 4448.222,
        [nameof(Units.GPa)] = 1000,
        [nameof(Units.Ksi)] = 6.894757,
        [nameof(Units.MPaSqrtM)] = 31.62278,
        [nameof(Units.KsiSqrtIn)] = 1.098843 * 31.62278,
        [nameof(Units.JPerM2)] = 0.001,
        [nameof(Units.KJPerM2)] = 1,
        [nameof(Units.LbfPerIn)] = 0.1751268,
    };

    [Fact]
    public void Every_unit_has_its_known_value()
    {
        var units = typeof(Units).GetProperties().ToDictionary(unit => unit.Name, unit => (double)unit.GetValue(null)!);

        Assert.Equal(Known.Keys.Order(), units.Keys.Order());
        Assert.All(units, unit => Expect.Close(Known[unit.Key], unit.Value, 1e-6));
    }

    [Fact]
    public void Rates_print_their_range_in_megapascal_root_metres()
    {
        var rates = RateData.FromPoints([316.2278, 948.6833], [1e-4, 2.7e-3], ratio: 0);

        Expect.Mentions(rates.ToString(), "10 to 30 MPa√m");
    }

    [Fact]
    public void A_toughness_prints_in_megapascal_root_metres()
    {
        // G = K²/E = (30 MPa√m)² / 72 GPa = 12.5 kJ/m².
        var toughness = ResistanceData.FromToughness(948.6833, modulus: 72_000);

        Expect.Mentions(toughness.ToString(), "30 MPa√m", "12.5 N/mm");
    }
}
