using static System.FormattableString;

namespace DDFracture.IO.Tests;

/// <summary>Whatever a growth table says about its loads is used or checked.</summary>
public class GrowthLoadTests : GrowthFixture
{
    [Theory]
    [InlineData("03b-file-loads", "Maximum Axial Force")]
    [InlineData("03c-file-loads", "6 of 13 rows")]
    public void Loads_in_the_file_are_checked_row_by_row(string file, string part) =>
        Assert.Contains(Fault(file).ToRateData(Panel, Cycles).Doubts, doubt =>
            doubt.Code == "loads-contradicted" && doubt.Message.Contains(part, StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("P_min (kN)", 2)]
    [InlineData("P_min", 2000)]
    [InlineData("Load range (kN)", 18)]
    [InlineData("ΔP (N)", 18_000)]
    [InlineData("Force amplitude (kN)", 9)]
    [InlineData("Mean load (kN)", 11)]
    [InlineData("Unterlast (kN)", 2)]
    [InlineData("Max stress (MPa)", 53.33)]
    [InlineData("Δσ (ksi)", 6.962)]
    [InlineData("Stress ratio", 0.1)]
    [InlineData("R (-)", 0.1)]
    [InlineData("R (%)", 10)]
    [InlineData("Load ratio (Pmin/Pmax)", 0.1)]
    [InlineData("Kmin/Kmax", 0.1)]
    [InlineData("B (mm)", 2.5)]
    [InlineData("Kanal 7 (kN)", 20)]
    public void Any_number_of_the_cycle_passes_if_it_is_right_and_is_doubted_if_not(string heading, double right)
    {
        bool IsDoubted(double value) =>
            TestWith($"a (mm),{heading}", crack => Invariant($"{crack},{value}"))
                .ToRateData(Panel, Cycles)
                .Doubts.Any(doubt => doubt.Code == "loads-contradicted");

        Assert.False(IsDoubted(right));
        Assert.True(IsDoubted(1.4 * right));
    }

    [Theory]
    [InlineData("Pmax (kN),20\nR,0.1\nThickness (mm),2.5\nWidth,150,mm\n", false)]
    [InlineData("Pmax (kN),15\n", true)]
    [InlineData("# Max load = 15 kN\n", true)]
    [InlineData("Stress ratio: -1\n", true)]
    [InlineData("Thickness (mm),3\n", true)]
    public void Constants_above_the_table_are_checked(string preamble, bool isDoubted)
    {
        var rates = Read($"{preamble}\nCycles,a (mm)\n0,9\n31664,11\n55366,13\n73837,15\n88649,17\n").ToRateData(Panel, Cycles);

        Assert.Equal(isDoubted ? ["loads-contradicted"] : [], rates.Doubts.Select(doubt => doubt.Code));
    }

    [Fact]
    public void A_load_that_is_written_once_is_checked_and_a_first_one_of_zero_is_passed_over()
    {
        Expect.Doubted(
            TestWith("a (mm),Pmax (kN)", crack => Invariant($"{crack},{(crack == 9 ? "15" : "")}")).ToRateData(Panel, Cycles),
            "loads-contradicted"
        );

        var fromZero = TestWith("a (mm),Pmax (kN),Pmin (kN)", crack => Invariant($"{crack},{(crack == 9 ? "0,0" : "20,2")}"));
        Expect.Close(TrueLife, LifeFrom(fromZero.ToRateDataFromLoads(Panel)), 1e-3);
    }

    [Fact]
    public void Cycles_may_have_thousands_separators() =>
        Assert.Equal(
            0.5 / 31_664,
            Read("Cycles,a (mm)\n0,9.5\n\"31,664\",10.0\n").ToRateData(Panel, Cycles).Points[0].Rate,
            1e-15
        );

    [Fact]
    public void A_files_own_range_of_K_shows_a_wrong_thickness()
    {
        var table = TestWith("a (mm),dK (MPa√m)", crack =>
            Invariant($"{crack},{Panel.StressIntensity(18_000, crack) / Units.MPaSqrtM}")
        );

        Assert.Empty(table.ToRateData(Panel, Cycles).Doubts);
        Expect.Doubted(table.ToRateData(Specimen.MiddleTension(72_000, 3, 150, 500), Cycles), "loads-contradicted");
    }

    [Theory]
    [InlineData("Pmax (kN),Pmin (kN)", "20,2")]
    [InlineData("Pmax (kN),R", "20,0.1")]
    [InlineData("Mean load (kN),Load amplitude (kN)", "11,9")]
    [InlineData("Stress range (MPa),R", "48,0.1")]
    public void Any_two_numbers_of_the_cycle_give_the_rates(string headings, string cells)
    {
        var rates = TestWith($"a (mm),{headings}", crack => Invariant($"{crack},{cells}")).ToRateDataFromLoads(Panel);

        Expect.Close(TrueLife, LifeFrom(rates), 1e-3);
        Assert.Equal([0.1], rates.Ratios);
        Assert.Empty(rates.Doubts);
    }

    [Fact]
    public void A_least_load_that_wanders_is_still_one_ratio()
    {
        var table = TestWith("a (mm),Pmax (kN),Pmin (kN)", crack => Invariant($"{crack},20,{2.04 + 0.06 * Math.Sin(crack)}"));

        Assert.Equal([0.1], table.ToRateDataFromLoads(Panel).Ratios);
    }

    [Fact]
    public void The_files_ratio_goes_before_a_given_one_that_it_contradicts()
    {
        var rates = Fault("03a-file-loads").ToRateDataFromLoads(Panel, 0.1);

        Assert.Equal([0.5], rates.Ratios);
        Expect.Doubted(rates, "loads-contradicted");
    }

    [Fact]
    public void A_threshold_test_keeps_its_low_rates()
    {
        var rates = Fault("05-threshold-block").ToRateDataFromLoads(Compact, 0.1);

        Expect.Close(7.78e-7, rates.Rate(3.6 * Units.MPaSqrtM, 0.1), 0.1);
        Expect.Close(2_861_421, Life.Of(new(Panel, 5), rates, Cycling.Force(11_937, 0.1), 15).Cycles, 0.01);
        Assert.Empty(rates.Doubts);
    }

    [Fact]
    public void A_load_that_is_shed_in_steps_is_held_between_its_readings()
    {
        double LifeOf(RateData rates) => Life.Of(new(Panel, 5), rates, Cycling.Force(13_263, 0.1), 15).Cycles;

        var table = Fault("06-stepped-shedding");
        var stated = table.ToRateDataFromLoadHistory(Compact, LoadSteps.UpToReading, ratio: 0.1);

        Expect.Close(1_671_371, LifeOf(table.ToRateDataFromLoads(Compact, 0.1)), 0.005);
        Expect.Close(1_671_371, LifeOf(stated), 0.005);
        Assert.Empty(stated.Doubts);
        Assert.True(LifeOf(table.ToRateDataFromLoadHistory(Compact, LoadSteps.Gradual, ratio: 0.1)) > 1.15 * 1_671_371);
    }

    [Fact]
    public void A_test_at_a_constant_greatest_K_bounds_a_life_on_the_safe_side_and_survives_saving()
    {
        Life LifeOf(RateData rates) => Life.Of(new(Panel, 9), rates, Cycling.Force(30_000, 0.7), 20);

        var rates = Fault("18-constant-kmax").ToRateDataFromLoads(Compact);
        var again = InRun(() => Table.Read(rates.SaveCsv("kmax.csv")).ToRatePoints());

        Assert.True(LifeOf(rates).IsLowerBound);
        Assert.InRange(LifeOf(rates).Cycles, 0.6 * 227_005, 227_005);
        Expect.Close(LifeOf(rates).Cycles, LifeOf(again).Cycles, 1e-9);
    }

    [Theory]
    [InlineData("02a-falling-rates", true, "falling-rates")]
    [InlineData("02b-falling-rates", false, "falling-rates")]
    [InlineData("04-logged-incubation", false, "incubation")]
    public void Rates_that_their_test_contradicts_are_doubted(string file, bool isCompact, string code)
    {
        var rates = isCompact ? Fault(file).ToRateData(Compact, Cycling.Force(4667, 0.1)) : Fault(file).ToRateData(Panel, Cycles);

        Assert.Equal(Risk.Unsafe, Expect.Doubted(rates, code).Risk);
    }
}
