using MathNet.Numerics;

namespace DDFracture;

/// <summary>Resistance between measured mode mixes, by straight lines and no law.</summary>
internal static class ModeMixing
{
    // Tests this close in G_II / G are replicates of one mix.
    private const double SameMix = 0.03;

    // Using data further than this from their mix is worth a warning.
    private const double NotableMix = 0.05;
    private const int PathSamples = 65;

    public static bool AreAlike(double one, double other) => Math.Abs(one - other) <= SameMix;

    public static ResistanceData Along(ResistanceData data, Setup setup)
    {
        var levels = Levels(data);
        var origin = data.OriginIn(setup);
        var (start, end) = (setup.InitialCrack - origin, setup.Specimen.PathEnd - origin);
        var places = levels
            .SelectMany(level => level.Curve.Cracks)
            .Concat(Generate.LinearSpaced(PathSamples, start, end))
            .Where(place => place >= start && place <= end);

        var (points, doubts) = (new List<(double Place, double Resistance, double Mix, bool IsKnown)>(), new List<string?>());
        foreach (var place in places.Distinct().Order())
        {
            var mix = setup.Specimen.ModeMix(Math.Clamp(origin + place, setup.InitialCrack, setup.Specimen.PathEnd));
            var lower = levels.FindLast(level => level.Mix <= mix) ?? (AreAlike(mix, levels[0].Mix) ? levels[0] : null);
            var upper = levels.Find(level => level.Mix >= mix) ?? (AreAlike(mix, levels[^1].Mix) ? levels[^1] : null);
            if (lower is null || upper is null)
            {
                var problem = double.IsNaN(mix)
                    ? "The specimen does not know its mode mix."
                    : Invariant($"At a crack of {origin + place:G4} mm the mode mix is {mix:F2}, ")
                        + Invariant($"outside the measured {levels[0].Mix:F2} to {levels[^1].Mix:F2}.");
                doubts.Add(
                    points.Count > 0
                        ? $"{problem} The data end there; add a test at that mix."
                        : throw new InvalidOperationException($"{problem} Nothing is extrapolated.")
                );
                break;
            }

            var share = lower == upper ? 0 : (mix - lower.Mix) / (upper.Mix - lower.Mix);
            if (points.Count > 0 && place > Math.Min(lower.Curve.Cracks[^1], upper.Curve.Cracks[^1]))
            {
                break;
            }

            points.Add(
                (
                    place,
                    double.Lerp(lower.Curve.ResistanceLine().At(place), upper.Curve.ResistanceLine().At(place), share),
                    mix,
                    place >= Math.Max(lower.Curve.Cracks[0], upper.Curve.Cracks[0])
                )
            );
        }

        // Before both curves start there is nothing to go by, and the result must not seem to know better.
        var first = data.SharedFacts.StartsAtOnset ? 0 : points.FindIndex(point => point.IsKnown);
        var known = points[(first < 0 ? points.Count - 1 : first)..];
        var facts = data.SharedFacts with
        {
            IsSmooth = true,
            ModeMix = (known.Min(point => point.Mix), known.Max(point => point.Mix)),
        };
        return new(
            data.Axis,
            new(known.Column(point => point.Place), known.Column(point => point.Resistance), Energies: null, Sources: null),
            Doubts.Join(data.Warnings, doubts),
            new Dictionary<string, SourceFacts> { [""] = facts }
        );
    }

    /// <summary>Warns as tests become one, which then has no mix to warn of.</summary>
    public static string? Pooled(ResistanceData data) =>
        data.SharedFacts.ModeMix is null
        && data.Sources.Select(source => data.FactsOf(source).ModeMix?.Min).OfType<double>().Order().ToArray()
            is [var least, .., var greatest]
        && !AreAlike(least, greatest)
            ? Invariant(
                $"Tests at mode mixes of {least:F2} to {greatest:F2} were taken for one, which holds for neither. Use AtModeMixOf."
            )
            : null;

    /// <summary>Warns if a run took a test's data to a mix that is not theirs.</summary>
    public static string? Doubt(ResistanceData data, Setup setup, double reached) =>
        Doubt(
            data.Sources.Select(source => (source, data.FactsOf(source).ModeMix)),
            setup,
            reached,
            "Toughness can differ severalfold between mixes; merge tests on both sides, and use AtModeMixOf."
        );

    public static string? Doubt(RateData data, Setup setup, double reached) =>
        Doubt(
            data.Tests.Select(test => (test.Name, test.ModeMix)),
            setup,
            reached,
            "Rates can differ severalfold between mixes; test at this one."
        );

    private static string? Doubt(
        IEnumerable<(string Source, (double Min, double Max)? Mix)> tests,
        Setup setup,
        double reached,
        string advice
    )
    {
        var measured = tests.Where(test => test.Mix is not null).ToList();
        var mixes =
            measured.Count == 0
                ? []
                : Generate
                    .LinearSpaced(PathSamples, setup.InitialCrack, reached)
                    .Column(crack => setup.Specimen.ModeMix(Math.Min(crack, reached)));
        return (
            from test in measured
            from mix in mixes
            let distance = Math.Max(test.Mix!.Value.Min - mix, mix - test.Mix.Value.Max)
            where distance > NotableMix
            orderby distance descending
            select Invariant($"The data{(test.Source == "" ? "" : $" of {test.Source}")} hold for a mode mix ")
                + Invariant($"G_II/G of {test.Mix!.Value.Min:F2}, but are used at {mix:F2}. ")
                + advice
        ).FirstOrDefault();
    }

    /// <summary>The measured mixes in order, each with the median curve of its tests.</summary>
    private static List<Level> Levels(ResistanceData data)
    {
        var groups = new List<List<ResistanceData>>();
        foreach (var test in data.BySource().OrderBy(test => test.ModeMix))
        {
            if (double.IsNaN(test.ModeMix))
            {
                throw new InvalidOperationException(
                    $"The mode mix of the data '{test.Sources[0]}' is not known. Give it with WithModeMix before merging."
                );
            }

            groups.AddRange(
                groups.Count == 0 || !AreAlike(groups[^1][0].ModeMix, test.ModeMix)
                    ?
                    [
                        [],
                    ]
                    : []
            );
            groups[^1].Add(test);
        }

        return groups.ConvertAll(tests => new Level(
            tests.Average(test => test.ModeMix),
            Replicates.Median([.. tests.Select(test => test.Curves(window: null)[0])])
        ));
    }

    private sealed record Level(double Mix, PointColumns Curve);
}
