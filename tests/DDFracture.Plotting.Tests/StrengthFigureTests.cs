using static DDFracture.Plotting.Tests.Drawn;

namespace DDFracture.Plotting.Tests;

/// <summary>Figures of a wide plate with K = P·√(πa) and E = 70,000 MPa.</summary>
public class StrengthFigureTests
{
    private const double Modulus = 70_000;

    private static readonly Setup Cracked = new(PowerLaw.Plate, initialCrack: 20);
    private static readonly ResistanceData Toughness = ResistanceData.FromToughness(30 * MegapascalRootMetre, Modulus);

    /// <summary>It rises faster than G up to its corner, so the plate fails there: at 30 mm and 40 N/mm.</summary>
    private static readonly ResistanceData Cornered = ResistanceData.FromExtension([0, 5, 10, 20, 40], [10, 25, 40, 40, 40]);

    [Fact]
    public void The_tangent_touches_the_curve_where_the_plate_fails()
    {
        var figure = Figure.Tangent(Strength.Of(Cracked, Cornered));

        AssertAt(30, 40, Assert.Single(figure.Points("Fails")));
        AssertAt(20, 10, figure.Points("Resistance")[0]);
        Assert.All(figure.Points(figure.LabelWith("G at onset")), point => Expect.Close(point.X * 10 / 20, point.Y, 1e-6));
        Assert.All(figure.Points(figure.LabelWith("G at failure")), point => Expect.Close(point.X * 40 / 30, point.Y, 1e-6));
    }

    [Fact]
    public void Stress_intensity_replaces_G_in_megapascal_root_metres()
    {
        var figure = Figure.Tangent(Strength.Of(Cracked, Cornered)).WithStressIntensity(Modulus);

        // K = √(70 GPa · 40 kJ/m²).
        AssertAt(30, 52.91503, Assert.Single(figure.Points("Fails")));
        Assert.Equal("Stress intensity (MPa√m)", figure.Plot.Axes.Left.Label.Text);
        Assert.StartsWith("K at failure", figure.LabelWith("at failure"), StringComparison.Ordinal);
        Assert.InRange(figure.Plot.Axes.GetLimits().Top, 53, 70);
    }

    [Fact]
    public void The_equilibrium_path_leaves_the_elastic_line_at_the_onset_and_peaks_at_failure()
    {
        var figure = Figure.EquilibriumPath(Strength.Of(Cracked, Cornered));
        var onset = LoadFor(resistance: 10, crack: 20);
        var failure = LoadFor(resistance: 40, crack: 30);

        AssertAt(onset * Compliance(20), onset, figure.Points("Elastic")[^1]);
        AssertAt(onset * Compliance(20), onset, figure.Points("Equilibrium path")[0]);
        AssertAt(failure * Compliance(30), failure, figure.Points("Equilibrium path").MaxBy(point => point.Y));
        AssertAt(failure * Compliance(30), failure, Assert.Single(figure.Points("Fails")));
    }

    [Fact]
    public void Residual_strength_has_the_loads_at_onset_and_failure_in_the_order_of_the_cracks()
    {
        var figure = Figure.ResidualStrength(Strength.Residual(PowerLaw.Plate, Cornered, [80, 20, 40]));

        Assert.Equal([20, 40, 80], figure.Points("Failure").Select(point => point.X));
        Assert.All(figure.Points("Failure"), point => Expect.Close(LoadFor(40, point.X + 10), point.Y, 1e-6));
        Assert.All(figure.Points("Onset of growth"), point => Expect.Close(LoadFor(10, point.X), point.Y, 1e-6));
    }

    [Fact]
    public void A_plain_toughness_is_drawn_as_a_level_R_curve_over_some_millimetres()
    {
        var figure = Figure.RCurves(Toughness).WithStressIntensity(Modulus);
        var view = figure.Plot.Axes.GetLimits();

        Assert.All(figure.Points("Running median"), point => Expect.Close(30, point.Y, 1e-6));
        Assert.InRange(view.Right, 1, 100);
        Assert.InRange(view.Top, 30, 45);
    }

    [Fact]
    public void The_tangent_of_a_plain_toughness_stays_within_the_specimen()
    {
        var figure = Figure.Tangent(Strength.Of(Cracked, Toughness)).WithStressIntensity(Modulus);
        var view = figure.Plot.Axes.GetLimits();

        AssertAt(20, 30, Assert.Single(figure.Points("Fails")));
        Assert.InRange(view.Right, 20, 1.1 * PowerLaw.Plate.Length);
        Assert.InRange(view.Top, 30, 45);
    }

    [Fact]
    public void A_png_that_is_too_large_to_draw_is_refused_and_leaves_no_file()
    {
        using var folder = new ScratchFolder();
        var figure = Figure.Grid(4, Enumerable.Repeat(Figure.RCurves(Cornered), 12)).WithPanelSize(4000, 4000);

        Expect.Refusal<InvalidOperationException>(() => figure.Save(folder["huge.png"]), "32,000 by", "too large", ".svg");
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    private static double LoadFor(double resistance, double crack) => Math.Sqrt(Modulus * resistance / (Math.PI * crack));

    private static double Compliance(double crack) => 1e-4 + Math.PI * crack * crack / Modulus;
}
