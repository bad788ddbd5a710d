namespace DDFracture.Parts;

/// <summary>Which lip of a crack is held, in the direction of its boundary.</summary>
internal enum Lip
{
    Both,
    Before,
    After,
}

/// <summary>Clamps and grips that hold both lips of a crack, which would keep its mouth shut. A real jaw lets one go.</summary>
internal sealed class MouthHold(PartModel model)
{
    // A clamp that holds only along the crack, to within this angle, lets it open.
    private const double AlongCrack = 0.02;

    private BoundaryPlace Mouth => model.Marks[0];

    public bool HoldsBothLips =>
        model.HasCrack
        && !model.IsOnMirror(model.Crack.At(0))
        && (ClampsHoldBoth || model.Loads.Any(load => load.IsGrip && Spans(load.Patch)));

    private bool ClampsHoldBoth => IsClamped(Lip.Before) && IsClamped(Lip.After);

    public List<PatchLoad> Loads(Lip lip) =>
        [.. model.Loads.Select(load => load.IsGrip ? load with { Patch = Trimmed(load.Patch, lip) } : load)];

    public List<PatchSupport> Supports(Lip lip)
    {
        var other = lip == Lip.Before ? Lip.After : Lip.Before;
        return ClampsHoldBoth
            ?
            [
                .. model
                    .Supports.Where(support => !(Shuts(support) && Ends(support.Patch, other)))
                    .Select(support => Shuts(support) ? support with { Patch = Trimmed(support.Patch, lip) } : support),
            ]
            : [.. model.Supports];
    }

    private bool IsClamped(Lip lip) =>
        model.Supports.Any(support => Shuts(support) && (Spans(support.Patch) || Ends(support.Patch, lip)));

    private bool Shuts(PatchSupport support) =>
        support.Grasp == Grasp.Clamped
        && support.Patch.Loop == Mouth.Loop
        && support.Directions.Any(direction => Math.Abs(direction.Cross(model.Crack.Tangent(0))) > AlongCrack);

    private bool Spans(Patch patch) => patch.Loop == Mouth.Loop && patch.Passes(Mouth.Place, model.Region.Tolerance / 20);

    /// <summary>Whether a patch ends at the mouth, on one lip.</summary>
    private bool Ends(Patch patch, Lip lip) => (lip == Lip.Before ? patch.To : patch.From) == Mouth.Place;

    private Patch Trimmed(Patch patch, Lip lip)
    {
        if (!Spans(patch))
        {
            return patch;
        }

        return lip == Lip.Before ? patch with { To = Mouth.Place } : patch with { From = Mouth.Place };
    }
}
