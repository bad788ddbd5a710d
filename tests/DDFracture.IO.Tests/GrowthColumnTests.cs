using static System.FormattableString;

namespace DDFracture.IO.Tests;

/// <summary>The cracks of a growth table, and the further columns of tables of rates.</summary>
public class GrowthColumnTests : GrowthFixture
{
    [Fact]
    public void A_panels_total_length_is_halved_with_a_note()
    {
        var table = Fault("07-total-length");
        var chosen = table.WithColumn(Quantity.TotalCrack, "2").ToRateData(Panel, Cycles);

        Assert.Empty(InRun(() => table.ToRateData(Panel, Cycles)).Doubts);
        Expect.Mentions(Told, "halved");
        Expect.Close(TrueLife, LifeFrom(table.ToRateData(Panel, Cycles)), 1e-3);
        Expect.Close(TrueLife, LifeFrom(chosen), 1e-3);
        Assert.Empty(chosen.Doubts);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_files_own_K_tells_whether_a_total_length_has_one_tip_or_two(double tips)
    {
        var table = TestWith("Total crack length (mm),dK (MPa√m)", crack =>
            Invariant($"{tips * crack},{Panel.StressIntensity(18_000, crack) / Units.MPaSqrtM}")
        );

        Expect.Close(TrueLife, LifeFrom(table.ToRateData(Panel, Cycles)), 1e-3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void So_does_a_stated_initial_crack(double tips)
    {
        var table = TestWith("Total crack length (mm),a0 (mm)", crack => Invariant($"{tips * crack},9"));

        Expect.Close(TrueLife, LifeFrom(table.ToRateData(Panel, Cycles)), 1e-3);
    }

    [Fact]
    public void Unnamed_columns_that_draw_apart_are_replicates()
    {
        var table = TestWith("a1 (mm),a2 (mm),a3 (mm)", crack => Invariant($"{crack},{crack + 0.2},{1.3 * crack - 2.7}"));

        Assert.Equal(2, table.ToRateData(Panel, Cycles).Sources.Count);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_labs_noisy_secants_give_no_longer_a_life_than_their_test(int seed)
    {
        // The panel is read every 200 cycles, to 0.02 mm.
        var noise = new MathNet.Numerics.Distributions.Normal(0, 0.02, new Random(seed));
        var exact = Life.Of(new(Panel, 12), Fault("07-total-length").ToRateData(Panel, Cycles), Cycles, finalCrack: 34);
        var states = Enumerable.Range(0, 500).Select(i => exact.Step(exact.States[0], 200.0 * i)).DistinctBy(at => at.Crack);
        var cracks = states.Select(at => at.Crack + noise.Sample());
        var test = RateData.FromTest("a", states.Select(at => at.Elapsed), cracks, Panel, Cycles);
        var rows = test.Points.Select(point => Invariant($"{point.Crack:F2},{point.Drive / Units.MPaSqrtM},{point.Rate}\n"));

        var rates = Read($"a (mm),dK (MPa√m),da/dN (mm/cycle)\n{string.Concat(rows)}").ToRatePoints(0.1);

        Expect.Doubted(rates, "lower-bound");
        Assert.InRange(LifeFrom(rates), 0.9 * TrueLife, 1.005 * TrueLife);
    }

    [Theory]
    [InlineData("2a (mm)", 2)]
    [InlineData("Crack length 2a (mm)", 2)]
    [InlineData("Tip-to-tip length (mm)", 2)]
    [InlineData("Half crack length (mm)", 1)]
    [InlineData("\"Length, mm\"", 1)]
    [InlineData("cracks (mm)", 1)]
    public void The_crack_is_found_under_its_usual_names(string heading, double factor)
    {
        var rates = TestWith(heading, crack => Invariant($"{factor * crack}")).ToRateData(Panel, Cycles);

        Expect.Close(TrueLife, LifeFrom(rates), 1e-3);
        Assert.Empty(rates.Doubts);
    }

    [Theory]
    [InlineData("08a-two-tips")]
    [InlineData("08b-two-tips")]
    public void The_faces_or_tips_of_one_specimen_are_one_test(string file)
    {
        var rates = Fault(file).ToRateData(Panel, Cycles);

        Assert.Single(rates.Sources);
        Expect.Close(TrueLife, LifeFrom(rates), 1e-3);
        Assert.Empty(rates.Doubts);
    }

    [Theory]
    [InlineData("Tip 1 (mm),Tip 2 (mm)", 1)]
    [InlineData("Risslänge links (mm),Risslänge rechts (mm)", 1)]
    [InlineData("A left (mm),A right (mm)", 1)]
    [InlineData("a1 (mm),a2 (mm)", 1)]
    [InlineData("Specimen 1 (mm),Specimen 2 (mm)", 2)]
    public void Headings_tell_tips_from_specimens(string headings, int tests)
    {
        var rates = TestWith(headings, crack => Invariant($"{crack + 0.1},{crack - 0.1}")).ToRateData(Panel, Cycles);

        Assert.Equal(tests, rates.Sources.Count);
        Expect.Close(TrueLife, LifeFrom(rates), 1e-3);
        Assert.Empty(rates.Doubts);
    }

    [Theory]
    [InlineData("Environment", "dry air", "salt water")]
    [InlineData("Temperature (°C)", "23", "150")]
    [InlineData("Orientation", "L-T", "T-L")]
    [InlineData("Frequency (Hz)", "10", "0.1")]
    [InlineData("Validity", "Valid", "Invalid")]
    public void Conditions_with_other_rates_are_refused_and_those_with_the_same_are_doubted(
        string heading,
        string one,
        string other
    )
    {
        Expect.Refusal<TableException>(
            () => TwoGroups(heading, one, other, factor: 5).ToRatePoints(),
            heading,
            "factor of 5",
            "SplitBy"
        );
        Expect.Doubted(TwoGroups(heading, one, other, factor: 1).ToRatePoints(), "groups-pooled");
        Assert.Empty(TwoGroups(heading, one, other, factor: 1).WithoutColumn(heading).ToRatePoints().Doubts);
    }

    [Fact]
    public void One_environment_gives_its_own_life()
    {
        var table = Fault("09-mixed-conditions");

        Expect.Refusal<TableException>(() => table.ToRatePoints(), "salt water");
        Expect.Close(TrueLife, LifeFrom(table.SplitBy("Environment")[1].ToRatePoints()), 1e-3);
    }

    [Fact]
    public void Under_any_heading_the_rates_show_whether_groups_differ()
    {
        var alike = InRun(() => TwoGroups("Ośrodek", "A", "B", factor: 1).ToRatePoints());

        Expect.Doubted(TwoGroups("Ośrodek", "A", "B", factor: 2).ToRatePoints(), "groups-pooled");
        Assert.Empty(alike.Doubts);
        Expect.Mentions(Told, "Not used: column 1 ('Ośrodek')");
    }

    [Fact]
    public void A_ratio_that_drifts_is_one_ratio()
    {
        var life = Life.Of(new(Panel, 18), Fault("20a-refusals").ToRatePoints(), Cycles, finalCrack: 30);

        Expect.Close(TrueLife, life.Cycles, 1e-3);
        Assert.False(life.IsLowerBound);
    }

    [Fact]
    public void Rate_points_may_state_their_ratio_by_the_greatest_K()
    {
        var rates = Read("Kmax (MPa√m),dK (MPa√m),da/dN (mm/cycle)\n10,5,1e-5\n20,10,8e-5\n").ToRatePoints();

        Assert.Equal([0.5], rates.Ratios);
    }

    [Theory]
    [InlineData("kN/mm^1.5", 1000, "mm/kcycle", 1e-3)]
    [InlineData("MPa-m^1/2", 31.6228, "m/cycles", 1000)]
    [InlineData("ksi-in^0.5", 34.7485, "µin/cycle", 25.4e-6)]
    [InlineData("psi√in", 0.0347485, "inch/cyc", 25.4)]
    [InlineData("MN m^-3/2", 31.6228, "m cycle^-1", 1000)]
    [InlineData("MPa sqrt(cm)", 3.16228, "nm/c", 1e-6)]
    public void Units_are_read_as_labs_spell_them(string ofRange, double range, string ofRate, double rate)
    {
        var point = Read($"Delta K Applied ({ofRange}),da/dN ({ofRate})\n1,1\n2,8\n").ToRatePoints(0.1).Points[0];

        Expect.Close(range, point.Drive, 1e-5);
        Expect.Close(rate, point.Rate, 1e-9);
    }

    [Fact]
    public void A_non_breaking_space_in_a_name_makes_no_other_test() =>
        Assert.Single(
            Read("Specimen,N,a (mm)\nP 1,0,9\nP\u00A01,31664,11\nP 1\u00A0,55366,13\n").ToRateData(Panel, Cycles).Sources
        );

    [Fact]
    public void Resistances_at_two_temperatures_are_not_pooled_in_silence()
    {
        var data = Read("Temperature,Crack extension (mm),G (N/mm)\n23,0,1\n23,5,2\n-50,0,0.5\n-50,5,1\n").ToResistanceData();

        Expect.Doubted(data, "groups-pooled");
    }

    private Table TwoGroups(string heading, string one, string other, double factor)
    {
        IEnumerable<string> Rows(string label, double pace) =>
            Enumerable.Range(1, 4).Select(i => Invariant($"{label},0.1,{5 * i},{pace * 1e-7 * Math.Pow(5 * i, 3)}\n"));

        return Read($"{heading},R,dK (MPa√m),da/dN (mm/cycle)\n{string.Concat([.. Rows(one, 1), .. Rows(other, factor)])}");
    }
}
