namespace DDFracture.Core.Tests;

/// <summary>Few points, which leave much open between them.</summary>
public class SparseInputTests
{
    private static readonly Setup Panel = new(Specimen.MiddleTension(72_000, 2, panelWidth: 600, height: 1200), 60);

    [Theory]
    [InlineData(520, 590)]
    [InlineData(72, 79)]
    [InlineData(52, 74)]
    public void Mistyped_points_do_not_raise_a_strength(double atEight, double atTwelve)
    {
        static Strength With(double one, double next) =>
            Strength.Of(Panel, ResistanceData.FromExtension([0, 2, 4, 8, 12, 20, 30], [17, 30, 41, one, next, 65, 67]));

        // Two strays among seven points also count as noise, which lowers the load further.
        Assert.InRange(With(atEight, atTwelve).Load / With(52, 59).Load, 0.8, 1);
        Assert.True(With(atEight, atTwelve).IsLowerBound);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.5)]
    [InlineData(3)]
    public void A_wide_gap_in_a_table_of_K_at_a_hole_is_bridged_on_the_safe_side(double crack)
    {
        // Bowie's two cracks at a hole of radius 5, as fitted by Tada.
        static double Intensity(double a) =>
            Math.Sqrt(Math.PI * a) * (3 - a / (a + 5)) / 2 * (1 + 1.243 * Math.Pow(5 / (a + 5), 3));
        double[] cracks = [0.5, 5, 15, 30];

        var table = Specimen.FromStressIntensityTable(cracks, cracks.Select(Intensity), modulus: 207_000);

        Assert.InRange(table.StressIntensity(1, crack) / Intensity(crack), 0.995, 1.03);
    }

    [Fact]
    public void A_longest_crack_is_checked_for_yield_under_its_own_load()
    {
        double[] measured = [55, 65];
        var tests = ResistanceData.Merge(measured.Select(k => ResistanceData.FromToughness(k * Units.MPaSqrtM, 72_000)));

        var allowed = Strength.AtLongestCrack(Panel, tests, load: 100_000);

        Expect.Close(100_000, allowed.Interval().Lower, 1e-6);
    }
}
