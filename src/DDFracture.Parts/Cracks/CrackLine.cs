namespace DDFracture.Parts;

/// <summary>A crack's line from its mouth to the boundary.</summary>
/// <param name="Whole">The line.</param>
/// <param name="Loop">The boundary that it ends on.</param>
internal sealed record CrackLine(Contour Whole, int Loop)
{
    /// <summary>
    /// Where the search for a path ended short of the boundary, and why. The rest of the line only measures the ligament.
    /// </summary>
    public (double Crack, string Cause)? Stop { get; init; }

    /// <summary>The line as far as it is a prediction.</summary>
    public Contour Known => Stop is { } stop ? Whole.UpTo(stop.Crack) : Whole;

    public PlanePoint End => Known.Sides[^1].End;

    /// <summary>Where it ends, to follow "reaches".</summary>
    public string Ending =>
        Stop is { } stop ? $"{End}, where {stop.Cause}" : $"{(Loop == 0 ? "the outline" : $"hole {Loop}")} at {End}";

    /// <summary>A crack, carried straight on.</summary>
    public static CrackLine Of(PartModel model, Contour crack)
    {
        var (whole, loop) = model.ToBoundary(crack);
        return new(whole, loop);
    }

    public bool EndsLike(CrackLine other, double within) =>
        (Stop is null ? other.Stop is null && Loop == other.Loop : other.Stop is not null) && End.DistanceTo(other.End) <= within;
}
