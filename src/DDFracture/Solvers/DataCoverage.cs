namespace DDFracture;

/// <summary>Whether data lie where a prediction needs them, and were measured on something like its setup.</summary>
internal static class DataCoverage
{
    // A crack that starts less far into the data than this share of their range starts where they do.
    private const double NotableShare = 0.02;

    public static IEnumerable<Doubt?> Doubts(ResistanceData data, Reach reach) =>
        [
            .. OfOtherSpecimen(data, reach.Setup, reach.LongestCrack),
            BackFace(data, reach),
            BehindCrack(data, reach.Setup),
            PeakBeforeData(data, reach),
            Misplaced(data, reach.Setup),
            .. new YieldState(reach.Setup, reach.Setup.InitialCrack, reach.PeakCrack, reach.PeakLoad).Doubts,
        ];

    /// <summary>Those of the doubts that hold wherever the peak is.</summary>
    public static IEnumerable<Doubt?> OfOtherSpecimen(ResistanceData data, Setup setup, double longestCrack)
    {
        var transfer = new Transfer(data.Tests, CrackSite.Of(setup, longestCrack));
        return [transfer.OtherModeMix(), transfer.OtherThickness(DataDoubt.OtherThickness.Limit), transfer.OtherModulus()];
    }

    /// <summary>Says so when the data do not lie around the initial crack as their user may think.</summary>
    /// <param name="data">The data, as they were given.</param>
    /// <param name="setup">The setup.</param>
    /// <param name="movesAtOnce">Whether the solver has no elastic step at a crack that is not a data point.</param>
    public static IReadOnlyList<string> Notes(ResistanceData data, Setup setup, bool movesAtOnce = false)
    {
        var tip = data.TipIn(setup);
        if (data.MaxCrack < tip)
        {
            return [Invariant($"The data end at {data.MaxCrack:G5} mm, behind the initial crack. Are they crack extensions?")];
        }

        var gap = data.MinCrack - tip;
        if (gap > 0 && (movesAtOnce || !data.SharedFacts.StartsAtOnset))
        {
            var consequence = movesAtOnce
                ? "the crack moves there under no load, which changes the peak"
                : "their first resistance stands in until there";
            return [Invariant($"The data start {gap:G3} mm ahead of the initial crack; {consequence}.")];
        }

        var areOfATest = data.Sources[^1] != "";
        return areOfATest && StartInside(data, setup) is { } start
            ? [$"{start} For another specimen's R-curve, use ToExtension."]
            : [];
    }

    /// <param name="data">The data.</param>
    /// <param name="tip">Where the initial crack's tip is on their axis.</param>
    public static Doubt? LateOnset(ResistanceData data, double tip)
    {
        var gap = data.MinCrack - tip;
        return gap > DataDoubt.LateOnset.Limit * (data.MaxCrack - data.MinCrack) && !data.SharedFacts.StartsAtOnset
            ? DataDoubt.LateOnset.Raise(
                Invariant($"The data start {gap:G3} mm ahead of the initial crack, and their first resistance stands in until ")
                    + "there. If the resistance rises, the load at onset is too high."
            )
            : null;
    }

    private static Doubt? BackFace(ResistanceData data, Reach reach)
    {
        var setup = reach.Setup;
        var growth = Math.Min(reach.LongestCrack - setup.InitialCrack, data.MaxCrack);
        var transfer = new Transfer(data.Tests, CrackSite.Of(setup, reach.LongestCrack));
        return transfer.BackFace(setup.Ligament, growth, growthAtPeak: reach.PeakCrack - setup.InitialCrack);
    }

    private static Doubt? BehindCrack(ResistanceData data, Setup setup)
    {
        var last = data.OriginIn(setup) + data.MaxCrack;
        return last < setup.InitialCrack
            ? DataDoubt.DataBehindCrack.Raise(
                Invariant($"The data end at {last:G5} mm, behind the initial crack, so nothing was predicted.")
            )
            : null;
    }

    private static Doubt? PeakBeforeData(ResistanceData data, Reach reach)
    {
        var setup = reach.Setup;
        var first = data.OriginIn(setup) + data.MinCrack;
        if (first <= reach.PeakCrack || first > setup.Specimen.PathEnd || data.SharedFacts.StartsAtOnset)
        {
            return null;
        }

        var supported = setup.Drive.Carried(Control.Force, first, data.Columns.Resistances[0]);
        return reach.PeakLoad > (1 + DataDoubt.PeakBeforeData.Limit) * supported
            ? DataDoubt.PeakBeforeData.Raise(
                Invariant($"The peak, {reach.PeakLoad:G5} N, lies in the {first - setup.InitialCrack:G3} mm before the data ")
                    + Invariant($"start, where their first resistance stands in; at that point the load is {supported:G5} N. ")
                    + "If the resistance rises, the peak is too high."
            )
            : null;
    }

    /// <summary>
    /// A test's R-curve belongs to its own initial crack. Data with energies count from a crack of zero, and so belong to places.
    /// </summary>
    public static Doubt? Misplaced(ResistanceData data, Setup setup)
    {
        if (data.HasEnergies || setup.InitialCrack > data.MaxCrack || StartInside(data, setup) is not { } start)
        {
            return null;
        }

        var curve = Replicates.Median(data.Curves(window: null));
        var first = curve.Resistances[0];
        var atTip = curve.ResistanceLine().At(setup.InitialCrack);
        var notable = Math.Max(DataDoubt.MisplacedCurve.Limit, 3 * curve.Noise());
        if (Math.Abs(atTip - first) <= notable * Math.Max(atTip, first))
        {
            return null;
        }

        var finding = Invariant($"{start} Their resistance there is {atTip:G3} N/mm, against {first:G3} at their start.");
        return DataDoubt.MisplacedCurve.Raise(finding).WithRisk(atTip > first ? Risk.Unsafe : Risk.Either);
    }

    private static string? StartInside(ResistanceData data, Setup setup)
    {
        var into = setup.InitialCrack - data.MinCrack;
        return data.Axis == CrackAxis.Length && into > NotableShare * (data.MaxCrack - data.MinCrack)
            ? Invariant($"The data are by crack length, and the crack starts {into:G3} mm into them.")
            : null;
    }
}
