namespace DDFracture.Parts.Tests;

/// <summary>
/// The handbook's panels and beam as drawn parts, from which the corrections for short ones were tabulated. A crack runs 100 mm
/// to separation, and all are 1 mm thick.
/// </summary>
internal static class ShortShapes
{
    public const double Modulus = 70_000;
    public const double Length = 100;

    /// <summary>The specimen of the handbook, whose height or span is a multiple of its width or depth.</summary>
    public static Specimen Handbook(string shape, double size, double poisson = 0) =>
        shape switch
        {
            "middle" => Specimen.MiddleTension(Modulus, 1, 2 * Length, size * 2 * Length, poisson),
            "one edge" => Specimen.SingleEdgeTension(Modulus, 1, Length, size * Length, poisson),
            "both edges" => Specimen.DoubleEdgeTension(Modulus, 1, 2 * Length, size * 2 * Length, poisson),
            _ => Specimen.NotchedBeam(Modulus, 1, Length, size * Length),
        };

    public static Part Drawn(string shape, double size, double crack, bool isPlaneStrain = false)
    {
        var metal = isPlaneStrain ? Elasticity.PlaneStrain(Modulus, 0.3) : Elasticity.Isotropic(Modulus, 0.3);
        var part = shape switch
        {
            "middle" => Panel(metal, size * Length, force: 0.5).WithSymmetry((0, -1), (0, 1)),
            "one edge" => Panel(metal, size * Length / 2, force: 1),
            "both edges" => Panel(metal, size * Length, force: 0.5).WithSymmetry((Length, -1), (Length, 1)),
            _ => Beam(metal, size * Length / 2),
        };
        return part.WithCrack((0, 0), (crack, 0));
    }

    private static Part Panel(Elasticity metal, double end, double force) =>
        Block(metal, end).WithEdgeLoad((0, end), (Length, end), (0, force)).WithEdgeLoad((0, -end), (Length, -end), (0, -force));

    /// <summary>It overhangs by 15 % of its depth, and its rollers are as good as points.</summary>
    private static Part Beam(Elasticity metal, double support) =>
        Block(metal, support + 0.15 * Length)
            .WithEdgeLoad((Length, -0.1), (Length, 0.1), (-1, 0))
            .WithEdgeLoad((0, support - 0.5), (0, support + 0.5), (0.5, 0))
            .WithEdgeLoad((0, -support - 0.5), (0, -support + 0.5), (0.5, 0));

    private static Part Block(Elasticity metal, double end) =>
        Part.Polygon([(0, -end), (Length, -end), (Length, end), (0, end)], metal, thickness: 1);
}
