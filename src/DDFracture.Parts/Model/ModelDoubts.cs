namespace DDFracture.Parts;

/// <summary>Where a part's loads, supports and crack do what they were told, but hardly what was meant.</summary>
internal static class ModelDoubts
{
    public static Doubt? MouthHeld(PartModel model)
    {
        if (!model.HasCrack || model.IsOnMirror(model.Crack.At(0)))
        {
            return null;
        }

        var mouth = model.Marks[0];
        var rigid = model
            .Supports.Where(support => !support.CanTilt)
            .Select(support => support.Patch)
            .Concat(model.Loads.Where(load => load.IsGrip).Select(load => load.Patch))
            .Where(patch => patch.Reaches(mouth))
            .ToList();

        // A piece that only ends there holds the one lip on its own side.
        var holdsBothLips =
            rigid.Count > 1 || rigid.Exists(patch => patch.From == patch.To || patch.Passes(mouth.Place, margin: 0));
        return holdsBothLips
            ? SpecimenDoubt.MouthHeld.Raise($"Both lips of the crack are held at {model.Crack.At(0)}, so K may be far too low.")
            : null;
    }
}
