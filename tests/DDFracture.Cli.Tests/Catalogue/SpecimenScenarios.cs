using DDFracture.Parts;

namespace DDFracture.Cli.Tests;

internal static class SpecimenScenarios
{
    // The doubts do not depend on a fine mesh, which would only take longer.
    private const double Coarse = 0.05;

    private static readonly Elasticity Steel = Elasticity.Isotropic(200_000, 0.3);

    public static Scenarios ByCode { get; } =
        new()
        {
            ["support-clamps"] = () =>
                PulledSquare().WithSupport((0, -20), (40, -20)).WithCrack((0, 0), (20, 0)).ToSpecimen(Coarse),
            ["mouth-held"] = () =>
                PulledSquare().WithHole((20, 0), 5).WithBolt((20, 0)).WithCrack((25, 0), (30, 0)).ToSpecimen(Coarse),
            ["implausible-modulus"] = () => Specimen.CompactTension(modulus: 72, thickness: 25, length: 50),
            ["table-smoothed"] = TableWithScatter,
            ["mesh-error"] = PoreThatTheCrackGrazes,
            ["crack-closes"] = () => BentPlate().ToSpecimen(Coarse),
            ["faces-overlap"] = MouthPinchedShut,
        };

    private static Specimen TableWithScatter()
    {
        var random = new Random(1);
        double[] cracks = [.. Enumerable.Range(0, 56).Select(row => 40.0 + 2 * row)];
        double[] compliances = cracks.Column(crack => Samples.Dcb.Compliance(crack) * (1 + 0.01 * (random.NextDouble() - 0.5)));
        return Specimen.FromTable(cracks, compliances, width: 25, length: 150);
    }

    private static Part PulledSquare() =>
        Part.Polygon([(0, -20), (40, -20), (40, 20), (0, 20)], Steel, thickness: 2)
            .WithEdgeLoad((0, 20), (40, 20), (0, 1))
            .WithEdgeLoad((0, -20), (40, -20), (0, -1));

    /// <summary>Pulled at the cracked edge and pressed harder further in, so that the crack runs into compression.</summary>
    private static Part BentPlate() =>
        Part.Polygon([(0, -60), (40, -60), (40, 60), (0, 60)], Steel, thickness: 2)
            .WithEdgeLoad((0, 60), (4, 60), (0, 1))
            .WithEdgeLoad((0, -60), (4, -60), (0, -1))
            .WithEdgeLoad((18, 60), (22, 60), (0, -2.2))
            .WithEdgeLoad((18, -60), (22, -60), (0, 2.2))
            .WithCrack((0, 0), (4, 0));

    /// <summary>A clamp on the cracked edge presses the faces together, while a pull further in opens the tip.</summary>
    private static PartSpecimen MouthPinchedShut() =>
        Part.Polygon([(0, -5), (60, -5), (60, 5), (0, 5)], Steel, thickness: 2)
            .WithEdgeLoad((0, 5), (2, 5), (0, -0.35))
            .WithEdgeLoad((0, -5), (2, -5), (0, 0.35))
            .WithEdgeLoad((24, 5), (26, 5), (0, 1))
            .WithEdgeLoad((24, -5), (26, -5), (0, -1))
            .WithCrack((0, 0), (40, 0))
            .ToSpecimen(Coarse);

    private static PartSpecimen PoreThatTheCrackGrazes() =>
        PulledSquare().WithHole((32, 0.0505), radius: 0.05).WithCrack((0, 0), (30, 0)).ToSpecimenAlong([], tolerance: 0.02);
}
