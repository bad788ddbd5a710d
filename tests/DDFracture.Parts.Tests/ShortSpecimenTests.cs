using static DDFracture.Parts.Tests.ShortShapes;

namespace DDFracture.Parts.Tests;

/// <summary>The corrections for short panels and beams, against drawn parts and published values.</summary>
public class ShortSpecimenTests
{
    [Theory]
    [InlineData("middle", 0.25)]
    [InlineData("middle", 1)]
    [InlineData("one edge", 0.4)]
    [InlineData("one edge", 1.25)]
    [InlineData("both edges", 0.32)]
    [InlineData("both edges", 0.8)]
    [InlineData("beam", 1.5)]
    [InlineData("beam", 2)]
    public void A_row_of_the_table_is_that_of_the_drawn_part(string shape, double size)
    {
        var (handbook, drawn) = (Handbook(shape, size), Drawn(shape, size, crack: 2.5).ToSpecimen(tolerance: 0.001));

        Assert.All(SizeCorrection.Shares.Skip(1), share =>
            Expect.Close(drawn.StressIntensity(1, share * Length), handbook.StressIntensity(1, share * Length), 0.002)
        );
        Assert.Empty(handbook.Doubts);
    }

    [Theory]
    [InlineData("middle", 0.28)]
    [InlineData("middle", 0.7)]
    [InlineData("one edge", 0.28)]
    [InlineData("one edge", 0.9)]
    [InlineData("both edges", 0.45)]
    [InlineData("both edges", 1.4)]
    public void Between_the_rows_K_and_the_compliance_are_those_of_the_drawn_part(string shape, double size)
    {
        var (handbook, drawn) = (Handbook(shape, size), Drawn(shape, size, crack: 1).ToSpecimen());

        Assert.All([1.2, 7, 24, 45, 66, 75, 88, 94], crack =>
        {
            Expect.Close(drawn.StressIntensity(1, crack), handbook.StressIntensity(1, crack), 0.01);
            Expect.Close(drawn.Compliance(crack), handbook.Compliance(crack), 0.01);
        });
    }

    [Theory]
    [InlineData(1.6)]
    [InlineData(1.85)]
    public void So_are_a_beams_K_and_mouth(double span)
    {
        var (handbook, drawn) = (Handbook("beam", span), Drawn("beam", span, crack: 5).ToSpecimen());

        Assert.All([7, 24, 45, 75], crack =>
        {
            Expect.Close(drawn.StressIntensity(1, crack), handbook.StressIntensity(1, crack), 0.005);
            Expect.Close(drawn.GaugeCompliance(crack), handbook.GaugeCompliance(crack), 0.005);
        });
    }

    /// <summary>M. Isida, International Journal of Fracture Mechanics 7 (1971), for ends under an even stress.</summary>
    [Theory]
    [InlineData(0.4, 0.2, 1.256)]
    [InlineData(0.4, 0.4, 1.843)]
    [InlineData(0.5, 0.3, 1.371)]
    [InlineData(0.5, 0.5, 1.967)]
    [InlineData(0.7, 0.5, 1.619)]
    [InlineData(1, 0.2, 1.055)]
    [InlineData(1, 0.5, 1.334)]
    [InlineData(1, 0.6, 1.481)]
    public void A_middle_crack_has_Isidas_K(double height, double share, double factor)
    {
        var (panel, crack) = (Specimen.MiddleTension(Modulus, thickness: 3, panelWidth: 700, 700 * height), 350 * share);

        Expect.Close(factor * Math.Sqrt(Math.PI * crack), panel.StressIntensity(3 * 700, crack), 0.005);
    }

    [Theory]
    [InlineData("middle", 0.45, false)]
    [InlineData("one edge", 0.5, false)]
    [InlineData("one edge", 0.7, true)]
    [InlineData("both edges", 0.36, false)]
    [InlineData("both edges", 0.9, true)]
    public void A_short_panel_collapses_as_early_as_the_drawn_one(string shape, double size, bool isPlaneStrain)
    {
        var coarse = new Resolution(new(order: 3, gaussPoints: 3), Grade: 0.8, Depth: 3e-2);
        double OfDrawn(double height, double crack)
        {
            var model = Drawn(shape, height, crack, isPlaneStrain).Model;
            return Collapse.Of(new(PartProblem.Cracked(model, model.Crack, coarse))).LimitLoad;
        }

        double OfHandbook(double height, double crack) =>
            Handbook(shape, height, poisson: isPlaneStrain ? 0.3 : 0).Traits.LimitLoad!(crack);

        Assert.All([25, 50], crack =>
        {
            var share = OfHandbook(size, crack) / OfHandbook(3, crack);
            Expect.Close(OfDrawn(size, crack) / OfDrawn(2, crack), share, 0.025);
            Assert.True(share < 0.9);
        });
    }

    [Theory]
    [InlineData("middle", 2)]
    [InlineData("one edge", 2)]
    [InlineData("both edges", 2)]
    [InlineData("beam", 2.5)]
    public void The_corrections_fade_into_the_formulas(string shape, double size)
    {
        var (plain, corrected) = (Handbook(shape, size), Handbook(shape, size - 1e-6));

        Expect.Close(plain.StressIntensity(1, 40), corrected.StressIntensity(1, 40), 1e-5);
        Expect.Close(plain.Traits.LimitLoad!(40), corrected.Traits.LimitLoad!(40), 1e-5);
    }

    [Theory]
    [InlineData("middle", 0.24)]
    [InlineData("one edge", 0.24)]
    [InlineData("both edges", 0.24)]
    [InlineData("beam", 1.49)]
    public void Outside_the_table_it_is_refused(string shape, double size) =>
        Expect.Refusal<ArgumentOutOfRangeException>(() => Handbook(shape, size), "Part");
}
