using static DDFracture.Core.Tests.YieldingFlaws;

namespace DDFracture.Core.Tests;

/// <summary>Flaws with tensile data. The check values are those of an independent implementation of the same equations.</summary>
public class FlawYieldTests
{
    [Theory]
    [InlineData("surface", 299.38)]
    [InlineData("bent", 205.71)]
    [InlineData("corner", 282.43)]
    [InlineData("embedded", 338.32)]
    [InlineData("hole", 226.52)]
    [InlineData("pipe", 29.153)]
    [InlineData("welded", 269.66)]
    public void The_strength_has_its_check_values(string kind, double expected)
    {
        var strength = FlawStrength.Of(Kind(kind), Toughness(1500));

        Expect.Close(expected, strength.Stress, CheckTolerance);
        Assert.Equal((false, kind == "embedded", 0), (strength.IsCollapse, strength.IsLowerBound, strength.Growth));
    }

    [Theory]
    [InlineData("surface", 411.83)]
    [InlineData("pipe", 42.447)]
    public void Collapse_has_its_check_values_and_caps_any_toughness(string kind, double expected)
    {
        var strength = FlawStrength.Of(Kind(kind), Toughness(30_000));

        Expect.Close(expected, Kind(kind).CollapseLoad(), CheckTolerance);
        Expect.Close(Kind(kind).CollapseLoad(), strength.Stress, 1e-12);
        Expect.Close(460 / 400.0, strength.YieldRatio, 1e-12);
        Assert.True(strength.IsCollapse);
    }

    [Fact]
    public void A_tensile_curve_has_its_check_value()
    {
        double[] trueStresses = [0, 350, 400, 450, 520, 600];
        double[] plasticStrains = [0, 0, 0.002, 0.02, 0.06, 0.15];
        var stretches = trueStresses.Zip(plasticStrains, (stress, strain) => Math.Exp(strain + stress / Modulus)).ToList();
        var stresses = trueStresses.Zip(stretches, (stress, stretch) => stress / stretch);
        var curve = TensileData.FromPoints(stretches.Select(stretch => stretch - 1), stresses, Modulus);

        Expect.Close(319.37, FlawStrength.Of(Elastic.WithTensile(curve), Toughness(1500)).Stress, CheckTolerance);
    }

    [Fact]
    public void Tearing_has_its_check_value()
    {
        var strength = FlawStrength.Of(Surface, RCurve);

        Expect.Close(347.61, strength.Stress, CheckTolerance);
        Expect.Close(299.38, strength.OnsetStress, CheckTolerance);
        Assert.InRange(strength.Growth, 0.5, 1);

        // It fails just at the yield load, so only the curve for two strengths makes it a bound.
        Assert.Equal("Tensile", Assert.Single(strength.Doubts).Subject);
    }

    [Fact]
    public void Data_that_end_while_the_load_rises_give_a_lower_bound()
    {
        var cutShort = FlawStrength.Of(Surface, Tearing([0, 0.25], [1500, 1880]));

        Assert.True(cutShort.IsLowerBound && cutShort.Summary.IsLowerBound);
        Expect.DoubtedIf(true, cutShort, "lower-bound");
        Assert.InRange(cutShort.Stress, 1.01 * cutShort.OnsetStress, FlawStrength.Of(Surface, RCurve).Stress);
    }

    [Fact]
    public void Tearing_stops_at_four_fifths_of_the_wall()
    {
        var strength = FlawStrength.Of(Surface.WithSize(7.9, 10), RCurve);

        Expect.Close(0.1, strength.Growth, 1e-6);
        Assert.True(strength.IsLowerBound);
    }

    [Fact]
    public void A_flaw_that_is_too_deep_to_tear_gives_its_onset_as_a_bound()
    {
        var deep = Surface.WithSize(8.5, 10);
        var (rising, level) = (FlawStrength.Of(deep, RCurve), FlawStrength.Of(deep, Toughness(1500)));

        Expect.Close(level.Stress, rising.Stress, 1e-9);
        Assert.Equal(level.Doubts.Count + 1, rising.Doubts.Count);
        Assert.True(FlawStrength.Of(deep, Tearing([0, 1], [0, 2000])) is { Stress: > 0, IsLowerBound: true });
    }

    [Theory]
    [InlineData(0.26, true)]
    [InlineData(2, false)]
    public void Only_a_resistance_that_has_clearly_levelled_off_ends_the_tearing(double end, bool isBound)
    {
        var strength = FlawStrength.Of(Surface, Tearing([0, 0.25, end], [1500, 1880, 1879.9]));

        Assert.Equal(isBound, strength.IsLowerBound);
    }

    [Fact]
    public void Points_that_start_from_nothing_are_followed_up_their_curve()
    {
        var blunting = Tearing([0, 0.05, 0.5, 1, 2], [0, 1500, 2200, 2600, 3000]);

        Expect.Close(FlawStrength.Of(Surface, RCurve).Stress, FlawStrength.Of(Surface, blunting).Stress, 1e-9);
    }

