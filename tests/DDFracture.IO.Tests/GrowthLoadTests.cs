using static System.FormattableString;

namespace DDFracture.IO.Tests;

/// <summary>Whatever a growth table says about its loads is used or checked.</summary>
public class GrowthLoadTests : GrowthFixture
{
    [Theory]
    [InlineData("03b-file-loads")]
    [InlineData("03c-file-loads")]
    public void Loads_in_the_file_reduce_its_test(string file)
    {
        var rates = Fault(file).ToRateData(Panel, Cycles);

        Assert.All(rates.Points, point => Expect.Close(1e-7 * Math.Pow(point.Drive / Units.MPaSqrtM, 3), point.Rate, 0.02));
        Assert.Single(rates.Doubts.Notes());
    }

    [Theory]
    [InlineData("P_min (kN)", 2)]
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
    public void Any_number_of_the_cycle_passes_if_it_is_right_and_is_used_if_not(string heading, double right)
    {
        RateData With(double value) =>
            TestWith($"a (mm),{heading}", crack => Invariant($"{crack},{value}")).ToRateData(Panel, Cycles);

        Expect.Close(TrueLife, LifeFrom(With(right)), 1e-3);
        Assert.Empty(With(right).Doubts.Notes());

        // A least load or a ratio that is 1.4 times as great leaves 0.86 of the greatest load as the range, in place of 0.9.
        var isLeast = right is 2 or 0.1 or 10;
        Expect.Close(isLeast ? 0.86 / 0.9 : 1.4, With(1.4 * right).Points[0].Drive / With(right).Points[0].Drive, 1e-3);
    }

    [Theory]
    [InlineData("P_min", 2000, "unit")]
    [InlineData("Pmax", 20, "unit")]
    [InlineData("B (mm)", 2.5, "size")]
    [InlineData("Load (kN)", 20, "WithColumn")]
    [InlineData("Kanal 7 (kN)", 20, "WithColumn")]
    public void A_number_that_cannot_be_used_is_refused_unless_it_is_right(string heading, double right, string remedy)
    {
        RateData With(double value) =>
            TestWith($"a (mm),{heading}", crack => Invariant($"{crack},{value}")).ToRateData(Panel, Cycles);

        Expect.Close(TrueLife, LifeFrom(With(right)), 1e-3);
        Expect.Refusal<TableException>(() => With(1.4 * right), heading, remedy);
    }

    [Theory]
    [InlineData("Pmax (kN),20\nR,0.1\nThickness (mm),2.5\nWidth,150,mm\n", 18_000)]
    [InlineData("Pmax (kN),15\n", 13_500)]
    [InlineData("# Max load = 15 kN\n", 13_500)]
    [InlineData("Pmax (N),20050\n", 18_000)]
    [InlineData("Pmax (N),20200\n", 18_180)]
    [InlineData("Stress ratio: -1\n", 40_000)]
    public void Constants_above_the_table_go_before_the_given_cycle(string preamble, double range)
    {
        var rates = Read($"{preamble}\nCycles,a (mm)\n0,9\n31664,11\n55366,13\n73837,15\n88649,17\n").ToRateData(Panel, Cycles);

        Expect.Close(Panel.StressIntensity(range, 10), rates.Points[0].Drive, 1e-9);
        Assert.Empty(rates.Doubts);
    }

    [Fact]
    public void A_load_that_is_written_once_is_used_and_rows_without_load_are_passed_over()
    {
        var service = Cycling.Force(30_000, 0.1);
        var once = TestWith("a (mm),Pmax (kN)", crack => Invariant($"{crack},{(crack == 9 ? "20" : "")}"));
        var atRest = TestWith("a (mm),Pmax (kN),Pmin (kN)", crack => Invariant($"{crack},{(crack is 9 or 35 ? "0,0" : "20,2")}"));
        var fromZero = TestWith("a (mm),Pmax (kN),Pmin (kN)", crack => Invariant($"{crack},{(crack == 9 ? "0,0" : "20,2")}"));

        Expect.Close(TrueLife, LifeFrom(once.ToRateData(Panel, service)), 1e-3);
        Expect.Close(TrueLife, LifeFrom(atRest.ToRateData(Panel, service)), 1e-3);
        Expect.Close(TrueLife, LifeFrom(fromZero.ToRateDataFromLoads(Panel)), 1e-3);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.15)]
    public void An_opening_that_drifts_is_followed(double drift)
    {
        // The rate is G⁴ / 1000, and the opening rises evenly from 2 mm.
        var beam = Specimen.Dcb(20_000, 8, 40, 250);
        double Opening(double crack) => 2 * (1 + drift * (crack - 60) / 40);
        double Drive(double crack) => beam.EnergyReleaseRate(Opening(crack) / beam.Compliance(crack), crack);
        double Slowness(double crack) => 1000 / Math.Pow(Drive(crack), 4);
        double CyclesTo(double crack) => MathNet.Numerics.Integrate.GaussLegendre(Slowness, 60, crack);
        var rows = Enumerable.Range(60, 41).Select(crack => Invariant($"{CyclesTo(crack)},{crack},{Opening(crack)}\n"));

        var rates = Read($"Cycles,a (mm),Max opening (mm)\n{string.Concat(rows)}")
            .ToRateData(beam, Cycling.Displacement(2, 0.1), RateAxis.MaxReleaseRate);

        Expect.Close(1 / Slowness(90), rates.Rate(Drive(90), 0.1), 0.04);
    }

    [Fact]
    public void A_column_that_cannot_be_read_gets_a_note()
    {
        var rates = InRun(() => TestWith("a (mm),Load", crack => Invariant($"{crack},20 kN")).ToRateData(Panel, Cycles));

        Assert.Empty(rates.Doubts);
        Expect.Mentions(Told, "was not checked");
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
        Expect.Refusal<TableException>(() => table.ToRateData(Specimen.MiddleTension(72_000, 3, 150, 500), Cycles), "2.5 mm");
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
        Assert.Single(rates.Doubts.Notes());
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

    [Fact]
    public void Rates_that_fall_are_refused()
    {
        Expect.Refusal<ArgumentException>(() => Fault("02a-falling-rates").ToRateData(Compact, Cycling.Force(4667, 0.1)), "Pmax");
        Expect.Refusal<ArgumentException>(() => Fault("02b-falling-rates").ToRateData(Panel, Cycles), "33 mm");
        Expect.Refusal<TableException>(() => Read("dK (MPa√m),da/dN (mm/cycle)\n5,1e-3\n20,1e-5\n").ToRatePoints(0.1), "slower");
    }

    [Fact]
    public void A_wait_that_was_logged_is_left_out()
    {
        var rates = Fault("04-logged-incubation").ToRateData(Panel, Cycles);

        Expect.Close(150_062, Life.Of(new(Panel, 9), rates, Cycles, finalCrack: 35).Cycles, 0.02);
    }

    [Fact]
    public void Saved_rates_keep_their_metal()
    {
        var rates = Fault("03c-file-loads").ToRateData(Panel, Cycles);
        var again = InRun(() => Table.Read(rates.SaveCsv("rates.csv")).ToRatePoints());
        var steel = Specimen.MiddleTension(200_000, 2.5, 150, 500);

        Expect.Refusal<ArgumentException>(() => Life.Of(new(steel, 18), again, Cycles, finalCrack: 20), "72000", "200000");
    }
}
