namespace DDFracture.IO.Tests;

/// <summary>Words in a heading, and gaps below it, that change what its numbers mean.</summary>
public class HeadingMeaningTests : TableFixture
{
    [Theory]
    [InlineData("Stress (MPa)\n0\n100\n20\n80\n10\n#VALUE!\n30\n60\n0\n")]
    [InlineData("Event,Stress (MPa)\nStart,0\nPeak,100\nValley,20\nPeak,80\nValley,10\nMax,120\nValley,30\nPeak,60\nEnd,0\n")]
    [InlineData("Time (s),Stress (MPa)\n0,0\n1,100\n2,20\n3,80\n4,10\n5,\n6,30\n7,60\n8,0\n")]
    public void A_sequence_of_turning_points_may_have_no_gap(string text) =>
        Expect.Refusal<TableException>(() => InRun(() => Read(text).ToSpectrum()), "line 7");

    [Theory]
    [InlineData(2000, 100)]
    [InlineData(6000, 400)]
    public void A_dense_history_loses_repeated_dropouts_but_keeps_a_single_overload(int every, double greatest)
    {
        double Stress(int row) => row % every == 999 ? 400 : 60 + 25 * Math.Sin(row * 0.31) + 15 * Math.Sin(row * 0.047);
        var rows = Enumerable.Range(0, 6000).Select(row => FormattableString.Invariant($"{Stress(row):F2}"));

        var spectrum = InRun(() => Read(string.Join('\n', rows.Prepend("Stress (MPa)"))).ToSpectrum());

        Expect.Close(greatest, spectrum.Cycles.Max(cycle => cycle.Max), 1e-2);
        Assert.Equal(greatest < 400, spectrum.Doubts.Any(doubt => doubt.Code == "stray-value"));
    }

    [Fact]
    public void An_empty_line_or_a_summary_at_the_end_is_no_gap()
    {
        var table = Read("Event,Stress (MPa)\nStart,0\nPeak,100\n\nValley,20\nPeak,80\nEnd,0\nMax,100\n");

        Assert.Equal(2, InRun(() => table.ToSpectrum()).CyclesPerBlock);
    }

    [Theory]
    [InlineData("Cycles (x1000)", "1000cycles", 31_000)]
    [InlineData("Cycles (10^3)", "kcycles", 31_000)]
    [InlineData("Cycles x1000", "kcycles", 31_000)]
    [InlineData("Half cycles", "0.5cycles", 15.5)]
    public void A_factor_on_counts_has_to_be_given_as_their_unit(string heading, string unit, double cycles)
    {
        var table = Levels(heading);

        Expect.Refusal<TableException>(() => table.ToSpectrum(), heading);
        Assert.Equal(cycles, table.WithColumn(Quantity.Cycles, "3", unit).ToSpectrum().CyclesPerBlock);
    }

    [Theory]
    [InlineData("Count (thousands)", 31_000)]
    [InlineData("Cycles (per 1000 flights)", 31)]
    public void Other_words_on_counts_are_read(string heading, double cycles) =>
        Assert.Equal(cycles, Levels(heading).ToSpectrum().CyclesPerBlock);

    [Theory]
    [InlineData("Axial stress (MPa),Hoop stress (MPa)", true)]
    [InlineData("Stress (MPa),Corrected stress (MPa)", true)]
    [InlineData("Stress (MPa),Stress uncertainty (MPa)", false)]
    public void Of_two_stresses_in_a_profile_one_has_to_be_chosen(string headings, bool areRivals)
    {
        var table = Read($"Depth (mm),{headings}\n0,60,180\n5,20,60\n20,-10,-30\n");

        Assert.Equal(areRivals, Record.Exception(() => InRun(table.ToStressProfile)) is TableException);
        Assert.Equal(180, InRun(table.WithColumn(Quantity.Stress, "3").ToStressProfile).At(0));
    }

    [Theory]
    [InlineData("True,True\nStrain,Stress\n-,MPa")]
    [InlineData("True,\nStrain,Stress (MPa)")]
    [InlineData("Wahre Dehnung,Wahre Spannung (MPa)")]
    [InlineData("strain_true,stress_true_MPa")]
    public void True_values_are_converted_however_they_are_named(string heading)
    {
        (double Strain, double Stress)[] engineering =
            [(0, 0), (0.004, 276), (0.0065, 290), (0.03, 320), (0.07, 330), (0.09, 310)];
        var rows = engineering.Select(row =>
            FormattableString.Invariant($"{Math.Log(1 + row.Strain)},{row.Stress * (1 + row.Strain)}")
        );

        Expect.Close(330, InRun(() => Read(string.Join('\n', rows.Prepend(heading))).ToTensileData(69_000)).Ultimate, 1e-9);
    }

    [Fact]
    public void A_plastic_strain_gets_its_elastic_part()
    {
        var table = Read("Engineering stress (MPa),Plastic strain\n250,0\n330,0.002\n370,0.005\n410,0.02\n470,0.06\n520,0.15\n");

        Expect.Close(330, InRun(() => table.ToTensileData(200_000)).Proof, 1e-9);
    }

    [Theory]
    [InlineData("C_2_Kraft[kN]", true)]
    [InlineData("Primary load measurement (N)", true)]
    [InlineData("Load(8800 (0,1):Load) (kN)", true)]
    [InlineData("Force(Linear:Load) (kN)", true)]
    [InlineData("Load(8800 (0,1):Command) (kN)", false)]
    [InlineData("Load (peak) (kN)", false)]
    public void The_source_of_a_channel_does_not_hide_its_quantity(string heading, bool isLoad) =>
        Assert.Equal(isLoad, Read($"Row,\"{heading}\"\n0,0\n1,0.1\n2,0.2\n").Has(Quantity.Load));

    private Table Levels(string heading) => Read($"Max stress (MPa),Min stress (MPa),{heading}\n120,12,1\n80,8,30\n");
}
