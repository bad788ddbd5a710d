namespace DDFracture.Parts;

/// <summary>What is left of a part's loads after its supports have taken what they can.</summary>
internal static class LoadBalance
{
    // Loads balance if what is left is under this share of their sum, as from coordinates typed to four digits.
    private const double MaxImbalance = 1e-3;
    private const int Samples = 256;

    /// <summary>What is left, in words; null if the loads balance.</summary>
    public static string? Rest(PartModel model, bool gripsCanTilt = false)
    {
        var region = model.Region;
        var origin = model.HasCrack ? model.Crack.At(0) : region.Loops[0].At(0);
        var motions = new RigidMotions(origin, region.Size);
        foreach (var support in model.Supports)
        {
            var pivot = support.IsBolt ? support.Centre : Middle(region, support.Patch);
            foreach (var point in support.CanTilt ? [pivot] : Along(region, support.Patch))
            {
                Array.ForEach(support.Directions, direction => motions.Hold(point, direction));
            }
        }

        if (!gripsCanTilt && model.Loads.Any(load => load.IsGrip))
        {
            motions.HoldTurn();
        }

        var rest = motions.Unbalanced(
            Forces(model).Select(each => motions.Work(each.Point, each.Force)).Aggregate((sum, work) => sum + work)
        );
        var total =
            model.Loads.Sum(load => load.Force.Length)
            + model.Pressures.Sum(each => each.Pressure * model.Thickness * each.Patch.Width);

        // A moment that is small beside a slender part may be large beside its cracked section.
        var section = model.HasCrack ? Section(region, model.Crack) : region.Size / 10;
        var lever = Math.Clamp(3 * section, region.Size / 100, region.Size);
        return Math.Max(rest.L2Norm(), Math.Abs(rest[2]) * region.Size / lever) > MaxImbalance * total
            ? Invariant($"a force of {new PlanePoint(Math.Round(rest[0], 6), Math.Round(rest[1], 6))}·P and a moment of ")
                + Invariant($"{Math.Round(rest[2], 9) * region.Size:G4} mm·P about {origin}")
            : null;
    }

    /// <summary>Each load as one force at a point.</summary>
    public static List<(PlanePoint Point, PlanePoint Force)> Forces(PartModel model)
    {
        var region = model.Region;

        // A pressure on a piece acts as it would on the chord.
        (PlanePoint Point, PlanePoint Force) OfPressure(PatchPressure pressure)
        {
            var (from, to) = (region.At(pressure.Patch.At(0)), region.At(pressure.Patch.At(1)));
            return (PlanePoint.Lerp(from, to, 0.5), pressure.Pressure * model.Thickness * (to - from).Left);
        }

        return
        [
            .. model.Loads.Select(load => (load.Pin ?? Middle(region, load.Patch), load.Force)),
            .. model.Pressures.Select(OfPressure),
        ];
    }

    private static PlanePoint[] Along(Region region, Patch patch) =>
        [.. Enumerable.Range(0, Samples).Select(i => region.At(patch.At((i + 0.5) / Samples)))];

    private static PlanePoint Middle(Region region, Patch patch) =>
        1.0 / Samples * Along(region, patch).Aggregate((sum, point) => sum + point);

    private static double Section(Region region, Contour crack) =>
        crack.Length + region.Hit(crack.Sides[^1].End, crack.Tangent(crack.Length)).Distance;
}
