namespace DDFracture.Parts;

/// <summary>A part under a unit load, with one crack, by finite elements.</summary>
internal sealed class CrackSolution
{
    // The rosette's radius over the tip's clearance, at a grade of 1.
    private const double RosetteShare = 0.0625;

    // A gentler corner is as good as smooth.
    private const double NotableTurn = 0.2;

    private readonly PartModel model;

    public CrackSolution(PartModel model, Contour crack, Resolution resolution)
    {
        // The integrals need a straight crack, and no boundary, within their reach.
        var tip = crack.Sides[^1].End;
        var clearance = crack
            .Sides[..^1]
            .Select(side => side.At(side.Nearest(tip)).DistanceTo(tip))
            .Append(model.Region.Clearance(tip))
            .Min();
        var sizes = Sizes(model, crack, resolution);

        // In a stretched mesh the rosette is an ellipse, which has to fit whichever way it lies.
        var reach = RosetteShare * resolution.Grade * resolution.Grade * clearance;
        var rosette = reach / Math.Max(model.Material.Stretch, 1 / model.Material.Stretch);
        sizes.Add(tip, 2 * resolution.Grade * reach);
        Space = new(Mesher.Of(model.Region, crack, model.Marks, sizes, rosette), resolution.Shape);

        var forces = BoundaryConditions.Forces(Space, model.Loads);
        var held = BoundaryConditions.Held(Space, model.Supports, model.Region.Size);
        Displacements = StiffnessMatrix.Solve(
            Space,
            model.Material.Stiffness(0),
            Array.ConvertAll(forces, force => 1 / model.Thickness * force),
            held
        );
        Compliance = forces.Zip(Displacements, (force, displacement) => force.Dot(displacement)).Sum();
        (this.model, Tip) = (model, TipIntegrals.Of(Space, Displacements, model.Material, clearance));
    }

    public ElementSpace Space { get; }

    public PlanePoint[] Displacements { get; }

    /// <summary>C = f·u: the displacement that the loads work on.</summary>
    public double Compliance { get; }

    public TipIntegrals Tip { get; }

    public bool IsSupported => model.Supports.Count > 0;

    /// <summary>How far the gauge's two points move apart.</summary>
    public double GaugeOpening()
    {
        PlanePoint At(PlanePoint point)
        {
            var (element, sample) = Space.Locate(point);
            return Space.Interpolate(Displacements, element, sample);
        }

        return model.Gauge is var (from, to)
            ? (At(to) - At(from)).Dot((to - from).Unit)
            : FaceGaps().MinBy(gap => gap.Place).Opening;
    }

    /// <summary>A point at which the faces pass through each other, if they do by more than the mesh's error.</summary>
    public PlanePoint? Overlap()
    {
        var gaps = FaceGaps().ToList();
        var (place, opening, _) = gaps.MinBy(gap => gap.Opening);
        return opening < -0.01 * gaps.Max(gap => gap.Size) ? Space.Mesh.Crack.At(place) : null;
    }

    private static SizeField Sizes(PartModel model, Contour crack, Resolution resolution)
    {
        var (region, grade) = (model.Region, resolution.Grade);
        var axis = model.Material.IsIsotropic ? crack.Tangent(0) : PlanePoint.Polar(model.Material.Angle);
        var sizes = new SizeField(new(crack.At(0), axis, region.Size, model.Material.Stretch), grade);

        // The singularity at a re-entrant corner is nearly that of a crack from a right angle on.
        void AddCorner(Contour contour, int side, double turn)
        {
            var length = Math.Min(
                contour.Sides[side].Length,
                contour.Sides[(side + contour.Sides.Length - 1) % contour.Sides.Length].Length
            );
            sizes.Add(contour.Sides[side].Start, length * Math.Pow(resolution.Depth, Math.Min(1, turn / (Math.PI / 2))));
        }

        foreach (var loop in region.Loops)
        {
            Enumerable
                .Range(0, loop.Sides.Length)
                .Where(side => -loop.TurnAt(side) > NotableTurn)
                .ToList()
                .ForEach(side => AddCorner(loop, side, -loop.TurnAt(side)));
        }

        Enumerable
            .Range(1, crack.Sides.Length - 1)
            .Where(side => Math.Abs(crack.TurnAt(side)) > NotableTurn)
            .ToList()
            .ForEach(side => AddCorner(crack, side, Math.Abs(crack.TurnAt(side))));
        var patches = model
            .Loads.Select(load => (load.Patch, Share: grade / 2))
            .Concat(model.Supports.Select(support => (support.Patch, Share: resolution.Depth)));
        foreach (var (patch, share) in patches)
        {
            patch.Ends.ToList().ForEach(end => sizes.Add(region.At(end), share * patch.Width));
        }

        return sizes;
    }

    /// <summary>At each vertex of the crack but the tip: its place, how far it opens, and how far its faces part in all.</summary>
    private IEnumerable<(double Place, double Opening, double Size)> FaceGaps()
    {
        var mesh = Space.Mesh;
        var faces = mesh.Edges.Where(edge => edge.Contour == mesh.Contours.Length - 1).ToLookup(edge => edge.From < edge.To);
        return faces[true]
            .Join(
                faces[false],
                left => left.From,
                right => right.To,
                (left, right) =>
                {
                    var gap = Displacements[Space.NodesOf(left)[0]] - Displacements[Space.NodesOf(right)[^1]];
                    return (left.From, mesh.Crack.Tangent((left.From + left.To) / 2).Cross(gap), gap.Length);
                }
            );
    }
}
