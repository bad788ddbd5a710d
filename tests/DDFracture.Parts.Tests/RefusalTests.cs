namespace DDFracture.Parts.Tests;

public class RefusalTests
{
    private static readonly Elasticity Steel = Elasticity.Isotropic(200_000, 0.3);
    private static readonly Part Plate = Part.Polygon([(0, -60), (40, -60), (40, 60), (0, 60)], Steel, thickness: 2)
        .WithCrack((0, 0), (10, 0));
    private static readonly Part Pulled = Plate
        .WithEdgeLoad((0, 60), (40, 60), (0, 1))
        .WithEdgeLoad((0, -60), (40, -60), (0, -1));

    [Fact]
    public void A_faulty_shape_is_refused_with_its_place()
    {
        Expect.Refusal<ArgumentException>(
            () => Part.Polygon([(0, 0), (10, 10), (10, 0), (0, 10)], Steel, 1),
            "crosses",
            "(5, 5)"
        );
        Expect.Refusal<ArgumentException>(() => Part.Polygon([(0, 0), (10, 10)], Steel, 1), "encloses nothing");
        Expect.Refusal<ArgumentException>(() => Plate.WithHole((70, 5), 3), "(70, 5)", "outside");
        Expect.Refusal<ArgumentException>(() => Plate.WithHole((39, 5), 3), "meets the outline", "(40, ");
        Expect.Refusal<ArgumentException>(() => Plate.WithHole((20, 30), 3).WithHole((20, 30), 6), "around another hole");
    }

    [Fact]
    public void So_is_a_faulty_crack_load_or_gauge()
    {
        void Refused(Part part, params string[] parts) => Expect.Refusal<ArgumentException>(() => part.ToSpecimen(), parts);

        Refused(Pulled.WithoutCrack().WithCrack((1, 0), (10, 0)), "mouth at (1, 0)", "1 mm off", "(0, 0)");
        Refused(Pulled.WithCrack((0, 0), (-5, 0)), "leaves the part");
        Refused(Pulled.WithHole((6, 0), 2), "leaves the part at (4, 0)");
        Refused(Plate.WithEdgeLoad((0, 59), (30, 59), (0, 1)), "(30, 59)", "off the part's boundary");
        Refused(Plate.WithEdgeLoad((20, 60), (20, 60), (0, 1)), "(20, 60)", "no width");
        Refused(Plate.WithPinLoad((20, 30), (0, 1)), "pin at (20, 30)", "round hole");
        Refused(Plate.WithEdgeLoad((0, 60), (40, 60), (0, 1)), "do not balance", "(0, 1)·P", "moment of 20");
        Refused(Plate.WithEdgeLoad((0, 60), (40, 60), (1, 0)).WithSupport((0, -60), (40, -60), x: false), "do not balance");
        Refused(Pulled.WithGauge((0, 5), (-3, 0)), "(-3, 0)", "not on the part");
        Refused(Pulled.WithGauge((5, 0), (5, 20)), "on the crack's line");

        var strip = Part.Polygon([(0, -500), (10, -500), (10, 500), (0, 500)], Steel, thickness: 2).WithCrack((0, 0), (2, 0));
        Refused(strip.WithEdgeLoad((3, 500), (10, 500), (0, 1)).WithEdgeLoad((0, -500), (10, -500), (0, -1)), "moment of 1.5");
    }

    [Fact]
    public void A_crack_that_the_load_closes_is_never_given_a_G()
    {
        var pressed = Plate.WithEdgeLoad((0, 60), (40, 60), (0, -1)).WithEdgeLoad((0, -60), (40, -60), (0, 1));
        Expect.Refusal<ArgumentException>(() => pressed.ToSpecimen(), "closes the crack at (10, 0)");
        Expect.Refusal<ArgumentException>(() => pressed.FindPath(), "closes the crack");

        // Pulled at the cracked edge and pressed harder at the other, the crack runs into compression.
        var bent = Plate
            .WithEdgeLoad((0, 60), (4, 60), (0, 1))
            .WithEdgeLoad((0, -60), (4, -60), (0, -1))
            .WithEdgeLoad((18, 60), (22, 60), (0, -2.2))
            .WithEdgeLoad((18, -60), (22, -60), (0, 2.2))
            .WithCrack((0, 0), (4, 0));
        var specimen = bent.ToSpecimen();
        Assert.InRange(specimen.MaxCrack, 5, 35);
        Assert.Empty(specimen.Warnings);
    }

    [Fact]
    public void A_mesh_past_the_limit_is_refused()
    {
        var thread = Part.Polygon([(0, 0), (1000, 0), (1000, 100), (0, 100)], Steel, 1)
            .WithHole([(10, 0.002), (990, 0.002), (990, 30), (10, 30)])
            .WithSupport((0, 0), (0, 100))
            .WithEdgeLoad((1000, 0), (1000, 100), (1, 0))
            .WithCrack((500, 100), (500, 90));

        Expect.Refusal<ArgumentException>(() => thread.ToSpecimen(), "40,000 triangles", "near (");
    }
}
