namespace DDFracture;

/// <summary>What a solver does between the initial crack and data that start ahead of it.</summary>
internal enum StandIn
{
    FirstResistance,
    Rise,

    /// <summary>It has no elastic step at a crack that is not a data point.</summary>
    None,
}

/// <summary>Says so when the data of a run do not lie around the initial crack as their user may think.</summary>
internal static class DataCoverage
{
    // A crack that starts less far into the data than this share of their range starts where they do.
    public const double InsideShare = 0.02;

    public static IReadOnlyList<string> Notes(ResistanceData data, Setup setup, StandIn standIn)
    {
        var lead = data.MinCrack - data.TipIn(setup);
        if (lead > 0 && (standIn == StandIn.None || !data.SharedFacts.StartsAtOnset))
        {
            var consequence = standIn switch
            {
                StandIn.None => "the crack moves there under no load, which changes the peak",
                StandIn.Rise => "the resistance rises from zero until there",
                _ => "their first resistance stands in until there",
            };
            return [Invariant($"The data start {lead:G3} mm ahead of the initial crack; {consequence}.")];
        }

        var mayBeOfACoupon = data.Axis == CrackAxis.Length && data.Sources[^1] != "" && !data.SharedFacts.IsPlaced;
        return mayBeOfACoupon && -lead > InsideShare * (data.MaxCrack - data.MinCrack)
            ?
            [
                Invariant($"The data are by crack length, and the crack starts {-lead:G3} mm into them. ")
                    + "For another specimen's R-curve, use ToExtension.",
            ]
            : [];
    }
}
