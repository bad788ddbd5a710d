using static DDFracture.Testing.PowerLaw;

namespace DDFracture.IO.Tests;

public class GrowthTableTests : TableFixture
{
    private static readonly Specimen Panel = Specimen.MiddleTension(72_000, 2.54, 152.4, 558.8);
    private static readonly Cycling Virkler = Cycling.Force(23_361, 0.2);

    [Theory]
    [InlineData("Specimen,a (mm),Cycles\nA,5,0\n,6,100\n,7,150\nB,5,0\n,6,200\n,7,350\n")]
    [InlineData("N,a (mm),N,a (mm)\n0,5,0,5\n100,6,200,6\n150,7,300,6.5\n,,350,7\n")]
    [InlineData("a (m),N1,N2\n0.005,0,0\n0.006,100,200\n0.007,150,350\n")]
    [InlineData("Crack length (mm),A (kcycles),B (kcycles)\n5,0,0\n6,0.1,0.2\n7,0.15,0.35\n")]
    public void Specimens_may_be_labelled_or_side_by_side(string text)
    {
        var rates = InRun(() => Read(text).ToRateData(Plate, Cycling.Force(50, 0)));

        Assert.Equal([150, 350], FatigueResults.Of(rates).Select(test => Math.Round(test.Cycles, 6)));
        Assert.All(rates.Doubts, doubt => Assert.Equal("lower-bound", doubt.Code));
    }

    [Theory]
    [InlineData("R,dK [MPa sqrt(m)],da/dN [m/cycle]\n0.1,10,1e-7\n0.1,20,1e-6\n", 316.22776601683796, 1e-4)]
    [InlineData("ΔK (ksi√in);da/dN (in/cyc);Load ratio\n10;1e-6;0,1\n20;1e-5;0,1\n", 347.4847, 2.54e-5)]
    [InlineData("Gmax (J/m²),da/dN (mm/cycle),R\n200,1e-4,0.1\n400,1e-3,0.1\n", 0.2, 1e-4)]
    public void Bare_points_are_converted_and_read_back(string text, double drive, double rate)
    {
        var rates = InRun(() => Read(text).ToRatePoints());
        var again = InRun(() => Table.Read(rates.SaveCsv("rates.csv")).ToRatePoints());

        Expect.Close(drive, rates.Points[0].Drive, 1e-5);
        Expect.Close(rate, rates.Points[0].Rate, 1e-12);
        Assert.Equal(
            rates.Points.Select(point => (point.Ratio, point.Drive, point.Rate)),
            again.Points.Select(point => (point.Ratio, point.Drive, point.Rate))
        );
    }

    [Fact]
    public void Loads_speeds_and_spectra_are_read()
    {
        var rates = InRun(() => Read("a (mm),Pmax (kN),N\n4,0.1,0\n5,0.1,10\n").ToRateDataFromLoads(Plate, ratio: 0.5));

        Expect.Close(50 * Math.Sqrt(4.5 * Math.PI), rates.Points[0].Drive, 1e-12);
        Assert.Equal(1, InRun(() => Read("K (MPa√m),v (m/s)\n1,1e-3\n2,1\n").ToSpeedPoints()).Points[0].Rate);
        Assert.Equal([new CycleCount(2000, -1000, 1)], InRun(() => Read("Force (kN)\n-1\n2\n").ToSpectrum()).Cycles);
    }

    [Fact]
    public void What_could_be_misread_is_refused()
    {
        Expect.Refusal<TableException>(() => Read("R,dK (MPa√m),da/dN\n0,1,2\n").ToRatePoints(), "no unit", "mm/cycle");
        Expect.Refusal<TableException>(
            () => Read("Alloy,R,dK (MPa√m),da/dN (m/cycle)\na,0,1,2\nb,0,1,2\n").ToRatePoints(),
            "several materials"
        );
        Expect.Refusal<TableException>(
            () => Read("R,dK (MPa√m),da/dN (m/cycle)\n0,1,2\n0,2,0\n").ToRatePoints(),
            "line 3",
            "positive"
        );
        Expect.Refusal<TableException>(
            () => Read("a,N\n5,0\n6,10\n7,15\n5,0\n6,12\n7,17\n").ToRateData(Plate, Virkler),
            "line 5",
            "several specimens"
        );
    }

