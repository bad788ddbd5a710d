namespace DDFracture.Core.Tests;

public class LifeEndTests
{
    private static readonly Cycling Cycles = Cycling.Force(100, 0);
    private static readonly RateData UpTo1500 = RateData.FromPoints([100, 1500], [1e-5, 1e-11 * Math.Pow(1500, 3)], ratio: 0);

    [Fact]
    public void A_life_that_runs_to_the_end_of_the_rates_unchecked_is_no_lower_bound()
    {
        var life = Life.Of(Paris.Plate(5), UpTo1500, Cycles);

        Expect.Close(Paris.Law.Life(100, 5, Paris.CriticalCrack(1500, 100)), life.Cycles, 1e-3);
        Assert.False(life.IsLowerBound);
        Assert.Empty(life.Doubts);
        Expect.Refusal<InvalidOperationException>(() => life.InspectionInterval(8, confidence: null), "resistance", "finalCrack");
        Expect.Refusal<InvalidOperationException>(() => life.LongestCrackSurviving(100), "resistance", "finalCrack");
    }

    [Fact]
    public void With_a_toughness_or_a_final_crack_it_is_one()
    {
        Assert.True(Life.Of(Paris.Plate(5), UpTo1500, Cycles, finalCrack: 200).IsLowerBound);
        Assert.True(Life.Of(Paris.Plate(5), UpTo1500, Cycles, resistance: Paris.Toughness(3000)).IsLowerBound);
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void Tests_as_thick_as_the_part_have_borne_the_drive_at_the_end_of_their_rates(double thickness, bool isBound)
    {
        static Specimen Panel(double thickness) => Specimen.MiddleTension(Paris.Modulus, thickness, 2000, 6000);
        double[] cracks = [.. Enumerable.Range(10, 61).Select(half => half / 2.0)];
        var stress = Cycling.Stress(100, 0);
        var rates = RateData.FromTest("a", cracks.Select(crack => Paris.Law.Life(100, 5, crack)), cracks, Panel(2), stress);

        Assert.Equal(isBound, Life.Of(new(Panel(thickness), 8), rates, stress).IsLowerBound);
    }

    [Fact]
    public void Cycles_count_from_where_the_first_load_stops()
    {
        // G_R = 10 + 4·Δa, up to 30 N/mm. The first load stops where G = σ²πa / E meets it.
        var curve = ResistanceData.FromExtension([0, 5, 100], [10, 30, 30]);
        var slope = 150.0 * 150 * Math.PI / Paris.Modulus;
        var (stop, last) = ((4 * 15 - 10) / (4 - slope), 30 / slope - 5);

        var life = Life.Of(Paris.Plate(15), Paris.Rates, Cycling.Force(150, 0), resistance: curve);

        Expect.Close(Paris.Law.Life(150, stop, last), life.Cycles, 1e-3);
        Assert.Equal(0, life.ElapsedAt(16));
        Expect.Close(15, life.LongestCrackSurviving(0.9999 * life.Cycles), 1e-3);
    }
}
