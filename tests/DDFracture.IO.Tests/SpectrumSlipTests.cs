namespace DDFracture.IO.Tests;

public class SpectrumSlipTests : TableFixture
{
    private const string Names = "Max stress (MPa),Min stress (MPa),Count\n";

    [Fact]
    public void A_held_load_above_every_cycle_is_refused() =>
        Expect.Refusal<TableException>(() => Spectrum($"{Names}900,900,1\n100,0,100\n"), "held at 900, above every cycle");

    [Fact]
    public void Levels_whose_counts_are_all_empty_are_refused() =>
        Expect.Refusal<TableException>(() => Spectrum($"{Names}150,50,\n100,0,\n"), "no number in column 3");

    [Fact]
    public void A_held_load_among_the_cycles_is_named()
    {
        Assert.Equal([new(100, 0, 100)], Spectrum($"{Names}60,60,5\n100,0,100\n").Cycles);
        Expect.Mentions(Told, "line 2 has no range");
    }

    [Theory]
    [InlineData("Load (kN)", 1.15, true)]
    [InlineData("Stress (MPa)", 1, true)]
    [InlineData("Load (kN)", 1000, false)]
    [InlineData("Load", 1.15, false)]
    public void A_scale_that_overrules_a_unit_is_refused(string heading, double scale, bool isRefused) =>
        Assert.Equal(isRefused, Record.Exception(() => Spectrum($"{heading}\n0\n10\n2\n8\n0\n", scale)) is TableException);

    [Fact]
    public void Pressures_are_stresses_and_take_a_factor()
    {
        var cycling = Spectrum("Max pressure (bar),Min pressure (bar),Count\n150,50,20\n100,0,700\n").Times(2);

        Assert.True(cycling.IsStress);
        Assert.Equal([new(30, 10, 20), new(20, 0, 700)], cycling.Cycles);
    }

    private Cycling Spectrum(string text, double? scale = null)
    {
        var table = Read(text);
        return InRun(() => table.ToSpectrum(scale));
    }
}
