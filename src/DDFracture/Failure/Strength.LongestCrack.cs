namespace DDFracture;

// The search for the longest crack that a load allows.
public sealed partial class Strength
{
    // The search for the longest crack covers these shares of the known cracks.
    private const double ShortestShare = 1e-6;
    private const double LongestShare = 0.999;
    private const string LongestCrack = "Longest crack";

    /// <summary>
    /// The strength at the longest initial crack up to which a load in N makes no crack run; its setup has that crack. A life
    /// under that load ends there too. If the data would arrest the crack further on, a doubt says so.
    /// </summary>
    /// <exception cref="ArgumentException">Not even the shortest crack of the specimen carries the load.</exception>
    public static Strength AtLongestCrack(Specimen specimen, ResistanceData data, double load) =>
        AtLongestCrack(Guard.NotNull(specimen), crack => new(specimen, crack), data, load);

    /// <summary>The same for a setup, such as one with tensile data. The search covers cracks shorter than its own too.</summary>
    /// <exception cref="ArgumentException">Not even the shortest crack of the specimen carries the load.</exception>
    public static Strength AtLongestCrack(Setup setup, ResistanceData data, double load) =>
        AtLongestCrack(Guard.NotNull(setup).Specimen, setup.WithInitialCrack, data, load);

    private static Strength AtLongestCrack(Specimen specimen, Func<double, Setup> withCrack, ResistanceData data, double load)
    {
        Guard.Positive(load);
        var solver = new FirstArrestSolver(Guard.NotNull(data), window: null);
        var end = Math.Min(specimen.PathEnd, data.Axis == CrackAxis.Length ? data.MaxCrack : double.PositiveInfinity);
        var shortest = withCrack(double.Lerp(specimen.MinCrack, end, ShortestShare));
        var longest = double.Lerp(specimen.MinCrack, end, LongestShare);

        var search = new FirstFailure(shortest, new(solver), Control.Force, load);
        var ofData = new FailureDoubts(search, solver);
        if (search.UpTo(longest) is not { } failure)
        {
            var finding = Invariant($"Every crack that is known, up to {end:G5} mm, carries {load:G5} N, ");
            var bound = ResultDoubt.LowerBound.Raise(finding + "so the longest is only a lower bound.").About(LongestCrack);
            return new(
                shortest.WithInitialCrack(longest),
                solver,
                DoubtList.None.And([bound, .. ofData.OnTheWayTo(longest)])
            );
        }

        if (failure.Crack == shortest.InitialCrack)
        {
            throw new ArgumentException(
                Invariant($"Even with its shortest crack, {failure.Crack:G4} mm, the specimen carries only ")
                    + Invariant($"{new Strength(shortest, solver).FirstInstabilityLoad:G5} N, not {load:G5} N."),
                nameof(load)
            );
        }

        var held = shortest.WithInitialCrack(Math.BitDecrement(failure.Crack));
        Doubt?[] doubts = [failure.ArrestDoubt?.About(LongestCrack), .. ofData.OnTheWayTo(failure.Crack)];
        return new(held, solver, DoubtList.None.And(doubts));
    }
}
