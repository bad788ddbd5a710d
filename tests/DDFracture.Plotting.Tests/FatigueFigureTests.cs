using static DDFracture.Plotting.Tests.Drawn;
using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Plotting.Tests;

public class FatigueFigureTests
{
    private static readonly PowerLaw Paris = new(1e-11, 3);

    /// <summary>Three tests, which last 0.8, 1 and 1.2 times as long as the law says.</summary>
    private static readonly RateData Tests = RateData.Merge(
        new PowerLaw(1e-11 / 0.8, 3).Test("fast", 50, 5, 40),
        Paris.Test("usual", 50, 5, 40),
        new PowerLaw(1e-11 / 1.2, 3).Test("slow", 50, 5, 40)
    );

    private static readonly Life ToTwenty = Life.Of(new(Plate, 5), Tests, Cycling.Force(50, 0), finalCrack: 20);
    private static readonly double ExactLife = Paris.Life(50, 5, 20);

    [Fact]
    public void Rates_are_drawn_on_log_axes_against_megapascal_root_metres()
    {
        var figure = Figure.Rates(RateData.FromPoints([10 * MegapascalRootMetre, 100 * MegapascalRootMetre], [1e-5, 1e-2], 0.1));

        Assert.Equal("ΔK (MPa√m)", figure.Plot.Axes.Bottom.Label.Text);
        AssertSpans((1, -5), (2, -2), figure.Box("R = 0.1"));
        AssertSpans((1, -5), (2, -2), figure.Box("Pooled"));
    }

    [Fact]
    public void A_tests_readings_and_its_fit_are_drawn_where_its_law_has_them()
    {
        var test = FatigueResults.Of(Paris.Test("a", 50, 10, 40));

        AssertAt(Paris.Life(50, 10, 40), 40, Figure.Readings(test).Points("a")[^1]);
        Assert.All(Figure.RateFits(test).Points("Paris fit"), point =>
            Expect.Close(1e-11 * Math.Pow(Math.Pow(10, point.X) * MegapascalRootMetre, 3), Math.Pow(10, point.Y), 0.01)
        );
    }

    [Fact]
    public void Rates_shade_the_range_that_a_life_needed()
    {
        static double Range(double crack) => 50 * Math.Sqrt(Math.PI * crack) / MegapascalRootMetre;

        var needed = Figure.Rates(Tests, ToTwenty).Box("Needed");

        Expect.Close(Range(5), Math.Pow(10, needed.Left), 0.005);
        Expect.Close(Range(20), Math.Pow(10, needed.Right), 0.005);
    }

    [Fact]
    public void Growth_follows_the_integral_of_the_law_inside_its_band()
    {
        var figure = Figure.Growth(ToTwenty);

        Assert.All(figure.Points("Predicted"), point => Assert.Equal(Paris.Life(50, 5, point.Y), point.X, 1e-3 * ExactLife));
        AssertAt(ExactLife, 20, figure.Points("Predicted")[^1], 1e-3);
        Expect.Close(ToTwenty.Interval().Upper, figure.Box("90 % band").Right, 1e-9);
    }

    [Fact]
    public void Growth_counts_measured_tests_from_the_initial_crack()
    {
        var fromTen = Life.Of(new(Plate, 10), Tests, Cycling.Force(50, 0), finalCrack: 20);

        var measured = Figure.Growth(fromTen, Tests).Box("Measured");

        AssertSpans((0, 10), (1.2 * Paris.Life(50, 10, 40), 40), measured, within: 1e-3);
    }

    [Fact]
    public void Lives_stand_at_their_normal_scores_on_a_log_axis()
    {
        // Blom's position of the last of three is 2.625 / 3.25, which has this normal score.
        const double Score = 0.8694;
        var figure = Figure.Lives(ToTwenty);

        var lives = figure.Points("Life from each test");

        Assert.Equal([0.8, 1, 1.2], lives.Select(point => Math.Round(Math.Pow(10, point.X) / ExactLife, 2)));
        Assert.Equal([-Score, 0, Score], lives.Select(point => Math.Round(point.Y, 4)));
        Expect.Close(ToTwenty.Interval().Lower, Math.Pow(10, figure.Box("90 % interval").Left), 1e-9);
    }

    [Fact]
    public void Ramps_draw_each_response_up_to_its_own_peak()
    {
        var beam = new Setup(Samples.Dcb, initialCrack: 40);
        var speeds = RateData.FromSpeeds([0.1, 10], [1e-8, 1e4], RateAxis.ReleaseRate);
        RampResponse[] ramps = [RampResponse.ToDisplacement(beam, speeds, 0.01), RampResponse.ToDisplacement(beam, speeds, 1)];
        var figure = Figure.Ramps(ramps);

        Assert.All(ramps, ramp =>
        {
            var peak = ramp.States.MaxBy(state => state.Load);
            var curve = figure.Points(FormattableString.Invariant($"Peak after {peak.Time:G4} s"));

            Assert.Equal(ramp.States.Select(state => state.MachineDisplacement), curve.Select(point => point.X));
            Assert.Equal(ramp.States.Select(state => state.Load), curve.Select(point => point.Y));
            Expect.Close(ramp.PeakLoad, curve.Max(point => point.Y), 1e-3);
        });
    }
}
