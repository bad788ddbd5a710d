namespace DDFracture.IO.Tests;

public class ConversionTests : TableFixture
{
    [Theory]
    [InlineData(Quantity.Load, "Load (lbf)", 4.4482216152605)]
    [InlineData(Quantity.Load, "LOAD [KN]", 1000)]
    [InlineData(Quantity.Load, "Force_mN", 1e-3)]
    [InlineData(Quantity.Opening, "Crosshead (in)", 25.4)]
    [InlineData(Quantity.Opening, "Displacement in in", 25.4)]
    [InlineData(Quantity.Opening, "FrameDisp_(um)", 1e-3)]
    [InlineData(Quantity.Time, "Elapsed time, min", 60)]
    [InlineData(Quantity.Resistance, "G_I (J/m²)", 1e-3)]
    [InlineData(Quantity.Resistance, "GIc [kJ/m^2]", 1)]
    [InlineData(Quantity.Resistance, "G / (J/m2)", 1e-3)]
    [InlineData(Quantity.Resistance, "GI_N_per_mm", 1)]
    [InlineData(Quantity.Resistance, "Energiefreisetzungsrate N/m", 1e-3)]
    [InlineData(Quantity.Compliance, "Compliance (mm/kN)", 1e-3)]
    public void Units_are_converted(Quantity quantity, string heading, double factor) =>
        Expect.Close(2 * factor, Read($"Row;{heading}\n1;2\n").Values(quantity)[0], 1e-14);

    [Theory]
    [InlineData("K (MPa√m)")]
    [InlineData("K_R [MPa m^0.5]")]
    [InlineData("Fracture toughness (MPa*sqrt(m))")]
    public void K_becomes_G_given_a_modulus(string heading)
    {
        var table = Read($"a (mm);{heading}\n20;30\n");

        Expect.Close(900.0 * 1000 / 70_000, table.ToResistanceData(modulus: 70_000)[0].Resistance, 1e-14);
        Expect.Refusal<TableException>(() => table.ToResistanceData(), "modulus");
    }

    [Fact]
    public void The_unit_of_K_is_never_assumed() =>
        Expect.Refusal<TableException>(() => Read("a,K\n20,30\n").ToResistanceData(modulus: 1), "no unit", "MPa√m");

    [Theory]
    [InlineData("Crack length", 35, CrackAxis.Length)]
    [InlineData("Crack extension", 35, CrackAxis.Extension)]
    [InlineData("Δa (mm)", 0, CrackAxis.Extension)]
    [InlineData("CrackExt", 0, CrackAxis.Extension)]
    [InlineData("CrackExt", 35, CrackAxis.Length)]
    public void The_crack_column_sets_the_axis(string heading, int first, CrackAxis axis) =>
        Assert.Equal(axis, InRun(() => Read($"{heading},G\n{first},1\n60,2\n").ToResistanceData()).Axis);

    [Fact]
    public void Loading_rows_are_pointed_out_and_can_be_left_out()
    {
        var table = Read("a,G\n35,0\n35,0.1\n35,0.4\n37,0.5\n");

        Assert.Equal(37, Assert.Single(InRun(() => table.ToResistanceData(past: 36))).Crack);
        Assert.DoesNotContain("loading", Told, StringComparison.Ordinal);
        Assert.Equal(4, InRun(() => table.ToResistanceData()).Count);
        Expect.Mentions(Told, "first 3 rows", "loading, not resistance");
        Expect.Refusal<TableException>(() => InRun(() => table.ToResistanceData(past: 99)), "past 99", "empty");
    }

    [Fact]
    public void Crack_readings_come_from_a_second_file()
    {
        var record = Read("Time (s),Opening (mm),Load (N)\n0,0,0\n120,4,80\n").ToTestRecord();

        Assert.Equal(
            [new CrackReading(60, 2, 40, 41)],
            Read("Time (min),Crack (cm)\n1,4.1\n").AddCrackReadingsTo(record).CrackReadings.Select(Rounded)
        );
        Assert.Equal(
            41,
            Read("Time (s),Crack growth (mm)\n60,1\n").AddCrackReadingsTo(record.WithInitialCrack(40)).CrackReadings[0].Crack
        );
    }

    [Fact]
    public void A_compliance_table_becomes_a_specimen() =>
        Expect.Close(15.625, Read("a (mm),C (mm/N)\n1,1\n2,8\n3,27\n").ToSpecimen(width: 1, length: 5).Compliance(2.5), 1e-12);

    private static CrackReading Rounded(CrackReading reading) => reading with { Crack = Math.Round(reading.Crack, 9) };
}
