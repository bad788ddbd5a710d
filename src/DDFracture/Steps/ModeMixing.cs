using MathNet.Numerics;

namespace DDFracture;

/// <summary>Resistance between measured mode mixes, by straight lines and no law.</summary>
public static class ModeMixing
{
    private const int PathSamples = 65;

    /// <summary>
    /// The resistance along a setup's path, at the mode mix that it has there: linear between the median curves of the two
    /// nearest measured mixes, as far as both reach.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// A test's mix is not known, or the setup's is unknown or outside them.
    /// </exception>
    public static ResistanceData AtModeMixOf(this ResistanceData data, Setup setup)
    {
        var mixAt = Guard.NotNull(setup).Specimen.Traits.ModeMix
            ?? throw new InvalidOperationException("The specimen does not know its mode mix. Nothing is extrapolated.");
        var levels = Levels(Guard.NotNull(data));
        var origin = data.OriginIn(setup);
        var points = new List<MixedPoint>();
        Doubt? uncovered = null;
        foreach (var place in Places(levels, setup.InitialCrack - origin, setup.Specimen.PathEnd - origin))
        {
            var mix = mixAt(Math.Clamp(origin + place, setup.InitialCrack, setup.Specimen.PathEnd));
            if (Around(levels, mix) is not var (lower, upper))
            {
                var problem =
                    Invariant($"At a crack of {origin + place:G4} mm the mode mix is {mix:F2}, ")
                    + Invariant($"outside the measured {levels[0].Mix:F2} to {levels[^1].Mix:F2}.");
                uncovered =
                    points.Count > 0
                        ? DataDoubt.MixNotCovered.Raise($"{problem} The data end there.")
                        : throw new InvalidOperationException($"{problem} Nothing is extrapolated.");
                break;
            }

            if (points.Count > 0 && place > Math.Min(lower.Curve.Cracks[^1], upper.Curve.Cracks[^1]))
            {
                break;
            }

            points.Add(Between(lower, upper, mix, place));
        }

        // Before both curves start there is nothing to go by, and the result must not seem to know better.
        var first = data.SharedFacts.StartsAtOnset ? 0 : points.FindIndex(point => point.IsKnown);
        var known = points[(first < 0 ? points.Count - 1 : first)..];
        var facts = data.SharedFacts with
        {
            IsSmooth = true,
            RiseAtRun = null,
            ModeMix = ValueRange.Of(known.Column(point => point.Mix)),
        };
        return new(
            data.Axis,
            new(known.Column(point => point.Place), known.Column(point => point.Resistance), Energies: null, Sources: null),
            DoubtList.Of(data).And([uncovered, .. levels.SelectMany(level => level.Losses)]),
            new Dictionary<string, SourceFacts> { [""] = facts }
        );
    }

    /// <summary>The tests' own places and even steps, between two places on the data's axis.</summary>
    private static IEnumerable<double> Places(List<Level> levels, double start, double end) =>
        levels
            .SelectMany(level => level.Curve.Cracks)
            .Concat(Generate.LinearSpaced(PathSamples, start, end))
            .Where(place => place >= start && place <= end)
            .Distinct()
            .Order();

    /// <summary>The measured mixes on both sides of one; null if it is outside them.</summary>
    private static (Level Lower, Level Upper)? Around(List<Level> levels, double mix)
    {
        Level? IfAlike(Level end) => SourceFacts.AreOneMix(mix, end.Mix) ? end : null;

        var lower = levels.FindLast(level => level.Mix <= mix) ?? IfAlike(levels[0]);
        var upper = levels.Find(level => level.Mix >= mix) ?? IfAlike(levels[^1]);
        return lower is null || upper is null ? null : (lower, upper);
    }

    private static MixedPoint Between(Level lower, Level upper, double mix, double place)
    {
        var low = lower.Curve.ResistanceLine().At(place);
        var high = upper.Curve.ResistanceLine().At(place);
        var resistance = lower == upper ? low : Polyline.Between(lower.Mix, low, upper.Mix, high, mix);
        return new(place, resistance, mix, IsKnown: place >= Math.Max(lower.Curve.Cracks[0], upper.Curve.Cracks[0]));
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

            if (groups.Count == 0 || !SourceFacts.AreOneMix(groups[^1][0].ModeMix, test.ModeMix))
            {
                groups.Add([]);
            }

            groups[^1].Add(test);
        }

        return groups.ConvertAll(LevelOf);
    }

    private static Level LevelOf(List<ResistanceData> tests)
    {
        var merged = ResistanceData.Merge(tests);
        var curves = merged.Curves(window: null);
        return new(tests.Average(test => test.ModeMix), Replicates.Median(curves), SmoothingLoss.OfCurves(merged, curves));
    }

    private sealed record Level(double Mix, PointColumns Curve, Doubt?[] Losses);

    private sealed record MixedPoint(double Place, double Resistance, double Mix, bool IsKnown);
}
