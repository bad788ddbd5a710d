using static DDFracture.Plotting.Tests.Drawn;

namespace DDFracture.Plotting.Tests;

/// <summary>Figures of a double cantilever beam, whose compliance is 8a³/(Ebh³).</summary>
public class LabFigureTests
{
    private const double Stiffness = 40_000 * 25 * 2.7 * 2.7 * 2.7;

    private static readonly Setup Beam = new(Samples.Dcb, initialCrack: 40);

    [Fact]
    public void The_crack_stands_until_the_onset_and_then_grows_with_the_root_of_the_opening()
    {
        var onset = PeakLoad(toughness: 1) * Compliance(40);

        var curve = Figure.Crack(Run(Material.Griffith(1)).WithLabel("Run")).Points("Run");

        Assert.Equal(15, curve[^1].X, 1e-9);
        Assert.All(curve, point => Expect.Close(40 * Math.Sqrt(Math.Max(1, point.X / onset)), point.Y, 1e-6));
    }

    [Fact]
    public void Initiation_draws_the_elastic_line_and_the_one_of_five_percent_more_compliance()
    {
        var results = RisingResults();
        var peak = results.Test.Record.PeakLoad;
        var figure = Figure.Initiation(results);

        AssertAt(peak * Compliance(40), peak, figure.Points("Elastic")[^1]);
        AssertAt(1.05 * peak * Compliance(40), peak, figure.Points("+5 %")[^1]);
    }

    [Fact]
    public void Initiation_marks_each_point_where_its_rule_puts_it()
    {
        var results = RisingResults();
        var figure = Figure.Initiation(results);
        var nonLinear = Assert.Single(figure.Points("NL"));
        var offset = Assert.Single(figure.Points("5 %/max"));

        AssertAt(1.01 * Compliance(40) * results.NonLinear.Load, results.NonLinear.Load, nonLinear);
        AssertAt(1.05 * Compliance(40) * results.FivePercentOrMax.Load, results.FivePercentOrMax.Load, offset);
        AssertAt(results.Visual.Opening, results.Visual.Load, Assert.Single(figure.Points("VIS")));
    }

    [Fact]
    public void A_test_that_is_left_out_lies_under_the_prediction_and_the_band_of_the_others()
    {
        ReducedTest[] tests = [Reduced("weak", 0.6), Reduced("a", 0.9), Reduced("b", 1), Reduced("c", 1.1)];
        var weak = LeaveOneOut.Of(tests).Tests[0];

        var figure = Figure.LeftOut(weak);

        Assert.Equal("weak", figure.Plot.Axes.Title.Label.Text);
        Expect.Close(PeakLoad(toughness: 0.6), figure.Box("Measured: weak").Top, 0.01);
        Expect.Close(PeakLoad(toughness: 1), figure.Box(weak.History.Label).Top, 0.001);
        Expect.Close(weak.Bands[0].Points.Max(point => point.UpperLoad), figure.Box("90 % band").Top, 0.01);
    }

    private static double Compliance(double crack) => 8 * Math.Pow(crack, 3) / Stiffness;

    /// <summary>From G = 12P²a²/(Eb²h³) at the initial crack.</summary>
    private static double PeakLoad(double toughness) => Math.Sqrt(toughness * 25 * Stiffness / 12) / 40;

    private static History Run(Material material) => Solver.LocalReference(material).Run(Beam, Loading.Ramp(15, 0.02));

    private static ReducedTest Reduced(string name, double toughness) =>
        Reduction.ModifiedBeamTheory(TestRecord.Simulated(name, Run(Material.Griffith(toughness))), width: 25);

    private static StandardResults RisingResults()
    {
        var run = Run(Samples.Rising(40, start: 0.5, plateau: 1, riseLength: 4));
        return StandardResults.OfDcb(TestRecord.Simulated("rising", run), armHeight: 2.7, width: 25);
    }
}
