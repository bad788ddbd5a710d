using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.Parts.Tests;

[Seeded]
public class PartProperties
{
    private static readonly Arbitrary<int> Seeds = Gen.Choose(0, 1_000_000).ToArbitrary();

    [Property(MaxTest = 300)]
    public Property The_mesh_fills_the_part_with_good_triangles() => Prop.ForAll(Seeds, seed =>
        {
            var model = RandomPart(seed, point => point, orthotropic: false).Model;
            var space = new CrackSolution(model, model.Crack, new(new(2), 0.8, 3e-3)).Space;
            var (mesh, elements) = (space.Mesh, Enumerable.Range(0, space.Mesh.TriangleCount));
            var area = elements.Sum(element =>
                space.Shape.Quadrature.Sum(sample =>
                    sample.Weight * space.Differentiate(space.Places, element, sample).Determinant
                )
            );
            var angles =
                from element in elements
                from corner in Enumerable.Range(0, 3)
                select (mesh.Corner(element, corner + 1) - mesh.Corner(element, corner)).TurnTo(
                    mesh.Corner(element, corner + 2) - mesh.Corner(element, corner)
                );

            // Euler's formula holds only if no vertex hangs and the crack is open: V − E + F = 1 − holes.
            var edges = (3 * mesh.TriangleCount + mesh.Edges.Length) / 2;
            return (
                Math.Abs(area / model.Region.Loops.SelectMany(loop => loop.Sides).Sum(side => side.AreaFrom(default)) - 1) < 1e-4
            )
                .Label("area")
                .And((angles.Min() > double.DegreesToRadians(15)).Label("angles"))
                .And((mesh.Vertices.Length - edges + mesh.TriangleCount == 2 - model.Region.Loops.Length).Label("Euler"));
        });

    [Property(MaxTest = 14)]
    public Property Results_do_not_change_when_a_part_is_moved_turned_mirrored_or_scaled() => Prop.ForAll(Seeds, seed =>
        {
            var (scale, angle, side) = (Math.Pow(10, seed % 7 - 3), seed / 1000.0, seed % 2 == 0 ? 1 : -1);
            var here = RandomPart(seed, point => point, seed % 3 == 0).ToSpecimen();
            var there = RandomPart(
                    seed,
                    point => scale * (new PlanePoint(point.X, side * point.Y).Turned(angle) + (3e4, -1e5)),
                    seed % 3 == 0
                )
                .ToSpecimen();
            return Cracks(here, there, scale)
                .All(crack =>
                    Near(here.Compliance(crack), there.Compliance(scale * crack), 0.004)
                    && Near(here.ComplianceSlope(crack), scale * there.ComplianceSlope(scale * crack), 0.004)
                    && Math.Abs(
                        here.SlidingIntensity(1, crack) - side * Math.Sqrt(scale) * there.SlidingIntensity(1, scale * crack)
                    )
                        < 0.004 * double.Hypot(here.OpeningIntensity(1, crack), here.SlidingIntensity(1, crack))
                );
        });

    [Property(MaxTest = 70)]
    public Property G_is_the_slope_of_the_compliance_and_agrees_with_K() => Prop.ForAll(Seeds, seed =>
        {
            var model = RandomPart(seed, point => point, seed % 2 == 0).Model;
            var (line, crack) = (model.ToBoundary(model.Crack).Line, model.Crack.Length);
            CrackSolution At(double length) => new(model, line.UpTo(length), Resolution.Ladder[1]);

            var (shorter, middle, longer) = (At(0.9 * crack), At(crack), At(1.1 * crack));
            var released =
                2
                * model.Halves
                * model.Thickness
                * 0.2
                * crack
                * (shorter.Tip.ReleaseRate + 4 * middle.Tip.ReleaseRate + longer.Tip.ReleaseRate)
                / 6;
            var (field, (rate, opening, sliding, _)) = (new TipField(model.Material, line.Tangent(0).Angle), middle.Tip);
            var fromK = model.Material.IsIsotropic
                ? (opening * opening + sliding * sliding) / model.Material.IntensityModulus
                : field.Opening * opening * opening + 2 * field.Coupling * opening * sliding + field.Sliding * sliding * sliding;
            return (Math.Abs(longer.Compliance - shorter.Compliance - released) < 0.002 * released + 2e-4 * middle.Compliance)
                .Label("slope")
                .And(Near(rate, fromK, 0.002).Label("K"));
        });

