using System.Text.Json.Nodes;

namespace DDFracture.Parts.Tests;

/// <summary>The parts that have independent solutions.</summary>
internal static class ReferenceParts
{
    /// <summary>Ingraffea and Grigoriu's beam.</summary>
    public static Part ThreeHoleBeam { get; } =
        Part.Polygon([(-254, 0), (254, 0), (254, 203.2), (-254, 203.2)], Elasticity.PlaneStrain(3000, 0.35), thickness: 12.7)
            .WithHole((-101.6, 69.85), 6.35)
            .WithHole((-101.6, 120.65), 6.35)
            .WithHole((-101.6, 171.45), 6.35)
            .WithEdgeLoad((-5.08, 203.2), (5.08, 203.2), (0, -1))
            .WithEdgeLoad((-233.68, 0), (-223.52, 0), (0, 0.5))
            .WithEdgeLoad((233.68, 0), (223.52, 0), (0, 0.5))
            .WithCrack((-152.4, 0), (-152.4, 25.4));

    /// <summary>Wagner's plate, with its notch at a height.</summary>
    public static Part PlateWithHoles(double notch) =>
        Part.Polygon(
                [(-10, -24), (40, -24), (40, 24), (-10, 24)],
                Elasticity.Isotropic(modulus: 72_000, poisson: 0.33),
                thickness: 5
            )
            .WithHole((0, 11), radius: 5)
            .WithHole((0, -11), radius: 5)
            .WithHole((18, 10), radius: 4)
            .WithHole((25, -10), radius: 4)
            .WithHole((30, 0), radius: 2)
            .WithPinLoad((0, 11), force: (0, 1))
            .WithPinLoad((0, -11), force: (0, -1))
            .WithCrack(mouth: (-10, notch), tip: (8, notch));

    public static string PathOf(string file) => Repository.File($"tests/DDFracture.Parts.Tests/Reference/{file}");

    public static Part FromJson(string name, double crack)
    {
        static PlanePoint Point(JsonNode? pair) => ((double)pair![0]!, (double)pair[1]!);
        var json = JsonNode.Parse(File.ReadAllText(PathOf($"{name}.json")))!;
        IEnumerable<JsonNode> Each(string key) => json[key]?.AsArray().OfType<JsonNode>() ?? [];
        double Constant(string key) => (double?)json["material"]![key] ?? 0;

        var material =
            Constant("E") == 0
                ? Elasticity.Orthotropic(Constant("E1"), Constant("E2"), Constant("G12"), Constant("nu12"), Constant("angle"))
            : json["material"]!["plane_strain"] is null ? Elasticity.Isotropic(Constant("E"), Constant("nu"))
            : Elasticity.PlaneStrain(Constant("E"), Constant("nu"));
        var part = Part.Polygon(Each("outline").Select(Point), material, (double)json["thickness"]!);
        part = Each("holes")
            .Aggregate(part, (built, hole) =>
                hole["polygon"] is JsonArray corners
                    ? built.WithHole(corners.Select(Point))
                    : built.WithHole(Point(hole["center"]), (double)hole["radius"]!)
            );
        part = Each("loads")
            .Aggregate(part, (built, load) =>
                load["hole"] is { } hole
                    ? built.WithPinLoad(Point(json["holes"]![(int)hole]!["center"]), Point(load["force"]))
                    : built.WithEdgeLoad(Point(load["from"]), Point(load["to"]), Point(load["force"]))
            );
        part = Each("fixed")
            .Aggregate(part, (built, held) =>
                built.WithClamp(
                    Point(held["from"]),
                    Point(held["to"]),
                    x: (string)held["axes"]! != "y",
                    y: (string)held["axes"]! != "x"
                )
            );
        var direction = Point(json["direction"]);
        return part.WithCrack(Point(json["mouth"]), Point(json["mouth"]) + crack / direction.DistanceTo((0, 0)) * direction);
    }
}
