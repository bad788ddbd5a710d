namespace DDFracture.Core.Tests;

/// <summary>
/// A life and a longest crack rest on the data at every crack that they pass, and keep to the safe side of them.
/// </summary>
public class CracksPassedTests
{
    private static readonly Specimen Panel = Specimen.MiddleTension(72_000, thickness: 2, panelWidth: 600, height: 1200);
    private static readonly RateData Rates = RateData.FromPoints([Units.MPaSqrtM, 300 * Units.MPaSqrtM], [1e-7, 2.7], ratio: 0.1);
    private static readonly double[] Growths = [0, 2, 4, 8, 12, 20, 30];
    private static readonly double[] Rising = [17, 37, 58, 94, 121, 150, 163];

    [Fact]
    public void A_brittle_band_that_smoothing_would_erase_ends_a_life()
    {
        double[] cracks = [.. Enumerable.Range(0, 201).Select(crack => (double)crack)];
        var data = ResistanceData.From(cracks, cracks.Select(crack => crack is >= 45 and <= 52 ? 10.0 : 50));

        Assert.All([data, data.Smoothed(), data.Smoothed(window: 1)], each =>
        {
            Assert.InRange(LifeOf(20, 130_000, each).Crack, 44, 45);
            Assert.InRange(Strength.AtLongestCrack(Panel, each, 130_000).Setup.InitialCrack, 44, 45);
        });
    }

    [Fact]
    public void A_life_on_a_coupons_curve_by_crack_length_ends_where_it_does_by_extension()
    {
        var coupon = ResistanceData.From([.. Growths.Select(growth => 40 + growth), 140], [.. Rising, 163]);

        var life = LifeOf(42, 260_000, coupon);

        Expect.Close(LifeOf(42, 260_000, coupon.ToExtension(40)).Crack, life.Crack, 1e-6);
        Assert.True(LifeOf(42, 260_000, coupon.ToLength(0)).Crack > 1.1 * life.Crack);
        Expect.DoubtedIf(true, life, "lower-bound");
    }

    [Fact]
    public void Nothing_is_known_to_stop_a_crack_before_data_by_crack_length_start()
    {
        var (setup, data) = (new Setup(Panel, 10), ResistanceData.From([100, 150, 200], [50, 50, 50]));

        var search = new FirstFailure(setup, ResistanceCurve.ForAnySize(data, CrackSite.Of(setup)), Control.Force, 100_000);

        Assert.Equal(100, search.StableEnd(10));
        Expect.DoubtedIf(true, LifeOf(10, 100_000, data), "lower-bound");
    }

    [Fact]
    public void Rates_in_metres_are_refused_at_low_drives_too()
    {
        double[] ranges = [3, 13];
        var rates = RateData.FromPoints(
            ranges.Select(range => range * Units.MPaSqrtM),
            ranges.Select(range => 6.9e-12 * Math.Pow(range, 3)),
            0.1
        );
        var steel = Specimen.MiddleTension(210_000, 2, 600, 1200);

        Expect.Refusal<ArgumentException>(() => Life.Of(new(steel, 5), rates, Cycling.Stress(50, 0.1), 10), "Units.Metre");
    }

    [Fact]
    public void Points_before_a_jump_are_not_smoothed_with_those_after_it()
    {
        double[] growths = [0, 0.1, 0.2, 0.3, .. Enumerable.Range(0, 400).Select(i => 20 + 0.02 * i)];
        var data = ResistanceData.FromExtension(growths, growths.Select(growth => 1 - 0.7 * Math.Exp(-growth)));

        Assert.Equal(data.Take(4).Select(point => point.Resistance), data.Smoothed().Take(4).Select(point => point.Resistance));
    }

    [Fact]
    public void Data_that_end_where_their_test_broke_bound_only_a_part_whose_G_rises_more_slowly()
    {
        var coupon = new Setup(Specimen.MiddleTension(72_000, 2, 100, 400), initialCrack: 15);
        var rows = Enumerable.Range(0, 41).Select(i => (Crack: 15 + 0.1 * i, Load: 30_000 + 50.0 * Math.Sqrt(i))).ToList();
        var elastic = Enumerable.Range(0, 30).Select(i => (Crack: 15.0, Load: 1000.0 * i));
        var loads = elastic.Concat(rows).Select(row => row.Load).ToList();
        var openings = elastic.Concat(rows).Select(row => row.Load * coupon.Specimen.Compliance(row.Crack)).ToList();
        ResistanceData Data(TestRecord record) => Reduction.FromCompliance(record.WithInitialCrack(15), coupon.Specimen).Data;

        var stopped = Data(TestRecord.From("stopped", openings, loads));
        var broken = Data(TestRecord.From("broken", [.. openings, openings[^1]], [.. loads, 0]));

        Assert.True(Strength.Of(coupon.AsElastic(), stopped).IsLowerBound);
        Assert.False(Strength.Of(coupon.AsElastic(), broken).IsLowerBound);
        Assert.True(Strength.Of(new Setup(Panel, 60).AsElastic(), broken).IsLowerBound);
        Assert.True(Strength.Of(coupon.AsElastic(), broken.Where(point => point.Crack < 3)).IsLowerBound);
    }

    private static Life LifeOf(double crack, double load, ResistanceData data) =>
        Life.Of(new Setup(Panel, crack).AsElastic(), Rates, Cycling.Force(load, 0.1), resistance: data);
}
