namespace DDFracture.IO.Tests;

/// <summary>Rates as handbooks print them. Each table has da/dN = 1e-7 · K_max³, with K in MPa√m.</summary>
public class HandbookRateTests : TableFixture
{
    private static readonly double[] Maxima = [1, 2, 4, 8, 16, 32, 64];
    private static readonly Setup Panel = new(Specimen.MiddleTension(72_000, 2.5, panelWidth: 150, height: 600), initialCrack: 5);

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void A_column_for_each_ratio_gives_the_life_of_that_ratio(double ratio)
    {
        var ofRanges = Table("da/dN (mm/cycle),R=0,R = 0.5", k => $"{Rate(k)},{k},{k / 2}");
        var ofRates = Table("dK (MPa√m),R=0 (mm/cycle),R=0.5 (mm/cycle)", k => $"{k},{Rate(k)},{Rate(2 * k)}");
        var named = ofRanges.WithColumn(Quantity.IntensityRange, "R=0", "MPa√m");
        RateData[] readings = [InRun(() => named.ToRatePoints()), InRun(() => ofRates.ToRatePoints()), ofRates.ToRatePoints(ratio)];

        Assert.All(readings, rates => Expect.Close(Exact(ratio), LifeOf(rates, ratio), 1e-4));
        Assert.All(readings, rates => Assert.Empty(rates.Doubts));
        Expect.Refusal<TableException>(() => ofRanges.ToRatePoints(), "unit");
        Expect.Refusal<TableException>(() => ofRates.ToRatePoints(0.3), "ratio");
    }

    [Fact]
    public void Either_convention_at_a_negative_ratio_gives_one_life()
    {
        const string Headings = "dK (MPa√m),da/dN (mm/cycle),R";
        var tensile = Table(Headings, k => $"{k},{Rate(k)},-1");
        RateData[] readings =
        [
            InRun(() => Table(Headings, k => $"{2 * k},{Rate(k)},-1").ToRatePoints()),
            Table($"{Headings},Kmax (MPa√m)", k => $"{2 * k},{Rate(k)},-1,{k}").ToRatePoints(rangeIsTensile: false),
            Table($"{Headings},Kmax (MPa√m)", k => $"{k},{Rate(k)},-1,{k}").ToRatePoints(),
            tensile.ToRatePoints(rangeIsTensile: true),
        ];

        Assert.All(readings, rates => Expect.Close(Exact(-1), LifeOf(rates, -1), 1e-4));
        Expect.Close(Exact(-1) / 8, LifeOf(InRun(() => tensile.ToRatePoints()), -1), 1e-4);
    }

    private static double Rate(double max) => 1e-7 * Math.Pow(max, 3);

    private static double Exact(double ratio) =>
        LifeOf(RateData.FromPoints(Maxima.Select(max => (1 - ratio) * max * Units.MPaSqrtM), Maxima.Select(Rate), ratio), ratio);

    private static double LifeOf(RateData rates, double ratio) =>
        Life.Of(Panel, rates, Cycling.Stress(max: 50, ratio), finalCrack: 30).Cycles;

    private Table Table(string headings, Func<double, FormattableString> row) =>
        Read(string.Join('\n', Maxima.Select(max => FormattableString.Invariant(row(max))).Prepend(headings)));
}
