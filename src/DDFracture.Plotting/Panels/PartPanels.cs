using DDFracture.IO;
using DDFracture.Parts;
using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>A part in its plane, on equal axes.</summary>
internal static class PartPanels
{
    private const double ArrowShare = 0.11;

    public static readonly Color Material = new("#E8ECF0");

    public static Panel Drawing(Part part)
    {
        var model = new PartModel(part.Plan);
        PlanePoint[] crack = model.HasCrack ? [.. model.Crack.Vertices] : [];
        var gauge = model.Gauge is var (from, to) ? [from, to] : crack.Take(1);
        return Plane(
            [
                .. Body(model),
                new Markers("Gauge", Palette.Purple, Ring(gauge)) { Shape = MarkerShape.OpenDiamond, Size = 12 },
                new Shapes("Crack", Palette.Vermilion, [Ring(crack)]) { Width = 2.2f },
            ],
            part
        );
    }

    public static Panel Drawing(DxfDrawing drawing)
    {
        var loops = drawing
            .Holes.Prepend(drawing.Outline)
            .Select((loop, i) => Ring(loop.Closed().Oriented(insideOnLeft: i == 0).Flattened()))
            .ToList();
        return Plane(
            [
                new Shapes("", Material, loops),
                new Shapes("Left out", Palette.Grey, [.. drawing.Content.Curves.Select(curve => Ring(curve.Flattened()))])
                {
                    Width = 0.8f,
                },
                new Shapes("The part", Palette.Black, loops) { Width = 1.6f },
            ],
            drawing
        );
    }

    public static Panel Route(CrackRoute route, IEnumerable<PlanePoint> measured) =>
        Plane(
            [
                .. Body(route.Part.Model),
                new Shapes("Notch moved", Palette.Orange, [.. route.Neighbours.Select(other => Ring(other.Points))])
                {
                    Width = 1,
                },
                new Markers("Measured", Palette.Black, Ring(measured)) { Size = 4 },
                new Shapes("Notch", Palette.Black, [Ring(route.Part.Model.Crack.Vertices)]) { Width = 2.2f },
                new Shapes(
                    "Path",
                    Palette.Vermilion,
                    Whole(
                        [
                            [.. route.Points],
                        ],
                        route.Part.Model.Mirror
                    )
                )
                {
                    Width = 2.2f,
                },
            ],
            route
        );

    public static Panel Mesh(PartSpecimen specimen, double crack)
    {
        var space = specimen.SolveAt(crack).Space;
        var sides =
            from element in Enumerable.Range(0, space.Mesh.TriangleCount)
            from side in Enumerable.Range(0, 3)
            select Array.ConvertAll(space.Shape.NodesOf(side), local => space.Places[space.NodesOf(element)[local]]);
        var mirror = specimen.Part.Model.Mirror;
        return Plane(
            [
                new Shapes(
                    Invariant($"{space.Mesh.TriangleCount} triangles of order {space.Shape.Order}"),
                    Palette.Blue,
                    Whole(sides, mirror)
                )
                {
                    Width = 0.4f,
                },
                new Shapes(
                    "Crack",
                    Palette.Vermilion,
                    Whole(
                        [
                            [.. space.Mesh.Crack.Vertices],
                        ],
                        mirror
                    )
                )
                {
                    Width = 1.6f,
                },
            ],
            specimen
        );
    }

    public static Panel Intensities(PartSpecimen specimen, double load)
    {
        var start = specimen.ToSetup().InitialCrack;

        // K grows without bound as the ligament vanishes, which would flatten all the rest.
        var cracks = MathNet.Numerics.Generate.LinearSpaced(
            300,
            start,
            Math.Min(specimen.MaxCrack, double.Lerp(start, specimen.Length, 0.85))
        );
        Curve Of(string label, Color color, Func<double, double, double> intensity) =>
            new(label, color, cracks.Select(crack => (crack, intensity(load, crack) / Units.MPaSqrtM)));
        return new(
            Axis.Crack,
            Axis.Intensity,
            [Of("K_I", Palette.Blue, specimen.OpeningIntensity), Of("K_II", Palette.Vermilion, specimen.SlidingIntensity)]
        )
        {
            Title = $"At {LoadOn(specimen.Part.Model, load)}",
            StartsAtZero = false,
            Shows = [specimen],
        };
    }

