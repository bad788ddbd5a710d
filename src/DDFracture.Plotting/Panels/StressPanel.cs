using DDFracture.Parts;
using MathNet.Numerics.Statistics;

namespace DDFracture.Plotting;

/// <summary>A part's opened shape, in bands of its greater principal stress.</summary>
internal static class StressPanel
{
    // Each element is drawn as this many triangles along a side.
    private const int Divisions = 4;

    // The greatest displacement is drawn as this share of the part's size.
    private const double OpeningShare = 0.04;

    private static readonly double[] Steps = [1, 2, 5];

    public static Panel Of(PartSpecimen specimen, double crack, double load)
    {
        var solution = specimen.SolveAt(crack);
        var (space, moves) = (solution.Space, Centred(solution));
        var magnification = double.Parse(
            Invariant($"{OpeningShare * specimen.Part.Model.Region.Size / (load * moves.Max(move => move.Length)):E0}"),
            System.Globalization.CultureInfo.InvariantCulture
        );
        var law = specimen.Part.Plan.Material.Stiffness(0);
        PlanePoint Opened(int element, ShapeSample sample) =>
            space.Interpolate(space.Places, element, sample) + magnification * load * space.Interpolate(moves, element, sample);

        // Stress is taken a little inside each element, since it is infinite at the tip.
        var cells = Cells()
            .Select(cell =>
                Array.ConvertAll(cell, place =>
                    (At: space.Shape.At(place), Near: space.Shape.At(PlanePoint.Lerp(place, (1 / 3.0, 1 / 3.0), 0.02)))
                )
            )
            .ToList();
        var triangles = (
            from element in Enumerable.Range(0, space.Mesh.TriangleCount)
            from cell in cells
            select Array.ConvertAll(cell, corner => new Corner(
                Opened(element, corner.At),
                load * law.Of(space.GradientOf(solution.Displacements, element, corner.Near)).Principal
            ))
        ).ToList();

        var levels = Levels(triangles.Select(triangle => triangle[0].Stress).Quantile(0.9));
        var colours = new ScottPlot.Colormaps.Viridis();
        var edges = space.Mesh.Edges.Select(edge =>
            PartPanels.Ring(
                Enumerable
                    .Range(0, Divisions + 1)
                    .Select(i => Opened(edge.Triangle, space.Shape.At(space.Shape.OnSide(edge.Side, (double)i / Divisions))))
            )
        );
        return PartPanels.Plane(
            [
                .. levels
                    .Prepend(double.NegativeInfinity)
                    .Select(
                        (level, i) =>
                            new Shapes(
                                i == 0
                                    ? Invariant($"Principal stress: under {levels[0]:G3}")
                                    : Invariant($"over {level:G3}{(i == levels.Length ? " MPa" : "")}"),
                                colours.GetColor((double)i / levels.Length),
                                [
                                    .. triangles
                                        .Select(triangle => PartPanels.Ring(Above(triangle, level)))
                                        .Where(ring => ring.Length > 2),
                                ]
                            )
                    ),
                new Shapes("", Palette.Black, [.. edges]) { Width = 0.9f },
            ],
            specimen
        ) with
        {
            Title = Invariant($"At {load:G5} N, displacements × {magnification:G3}"),
        };
    }

    /// <summary>The displacements, less the rigid motion that is arbitrary in a part without supports.</summary>
    private static PlanePoint[] Centred(CrackSolution solution)
    {
        var (places, moves) = (solution.Space.Places, solution.Displacements);
        if (solution.IsSupported)
        {
            return moves;
        }

        static PlanePoint Mean(PlanePoint[] points) => 1.0 / points.Length * points.Aggregate((sum, point) => sum + point);
        var (centre, shift) = (Mean(places), Mean(moves));
        var turn =
            places.Zip(moves, (place, move) => (place - centre).Cross(move)).Sum()
            / places.Sum(place => (place - centre).Dot(place - centre));
        return [.. places.Zip(moves, (place, move) => move - shift - turn * (place - centre).Left)];
    }

    /// <summary>Six round numbers, each about twice the last, up to a stress.</summary>
    private static double[] Levels(double top) =>
        [
            .. Enumerable
                .Range((int)Math.Floor(Math.Log10(top)) - 2, 3)
                .SelectMany(power => Steps.Select(step => step * Math.Pow(10, power)))
                .Where(level => level <= top)
                .TakeLast(6),
        ];

    private static IEnumerable<PlanePoint[]> Cells() =>
        from i in Enumerable.Range(0, Divisions)
        from j in Enumerable.Range(0, Divisions - i)
        from cell in new PlanePoint[][] { [(i, j), (i + 1, j), (i, j + 1)], [(i + 1, j), (i + 1, j + 1), (i, j + 1)] }.Take(
            i + j + 1 < Divisions ? 2 : 1
        )
        select Array.ConvertAll(cell, corner => 1.0 / Divisions * corner);

    /// <summary>The part of a triangle in which the stress, taken as linear, is above a level.</summary>
    private static IEnumerable<PlanePoint> Above(Corner[] triangle, double level)
    {
        for (var i = 0; i < 3; i++)
        {
            var (from, to) = (triangle[i], triangle[(i + 1) % 3]);
            if (from.Stress > level)
            {
                yield return from.Place;
            }

            if (from.Stress > level != to.Stress > level)
            {
                yield return PlanePoint.Lerp(from.Place, to.Place, (level - from.Stress) / (to.Stress - from.Stress));
            }
        }
    }

    private readonly record struct Corner(PlanePoint Place, double Stress);
}
