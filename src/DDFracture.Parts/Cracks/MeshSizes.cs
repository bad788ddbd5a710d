namespace DDFracture.Parts;

/// <summary>Where a part needs small elements, apart from a crack's tip.</summary>
internal static class MeshSizes
{
    /// <summary>A gentler corner is as good as smooth.</summary>
    public const double NotableTurn = 0.2;

    // Of the part's size. Smaller elements are lost in round-off.
    private const double LeastShare = 1e-8;

    private const int PlacesOnBolt = 8;

    // Faces that touch get about so many elements, at a grade of 1, and none shorter than this share of the crack.
    private const int PlacesOnFaces = 12;
    private const double LeastOnFaces = 0.004;

    // An element on them spans no greater change of a residual stress than about this share of its greatest value.
    private const double StressStep = 0.2;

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
                var size = length * Math.Pow(resolution.Depth, Math.Min(1, turn / (Math.PI / 2)));
                sizes.Add(contour.Sides[side].Start, Math.Max(size, LeastShare * region.Size));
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

        // A bolt's pressure may end anywhere on its rim.
        foreach (var bolt in model.Supports.Where(support => support.IsBolt))
        {
            for (var place = 0; place < PlacesOnBolt; place++)
            {
                sizes.Add(region.At(bolt.Patch.At((double)place / PlacesOnBolt)), grade * bolt.Patch.Width / (2 * PlacesOnBolt));
            }
        }

        return sizes;
    }

    /// <summary>Contact may end anywhere. Its pressure is steep at the mouth, and where a residual stress is.</summary>
    public static void AddFaces(SizeField sizes, PartModel model, Contour crack, double grade)
    {
        var step = crack.Length / PlacesOnFaces;
        for (var place = 0; place < PlacesOnFaces; place++)
        {
            sizes.Add(crack.At(place * step), grade * (place == 0 ? step / 4 : step));
        }

        if (model.Residual is not { } profile)
        {
            return;
        }

        var least = LeastOnFaces * crack.Length;
        double[] places = [.. Enumerable.Range(0, (int)(1 / LeastOnFaces) + 1).Select(i => i * least)];
        var notable = StressStep * places.Max(place => Math.Abs(profile.At(place)));
        var last = 0.0;
        foreach (var place in places)
        {
            if (Math.Abs(profile.At(place) - profile.At(last)) > notable)
            {
                var change = Math.Abs(profile.At(place) - profile.At(place - least));
                sizes.Add(crack.At(place), grade * least * Math.Max(1, 2 * notable / Math.Max(change, notable / 50)));
                last = place;
            }
        }
    }
}
