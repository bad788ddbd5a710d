namespace DDFracture;

/// <summary>
/// A body with a crack, under a load in that body's own unit. Growth, the check of the section and the transfer of data ask only
/// this. A through crack is as deep as its body is thick.
/// </summary>
internal abstract class CrackModel
{
    /// <summary>Whether a load stays beside the one that grows or cycles.</summary>
    public abstract bool HasConstantLoad { get; }

    /// <summary>Where the crack is, on its way up to a size.</summary>
    public abstract CrackSite SiteUpTo(CrackSize reached);

    /// <summary>What drives each tip that grows by itself: that of any depth first, and that of the length last.</summary>
    public abstract TipDrive[] Tips(CrackSize size);

    /// <summary>
    /// The proof stress under which some loads would yield the ligament through. It is null if the body does not tell, or has
    /// tensile data and so needs no such check.
    /// </summary>
    public abstract double? SectionProof(CrackSize size, ValueRange loads);

    /// <summary>The through crack that this one becomes at the far face; null if there is none, or no formula for it.</summary>
    public virtual Setup? Next(CrackSize end) => null;
}
