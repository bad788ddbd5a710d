using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>
/// Tests' curves on common places, where each has one vote. Beyond its own ends a test keeps its last ratio to the others:
/// to drop it would put a step in the result, and leave only the survivors.
/// </summary>
/// <param name="Cracks">The places.</param>
/// <param name="Tests">Which of the given tests these are.</param>
/// <param name="Votes">For each of them, its resistance at each place.</param>
internal sealed record Replicates(double[] Cracks, int[] Tests, double[][] Votes)
{
    // A test counts from this share of its span before its first point, since replicates never start at quite the same place.
    private const double StartMargin = 0.05;

    // Every point of every test would make the work quadratic, so many tests share a thinned list of places.
    private const int MinPlaces = 4096;
    private const int PlacesPerPoint = 4;
    private const int MostVotes = 20_000_000;

    public static PointColumns Median(PointColumns[] tests) =>
        tests is [var only] ? only : Median(Align(tests));

    public static PointColumns Median(IReadOnlyList<Replicates> stretches) => Combine(stretches, ArrayStatistics.MedianInplace);

    /// <summary>One value per place, from its votes, which the rule may reorder.</summary>
    public static PointColumns Combine(IReadOnlyList<Replicates> stretches, Func<double[], double> rule) =>
        new(
            [.. stretches.SelectMany(stretch => stretch.Cracks)],
            [
                .. stretches.SelectMany(stretch =>
                    stretch.Cracks.Select((_, place) => rule(stretch.Votes.Column(test => test[place])))
                ),
            ],
            Energies: null,
            Sources: null
        );

    /// <summary>One stretch per group of tests that overlap. Tests of separate places say nothing of each other.</summary>
    public static IReadOnlyList<Replicates> Align(PointColumns[] tests)
    {
        var (groups, reach) = (new List<List<int>>(), double.NegativeInfinity);
        foreach (var test in Enumerable.Range(0, tests.Length).OrderBy(test => tests[test].Cracks[0]))
        {
            if (tests[test].Cracks[0] > reach)
            {
                groups.Add([]);
            }

            groups[^1].Add(test);
            reach = Math.Max(reach, tests[test].Cracks[^1]);
        }

        return groups.ConvertAll(group => Align([.. group.Select(test => tests[test])], [.. group]));
    }

    /// <summary>The tests as one stretch, which a scatter between them needs.</summary>
    public static Replicates Overlapping(PointColumns[] tests) => Overlapping(Align(tests));

    public static Replicates Overlapping(IReadOnlyList<Replicates> stretches) =>
        stretches switch
        {
            [var first, var second, ..] => throw new ArgumentException(
                Invariant($"Scatter needs tests that cover the same cracks, but none of these covers {first.Cracks[^1]:G5} to ")
                    + Invariant($"{second.Cracks[0]:G5} mm. For replicates, index them by crack extension.")
            ),
            _ => stretches[0],
        };

    /// <summary>The votes of one of the given tests, as a curve.</summary>
    public PointColumns CurveOf(int test) => new(Cracks, Votes[Array.IndexOf(Tests, test)], Energies: null, Sources: null);

    /// <summary>
    /// The same, where a test that has ended rises no higher than the toughest that was measured there. It may keep its own last
    /// resistance, so the cap puts no step in the curve.
    /// </summary>
    /// <param name="curves">The given tests.</param>
    public Replicates Capped(PointColumns[] curves)
    {
        var toughest = new double[Cracks.Length];
        foreach (var (test, votes) in Tests.Zip(Votes))
        {
            var end = Bisect.FirstAbove(Cracks, curves[test].Cracks[^1]);
            for (var place = Bisect.FirstAtOrAbove(Cracks, curves[test].Cracks[0]); place < end; place++)
            {
                toughest[place] = Math.Max(toughest[place], votes[place]);
            }
        }

        double[] CappedVotes(PointColumns own, double[] votes) =>
            [
                .. votes.Select((vote, place) =>
                    Cracks[place] > own.Cracks[^1] ? Math.Min(vote, Math.Max(own.Resistances[^1], toughest[place])) : vote
                ),
            ];

        return this with { Votes = [.. Tests.Zip(Votes, (test, votes) => CappedVotes(curves[test], votes))] };
    }

    private static Replicates Align(PointColumns[] tests, int[] numbers)
    {
        var cracks = Places(tests);
        var own = Array.ConvertAll(tests, test =>
            (
                First: Bisect.FirstAtOrAbove(cracks, test.Cracks[0] - StartMargin * (test.Cracks[^1] - test.Cracks[0])),
                Last: Bisect.FirstAbove(cracks, test.Cracks[^1]) - 1
            )
        );
        var votes = Array.ConvertAll(tests, test =>
        {
            var (line, cursor) = (test.ResistanceLine(), 0);
            return cracks.Column(crack => line.At(crack, ref cursor));
        });

        // From each place to the next, the factor by which the tests that have both places change together.
        var (before, after) = (new double[cracks.Length], new double[cracks.Length]);
        foreach (var (vote, (first, last)) in votes.Zip(own))
        {
            for (var place = first; place < last; place++)
            {
                (before[place], after[place]) = (before[place] + vote[place], after[place] + vote[place + 1]);
            }
        }

        double Factor(int place) => before[place] > 0 && after[place] > 0 ? after[place] / before[place] : 1;
        foreach (var (vote, (first, last)) in votes.Zip(own))
        {
            for (var place = last + 1; place < cracks.Length; place++)
            {
                vote[place] = vote[place - 1] * Factor(place - 1);
            }

            for (var place = first - 1; place >= 0; place--)
            {
                vote[place] = vote[place + 1] / Factor(place);
            }
        }

        return new(cracks, numbers, votes);
    }

    private static double[] Places(PointColumns[] tests)
    {
        double[] all = [.. tests.SelectMany(test => test.Cracks)];
        Array.Sort(all);
        var wanted = Math.Max(
            MinPlaces,
            Math.Min(PlacesPerPoint * tests.Max(test => test.Cracks.Length), MostVotes / tests.Length)
        );
        var stride = (all.Length + wanted - 1) / wanted;
        var ends = tests.SelectMany(test => new[] { test.Cracks[0], test.Cracks[^1] });
        return [.. all.Where((_, i) => i % stride == 0).Concat(ends).Distinct().Order()];
    }
}
