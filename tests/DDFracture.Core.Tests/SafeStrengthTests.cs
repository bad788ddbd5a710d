using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace DDFracture.Core.Tests;

/// <summary>Strengths that count on no arrest, no lucky point and no median test.</summary>
public class SafeStrengthTests
{
    private const double Modulus = 72_000;

    private static readonly Specimen Panel = Specimen.MiddleTension(Modulus, thickness: 2, panelWidth: 600, height: 1200);
    private static readonly RateData Rates = RateData.FromPoints([Units.MPaSqrtM, 300 * Units.MPaSqrtM], [1e-7, 2.7], ratio: 0.1);

    [Theory]
    [InlineData(0.1)]
    [InlineData(1)]
    [InlineData(10)]
    public void A_crack_that_runs_towards_a_stiffener_has_failed(double size)
    {
        double Intensity(double crack) =>
            Math.Sqrt(Math.PI * crack) * (1 - 0.7 * Math.Exp(-Math.Pow((crack / size - 100) / 8, 2))) / (1200 * size);

        var stiffened = Specimen.FromStressIntensity(Intensity, Modulus, width: 2, 300 * size, initialCompliance: 1e-5);

        var strength = Strength.Of(new Setup(stiffened, 40 * size).AsElastic(), Toughness(30));

        Expect.Close(30 * Units.MPaSqrtM * 1200 * size / Math.Sqrt(Math.PI * 40 * size), strength.Load, 1e-9);
        Expect.Close(30 * Units.MPaSqrtM / Intensity(100 * size), strength.LoadAfterArrest, 1e-3);
        Assert.True(strength.IsLowerBound);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.2)]
    public void A_crack_that_a_weld_makes_run_has_no_strength_and_no_life(double size)
    {
        // K is 76 MPa√m at the crack, rises to 98 at the weld's edge, and falls beyond it.
        double Weld(double crack) => 700 * Math.Sqrt(crack / size / Math.PI) * Math.Asin(Math.Min(1, 25 * size / crack));

        var setup = new Setup(Panel, 15 * size).WithConstantIntensity(Weld);

        var strength = Strength.Of(setup, Toughness(60));

        Assert.Equal((0, 15 * size), (strength.Load, strength.Crack));
        Assert.True(strength.LoadAfterArrest > 0);
        Assert.Equal(0, Life.Of(setup, Rates, Cycling.Force(5000, 0.1), resistance: Toughness(60)).Cycles);
    }

    [Fact]
    public void A_constant_load_that_tears_the_crack_stably_leaves_a_strength()
    {
        // The resistance rises from 20 to 60 MPa√m over 2 mm, and the constant K is 30.
        double[] intensities = [20 * Units.MPaSqrtM, 60 * Units.MPaSqrtM, 60 * Units.MPaSqrtM];
        var data = ResistanceData.FromExtension([0, 2, 50], intensities.Select(each => each * each / Modulus));

        var strength = Strength.Of(new Setup(Panel, 40).WithConstantIntensity(_ => 30 * Units.MPaSqrtM), data);

        Expect.Close(30 * Units.MPaSqrtM, Panel.StressIntensity(strength.Load, 42), 1e-9);
        Assert.Equal((0, false), (strength.OnsetLoad, strength.IsLowerBound));
    }

    [Theory]
    [InlineData(1, 300)]
    [InlineData(2, 410)]
    [InlineData(3, 520)]
    [InlineData(5, 650)]
    public void A_slip_of_the_decimal_point_raises_no_strength_and_no_life(int row, double typed)
    {
        double[] growths = [0, 2, 4, 8, 12, 20, 30];
        double[] resistances = [17, 30, 41, 52, 59, 65, 67];
        var right = ResistanceData.FromExtension(growths, resistances);
        var slipped = ResistanceData.FromExtension(growths, resistances.Select((each, i) => i == row ? typed : each));
        double LastCrack(ResistanceData data) =>
            Life.Of(new(Panel, 20), Rates, Cycling.Force(150_000, 0.1), resistance: data).Crack;

        var strength = Strength.Of(new Setup(Panel, 60).AsElastic(), slipped);

        // By the secant formula, the right points give 158,600 N.
        Expect.Close(158_600, strength.Load, 0.002);
        Assert.True(strength.IsLowerBound);
        Assert.InRange(LastCrack(slipped) / LastCrack(right), 0.99, 1 + 1e-9);
    }

    [Fact]
    public void The_steps_of_a_few_typed_points_are_no_noise()
    {
        var data = ResistanceData.FromExtension([0, 5, 5.1, 10, 10.1, 60], [60, 60, 30, 30, 200, 200]);

        Expect.Close(Panel.CriticalLoad(60, resistance: 60), Strength.Of(new Setup(Panel, 60).AsElastic(), data).Load, 1e-9);
    }

    [Theory]
    [InlineData(19)]
    [InlineData(40)]
    public void Noise_seldom_raises_a_strength(int count)
    {
        static double Resistance(double growth) => 17 + 150 * (1 - Math.Exp(-growth / 10));
        var (random, growths) = (new Random(3), Generate.LinearSpaced(count, 0, 60));
        Strength Noisy(double noise) =>
            Strength.Of(
                new Setup(Panel, 60).AsElastic(),
                ResistanceData.FromExtension(growths, growths.Select(each => Resistance(each) * Normal.Sample(random, 1, noise)))
            );

        var truth = Generate.LinearSpaced(6001, 0, 60).Max(growth => Panel.CriticalLoad(60 + growth, Resistance(growth)));
        var shares = Enumerable.Range(0, 100).Select(_ => Noisy(0.1).Load / truth).ToList();

        Assert.InRange(shares.Count(share => share > 1), 0, 5);
        Assert.InRange(shares.Average(), 0.9, 1);
        Assert.All(Enumerable.Range(0, 20), _ => Assert.Empty(Noisy(0.005).Doubts));
    }

    [Fact]
    public void Noise_in_the_load_does_not_put_the_onset_far_too_high()
    {
        var setup = new Setup(Specimen.CompactTension(Modulus, 10, 50), initialCrack: 25);
        var law = Samples.Rising(25, start: 10, plateau: 30, riseLength: 2);
        var run = Solver.LocalReference(law).Run(setup, Loading.Ramp(1.5, 0.003));
        var random = new Random(1);
        Strength Replayed()
        {
            double[] loads = [.. run.States.Select(state => Normal.Sample(random, state.Load, 0.002 * run.PeakLoad))];
            var record = TestRecord.From("noisy", run.States.Select(state => state.Opening), loads).WithInitialCrack(25);
            return Strength.Of(setup.AsElastic(), Reduction.FromCompliance(record, setup.Specimen).Data);
        }

        var strengths = Enumerable.Range(0, 20).Select(_ => Replayed()).ToList();

        // The row at which growth first stands out from this noise is 8 % above the onset.
        Assert.InRange(strengths.Average(each => each.OnsetLoad) / setup.CriticalLoad(25, resistance: 10), 0.95, 1.01);
        Expect.Close(run.PeakLoad, strengths.Average(each => each.Load), 0.01);
    }

    [Theory]
    [InlineData(30_000)]
    [InlineData(150_000)]
    public void The_longest_crack_goes_by_the_lower_end_of_the_interval_in_logarithms(double load)
    {
        var tests = ResistanceData.Merge(Toughness(40), Toughness(80), Toughness(160));

        var allowed = Strength.AtLongestCrack(new Setup(Panel, 1).AsElastic(), tests, load);
        var byMedian = Strength.AtLongestCrack(new Setup(Panel, 1).AsElastic(), tests, load, confidence: null);

        // The logarithms have a deviation of ln 2, and Student's t is 2.92.
        var lower = 80 * Math.Pow(2, -2.919986 * Math.Sqrt(4.0 / 3));
        Expect.Close(lower * Units.MPaSqrtM, Panel.StressIntensity(load, allowed.Setup.InitialCrack), 1e-6);
        Expect.Close(load, allowed.Interval().Lower, 1e-6);
        Expect.Close(80 * Units.MPaSqrtM, Panel.StressIntensity(load, byMedian.Setup.InitialCrack), 1e-6);
    }

    [Fact]
    public void So_it_does_with_curves_of_different_shapes()
    {
        double[] growths = Generate.LinearSpaced(15, 0, 70);
        ResistanceData Test(double riseLength) =>
            ResistanceData.FromExtension(growths, growths.Select(growth => 70 - 50 * Math.Exp(-growth / riseLength)));

        var allowed = Strength.AtLongestCrack(Panel, ResistanceData.Merge(Test(4), Test(8), Test(16)), load: 120_000);

        Expect.Close(120_000, allowed.Interval().Lower, 1e-6);
    }

    [Theory]
    [InlineData(0.005, 5)]
    [InlineData(0, 0)]
    public void A_flaw_starts_to_tear_after_the_blunting_of_its_tip(double firstGrowth, double firstJ)
    {
        var flaw = Flaw.Surface(depth: 20, halfLength: 50, thickness: 100, width: 1000).WithModulus(227_000).AsElastic();
        var points = ResistanceData.FromExtension([firstGrowth, 0.06, 0.32, 1, 2, 3], [firstJ, 55, 120, 220, 320, 390]);

        var strength = FlawStrength.Of(flaw, points);

        // At 0.2 mm the points give 90 N/mm, below the 120 at 0.2 mm beyond the blunting line.
        Expect.Close(FlawStrength.Of(flaw, Samples.Flat(90, growth: 1)).Stress, strength.Stress, 1e-9);
        Assert.True(strength.IsLowerBound);
    }

    [Fact]
    public void A_ceramics_short_rise_is_no_blunting()
    {
        var flaw = Flaw.Surface(depth: 0.1, halfLength: 0.1, thickness: 5, width: 50).WithModulus(380_000).AsElastic();

        var strength = FlawStrength.Of(flaw, ResistanceData.FromExtension([0, 0.1, 0.2, 1], [0.02, 0.05, 0.07, 0.08]));

        Expect.Close(FlawStrength.Of(flaw, Samples.Flat(0.02, growth: 1)).Stress, strength.Stress, 1e-9);
        Assert.False(strength.IsLowerBound);
    }

    private static ResistanceData Toughness(double inMPaSqrtM) =>
        ResistanceData.FromToughness(inMPaSqrtM * Units.MPaSqrtM, Modulus);
}
