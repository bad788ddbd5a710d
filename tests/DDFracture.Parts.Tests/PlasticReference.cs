using System.Text.Json.Nodes;

namespace DDFracture.Parts.Tests;

/// <summary>One case of the independent solutions with plasticity.</summary>
internal sealed class PlasticReference(JsonNode row)
{
    private static readonly JsonNode All = JsonNode.Parse(File.ReadAllText(ReferenceParts.PathOf("plasticity.json")))!;

    public string Kind => (string)row["kind"]!;

    public bool IsPlaneStress => (bool)row["plane_stress"]!;

    /// <summary>The material, as the engineering curve that a machine would record.</summary>
    public TensileData Tensile
    {
        get
        {
            var (modulus, stresses) = ((double)Material["E"]!, Numbers(Material["true_stress"])[..^1]);
            double[] strains =
            [
                .. Numbers(Material["plastic_strain"])
                    .Zip(stresses, (plastic, stress) => Math.Exp(plastic + stress / modulus) - 1),
            ];
            return TensileData.FromPoints(
                [0, .. strains],
                [0, .. stresses.Zip(strains, (stress, strain) => stress / (1 + strain))],
                modulus
            );
        }
    }

    private JsonNode Material => All["materials"]![(string?)row["material"] ?? "6061-T6"]!;

    public double this[string name] => (double)row[name]!;

    public static List<PlasticReference> Of(string table) => [.. All[table]!.AsArray().Select(row => new PlasticReference(row!))];

    public double[] Column(string name) => Numbers(row[name]);

    /// <param name="width">A crack with its ligament.</param>
    public Specimen Handbook(double width)
    {
        var (modulus, poisson) = ((double)Material["E"]!, IsPlaneStress ? 0 : (double)Material["nu"]!);
        return Kind switch
        {
            "MT" => Specimen.MiddleTension(modulus, 1, 2 * width, 6 * width, poisson),
            "DET" => Specimen.DoubleEdgeTension(modulus, 1, 2 * width, 6 * width, poisson),
            "SET" => Specimen.SingleEdgeTension(modulus, 1, width, 6 * width, poisson),
            "CT" => Specimen.CompactTension(modulus, 1, width, poisson),
            _ => Specimen.ThreePointBend(modulus, 1, width, poisson),
        };
    }

    /// <summary>The compact specimen is pulled at its edges, where the reference has a body force.</summary>
    public Part Drawn(double w, double crack)
    {
        var (modulus, poisson) = ((double)Material["E"]!, (double)Material["nu"]!);
        var elasticity = IsPlaneStress ? Elasticity.Isotropic(modulus, poisson) : Elasticity.PlaneStrain(modulus, poisson);
        Part Box(double left, double height) =>
            Part.Polygon([(left, -height), (w, -height), (w, height), (left, height)], elasticity, 1);
        Part Pulled(Part half) =>
            half.WithEdgeLoad((0, 3 * w), (w, 3 * w), (0, 0.5)).WithEdgeLoad((0, -3 * w), (w, -3 * w), (0, -0.5));

        var holed = Outline
            .From((0, -3 * w))
            .LineTo((w, -3 * w))
            .LineTo((w, 3 * w))
            .LineTo((0, 3 * w))
            .LineTo((0, w / 4))
            .ArcTo((0, -w / 4), through: (w / 4, 0));
        return Kind switch
        {
            "MT" => Pulled(Box(0, 3 * w)).WithSymmetry((0, -w), (0, w)).WithCrack((0, 0), (crack, 0)),
            "DET" => Pulled(Box(0, 3 * w)).WithSymmetry((w, -w), (w, w)).WithCrack((0, 0), (crack, 0)),
            "HOLE" => Pulled(Part.Of(holed, elasticity, 1)).WithSymmetry((0, w), (0, 2 * w)).WithCrack((w / 4, 0), (crack, 0)),
            "SEB" => Box(0, 2 * w)
                .WithEdgeLoad((w, -w / 20), (w, w / 20), (-1, 0))
                .WithEdgeLoad((0, 2 * w), (w, 2 * w), (0.5, 0))
                .WithEdgeLoad((0, -2 * w), (w, -2 * w), (0.5, 0))
                .WithCrack((0, 0), (crack, 0)),
            _ => Box(-w / 4, 0.6 * w)
                .WithEdgeLoad((-w / 8, 0.6 * w), (w / 8, 0.6 * w), (0, 1))
                .WithEdgeLoad((-w / 8, -0.6 * w), (w / 8, -0.6 * w), (0, -1))
                .WithCrack((-w / 4, 0), (crack, 0)),
        };
    }

    private static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(number => (double)number!)];
}
