using DDFracture.Parts;

namespace DDFracture.Plotting;

/// <summary>A part's opened shape, in bands of its greater principal stress.</summary>
internal static class StressPanel
{
    // The greatest displacement in view is drawn as this share of the view's size.
    private const double OpeningShare = 0.04;

    // The colours reach the stress that only this share of the view passes.
    private const double SaturatedShare = 0.02;

    // By default a zoom shows this share of the distance from the tip to the boundary.
    private const double ZoomShare = 0.5;

    // A panel is wider than it is high, so it shows more than its radius.
    private const double DrawnRadii = 3;

    private const string Quantity = "Principal stress (MPa)";

    public static Panel Of(PartSolution solution, double load, string peakName, IDoubted shown)
    {
        var (model, space) = (solution.Model, solution.Space);
        var moves = Centred(solution);
        var magnification = Magnification(model.Region.Size, load * moves.Max(move => move.Length));
        var field = Field(solution, load, Scaled(moves, magnification * load), Enumerable.Range(0, space.Mesh.TriangleCount));

        var peak = BoundaryPeak.Of(solution);
        var usual = field.PassedOn(SaturatedShare, centre: default, double.PositiveInfinity);
        var scale = Scale(Math.Max(usual, peak is { Singularity: null } ? load * peak.Stress : 0));
        Layer[] marks = peak is null ? [] : [Mark(peakName, load, peak, model.Region.At(peak.Place), field)];
        return PartPanels.Plane([.. field.Bands(scale), field.Edges, .. marks], shown) with
        {
            Title = Title(solution.Model, load, magnification),
            Colours = scale,
        };
    }

    public static Panel AroundTip(PartSpecimen specimen, double load, double crack, double? radius)
    {
        var solution = specimen.FieldAt(crack);
        var (space, mesh) = (solution.Space, solution.Space.Mesh);
        var tip = mesh.Vertices[mesh.Tip];
        var reach = radius ?? ZoomShare * solution.Model.Region.Clearance(tip);
        bool IsNear(int element) =>
            Enumerable.Range(0, 3).Any(corner => mesh.Corner(element, corner).DistanceTo(tip) <= DrawnRadii * reach);

        var elements = Enumerable.Range(0, mesh.TriangleCount).Where(IsNear).ToList();
        int[] nodes = [.. elements.SelectMany(element => space.NodesOf(element).ToArray())];
        var moves = WithoutRigidMotion(
            solution,
            nodes,
            tip,
            space.Interpolate(solution.Displacements, TipElement(mesh), space.Shape.At(default))
        );
        var magnification = Magnification(2 * DrawnRadii * reach, load * nodes.Max(node => moves[node].Length));
        var field = Field(solution, load, Scaled(moves, magnification * load), elements, isWhole: false);

        var scale = Scale(field.PassedOn(SaturatedShare, tip, reach));
        var (opening, sliding) = (specimen.OpeningIntensity(load, crack), specimen.SlidingIntensity(load, crack));
        var label = Invariant(
            $"Tip: K_I {opening / Units.MPaSqrtM:G3}, K_II {Beside(sliding, opening) / Units.MPaSqrtM:G3} MPa√m"
        );
        var mark = new Markers(label, Palette.Vermilion, [(tip.X, tip.Y)]) { Size = 6 };
        return PartPanels.Plane([.. field.Bands(scale), field.Edges, mark], specimen) with
        {
            Title = Title(solution.Model, load, magnification),
            Colours = scale,
            View = new(tip.X - reach, tip.X + reach, tip.Y - reach, tip.Y + reach),
        };
    }

    /// <summary>A value, or zero where beside another it is only the mesh's error.</summary>
    private static double Beside(double value, double other) => Math.Abs(value) < 1e-3 * Math.Abs(other) ? 0 : value;

    private static int TipElement(Mesh mesh) => Array.IndexOf(mesh.Corners, mesh.Tip) / 3;

    private static ColourScale Scale(double top) => ColourScale.UpTo(top > 0 ? top : 1, Quantity);

    private static string Title(PartModel model, double load, double magnification) =>
        Invariant($"At {PartPanels.LoadOn(model, load)}, displacements × {magnification:G6}");

    private static Markers Mark(string name, double load, BoundaryPeak peak, PlanePoint place, PartField field) =>
        new(
            peak.Singularity is { } where
                ? $"{name}: not finite, {where}"
                : Invariant($"{name}: {load * peak.Stress:G4} MPa at ({place.X:G4}, {place.Y:G4})"),
            Palette.Vermilion,
            PartPanels.Ring([field.Moved(place)])
        )
        {
            Shape = ScottPlot.MarkerShape.OpenCircle,
            Size = 12,
        };

    private static PartField Field(
        PartSolution solution,
        double load,
        PlanePoint[] moves,
        IEnumerable<int> elements,
        bool isWhole = true
    )
    {
        var law = solution.Model.Material.Stiffness(0);
        double StressAt(int element, ShapeSample sample) =>
            load * law.Of(solution.Space.GradientOf(solution.Displacements, element, sample)).Principal;

        return new(solution.Space, isWhole ? solution.Model.Mirror : null, moves, StressAt, elements);
    }

    /// <summary>A factor of one digit.</summary>
    private static double Magnification(double size, double greatestMove)
    {
        var exact = OpeningShare * size / greatestMove;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(exact)));
        return decade * Math.Round(exact / decade);
    }

    private static PlanePoint[] Scaled(PlanePoint[] moves, double factor) => Array.ConvertAll(moves, move => factor * move);

    /// <summary>The displacements, less the rigid motion that is arbitrary in a part without supports.</summary>
    private static PlanePoint[] Centred(PartSolution solution)
    {
        if (solution.Model.Supports.Count > 0)
        {
            return solution.Displacements;
        }

        static PlanePoint Mean(PlanePoint[] points) => 1.0 / points.Length * points.Aggregate((sum, point) => sum + point);

        var places = solution.Space.Places;
        return WithoutRigidMotion(solution, [.. Enumerable.Range(0, places.Length)], Mean(places), Mean(solution.Displacements));
    }

    /// <summary>The displacements, less a shift and the mean turn of some nodes about a centre.</summary>
    private static PlanePoint[] WithoutRigidMotion(PartSolution solution, int[] nodes, PlanePoint centre, PlanePoint shift)
    {
        var (places, moves) = (solution.Space.Places, solution.Displacements);
        var moment = nodes.Sum(node => (places[node] - centre).Cross(moves[node] - shift));
        var inertia = nodes.Sum(node => (places[node] - centre).Dot(places[node] - centre));
        return [.. places.Zip(moves, (place, move) => move - shift - moment / inertia * (place - centre).Left)];
    }
}