    [Fact]
    public void A_file_s_own_loads_are_not_overruled()
    {
        const string Text = "N,a (mm),Pmax (N),R\n0,5,50,0.5\n100,6,50,0.5\n150,7,50,0.5\n185,8,50,0.5\n";
        RatePoint Under(double max, double ratio) =>
            InRun(() => Read(Text).ToRateData(Plate, Cycling.Force(max, ratio))).Points[0];

        Assert.Equal(Under(50, 0.5), Under(100, 0.5));
        Assert.Equal(Under(50, 0.5), Under(50, 0.1));
        Expect.Refusal<TableException>(
            () => Read("R,dK (MPa√m),da/dN (m/cycle)\n0.1,10,1e-7\n0.1,20,1e-6\n").ToRatePoints(0.7),
            "other ratios"
        );
        Expect.Refusal<TableException>(() => Read("Load (kN),Cycles\n20,10\n10,5000\n30,9000\n").ToSpectrum(), "count each row");
    }

    [Fact]
    public void A_specimen_that_never_grew_does_not_spoil_the_file()
    {
        var rates = InRun(() => Read("Specimen,a (mm),Cycles\nA,5,0\nA,6,100\nB,5,0\nB,5,900\n").ToRateData(Plate, Virkler));

        Assert.Single(rates.Sources);
        Expect.Mentions(Expect.Doubted(rates, "test-left-out").Message, "B never grew");
    }

    [MeasuredTheory]
    [InlineData(1, 11, 56_355)]
    [InlineData(1, 20, 163_911)]
    [InlineData(1, 49.8, 256_755)]
    [InlineData(1.25, 35, 116_847)]
    public void Virklers_tests_give_the_independent_figures(double factor, double crack, double cycles) =>
        Expect.Close(cycles, Life.Of(new(Panel, 9), VirklersRates(), Cycling.Force(factor * 23_361, 0.2), crack).Cycles, 0.005);

    [MeasuredFact]
    public void Their_interval_holds_specimens_that_were_left_out_and_survives_cutting_the_tests_short()
    {
        var (rates, tests) = (
            VirklersRates(),
            InRun(() => Table.Read(Repository.Measured("virkler/curves.csv"))).SplitBy("specimen")
        );
        static Life Of(RateData data) => Life.Of(new(Panel, 9), data, Virkler, 49.8);
        var inside = tests.Count(test =>
            Of(rates.Where((name, _) => name != $"curves/{test.Name}")).Interval().Contains(test.Values(Quantity.Cycles)[^1])
        );
        var cut = RateData.Merge(
            tests.Select(test =>
            {
                var cycles = test.Values(Quantity.Cycles).Where(count => count <= 240_000).ToList();
                return RateData.FromTest(test.Name, cycles, test.Values(Quantity.Crack).Take(cycles.Count), Panel, Virkler);
            })
        );

        Expect.Close(226_664, Of(rates).Interval().Lower, 0.005);
        Expect.Close(289_385, Of(rates).Interval().Upper, 0.005);
        Assert.InRange(inside, 0.8 * tests.Count, tests.Count);
        Expect.Close(Of(rates).Cycles, Of(cut).Cycles, 0.02);
    }

    [MeasuredFact]
    public void Each_inner_ratio_is_predicted_from_the_others()
    {
        var cases = InRun(() =>
            Table
                .Read(Repository.Measured("faa/points.csv"))
                .SplitBy("material")
                .SelectMany(alloy => RatioCheck.Of(alloy.ToRatePoints()))
                .ToList()
        );

        Assert.InRange(cases.Count, 17, 30);
        Assert.InRange(cases.Average(each => Math.Abs(each.Error)), 0, 0.15);
        Assert.Equal(0.27, cases.Average(each => Math.Abs(each.WalkerError)), 0.01);
    }

    [MeasuredFact]
    public void Spectra_give_the_independent_figures()
    {
        Life Under(int number) =>
            InRun(() =>
                Life.Of(
                    new(Plate, 1),
                    Table.Read(Repository.Measured("spectra/table.csv")).ToRatePoints(),
                    Table.Read(Repository.Measured($"spectra/rainflow-seq{number}.csv")).ToSpectrum(100),
                    10
                )
            );

        Expect.Close(153.9, Under(2).Blocks, 0.01);
        Expect.Close(386.1, Under(6).Blocks, 0.01);
        Assert.Equal(LifeEnd.AboveRates, Under(3).End);
    }

    private RateData VirklersRates() =>
        InRun(() => Table.Read(Repository.Measured("virkler/curves.csv")).ToRateData(Panel, Virkler));
}
