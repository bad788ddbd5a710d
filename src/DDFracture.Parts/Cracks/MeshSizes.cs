namespace DDFracture.Parts;

/// <summary>Where a part needs small elements, apart from a crack's tip.</summary>
internal static class MeshSizes
{
    /// <summary>A gentler corner is as good as smooth.</summary>
    public const double NotableTurn = 0.2;

    private const int PlacesOnBolt = 8;

    public static SizeField Of(PartModel model, Contour? crack, Resolution resolution)
    {
        var (region, grade) = (model.Region, resolution.Grade);
        var origin = crack ?? region.Loops[0];
        var axis = model.Material.IsIsotropic ? origin.Tangent(0) : PlanePoint.Polar(model.Material.Angle);
        var sizes = new SizeField(new(origin.At(0), axis, region.Size, model.Material.Stretch), grade);

        // The singularity at a re-entrant corner is nearly that of a crack from a right angle on.
        void AddCorner(Contour contour, int side, double turn)
        {
            var before = contour.Sides[(side + contour.Sides.Length - 1) % contour.Sides.Length];
            var length = Math.Min(contour.Sides[side].Length, before.Length);
            if (turn > NotableTurn)
            {
                sizes.Add(contour.Sides[side].Start, length * Math.Pow(resolution.Depth, Math.Min(1, turn / (Math.PI / 2))));
            }
        }

        foreach (var loop in region.Loops)
        {
            for (var side = 0; side < loop.Sides.Length; side++)
            {
                AddCorner(loop, side, -loop.TurnAt(side));
            }
        }

        for (var side = 1; side < crack?.Sides.Length; side++)
        {
            AddCorner(crack, side, Math.Abs(crack.TurnAt(side)));
        }

        foreach (var (patch, isSingular) in model.PatchesWithEnds)
        {
            foreach (var end in patch.Ends)
            {
                sizes.Add(region.At(end), (isSingular ? resolution.Depth : grade / 2) * patch.Width);
            }
        }

        // A small bolt that takes a moment holds much of the part's energy, in a stress that falls as 1/r².
        foreach (var bolt in model.Supports.Where(support => support is { Grasp: Grasp.Smooth, Directions.Length: 2 }))
        {
            for (var place = 0; place < PlacesOnBolt; place++)
            {
                sizes.Add(region.At(bolt.Patch.At((double)place / PlacesOnBolt)), grade * bolt.Patch.Width / (2 * PlacesOnBolt));
            }
        }

        return sizes;
    }
}
