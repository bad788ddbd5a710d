namespace DDFracture;

/// <summary>What the crack lengths of a data set are.</summary>
public enum CrackKind
{
    /// <summary>It was not stated.</summary>
    Unknown,

    /// <summary>They were seen or measured on the specimen.</summary>
    Physical,

    /// <summary>They are those at which an elastic specimen has the measured compliance, and so hold any damaged zone.</summary>
    Equivalent,
}

/// <summary>What data remember of one of their tests, beyond the points. Null is what is not known.</summary>
internal sealed record SourceFacts
{
    /// <summary>Tests this close in G_II / G are replicates of one mix.</summary>
    private const double SameMix = 0.03;

    public static SourceFacts None { get; } = new();

    /// <summary>Whether the first point is the measured onset of growth, and so no outlier and no gap.</summary>
    public bool StartsAtOnset { get; init; }

    /// <summary>
    /// If the crack ran from the last point: d ln G / da there under a constant force. The resistance rises no faster than that.
    /// </summary>
    public double? RiseAtRun { get; init; }

    /// <summary>Whether the points are a smoothed curve already.</summary>
    public bool IsSmooth { get; init; }

    /// <summary>From the initial crack to the back face, in a specimen that has one.</summary>
    public double? Ligament { get; init; }

    /// <summary>How far the crack had grown under the test's highest load, in a specimen that has a back face.</summary>
    public double? GrowthAtPeak { get; init; }

    /// <summary>Up to this growth the back face has not raised the R-curve; null without a back face.</summary>
    public double? GrowthFreeOfBackFace => Ligament is { } ligament ? Least(ligament / 2, GrowthAtPeak) : null;

    /// <summary>Whether points by crack length were declared to belong to their places.</summary>
    public bool IsPlaced { get; init; }

    /// <summary>Whether the resistance was declared to hold for a thicker part.</summary>
    public bool HoldsAtAnyThickness { get; init; }

    /// <summary>The G_II / G at which the points hold.</summary>
    public ValueRange? ModeMix { get; init; }

    /// <summary>The same, with mode I for points that state none.</summary>
    public ValueRange Mixes => ModeMix ?? new(0, 0);

    /// <summary>The length of the crack front.</summary>
    public double? Thickness { get; init; }

    public CrackKind CrackKind { get; init; }

    /// <summary>The E′ by which points that were given as K became G.</summary>
    public double? IntensityModulus { get; init; }

    public static bool AreOneMix(double one, double other) => Math.Abs(one - other) <= SameMix;

    /// <summary>
    /// What holds for two tests together. Where they differ, it is the cautious one: the thinner test, the shorter ligament and
    /// the earlier peak.
    /// </summary>
    public static SourceFacts Common(SourceFacts one, SourceFacts other) =>
        new()
        {
            StartsAtOnset = one.StartsAtOnset && other.StartsAtOnset,
            RiseAtRun = (one.RiseAtRun, other.RiseAtRun) is ({ } rise, { } otherRise) ? Math.Max(rise, otherRise) : null,
            Ligament = Least(one.Ligament, other.Ligament),
            GrowthAtPeak = Least(one.GrowthAtPeak, other.GrowthAtPeak),
            IsPlaced = one.IsPlaced && other.IsPlaced,
            HoldsAtAnyThickness = one.HoldsAtAnyThickness && other.HoldsAtAnyThickness,
            Thickness = Least(one.Thickness, other.Thickness),
            IntensityModulus = Least(one.IntensityModulus, other.IntensityModulus),
            CrackKind = one.CrackKind == other.CrackKind ? one.CrackKind : CrackKind.Unknown,
            ModeMix =
                (one.ModeMix, other.ModeMix) is ({ } first, { } second) && AreOneMix(first.Min, second.Min)
                    ? first.Including(second)
                    : null,
        };

    private static double? Least(double? one, double? other) => new[] { one, other }.Min();
}