    [Fact]
    public void Equivalent_cracks_and_data_by_place_credit_no_tearing()
    {
        var onset = FlawStrength.Of(Surface, RCurve).OnsetStress;

        Expect.Close(onset, FlawStrength.Of(Surface, RCurve.WithCrackKind(CrackKind.Equivalent)).Stress, 1e-9);
        Expect.Close(onset, FlawStrength.Of(Surface, RCurve.ToLength(20)).Stress, 1e-9);
    }

    [Theory]
    [InlineData("surface")]
    [InlineData("bent")]
    [InlineData("corner")]
    [InlineData("embedded")]
    [InlineData("hole")]
    [InlineData("pipe")]
    public void Far_below_yield_the_strength_is_the_linear_one(string kind)
    {
        var flaw = Kind(kind);
        var highest = Enumerable.Range(0, 901).Max(step => flaw.StressIntensity(1, angle: step / 10.0));

        Expect.Close(5 / highest, FlawStrength.Of(flaw, Toughness(5)).Stress, 2e-4);
    }

    [Fact]
    public void A_short_crack_at_a_hole_keeps_a_margin()
    {
        static double StressAt(double length) =>
            FlawStrength.Of(Kind("hole").WithSize(1, length), Toughness(1500)).Stress;

        Expect.Close(1.12, StressAt(1.000001) / StressAt(0.999999), 1e-5);
    }

    [Fact]
    public void A_residual_stress_never_raises_the_strength_and_one_of_zero_changes_nothing()
    {
        double[] levels = [-200, 0, 1e-6, 50, 150, 300, 400];
        var stresses = levels.Column(level =>
            FlawStrength.Of(Surface.WithResidualStress([0, 10], [level, level]), Toughness(1500)).Stress
        );

        Assert.All(stresses[..3], stress => Expect.Close(FlawStrength.Of(Surface, Toughness(1500)).Stress, stress, 1e-7));
        Assert.Equal(stresses.OrderDescending(), stresses);
        Assert.Equal(0, stresses[^1]);
    }

    [Fact]
    public void The_interval_comes_from_each_tests_tearing_and_ends_at_collapse()
    {
        double[] factors = [0.8, 1, 1.3];
        var tests = ResistanceData.Merge(
            factors.Select(factor => RCurve.Scale(resistanceFactor: factor).WithSource($"{factor}"))
        );
        var each = factors.Column(factor => FlawStrength.Of(Surface, RCurve.Scale(resistanceFactor: factor)).Stress);

        Expect.Close(PredictionInterval.OfLogarithms(each, 0.9).Lower, FlawStrength.Of(Surface, tests).Interval().Lower, 1e-6);
        Expect.Close(Surface.CollapseLoad(), FlawStrength.Of(Surface, tests).Interval(0.999).Upper, 1e-9);
    }

    [Fact]
    public void Tensile_data_do_not_raise_the_strength_under_a_residual_stress()
    {
        var flaw = Flaw.Surface(5, 25, thickness: 10, width: 400).WithResidualStress([0, 5, 10], [-500, 500, -500]);
        var elastic = FlawStrength.Of(flaw.AsElastic(), Toughness(1000));
        var metal = TensileData.FromStrengths(900, 1035, Modulus);

        Assert.InRange(FlawStrength.Of(flaw.WithTensile(metal), Toughness(1000)).Stress, 1, elastic.Stress);
    }

    [Fact]
    public void A_summary_says_what_governs_and_lists_the_metal()
    {
        var cycling = Cycling.Stress(150, ratio: 0);
        (IResult Result, bool Collapses)[] cases =
        [
            (FlawStrength.Of(Surface, RCurve), false),
            (FlawStrength.Of(Pipe, Toughness(30_000)), true),
            (FlawLife.Of(Surface, Cubic, cycling.Times(2), resistance: RCurve), false),
            (FlawLife.Of(Surface, Cubic, cycling, resistance: Toughness(30_000)), true),
        ];

        Assert.All(cases, each =>
        {
            var summary = each.Result.Summary;
            Assert.Equal(each.Collapses, summary.Facts.Single(fact => fact.Key == "is_collapse").Value);
            Assert.Equal(400.0, summary.Inputs.Single(fact => fact.Key == "proof_stress_MPa").Value);
            Assert.Equal(520.0, summary.Inputs.Single(fact => fact.Key == "ultimate_MPa").Value);
            Assert.DoesNotContain(summary.Facts, fact => fact.Key == "least_proof_stress_MPa");
        });
    }

    [Fact]
    public void Tensile_data_of_another_metal_are_refused()
    {
        var alloy = Elastic.WithTensile(TensileData.FromStrengths(400, 520, 70_000));

        Expect.Refusal<ArgumentException>(() => FlawStrength.Of(alloy, Toughness(1500)), "70000");
        Expect.Refusal<ArgumentException>(() => alloy.WithModulus(Modulus), "70000");
    }

    [Fact]
    public void A_collapse_load_needs_tensile_data() =>
        Expect.Refusal<InvalidOperationException>(() => Elastic.CollapseLoad(), "WithTensile");
}
