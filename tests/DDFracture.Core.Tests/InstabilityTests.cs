using static DDFracture.Testing.Samples;

namespace DDFracture.Core.Tests;

public class InstabilityTests
{
    [Theory]
    [InlineData(0.01)]
    [InlineData(2)]
    [InlineData(30)]
    public void Stable_growth_has_its_exact_peak_and_no_instability_at_any_step(double step)
    {
        var history = Solver.FirstArrest(Flat(1, 100)).Run(new Setup(Dcb, 30), Loading.Ramp(30, step));

        Expect.Close(Math.Sqrt(40_000 * 625 * Math.Pow(2.7, 3) / 12) / 30, history.PeakLoad, 1e-12);
        Assert.Empty(history.Instabilities);
        Assert.Equal(history.DissipatedEnergy, history.ReleasedEnergy);
        Assert.DoesNotContain("jump", history.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(30)]
    [InlineData(300)]
    [InlineData(3e6)]
    public void The_papers_snap_back_is_found_in_a_specimen_of_any_length(double length)
    {
        var setup = PaperCase.Dcb.WithSpecimen(Specimen.Dcb(70_000, 3, 1, length));
        var history = Solver.LocalReference(PaperCase.Griffith).Run(setup, Loading.From([0.1]));

        var snapBack = Assert.Single(history.Instabilities);
        Assert.Equal(
            (3, 32.4037, 0.3713),
            (Math.Round(snapBack.StartCrack, 6), Math.Round(snapBack.StartLoad, 4), Math.Round(snapBack.ArrestCrack / 30, 4))
        );
        Assert.True(history.ReleasedEnergy > 1.3 * history.DissipatedEnergy);
        Expect.Mentions(history.ToString(), "unstable at 32.404 N", "arrests at 11.139 mm");
    }

    [Fact]
    public void A_failure_load_is_told_from_a_curve_that_merely_ends()
    {
        var curve = Fault("kr.csv");
        var data = ResistanceData.FromExtension(curve[0], curve[1].Select(k => k * k / 72));
        static double Compliance(double crack) =>
            (
                1200.0 / 600
                + MathNet.Numerics.Integrate.GaussLegendre(
                    a => 4 * Math.PI * a / Math.Cos(Math.PI * a / 600) / 360_000,
                    0,
                    crack,
                    32
                )
            ) / 144_000;
        var setup = new Setup(Specimen.FromCompliance(Compliance, 4, 300, maxCrack: 285), 60, machineCompliance: 1);

        var whole = Solver.FirstArrest(data).Run(setup, Loading.Ramp(4e5, 1e5));
        var cut = Solver.FirstArrest(data.Where(point => point.Crack <= 6)).Run(setup, Loading.Ramp(4e5, 1e5));

        Assert.Equal((Outcome.UnstablePropagation, true, false), (whole.Outcome, whole.Failed, whole.IsPeakLowerBound));
        Assert.Equal((Outcome.DataExhausted, false, true), (cut.Outcome, cut.Failed, cut.IsPeakLowerBound));
        Expect.Close(237_580, whole.PeakLoad, 1e-4);
        Expect.Close(190_630, cut.PeakLoad, 1e-4);
        Assert.Empty(whole.Warnings);
        Expect.Mentions(Assert.Single(cut.Warnings), "lower bound");
    }

    [Fact]
    public void Data_that_end_inside_a_jump_are_no_failure()
    {
        var history = Solver.FirstArrest(Flat(PaperCase.Toughness, 4)).Run(PaperCase.Dcb, PaperCase.Steps(100));

        Assert.Equal((Outcome.DataExhausted, false), (history.Outcome, history.IsPeakLowerBound));
        Expect.Mentions(history.Reason, "unstable at 32.404 N", "may arrest");
    }

    [Theory]
    [InlineData(25, Outcome.UnstablePropagation)]
    [InlineData(29.5, Outcome.SpecimenSeparated)]
    public void A_run_through_the_last_sliver_is_a_separation(double crack, Outcome outcome)
    {
        var setup = new Setup(Specimen.Dcb(70_000, 3, 1, length: 30), crack);

        Assert.Equal(outcome, Ending.Unarrested(setup, setup.Unloaded(resistance: 1), dataEnd: 30, _ => 0.1).Outcome);
    }
}
