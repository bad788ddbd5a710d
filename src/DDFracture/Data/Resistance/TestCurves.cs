namespace DDFracture;

/// <summary>Each test's smoothed curve, with the cautions that concern one test at a time.</summary>
internal sealed class TestCurves
{
    /// <summary>Ligaments within this share of each other are those of replicates.</summary>
    public const double SameLigament = 0.1;

    private readonly List<Lowering?> lowerings = [];
    private readonly Lazy<IReadOnlyList<Replicates>> aligned;
    private readonly Lazy<List<ValueRange>> gaps;

    /// <param name="data">The points.</param>
    /// <param name="smoothing">How they are smoothed.</param>
    /// <param name="cautions">Those to apply.</param>
    /// <param name="ligament">That of the part; null if it has none, or no fixed one.</param>
    public TestCurves(ResistanceData data, Smoothing smoothing, Caution cautions, double? ligament)
    {
        PointColumns Safe(ResistanceData test, PointColumns smoothed)
        {
            var (facts, loss) = (test.SharedFacts, new SmoothingLoss(test.Columns, smoothed));
            PointColumns Apply(Caution caution, PointColumns hopeful, Func<PointColumns> safe)
            {
                var used = cautions.HasFlag(caution) ? safe() : hopeful;
                lowerings.Add(Lowering.Between(caution, hopeful, used, test.Sources[0]));
                return used;
            }

            var keepsEveryPoint = smoothing.KeepsLonePoints || facts.IsSmooth;
            var weak = Apply(Caution.WeakPoints, smoothed, () => loss.WithWeakRuns(smoothed, smoothing.LeastWeakRun));
            var tough = Apply(Caution.ToughPoints, loss.WithToughRuns(weak), () =>
                keepsEveryPoint ? weak : LonePoints.Without(weak, facts.StartsAtOnset)
            );
            var mayTurnUp = data.Axis == CrackAxis.Extension && MayTurnUp(facts, ligament);
            return Apply(Caution.BackFace, tough, () => mayTurnUp ? Held(tough, facts.GrowthFreeOfBackFace!.Value) : tough);
        }

        Tests = data.BySource();
        Curves = [.. Tests.Zip(smoothing.Curves, Safe)];
        aligned = new(() => Replicates.Align(Curves));
        gaps = new(() => data.IsEndless ? [] : Jumps.Unmeasured(Curves));
    }

    /// <summary>The points of each test, in the order of the sources.</summary>
    public IReadOnlyList<ResistanceData> Tests { get; }

    /// <summary>Their curves, in the same order.</summary>
    public PointColumns[] Curves { get; }

    /// <summary>The curves on common places, in one stretch for each group of tests that overlap.</summary>
    public IReadOnlyList<Replicates> Aligned => aligned.Value;

    /// <summary>What the cautions lowered.</summary>
    public IEnumerable<Lowering> Lowerings => lowerings.OfType<Lowering>();

    /// <summary>A curve with the lower of its two ends across each stretch that no test has measured.</summary>
    public PointColumns Bridged(PointColumns curve) => Jumps.Bridged(curve, gaps.Value);

    /// <summary>The median over the tests, and the same with none carried on above what was measured.</summary>
    public (PointColumns Carried, PointColumns Capped) Median() =>
        Curves is [var only]
            ? (only, only)
            : (Replicates.Median(Aligned), Replicates.Median([.. Aligned.Select(stretch => stretch.Capped(Curves))]));

    /// <summary>The curve, rising no further from some place on.</summary>
    private static PointColumns Held(PointColumns curve, double from)
    {
        if (from >= curve.Cracks[^1])
        {
            return curve;
        }

        var line = curve.ResistanceLine();
        var held = line.At(from);
        double[] places = from < curve.Cracks[0] ? curve.Cracks : [.. curve.Cracks.Append(from).Distinct().Order()];
        var resistances = places.Column(place => place > from ? Math.Min(held, line.At(place)) : line.At(place));
        return new(places, resistances, Energies: null, Sources: null);
    }

    /// <summary>An equivalent-crack R-curve turns up near the back face, and another size would read that as toughness.</summary>
    private static bool MayTurnUp(SourceFacts test, double? ligament) =>
        test is { CrackKind: not CrackKind.Physical, Ligament: { } own }
        && (ligament is not { } used || Math.Abs(used / own - 1) > SameLigament);
}
