using static DDFracture.Core.Tests.YieldingFlaws;

namespace DDFracture.Core.Tests;

/// <summary>The lives of flaws with tensile data, and of the through cracks that they become.</summary>
public class FlawYieldLifeTests
{
    [Theory]
    [InlineData("surface", 340)]
    [InlineData("bent", 220)]
    [InlineData("corner", 320)]
    [InlineData("embedded", 360)]
    [InlineData("hole", 270)]
    [InlineData("pipe", 35)]
    [InlineData("welded", 330)]
    public void A_life_ends_where_its_load_starts_to_tear_the_flaw_and_is_a_bound(string kind, double load)
    {
        var life = FlawLife.Of(Kind(kind).WithSize(1, 2), Cubic, Cycling.Stress(load, ratio: 0), resistance: RCurve);

        Assert.Equal((LifeEnd.Fracture, LeakBeforeBreak.Breaks, true), (life.End, life.LeakBeforeBreak, life.IsLowerBound));
        Expect.Close(load, FlawStrength.Of(life.Flaw.WithSize(life.Depth, life.SurfaceLength), RCurve).OnsetStress, 1e-6);
    }

    [Fact]
    public void No_flaw_at_a_hole_fails_that_is_smaller_than_the_largest_to_survive()
    {
        var metal = TensileData.FromStrengths(350, 500, Modulus);
        Flaw Sized(double size) => Flaw.AtHole(size, size, 10, 100, 10).WithTensile(metal);
        FlawLife From(double size) => FlawLife.Of(Sized(size), Cubic, Cycling.Stress(205, 0), resistance: Toughness(1500));

        var largest = From(2.3).LargestFlawSurviving(10).Flaw.Depth;

        Assert.Equal([0, 1], [Math.Sign(From(1.99).Cycles), Math.Sign(From(2.01).Cycles)]);
        Assert.InRange(largest, 1.5, 1.99);
    }

    [Fact]
    public void Without_resistance_data_a_life_ends_at_collapse()
    {
        var life = FlawLife.Of(Surface, Cubic, Cycling.Stress(390, ratio: 0));

        Assert.Equal(LifeEnd.Fracture, life.End);
        Expect.Close(390, Surface.WithSize(life.Depth, life.SurfaceLength).CollapseLoad(), 1e-9);
    }

    [Fact]
    public void A_reversed_load_that_collapses_the_section_ends_the_life() =>
        Assert.Equal(0, FlawLife.Of(Surface, Cubic, Cycling.Stress(100, ratio: -5), resistance: RCurve).Cycles);

    [Fact]
    public void Tensile_data_leave_the_growth_as_it_is()
    {
        var cycling = Cycling.Stress(100, ratio: 0);
        double CyclesOf(Flaw flaw) =>
            FlawLife.Of(flaw.WithResidualStress([0, 10], [80, 20]), Cubic, cycling, finalDepth: 7).Cycles;

        Assert.Equal(CyclesOf(Elastic), CyclesOf(Surface));
    }

    [Theory]
    [InlineData(0, 316.27)]
    [InlineData(200, 211.73)]
    public void The_through_crack_has_the_check_values_of_a_middle_crack(double residual, double expected)
    {
        var flaw = Surface.WithResidualStress([0, 5, 10], [residual, -residual, residual]);
        var through = new FlawModel(flaw, Modulus).Next(new(Depth: 10, Length: 10))!;

        Expect.Close(expected, Strength.Of(through, Toughness(3000)).Load / 1000, CheckTolerance);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void After_break_through_a_life_ends_as_that_of_a_panel_with_the_same_metal(double residual)
    {
        var (cycling, toughness) = (Cycling.Stress(150, ratio: 0), Toughness(3000));
        var panel = Specimen.MiddleTension(Modulus, thickness: 10, panelWidth: 100, height: 400);
        var setup = new Setup(panel, 5).WithTensile(Steel).WithConstantIntensity(c => panel.StressIntensity(1000 * residual, c));
        var flaw = residual == 0 ? Surface : Surface.WithResidualStress([0, 10], [residual, -residual]);

        var life = FlawLife.Of(flaw.WithSize(1, 2), Cubic, cycling, resistance: toughness);

        Assert.Equal((LifeEnd.Fracture, LeakBeforeBreak.Leaks), (life.End, life.LeakBeforeBreak));
        Expect.Close(Life.Of(setup, Cubic, cycling, resistance: toughness).Crack, life.SurfaceLength, 1e-9);
    }

    [Fact]
    public void A_through_crack_at_another_ratio_keeps_the_scatter_of_the_life()
    {
        double[] factors = [1, 1.2, 1.5];
        var scattered = factors.Select(factor =>
            RateData.FromPoints([10, 30_000], [factor * 2e-10, factor * 5.4], ratio: 0).WithSource($"{factor}")
        );
        var rates = RateData.Merge([.. scattered, RateData.FromPoints([10, 30_000], [4e-10, 10.8], ratio: 0.3)]);
        var flaw = Surface.WithSize(1, 2).WithResidualStress([0, 9, 10], [1, 1, 100]);

        var life = FlawLife.Of(flaw, rates, Cycling.Stress(150, ratio: 0), resistance: Toughness(3000));

        Assert.Equal((LeakBeforeBreak.Leaks, 3), (life.LeakBeforeBreak, life.TestLives.Count));
        Assert.True(life.Interval().Contains(life.Cycles));
    }
}
