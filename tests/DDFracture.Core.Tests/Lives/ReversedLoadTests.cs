namespace DDFracture.Core.Tests;

public class ReversedLoadTests
{
    private static readonly Setup Enf = new(Specimen.Enf(120_000, 5000, armHeight: 2, width: 25, halfSpan: 50), 25);

    [Fact]
    public void Sliding_goes_by_the_size_of_the_load()
    {
        double Blocks(double sign) =>
            Life.Of(Enf, RatesAt(0), Cycling.Levels([new(100, 0, 1), Swing(sign * 300, 1000)]), finalCrack: 40).Blocks;

        Expect.Close(Blocks(1), Blocks(-1), 1e-3);
    }

    [Fact]
    public void Loads_that_are_all_reversed_slide_it_too()
    {
        double Cycles(CycleCount cycle) => Life.Of(Enf, RatesAt(0.1), Cycling.Levels([cycle]), finalCrack: 40).Cycles;

        Expect.Close(Cycles(new(300, 30, 1)), Cycles(new(-30, -300, 1)), 1e-4);
    }

    [Fact]
    public void A_cycle_through_zero_is_taken_from_its_greater_side_where_that_was_measured()
    {
        double Cycles(CycleCount cycle) => Life.Of(Enf, RatesAt(-0.5), Cycling.Levels([cycle]), finalCrack: 40).Cycles;

        Expect.Close(Life.Of(Enf, RatesAt(0), Cycling.Force(300, 0), 40).Cycles, Cycles(new(300, -150, 1)), 1e-4);
        Expect.Close(Cycles(new(300, -150, 1)), Cycles(new(150, -300, 1)), 1e-4);
    }

    [Fact]
    public void Where_it_was_not_it_does_at_least_what_its_two_swings_do()
    {
        var reversed = Life.Of(Enf, RatesAt(0), Cycling.Force(300, ratio: -1), finalCrack: 40);

        Assert.InRange(reversed.Cycles / Life.Of(Enf, RatesAt(0), Cycling.Force(300, 0), finalCrack: 40).Cycles, 0, 0.5);
        Assert.True(reversed.IsLowerBound);
    }

    [Fact]
    public void A_reversed_load_can_be_the_one_that_breaks_the_part()
    {
        Life Of(double sign) =>
            Life.Of(Enf, RatesAt(0), Cycling.Levels([new(100, 0, 1), Swing(sign * 300, 1)]), resistance: Samples.Flat(0.06, 100));

        Assert.Equal(LifeEnd.Fracture, Of(-1).End);
        Expect.Close(Of(1).Crack, Of(-1).Crack, 1e-6);
    }

    [Fact]
    public void Cycles_in_compression_grow_a_crack_that_a_constant_tension_holds_open()
    {
        var compressed = Cycling.Spectrum([-100, 0]);
        var welded = Paris.Plate(5).WithConstantIntensity(crack => 100 * Math.Sqrt(Math.PI * crack));

        Expect.Close(Paris.Law.Life(100, 5, 20), Life.Of(welded, Paris.Rates, compressed, finalCrack: 20).Cycles, 1e-4);
        Expect.Refusal<ArgumentException>(() => Life.Of(Paris.Plate(5), Paris.Rates, compressed, finalCrack: 20), "sign");
    }

    [Fact]
    public void A_life_that_is_held_shut_gives_the_one_without_its_constant_load()
    {
        var life = Life.Of(Paris.Plate(5).WithConstantIntensity(_ => -1000), Paris.Rates, Cycling.Force(100, 0), finalCrack: 20);

        Expect.Mentions(Expect.Doubted(life, "held-shut").Message, $"{(int)Paris.Law.Life(100, 5, 20)}");
    }

    private static CycleCount Swing(double load, double count) => new(Math.Max(0, load), Math.Min(0, load), count);

    private static RateData RatesAt(double ratio) =>
        RateData.FromPoints([0.001, 10], [1e-11, 10], ratio, RateAxis.MaxReleaseRate);
}
