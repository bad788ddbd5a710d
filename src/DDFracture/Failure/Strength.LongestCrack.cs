using MathNet.Numerics.RootFinding;

namespace DDFracture;

// The search for the longest crack that a load allows.
public sealed partial class Strength
{
    // The search for the longest crack covers these shares of the known cracks.
    private const double ShortestShare = 1e-6;
    private const double LongestShare = 0.999;
    private const string LongestCrack = "Longest crack";

    /// <summary>
    /// The strength at the longest initial crack up to which a load in N makes no crack run; its setup has that crack. With
    /// several tests, the lower end of <see cref="Interval"/> has to carry the load. An arrest further on is not counted on.
    /// </summary>
    /// <param name="specimen">The specimen.</param>
    /// <param name="data">The resistance points.</param>
    /// <param name="load">In N; positive.</param>
    /// <param name="confidence">That of the interval; null to go by the median test.</param>
    /// <exception cref="ArgumentException">Not even the shortest crack of the specimen carries the load.</exception>
    public static Strength AtLongestCrack(Specimen specimen, ResistanceData data, double load, double? confidence = 0.9) =>
        AtLongestCrack(Guard.NotNull(specimen), crack => new(specimen, crack), data, load, confidence).Checked(load);

    /// <summary>The same for a setup, such as one with tensile data. The search covers cracks shorter than its own too.</summary>
    /// <exception cref="ArgumentException">Not even the shortest crack of the specimen carries the load.</exception>
    public static Strength AtLongestCrack(Setup setup, ResistanceData data, double load, double? confidence = 0.9) =>
        AtLongestCrack(Guard.NotNull(setup).Specimen, setup.WithInitialCrack, data, load, confidence).Checked(load);

    private static Strength AtLongestCrack(
        Specimen specimen,
        Func<double, Setup> withCrack,
        ResistanceData data,
        double load,
        double? confidence
    )
    {
        Guard.Positive(load);
        Guard.Share(confidence ?? 0.5, nameof(confidence));
        var isByLength = Guard.NotNull(data).Axis == CrackAxis.Length && data.MaxCrack > specimen.MinCrack;
        var end = Math.Min(specimen.PathEnd, isByLength ? data.MaxCrack : double.PositiveInfinity);
        var shortest = withCrack(double.Lerp(specimen.MinCrack, end, ShortestShare));
        var longest = double.Lerp(specimen.MinCrack, end, LongestShare);
        FirstFailure SearchWithDataAt(double crack) =>
            new(shortest, ResistanceCurve.ForAnySize(data, CrackSite.Of(shortest.WithInitialCrack(crack))), Control.Force, load);

        // The mode mix may change along the path, so data at several mixes are taken again at the crack that is found.
        var search = SearchWithDataAt(double.Lerp(specimen.MinCrack, end, 0.5));
        var failure = search.UpTo(longest);
        if (failure is not null && data.ByModeMix().Count > 1)
        {
            search = SearchWithDataAt(failure.Crack);
            failure = search.UpTo(longest);
        }

        if (failure?.Crack == shortest.InitialCrack)
        {
            throw NoCrackCarries(shortest, new Strength(shortest, search.Curve!).Load, load, advice: "");
        }

        var ofMedian = AtFailure(search, failure, longest);
        return confidence is { } level && search.Curve!.HasScatter && ofMedian.Interval(level).Lower < (1 - 1e-9) * load
            ? AtLowerEnd(search, ofMedian, load, level)
            : ofMedian;
    }

    private static Strength AtFailure(FirstFailure search, Failure? failure, double longest)
    {
        var held = search.Setup.WithInitialCrack(failure is null ? longest : Math.BitDecrement(failure.Crack));
        var finding = Invariant($"Every crack that is known, up to {longest:G5} mm, carries {search.Applied:G5} N, ");
        var own = failure is null ? ResultDoubt.LowerBound.Raise(finding + "so it may be longer.") : failure.ArrestDoubt;
        return new(held, search.Curve!, FailureDoubts.Of(search, failure, longest).And(own?.About(LongestCrack)));
    }

    /// <summary>The crack at which the lower end of the interval has fallen to the load, before the median test fails.</summary>
    private static Strength AtLowerEnd(FirstFailure search, Strength ofMedian, double load, double confidence)
    {
        var (shortest, curve) = (search.Setup, search.Curve!);
        double LowerEnd(double crack) => new Strength(shortest.WithInitialCrack(crack), curve).Interval(confidence).Lower;

        if (LowerEnd(shortest.InitialCrack) is var most && most < load)
        {
            var cause = Invariant($" That is the lower end of the {100 * confidence:G10} % interval.");
            throw NoCrackCarries(shortest, most, load, $"{cause} Add tests, or go by the median with confidence: null.");
        }

        // The same search under a load that is higher by the scatter finds any narrow peak of K on the way.
        var failsAt = ofMedian.Setup.InitialCrack;
        var raised = new FirstFailure(shortest, curve, Control.Force, load * ofMedian.Load / LowerEnd(failsAt));
        var near = raised.UpTo(failsAt)?.Crack ?? failsAt;
        var excess = LowerEnd(near) / load - 1;
        var (from, to) = excess < 0 ? (shortest.InitialCrack, near) : (near, failsAt);
        var crack = Math.Abs(excess) < 1e-9 ? near : Brent.FindRoot(each => LowerEnd(each) / load - 1, from, to, 1e-9, 200);

        var note = Invariant($"At this crack the lower end of the {100 * confidence:G10} % interval is {load:G6} N.");
        return new(shortest.WithInitialCrack(crack), curve, DoubtList.None.Noting(note));
    }

    private static ArgumentException NoCrackCarries(Setup shortest, double carried, double load, string advice) =>
        new(
            Invariant($"Even with its shortest crack, {shortest.InitialCrack:G4} mm, the specimen carries only ")
                + Invariant($"{carried:G5} N, not {load:G5} N.{advice}"),
            nameof(load)
        );
}
