using MathNet.Numerics;

namespace DDFracture;

/// <summary>Resistance between measured mode mixes, by straight lines and no law.</summary>
public static class ModeMixing
{
    private const int PathSamples = 65;

    /// <summary>
    /// The resistance along a setup's path, at the mode mix that it has there: linear between the median curves of the two
    /// nearest measured mixes, as far as both reach. A prediction does this itself with data at several mixes.
    /// </summary>
    /// <exception cref="InvalidOperationException">The setup's mix is unknown, or outside those of the tests.</exception>
    public static ResistanceData AtModeMixOf(this ResistanceData data, Setup setup)
    {
        var mixAt = Guard.NotNull(setup).Specimen.Traits.ModeMix
            ?? throw new InvalidOperationException("The specimen does not know its mode mix. Nothing is extrapolated.");
        var alike = Guard.NotNull(data).SharedFacts.IntensityModulus is { } modulus ? data.AtModulus(modulus) : data;
        var levels = alike
            .ByModeMix()
            .Select(one => new Level(one.Mix, one.Data.MedianCurve(window: null, keepsLonePoints: false)))
            .ToList();
        var origin = data.OriginIn(setup);
        var points = new List<MixedPoint>();
        string? uncovered = null;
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
                        ? $"{problem} The data end there."
                        : throw new InvalidOperationException($"{problem} Data without WithModeMix count as mode I.");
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
            DoubtList.Of([data, .. levels.Select(level => level.Smoothed)]).Noting(uncovered),
            new Dictionary<string, SourceFacts> { [""] = facts }
        );
    }

    /// <summary>
    /// Data at several mixes, as they hold at a site. Tests at its own mix are used as they are, and so keep their scatter.
    /// Outside the measured mixes the nearest is taken, which <see cref="Transfer"/> then marks or refuses.
    /// </summary>
    internal static ResistanceData For(ResistanceData data, CrackSite site)
    {
        var levels = data.ByModeMix();
        if (levels.Count == 1)
        {
            return data;
        }

        // A specimen that does not know its mix gets the least sliding, which is on the safe side.
        var mix = site.ModeMixes?.Invoke().Min ?? 0;
        var nearest = levels.MinBy(level => Math.Abs(level.Mix - mix));
        var isInside = mix > levels[0].Mix && mix < levels[^1].Mix;
        if (site is { Setup: { } setup, ModeMixes: not null } && isInside && !StaysAt(nearest.Mix, setup))
        {
            return data.AtModeMixOf(setup)
                .Noting(Invariant($"The resistance was taken between the measured mode mixes, at a G_II/G of {mix:F2}."));
        }

        return nearest.Data.Noting(Invariant($"Only the tests at a mode mix G_II/G of {nearest.Mix:F2} were used."));
    }

    private static bool StaysAt(double mix, Setup setup)
    {
        var mixes = CrackSite.Of(setup, setup.Specimen.PathEnd).ModeMixes!();
        return SourceFacts.AreOneMix(mix, mixes.Min) && SourceFacts.AreOneMix(mix, mixes.Max);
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

    /// <summary>A measured mix, with the median curve of its tests.</summary>
    private sealed record Level(double Mix, ResistanceData Smoothed)
    {
        public PointColumns Curve => Smoothed.Columns;
    }

    private sealed record MixedPoint(double Place, double Resistance, double Mix, bool IsKnown);
}