    /// <summary>A load in words. On a part with only a pressure it is no force.</summary>
    public static string LoadOn(PartModel model, double load) =>
        model.OnlyPressure is { } pressure ? Invariant($"{load * pressure:G5} MPa") : Invariant($"{load:G5} N");

    public static Panel Plane(IReadOnlyList<Layer> layers, IDoubted shown) =>
        new(new("x (mm)"), new("y (mm)"), layers)
        {
            StartsAtZero = false,
            HasEqualAxes = true,
            Shows = [shown],
        };

    public static (double X, double Y)[] Ring(IEnumerable<PlanePoint> points) => [.. points.Select(point => (point.X, point.Y))];

    /// <summary>Some rings, and their images in any mirror. Those are reversed, so that none becomes a hole.</summary>
    public static List<(double X, double Y)[]> Whole(IEnumerable<PlanePoint[]> rings, Mirror? mirror)
    {
        var drawn = rings.ToList();
        var images = mirror is null ? [] : drawn.Select(ring => ring.Select(mirror.Image).Reverse());
        return [.. drawn.Concat(images).Select(Ring)];
    }

    private static IEnumerable<Layer> Body(PartModel model)
    {
        var region = model.Region;
        (double, double)[] Along(Patch patch) => Ring(Enumerable.Range(0, 61).Select(i => region.At(patch.At(i / 60.0))));
        var loops = region.Loops.Select(loop => Ring(loop.Flattened())).ToList();
        var strongest = model.Loads.Select(load => load.Force.Length).DefaultIfEmpty(1).Max();
        var held = model.Supports.GroupBy(support => NameOf(support, model), support => Along(support.Patch));
        return
        [
            .. OtherHalf(model),
            new Shapes("", Material, loops),
            new Shapes("", Palette.Black, loops) { Width = 1.1f },
            .. held.Select((same, i) => new Shapes(same.Key, Palette.Green.Darken(0.3 * (i % 3)), [.. same]) { Width = 4.5f }),
            new Shapes("Pressure", Palette.Sky, [.. model.Pressures.Select(each => Along(each.Patch))]) { Width = 3.5f },
            new Shapes("Grip", Palette.Black, [.. model.Loads.Where(load => load.IsGrip).Select(load => Along(load.Patch))])
            {
                Width = 7,
            },
            new Shapes("", Palette.Blue, [.. model.Loads.Select(load => Along(load.Patch))]) { Width = 3.5f },
            new Shapes(
                "Load",
                Palette.Blue,
                [
                    .. model.Loads.SelectMany(load =>
                        Arrow(region, load, ArrowShare * region.Size * Math.Sqrt(load.Force.Length / strongest))
                    ),
                ]
            )
            {
                Width = 1.8f,
            },
        ];
    }

    private static string NameOf(PatchSupport support, PartModel model) =>
        support switch
        {
            { Grasp: Grasp.Smooth, Directions: [_] } when model.Mirror is not null => "Mirror",
            { IsBolt: true } => "Bolt",
            { CanTilt: true, Directions: [_] } => "Roller",
            { CanTilt: true } => "Hinge",
            { Directions: [var only] } => only.X == 0 ? "Held in y" : "Held in x",
            _ => "Held in x and y",
        };

    /// <summary>The mirror image of a symmetric part, with its crack.</summary>
    private static Layer[] OtherHalf(PartModel model)
    {
        if (model.Mirror is not { } mirror)
        {
            return [];
        }

        var loops = model.Region.Loops.Select(loop => Ring(loop.Flattened().Select(mirror.Image))).ToList();
        return
        [
            new Shapes("", Material.Lighten(0.5), loops),
            new Shapes(
                "Other half",
                Palette.Grey,
                [.. loops, Ring(model.HasCrack ? model.Crack.Vertices.Select(mirror.Image) : [])]
            )
            {
                Width = 1.1f,
            },
        ];
    }

    /// <summary>From a pin's centre; at an edge, on the outside.</summary>
    private static (double, double)[][] Arrow(Region region, PatchLoad load, double length)
    {
        var (middle, direction) = (load.Patch.At(0.5), load.Force.Unit);
        var pushes = region.Loops[middle.Loop].Tangent(middle.Place).Cross(direction) > 0.1;
        var tail = load.Pin ?? region.At(middle) - (pushes ? length : 0) * direction;
        var (head, barb) = (tail + length * direction, -0.022 * region.Size * direction);
        return [Ring([tail, head]), Ring([head + barb.Turned(0.45), head, head + barb.Turned(-0.45)])];
    }
}
