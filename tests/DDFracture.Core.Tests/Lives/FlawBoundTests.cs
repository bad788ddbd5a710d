namespace DDFracture.Core.Tests;

/// <summary>Where a flaw's formulas or its profile end, a bound stands in.</summary>
public class FlawBoundTests
{
    private static readonly Cycling Cycles = Cycling.Stress(200, 0);

    [Fact]
    public void A_very_deep_flaw_is_lengthened_to_half_its_depth()
    {
        var (deep, lengthened) = (Flaw.Surface(6, 1, 20, 200), Flaw.Surface(6, 3, 20, 200));

        Assert.Equal(lengthened.StressIntensity(100, angle: 0), deep.StressIntensity(100, angle: 0));
        Expect.Doubted(deep, "lower-bound");
        Assert.Empty(lengthened.Doubts);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(8)]
    public void A_long_flaw_rises_from_its_formula_to_an_edge_crack(double depth)
    {
        double With(double aspect) => Flaw.Surface(depth, depth / aspect, 10, width: 1e8).StressIntensity(1);
        var edge = Specimen.SingleEdgeTension(70_000, 1, 10, 80).StressIntensity(10, depth);

        double[] rising = [With(0.2), With(0.199), With(0.1), With(0.05), With(1e-4)];

        Assert.Equal(rising.Order(), rising);
        Expect.Close(rising[0], rising[1], 0.01);
        Assert.InRange(rising[^1] / edge, 0.998, 1.05);
    }

    [Fact]
    public void A_flaw_that_is_nearly_through_has_the_K_of_a_through_crack()
    {
        var flaw = Flaw.Surface(9, 12, 10, 200);
        var through = Specimen.MiddleTension(70_000, 10, 200, 800).StressIntensity(2000, 12);

        Expect.Close(through, Math.Max(flaw.StressIntensity(1, angle: 0), flaw.StressIntensity(1, angle: 90)), 1e-6);
    }

    [Fact]
    public void One_over_half_the_way_to_the_edge_has_that_of_a_crack_across_the_width()
    {
        var across = Specimen.SingleEdgeTension(70_000, 1, 40, 400).StressIntensity(40, 5);

        Expect.Close(across, Flaw.Surface(5, 15, 40, width: 40).StressIntensity(1), 1e-6);
    }

    [Fact]
    public void From_four_fifths_of_the_wall_a_life_goes_on_as_a_through_crack()
    {
        var flaw = Flaw.Surface(1, 2, 5, 4000);
        var inWall = FlawLife.Of(flaw, Paris.Rates, Cycles, finalDepth: 4);

        var whole = FlawLife.Of(flaw, Paris.Rates, Cycles, resistance: Paris.Toughness(2000));

        var afterwards = Paris.Law.Life(200, inWall.SurfaceLength, Paris.CriticalCrack(2000, 200));
        Expect.Close(inWall.Cycles + afterwards, whole.Cycles, 1e-3);
        Assert.Equal([false, true], [inWall.IsLowerBound, whole.IsLowerBound]);
    }

    [Fact]
    public void A_leak_goes_by_the_length_at_the_far_face()
    {
        // The formulas, followed to the far face, give c = 7.0 mm there, and 5.3 mm at four fifths of the wall.
        var flaw = Flaw.Surface(1, 2, 5, 4000).AsElastic();
        LeakBeforeBreak WithCriticalLength(double length) =>
            FlawLife.Of(flaw, Paris.Rates, Cycles, resistance: Paris.Toughness(200 * Math.Sqrt(Math.PI * length)))
                .LeakBeforeBreak;

        Assert.Equal([LeakBeforeBreak.Breaks, LeakBeforeBreak.Leaks], [WithCriticalLength(6.6), WithCriticalLength(7.4)]);
    }

    [Theory]
    [InlineData(150, LeakBeforeBreak.Leaks)]
    [InlineData(220, LeakBeforeBreak.Unknown)]
    public void A_leak_does_not_count_on_a_net_section_that_may_yield(double stress, LeakBeforeBreak verdict)
    {
        var flaw = Flaw.Surface(1, 2, 5, 4000);

        var life = FlawLife.Of(flaw, Paris.Rates, Cycling.Stress(stress, 0), resistance: Paris.Toughness(3000));

        Assert.Equal(verdict, life.LeakBeforeBreak);
        Assert.All(life.Summary.Facts.Where(fact => fact.Key == "through_crack_margin"), margin =>
            Expect.Close(200 / stress, (double)margin.Value, 0.01)
        );
    }

    [Fact]
    public void A_life_whose_fracture_was_not_checked_is_no_bound_whatever_stands_in_on_the_way()
    {
        var life = FlawLife.Of(Flaw.InPipe(1, 2, 10, 100), Paris.Rates, Cycling.Stress(10, 0));

        Assert.Equal((LifeEnd.BreakThrough, false, false), (life.End, life.IsLowerBound, life.Summary.IsLowerBound));
        Assert.Empty(life.Doubts);
    }

    [Fact]
    public void No_compression_is_carried_beyond_a_profile()
    {
        var flaw = Flaw.Surface(2, 4, 20, 400);
        FlawLife Of(Flaw each) => FlawLife.Of(each, Paris.Rates, Cycles, finalDepth: 4);

        var peened = Of(flaw.WithResidualStress([0, 0.1, 0.2], [-400, -300, -250]));

        Assert.InRange(peened.Cycles / Of(flaw).Cycles, 0.95, 1.74);
        Assert.True(peened.IsLowerBound);
    }

