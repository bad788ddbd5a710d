namespace DDFracture.Core.Tests;

public class ComplianceTableTests
{
    private static readonly Specimen Compact = Specimen.CompactTension(70_000, 25, 50);

    [Theory]
    [InlineData(true, 10, 5, 7)]
    [InlineData(true, 12, 3, 12)]
    [InlineData(false, 5, 5, 8)]
    [InlineData(false, 15, 4, 6)]
    public void An_exact_table_gives_G_up_to_its_ends(bool isCompact, double first, double spacing, int rows)
    {
        var exact = isCompact ? Compact : Specimen.ThreePointBend(70_000, 25, 50);
        double[] cracks = [.. Enumerable.Range(0, rows).Select(row => first + row * spacing)];
        var table = Specimen.FromTable(cracks, cracks.Select(exact.Compliance), 25, 50);

        AssertSlopes(exact, table);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData(5, 0.01)]
    [InlineData(1, 0.002)]
    [InlineData(0.5, 0.005)]
    [InlineData(0.05, 0.01)]
    public void Scatter_is_smoothed_and_warned_of(double spacing, double noise)
    {
        var random = new Random(1);
        double[] cracks = [.. Enumerable.Range(0, (int)(110 / spacing) + 1).Select(row => 40 + row * spacing)];
        var table = Specimen.FromTable(
            cracks,
            cracks.Select(a => Samples.Dcb.Compliance(a) * (1 + noise * (2 * random.NextDouble() - 1))),
            25,
            150
        );

        AssertSlopes(Samples.Dcb, table);
        var history = Solver.LocalReference(Material.Griffith(1)).Run(new Setup(table, 50), Loading.Ramp(25, 1));
        Expect.Mentions(Assert.Single(history.Warnings), "scatters", "smooth curve was fitted");
    }

    [Theory]
    [InlineData(2, 0.005)]
    [InlineData(1, 0.01)]
    [InlineData(4, 0.02)]
    public void A_table_that_fits_no_smooth_curve_never_gives_too_high_a_load(double spacing, double noise)
    {
        // The beam is four times as soft from 90 mm on.
        double Slope(double crack) => Samples.Dcb.ComplianceSlope(crack) * (crack < 90 ? 1 : 4);
        double Exact(double crack) =>
            Samples.Dcb.Compliance(crack) + 3 * Math.Max(0, Samples.Dcb.Compliance(crack) - Samples.Dcb.Compliance(90));

        var random = new Random(1);
        double[] cracks = [.. Enumerable.Range(0, (int)(100 / spacing) + 1).Select(row => 40 + row * spacing)];
        var table = Specimen.FromTable(cracks, cracks.Select(a => Exact(a) * (1 + noise * (random.NextDouble() - 0.5))), 25, 150);

        Expect.Doubted(table, "lower-bound");
        var ratios = Enumerable.Range(50, 80).Select(crack => Math.Sqrt(table.ComplianceSlope(crack) / Slope(crack))).ToList();
        Assert.InRange(ratios.Min(), 0.99, 1.1);
        Assert.InRange(ratios.Average(), 1, 1.2);
    }

    [Fact]
    public void A_tapered_beam_takes_a_crack_offset()
    {
        var (plain, offset) = (
            Specimen.TaperedDcb(40_000, 3, 5, 55, 30, 20, 150),
            Specimen.TaperedDcb(40_000, 3, 5, 55, 30, 20, 150, crackOffset: 7)
        );

        Expect.Close(Specimen.Dcb(40_000, 3, 20, 150, crackOffset: 7).Compliance(45), offset.Compliance(45), 1e-14);
        Assert.Equal(plain.ComplianceSlope(77), offset.ComplianceSlope(70));
        Assert.Equal((133, 115), (Math.Round(plain.CriticalLoad(45, 1)), Math.Round(offset.CriticalLoad(45, 1))));
    }

    private static void AssertSlopes(Specimen exact, Specimen table) =>
        Assert.All(MathNet.Numerics.Generate.LinearSpaced(101, table.MinCrack, table.MaxCrack), crack =>
            Expect.Close(exact.ComplianceSlope(crack), table.ComplianceSlope(crack), 0.02)
        );
}
