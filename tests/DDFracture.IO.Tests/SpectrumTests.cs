namespace DDFracture.IO.Tests;

public class SpectrumTests : GrowthFixture
{
    private static readonly RateData Rates = RateData.FromPoints([Units.MPaSqrtM, 200 * Units.MPaSqrtM], [1e-7, 0.8], ratio: 0.1);

    [Theory]
    [InlineData("No. of cycles")]
    [InlineData("Occurrences")]
    [InlineData("Frequency")]
    [InlineData("Cycles per block")]
    [InlineData("Anzahl")]
    [InlineData("Powtórzenia")]
    public void Counted_loads_without_their_minimum_are_refused(string heading) =>
        Expect.Refusal<TableException>(() => Read($"Load (kN),{heading}\n20,1\n15,30\n10,1000\n").ToSpectrum(), heading, "count");

    [Theory]
    [InlineData("Max (kN),Min (kN),Count\n20,2,1\n15,1.5,30\n10,1,1000")]
    [InlineData("Level,Repeats,Load (kN),R\n1,1,20,0.1\n2,30,15,0.1\n3,1000,10,0.1")]
    [InlineData("Load (N),Min load (N),Cycles\n20000,2000,1\n15000,1500,30\n10000,1000,1000")]
    [InlineData("Range (kN),Mean (kN),n\n18,11,1\n13.5,8.25,30\n9,5.5,1000")]
    [InlineData("Smax (MPa),Smin (MPa),Occurrences\n53.3333,5.33333,1\n40,4,30\n26.6667,2.66667,1000")]
    public void Levels_keep_their_counts(string text)
    {
        var life = Life.Of(new(Panel, 9), Rates, Read(text).ToSpectrum(), finalCrack: 35);

        Assert.Equal(1031, life.Cycling.CyclesPerBlock);
        Expect.Close(1082, life.Blocks, 2e-3);
        Assert.Empty(life.Doubts);
    }

    [Fact]
    public void Levels_with_an_unknown_column_in_place_of_a_count_are_refused() =>
        Expect.Refusal<TableException>(
            () => Read("Max (kN),Min (kN),Wdh\n20,2,1\n10,1,1000\n").ToSpectrum(),
            "Wdh",
            "Quantity.Cycles"
        );

    [Fact]
    public void A_level_with_an_empty_cell_is_refused() =>
        Expect.Refusal<TableException>(
            () => Read("Max (kN),Min (kN),Count\n20,,1\n10,1,1000\n9,1,50\n").ToSpectrum(),
            "line 2",
            "Min (kN)"
        );

    [Theory]
    [InlineData("Level,Max (kN),Min (kN),Count\nMax,20,2,1\nCruise,10,1,1000\nTaxi,9,1,50\n", "rows-missing")]
    [InlineData("Level,Max (kN),Min (kN),Count\n#1,20,2,1\n2,10,1,1000\n3,9,1,50\n", "rows-missing")]
    public void Levels_that_may_be_lost_are_doubted(string text, string code) =>
        Expect.Doubted(Read(text).ToSpectrum(), code);

    [Fact]
    public void A_second_column_of_counts_is_refused_until_it_is_left_out()
    {
        var table = Read("Max (kN),Min (kN),Count,Flights\n20,2,1,10\n10,1,1000,30\n");

        Expect.Refusal<TableException>(() => table.ToSpectrum(), "Flights", "WithColumn", "WithoutColumn");
        Assert.Equal(1001, table.WithoutColumn("Flights").ToSpectrum().CyclesPerBlock);
        Assert.Equal(1001, Read("Max (kN),Min (kN),Count,Flights\n20,2,1,1\n10,1,1000,1\n").ToSpectrum().CyclesPerBlock);
    }

    [Fact]
    public void Counts_that_rise_like_a_running_total_are_refused_until_they_are_chosen()
    {
        var table = Read("Cycles,Max (kN),Min (kN)\n1,20,2\n2,10,1\n3,15,1\n10,10,1\n20,12,1\n");

        Expect.Refusal<TableException>(() => table.ToSpectrum(), "running total");
        Assert.Equal(36, table.WithColumn(Quantity.Cycles, "Cycles").ToSpectrum().CyclesPerBlock);
    }

    [Theory]
    [InlineData("Load (kN),Wdh\n20,1\n10,1000\n15,30\n", "Wdh")]
    [InlineData("Load (kN),Kanal 2 (kN)\n20,1.5\n10,0.5\n15,3.5\n", "Kanal 2")]
    [InlineData("Max (kN),Min (kN),R,Count\n20,2,0.5,1\n10,1,0.5,30\n", "'R'")]
    public void A_column_that_could_change_the_cycles_is_refused(string text, string column) =>
        Expect.Refusal<TableException>(() => Read(text).ToSpectrum(), column, "WithoutColumn");

    [Theory]
    [InlineData("Load\n0\n20\n")]
    [InlineData("0\n20\n0\n20\n")]
    [InlineData("Max,Min,Count\n20,0,5\n10,0,30\n")]
    public void Forces_without_a_unit_are_refused_until_they_have_a_scale(string text)
    {
        Expect.Refusal<TableException>(() => Read(text).ToSpectrum(), "no unit", "scale");
        Assert.Equal(20_000, Read(text).ToSpectrum(scale: 1000).Cycles.Max(cycle => cycle.Max));
    }

    [Theory]
    [InlineData("Load in kN\nLoad (N)\n0\n20\n0\n20\n", Quantity.Load, "kN", 20_000)]
    [InlineData("Stress\n0\n20\n", Quantity.Stress, "MPa", 20)]
    [InlineData("Smax,Smin,Count\n20,0,5\n10,0,30\n", Quantity.MaxStress, "MPa", 20)]
    public void One_unit_settles_a_missing_or_a_contradicted_one(string text, Quantity quantity, string unit, double greatest)
    {
        Expect.Refusal<TableException>(() => Read(text).ToSpectrum(), $"WithUnit(Quantity.{quantity}");
        Assert.Equal(greatest, Read(text).WithUnit(quantity, unit).ToSpectrum().Cycles.Max(cycle => cycle.Max));
    }

    [Fact]
    public void A_level_whose_minimum_is_above_its_maximum_is_refused() =>
        Expect.Refusal<TableException>(
            () => Read("Max (kN),Min (kN),Count\n20,2,1\n1,10,1000\n").ToSpectrum(),
            "3",
            "above the least"
        );

    [Fact]
    public void Peaks_and_valleys_without_counts_are_counted_by_rainflow() =>
        Assert.Contains(new(20_000, -5000, 1), Read("Peak (kN),Valley (kN)\n20,10\n5,-5\n").ToSpectrum().Cycles);

    [Fact]
    public void A_sequence_of_stresses_is_one_of_forces_on_the_gross_section()
    {
        var stresses = Read("Time (s),Stress (MPa)\n0,5\n0.5,50\n1.2,20\n1.5,40\n").ToSpectrum();
        var forces = Cycling.Spectrum([5 * 375, 50 * 375, 20 * 375, 40 * 375]);

        Assert.Empty(stresses.Doubts);
        Expect.Close(Life.Of(new(Panel, 9), Rates, forces, 35).Cycles, Life.Of(new(Panel, 9), Rates, stresses, 35).Cycles, 1e-9);
        Expect.Refusal<ArgumentException>(() => Life.Of(new(Compact, 15), Rates, stresses), "gross section");
    }
}
