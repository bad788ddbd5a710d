using static DDFracture.Testing.Samples;

namespace DDFracture.Core.Tests;

public class StrengthTests
{
    private static readonly Specimen Panel = Specimen.MiddleTension(modulus: 72_000, thickness: 2, panelWidth: 600, height: 1200);
    private static readonly Setup Elastic = new Setup(Panel, 60).AsElastic();
    private static readonly ResistanceData Curve = ResistanceData.FromExtension(
        Fault("kr.csv")[0],
        Fault("kr.csv")[1].Select(k => k * k / 72)
    );

    [Theory]
    [InlineData(30, 237_600, 80, false)]
    [InlineData(25, 237_600, 80, false)]
    [InlineData(6, 190_600, 66, true)]
    public void A_panel_fails_at_the_tangent_or_has_a_lower_bound(double dataEnd, double load, double crack, bool isLowerBound)
    {
        var strength = Strength.Of(Elastic, Curve.Where(point => point.Crack <= dataEnd));

        Expect.Close(load, strength.Load, 0.005);
        Assert.Equal(
            (crack, isLowerBound, isLowerBound ? 1 : 0),
            (Math.Round(strength.Crack), strength.IsLowerBound, strength.Warnings.Count)
        );
        Expect.Close(35 * Math.Sqrt(1000), Panel.StressIntensity(strength.OnsetLoad, 60), 1e-12);
        Assert.Equal(strength.Load, strength.Path.Max(point => point.Load));
    }

    [Fact]
    public void The_longest_crack_is_the_inverse()
    {
        var loads = Strength.Residual(Elastic, Curve, [20, 60, 200]).Select(each => each.Load).ToList();

        Assert.Equal(
            [20, 60, 200],
            loads.Select(load => Math.Round(Strength.AtLongestCrack(Elastic, Curve, load).Setup.InitialCrack, 6))
        );
        Expect.Refusal<ArgumentException>(
            () => Strength.AtLongestCrack(Specimen.CompactTension(72_000, 2, 100), Curve, 1e6),
            "shortest crack"
        );
        Assert.Contains(Strength.AtLongestCrack(Elastic, Curve, 1).Warnings, warning =>
            warning.Contains("Every crack", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_interval_is_that_of_the_tests_even_if_one_ends_early()
    {
        var tests = ResistanceData.Merge(Curve.Scale(1, 0.81).Where(point => point.Crack <= 6), Curve, Curve.Scale(1, 1.21));
        var strength = Strength.Of(Elastic, tests);

        // The loads are 0.9, 1 and 1.1 times the middle one. Their logarithms have this mean and deviation, and t is 2.92.
        var lower = Math.Exp(-0.00335011 - 2.919986 * 0.1003773 * Math.Sqrt(4.0 / 3));
        Expect.Close(lower * Strength.Of(Elastic, Curve).Load, strength.Interval(0.9).Lower, 1e-5);
        Expect.Refusal<InvalidOperationException>(() => Strength.Of(Elastic, Curve).Interval(), "at least 2 tests");
    }

    [Theory]
    [InlineData("middle", 0.3, 1.0575)]
    [InlineData("middle", 0.7, 1.4873)]
    [InlineData("edge", 0.3, 1.6551)]
    [InlineData("edge", 0.5, 2.8266)]
    [InlineData("both", 0.3, 1.1198)]
    [InlineData("both", 0.7, 1.3429)]
    public void Panels_have_their_check_values(string kind, double ratio, double factor)
    {
        var panel = kind switch
        {
            "middle" => Specimen.MiddleTension(70_000, 2, 100, 300),
            "edge" => Specimen.SingleEdgeTension(70_000, 2, 100, 300),
            _ => Specimen.DoubleEdgeTension(70_000, 2, 100, 300),
        };
        var crack = ratio * panel.Length;

        Assert.Equal(factor, panel.StressIntensity(200, crack) / Math.Sqrt(Math.PI * crack), 5e-5);
        Expect.Close(300 / (70_000.0 * 200), panel.Compliance(0), 1e-14);
    }

    [Theory]
    [InlineData(2.5, 0.3, 0.9716, 1.6341)]
    [InlineData(8, 0.5, 1.8225, 3.0813)]
    public void So_has_the_notched_beam(double span, double crack, double intensity, double mouth)
    {
        var (beam, stress) = (Specimen.NotchedBeam(modulus: 1, thickness: 1, depth: 1, span), 1.5 * span);

        Assert.Equal(intensity, beam.StressIntensity(1, crack) / stress, 5e-5);
        Assert.Equal(mouth, beam.GaugeCompliance(crack) / (4 * stress * crack), 5e-5);
        Assert.Empty(beam.Warnings);
    }

    [Fact]
    public void So_have_the_other_specimens_and_the_ENF_calibration()
    {
        var bend = Specimen.MixedModeBend(161_000, 11_380, 5170, 2.25, 25.4, 50.4, lever: 41.3);
        Expect.Close(3.41832e-3, bend.Compliance(25.4), 5e-6);
        Expect.Close(0.0116870, bend.ModeMix(25.4) * bend.EnergyReleaseRate(100, 25.4), 5e-6);
        Expect.Close(0.0119764, (1 - bend.ModeMix(25.4)) * bend.EnergyReleaseRate(100, 25.4), 5e-6);
        Expect.Close(0.8, Specimen.MixedModeBend(161_000, 11_380, 5170, 2.25, 25.4, 50.4, lever: 27.016).ModeMix(25.4), 1e-4);
        Expect.Close(54.75, Specimen.CompactTension(1, 1, 1).GaugeCompliance(0.5), 1e-3);

        var calibration = new EnfCalibration([20, 30, 40], [9.0e-4, 1.08e-3, 1.44e-3], width: 25);
        Expect.Close(0.422299, calibration.Toughness(900, 30), 2e-6);
        Expect.Close(0.422299, calibration.ToSpecimen(50).EnergyReleaseRate(900, 30), 2e-6);
    }

    [Fact]
    public void Any_K_is_a_specimen()
    {
        double[] cracks = [.. Enumerable.Range(1, 9).Select(i => 30.0 * i)];
        Specimen[] copies =
        [
            Specimen.FromStressIntensity(
                crack => Panel.StressIntensity(1, crack),
                72_000,
                width: 4,
                length: 300,
                Panel.Compliance(0)
            ),
            Specimen.FromStressIntensityTable(
                cracks,
                cracks.Select(crack => Panel.StressIntensity(1, crack)),
                72_000,
                4,
                300,
                Panel.Compliance(30)
            ),
        ];

        Assert.All(copies, copy =>
        {
            Expect.Close(Panel.Compliance(200), copy.Compliance(200), 1e-3);
            Expect.Close(Panel.StressIntensity(1, 45), copy.StressIntensity(1, 45), 3e-3);
        });
        Expect.Refusal<ArgumentException>(() => Specimen.FromStressIntensity(crack => 5 - crack, 1, 1, 10, 1), "closes");
    }
}