    [Fact]
    public void The_tension_that_balances_a_layer_may_lie_right_beneath_it()
    {
        var flaw = Flaw.Surface(0.6, 3, 20, 400);
        double Of(Flaw each) => FlawLife.Of(each, Paris.Rates, Cycles, finalDepth: 3).Cycles;

        Expect.Close(Of(flaw), Of(flaw.WithResidualStress([0, 0.2, 0.4], [-400, -300, 0])), 1e-6);
    }

    [Fact]
    public void A_thin_skin_of_compression_does_not_pin_the_length()
    {
        var flaw = Flaw.Surface(4, 8, 20, 400);
        var peened = flaw.WithResidualStress([0, 0.25, 20], [-400, 0, 0]);

        Expect.Close(flaw.StressIntensity(200, angle: 0), peened.StressIntensity(200, angle: 0), 1e-9);
        Assert.True(peened.StressIntensity(200) < flaw.StressIntensity(200));
    }

    [Fact]
    public void A_flaw_that_is_held_shut_is_inspected_from_the_deeper_one_that_can_be_found()
    {
        var flaw = Flaw.Surface(0.1, 0.2, 20, 400).WithResidualStress([0, 0.3, 0.4, 20], [-400, -400, 8, 8]);
        FlawLife Of(Flaw each) => FlawLife.Of(each, Paris.Rates, Cycles, finalDepth: 8);

        Assert.Equal(LifeEnd.HeldShut, Of(flaw).End);
        Expect.Close(Of(flaw.WithSize(2, 10)).Cycles / 2, Of(flaw).InspectionInterval(2, confidence: null), 1e-9);
    }

    [Theory]
    [InlineData(7, 500, 9.4)]
    [InlineData(7.9, 500, 6.9)]
    [InlineData(7, 200, 11.0)]
    public void The_deep_middle_of_a_long_flaw_bursts_a_pipe(double depth, double halfLength, double byEffectiveArea)
    {
        // The expected pressures are those of NG-18 with Folias' own bulging factor.
        var pipe = Flaw.InPipe(depth, halfLength, thickness: 10, innerRadius: 150);

        Expect.Close(byEffectiveArea, pipe.WithTensile(TensileData.FromStrengths(360, 460, 207_000)).CollapseLoad(), 0.08);
    }

    [Theory]
    [InlineData(-300, -100, 50)]
    [InlineData(100, 80, 80)]
    [InlineData(100, -20, 0)]
    public void Past_its_end_a_profile_has_its_last_or_its_balancing_tension(double first, double last, double beyond)
    {
        Expect.Close(beyond, new StressProfile([0, 2], [first, last]).Over(wall: 10).At(6), 1e-12);
    }

    [Fact]
    public void Nor_is_compression_carried_to_the_face()
    {
        var profile = new StressProfile([2, 3, 10], [-100, -100, 50]).Over(wall: 10);

        Assert.Equal([0, -100], [profile.At(1), profile.At(2.5)]);
    }

    [Fact]
    public void A_residual_stress_of_zero_changes_nothing()
    {
        var flaw = Flaw.Surface(1, 2, 5, 200);
        double Of(Flaw each) => FlawLife.Of(each, Paris.Rates, Cycling.Stress(80, 0)).Cycles;

        Expect.Close(Of(flaw), Of(flaw.WithResidualStress([0, 5], [0, 0])), 1e-9);
    }

    [Fact]
    public void A_steep_profile_is_within_five_percent_of_the_K_that_finite_elements_give()
    {
        var flaw = Flaw.Surface(4, 10, 10, 100).WithResidualStress([0, 0.5, 2, 10], [3, 1.5, 1, 1]);

        Assert.InRange(flaw.StressIntensity(0, angle: 90) / 4.5555, 0.949, 1.051);
        Assert.InRange(flaw.StressIntensity(0, angle: 0) / 5.5362, 0.949, 1.051);
    }

    [Fact]
    public void A_flaw_that_is_deeper_than_long_takes_a_straight_profile_above_its_own()
    {
        var flaw = Flaw.Surface(4, 2.5, 20, 200);
        var steep = flaw.WithResidualStress([0, 0.5, 4, 20], [300, 20, 20, 20]);
        var straight = flaw.WithResidualStress([0, 4, 20], [300, 20, 20]);

        Expect.Close(straight.StressIntensity(0), steep.StressIntensity(0), 1e-9);
        Expect.Doubted(steep, "lower-bound");
        Assert.Empty(straight.Doubts);
    }

    [Theory]
    [InlineData(200, 0.2667)]
    [InlineData(60, 0.2667)]
    [InlineData(40, 0.4)]
    public void A_narrow_plate_loses_more_of_its_section(double width, double lost)
    {
        Expect.Close(100 / (1 - lost), Flaw.Surface(16, 10, 20, width).SectionProof(new(16, 10), 100), 1e-3);
    }

    [Fact]
    public void A_residual_stress_does_not_count_towards_a_ligaments_yield()
    {
        var flaw = Flaw.Surface(3, 12, 15, 2000);
        double? Of(Flaw each) => FlawLife.Of(each, Paris.Rates, Cycling.Stress(80, 0), finalDepth: 10).SectionProof;

        Expect.Close(Of(flaw)!.Value, Of(flaw.WithResidualStress([0, 15], [300, 300]))!.Value, 0.05);
    }
}
