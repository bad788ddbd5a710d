namespace DDFracture.IO.Tests;

/// <summary>What a file says about its specimen is held against the specimen that it is reduced with.</summary>
public class StatedSpecimenTests : TableFixture
{
    private static readonly Specimen Compact = Specimen.CompactTension(69_000, thickness: 25, length: 50);
    private static readonly TensileData Alloy = TensileData.FromStrengths(300, 340, 69_000);

    [Theory]
    [InlineData("B (mm),25\nW (in),1.97\nSpecimen type,C(T)\nSide grooves,none", null)]
    [InlineData("B (mm),29", "is 29 mm, but 25 mm was given")]
    [InlineData("Width = 40 mm", "is 40 mm, but 50 mm was given")]
    [InlineData("B_N = 20 mm", "is 20 mm, but 25 mm was given")]
    [InlineData("Side grooves (%),20", "tells of side grooves")]
    [InlineData("Geometry: SE(B)", "the specimen is SE(B), but it was reduced as C(T)")]
    public void A_metal_test_is_checked_in_a_script_too(string lines, string? finding)
    {
        var record = Record(lines);

        ExpectFinding(finding, Reduction.FromUnloadings(record, Compact, Alloy));
        ExpectFinding(finding, Reduction.FromSecant(record.WithName("renamed"), Compact, Alloy));
    }

    [Theory]
    [InlineData("Bn (mm),20")]
    [InlineData("Side groove depth (mm),2.5")]
    public void Side_grooves_that_are_given_are_no_contradiction(string line) =>
        ExpectFinding(null, Reduction.FromSecant(Record(line), Compact, Alloy, netThickness: 20));

    [Theory]
    [InlineData(200, null)]
    [InlineData(180, "a span of four times the width, 200 mm")]
    public void A_bend_bar_has_the_standard_span(int span, string? finding) =>
        ExpectFinding(finding, Reduction.FromSecant(Record($"Span (mm),{span}"), Specimen.ThreePointBend(69_000, 25, 50), Alloy));

    [Theory]
    [InlineData("B (mm),25\n", ",Bn (mm)", ",20", 25, "√(B·Bn) = 22.36 mm")]
    [InlineData("B (mm),25\n", ",Bn (mm)", ",20", 22.36, null)]
    [InlineData("B (mm),25\nSide grooves,20 %\n", "", "", 25, "tells of side grooves")]
    [InlineData("B (mm),25\nSide grooves,20 %\n", "", "", 22.36, null)]
    [InlineData("Specimen,M(T)\n", "", "", 25, "the specimen is M(T)")]
    public void A_fatigue_test_is_checked_in_the_same_way(
        string lines,
        string name,
        string cell,
        double thickness,
        string? finding
    )
    {
        var table = Read($"{lines}Cycles,a (mm){name}\n0,15{cell}\n9000,16{cell}\n17000,17{cell}\n24000,18{cell}\n");

        ExpectFinding(
            finding,
            InRun(() => table.ToRateData(Specimen.CompactTension(69_000, thickness, 50), Cycling.Force(9e3, 0)))
        );
    }

    [Theory]
    [InlineData(12.4, true)]
    [InlineData(24.8, false)]
    public void Readings_that_start_at_a_stated_2a_are_from_tip_to_tip(double whole, bool isHalved)
    {
        var table = Read(FormattableString.Invariant($"2a0 (mm),{whole}\nCycles,a (mm)\n0,12.4\n9000,13\n17000,14\n24000,15\n"));

        var rates = InRun(() => table.ToRateData(Specimen.MiddleTension(69_000, 3, 100, 400), Cycling.Force(15e3, 0.1)));

        Expect.Close(isHalved ? 6.35 : 12.7, rates.Points[0].Crack, 1e-9);
    }

    private static void ExpectFinding(string? finding, IDoubted result)
    {
        Expect.DoubtedIf(finding is not null, result, "constant-contradicted");
        Expect.Mentions(string.Concat(result.Warnings), finding ?? "");
    }

    private TestRecord Record(string lines)
    {
        var rows = File.ReadLines(Repository.File("scripts/strength/simulated-compact.csv")).Skip(1);
        var table = Read(string.Join('\n', rows.Prepend(lines)));
        return InRun(() => table.ToTestRecord(initialCrack: 26));
    }
}
