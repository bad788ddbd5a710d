namespace DDFracture;

/// <summary>
/// The place s = ln(a / (L − a)) of a crack. ln K is nearly straight in it at both ends, where K goes as √a and as a power of
/// the ligament, so curves are sampled and interpolated on it.
/// </summary>
/// <param name="Length">L, which is beyond every crack that is placed.</param>
internal readonly record struct CrackScale(double Length)
{
    public double PlaceOf(double crack) => Math.Log(crack / (Length - crack));

    public double CrackAt(double place) => Length / (1 + Math.Exp(-place));

    /// <summary>How far apart the places of two cracks are.</summary>
    public double Distance(double from, double to) => PlaceOf(to) - PlaceOf(from);

    /// <summary>The crack whose place is a share of the way between those of two others.</summary>
    public double Between(double from, double to, double share) => CrackAt(double.Lerp(PlaceOf(from), PlaceOf(to), share));
}
