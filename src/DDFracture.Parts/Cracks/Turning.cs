namespace DDFracture.Parts;

/// <summary>When a free crack in an isotropic part can no longer be taken as straight, by its mode mix G_II / G.</summary>
internal static class Turning
{
    // A crack that starts at this mix is slanted by 5°, and taken straight on its life would be 1 % too long.
    private const double SlightMix = 0.003;

    // A crack that starts square gains its mix slowly, and mostly after the bulk of its life. At this one it kinks by over 20°.
    private const double StrongMix = 0.05;

    // Where G has fallen to this share, the load is closing the crack, and the mix is only the mesh's error.
    private const double FaintShare = 0.01;

    public static bool AtOnce(PartModel model) =>
        new CrackSolution(model, model.Crack, Resolution.Ladder[0]).Tip.ModeMix > SlightMix;

    /// <summary>Beside another hole even a slight turn counts, since the hole draws the crack in.</summary>
    public static bool Later(PartModel model, SweptLine straight)
    {
        var ahead = straight.Curves.SelectMany(curve => curve.Samples).Where(each => each.Crack >= model.Crack.Length).ToList();
        var holes = model.Region.Loops.Where((_, loop) => IsOpenHole(model, loop)).ToList();
        var ligament = straight.Line.Length - model.Crack.Length;
        bool IsNearHole(double crack) => holes.Exists(hole => hole.Nearest(straight.Line.At(crack)).Distance < ligament / 2);

        return ahead.Exists(each =>
            each.Tip.ReleaseRate > FaintShare * ahead[0].Tip.ReleaseRate
            && each.Tip.ModeMix > (IsNearHole(each.Crack) ? SlightMix : StrongMix)
        );
    }

    private static bool IsOpenHole(PartModel model, int loop) =>
        loop > 0 && loop != model.Marks[0].Loop && model.Loads.All(load => load.Patch.Loop != loop);
}
