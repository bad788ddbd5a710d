namespace DDFracture.Parts.Tests;

/// <summary>The cheap limit loads of drawn parts and of tables of K, against handbooks and limit analysis.</summary>
public class NetSectionTests
{
    private static readonly string[] Names = ["middle", "one edge", "both edges", "beam"];
    private static readonly double[] Cracks = [20, 50, 75];

    public static IEnumerable<object[]> Shapes =>
        from shape in Names
        from crack in Cracks
        select new object[] { shape, crack };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_drawn_panel_or_beam_has_nearly_the_handbooks(string shape, double crack)
    {
        var model = ShortShapes.Drawn(shape, size: 4, crack).Model;

        Expect.Close(ShortShapes.Handbook(shape, 4).Traits.LimitLoad!(crack), NetSection.LimitLoad(model, model.Crack), 0.08);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void So_has_a_table_of_its_K_more_roughly(string shape, double crack)
    {
        var handbook = ShortShapes.Handbook(shape, size: 4);
        double[] cracks = [10, 20, 35, 50, 60, 75];
        var values = cracks.Select(each => handbook.StressIntensity(1, each));

        var table = Specimen.FromStressIntensityTable(cracks, values, ShortShapes.Modulus, handbook.Width, handbook.Length);

        Assert.InRange(table.Traits.NetSection!(crack) / handbook.Traits.LimitLoad!(crack), 0.75, 1.3);
    }

    [Fact]
    public void Grips_take_the_moment_off_the_ligament()
    {
        var strip = Plates.Blank().WithGrip((0, 100), (100, 100), (0, 1)).WithClamp((0, -100), (100, -100));
        var model = strip.WithCrack((0, 0), (50, 0)).Model;

        Expect.Close(4 * 50, NetSection.LimitLoad(model, model.Crack), 0.08);
    }

    [Theory]
    [InlineData("lug")]
    [InlineData("ring")]
    [InlineData("hole")]
    public void A_crack_from_a_hole_counts_the_ligament_behind_it(string name)
    {
        var lug = Outline.From((-90, -25)).LineTo((0, -25)).ArcTo((0, 25), through: (25, 0)).LineTo((-90, 25));
        var part = name switch
        {
            "lug" => Holed(lug).WithClamp((-90, -25), (-90, 25)).WithPinLoad((0, 0), (1, 0)).WithCrack((0, 10), (0, 17)),
            "ring" => Holed(Outline.Circle((0, 0), 12)).WithPressure((0, 0)).WithCrack((10, 0), (11, 0)),
            _ => Plates.Pulled().WithHole((50, 0), 10).WithCrack((60, 0), (80, 0)),
        };
        var coarse = new Resolution(new(order: 3, gaussPoints: 3), Grade: 0.8, Depth: 3e-2);

        var solved = Collapse.Of(new(PartProblem.Cracked(part.Model, part.Model.Crack, coarse))).LimitLoad;

        Assert.InRange(NetSection.LimitLoad(part.Model, part.Model.Crack) / solved, 0.92, 1.25);
    }

    [Fact]
    public void A_bolt_in_the_cracked_hole_holds_one_piece_as_a_pin_does()
    {
        var plate = Plates.Blank().WithHole((50, 0), 10).WithEdgeLoad((0, 100), (100, 100), (0, 1)).WithCrack((60, 0), (70, 0));
        var (bolted, pinned) = (plate.WithBolt((50, 0)).Model, plate.WithPinLoad((50, 0), (0, -1)).Model);

        Expect.Close(NetSection.LimitLoad(pinned, pinned.Crack), NetSection.LimitLoad(bolted, bolted.Crack), 0.1);
    }

    [Fact]
    public void The_lives_of_a_drawn_part_and_of_a_table_know_what_yields_their_ligament()
    {
        var rates = RateData.FromPoints([1e-3, 1e5], [1e-20, 1e4], ratio: 0);
        var drawn = Plates.Cracked(10).ToSpecimen(tolerance: 0.02);
        double[] cracks = [10, 20, 35, 50];
        var table = Specimen.FromStressIntensityTable(cracks, cracks.Select(a => drawn.StressIntensity(1, a)), 70_000, 4, 100);
        double Proof(Specimen specimen) =>
            Life.Of(new(specimen, 10), rates, Cycling.Force(10_000, 0), finalCrack: 50).SectionProof!.Value;

        var handbook = Proof(Specimen.SingleEdgeTension(70_000, 4, 100, 200));

        Assert.All([drawn, table], specimen => Expect.Close(handbook, Proof(specimen), 0.08));
    }

    private static Part Holed(Outline outline) => Part.Of(outline, Plates.Metal, thickness: 6).WithHole((0, 0), 10);
}