    private static double[] Cracks(Specimen here, Specimen there, double scale) =>
        MathNet.Numerics.Generate.LinearSpaced(
            20,
            1.001 * Math.Max(here.MinCrack, there.MinCrack / scale),
            0.999 * Math.Min(here.MaxCrack, there.MaxCrack / scale)
        );

    private static bool Near(double one, double other, double tolerance) => Math.Abs(one / other - 1) < tolerance;

    /// <summary>
    /// A plate with a bent and a curved edge, round and polygonal holes, a slanted crack, and one of several kinds of loads and
    /// supports, under a map.
    /// </summary>
    private static Part RandomPart(int seed, Func<PlanePoint, PlanePoint> map, bool orthotropic)
    {
        var random = new Random(seed);
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        PlanePoint Direction(PlanePoint vector) => (map(vector) - map(default)).Unit;

        var (width, height, scale) = (Between(30, 80), Between(50, 90), map((1, 0)).DistanceTo(map(default)));
        var outline = Outline
            .From(map((0, -height)))
            .LineTo(map((width, -height)))
            .LineTo(map((width * Between(0.85, 1.3), -height / 2)))
            .ArcTo(map((width, height)), through: map((width * Between(0.95, 1.3), height / 4)))
            .LineTo(map((0, height)));
        var fibres = double.RadiansToDegrees(Direction(PlanePoint.Polar(Between(0, 3))).Angle);
        var material = orthotropic
            ? Elasticity.Orthotropic(100_000, Between(7000, 50_000), 5000, 0.3, fibres)
            : Elasticity.PlaneStrain(70_000, Between(0, 0.45));
        var hole = map((width * Between(0.3, 0.6), height * Between(0.55, 0.75)));
        var bare = Part.Of(outline, material, thickness: 3)
            .WithCrack(map((0, Between(-3, 3))), map((width * Between(0.25, 0.5), Between(-2, 2))))
            .WithHole(hole, scale * Between(0.5, 8));
        (PlanePoint Start, PlanePoint Stop) Edge(double y, double from, double to) =>
            (map((from * width, y)), map((to * width, y)));

        var (top, bottom, beside) = (Edge(height, 0, 0.5), Edge(-height, 0, 0.5), Edge(-height, 0.7, 0.9));
        var pulledUp = bare.WithEdgeLoad(top.Start, top.Stop, Direction((0, 1)));
        var pulledDown = bare.WithEdgeLoad(bottom.Start, bottom.Stop, Direction((0, -1)));
        var pulled = pulledUp.WithEdgeLoad(bottom.Start, bottom.Stop, Direction((0, -1)));
        var part = random.Next(7) switch
        {
            0 => pulled,
            1 => pulledUp.WithHinge(bottom.Start, bottom.Stop).WithRoller(beside.Start, beside.Stop),
            2 => pulledDown.WithBolt(hole).WithRoller(map((0, -height / 2)), map((0, -0.6 * height))),
            3 => bare.WithGrip(top.Start, top.Stop, Direction((0, 1))).WithClamp(bottom.Start, bottom.Stop),
            4 => pulled.WithPressure(hole, pressure: 0.01 / scale),
            5 when !orthotropic => pulledUp.WithSymmetry(bottom.Start, bottom.Stop),
            _ => bare.WithPinLoad(hole, Direction((0, 1))).WithClamp(bottom.Start, bottom.Stop),
        };
        var centre = new PlanePoint(width * Between(0.3, 0.5), -height * Between(0.6, 0.75));
        return random.Next(2) == 0
            ? part
            : part.WithHole([
                .. Enumerable
                    .Range(0, 4)
                    .Select(corner => map(centre + Between(3, 8) * PlanePoint.Polar(1.57 * corner + Between(0, 0.6)))),
            ]);
    }
}
