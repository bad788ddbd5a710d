namespace DDFracture;

/// <summary>
/// The one place where data become the resistance that a crack meets. They are carried to its site and smoothed, and each
/// <see cref="Caution"/> keeps them on the safe side where they leave something open. A result that a caution moves is a bound.
/// </summary>
internal sealed class ResistanceCurve
{
    // Data that start further ahead of a crack than this share of their range say nothing of its onset.
    private const double LateShare = 0.05;

    // A resistance at the tip differs from the first one only if by this many times the noise.
    private const double NoiseDeviations = 3;

    private readonly Shared shared;
    private readonly Pick pick;
    private readonly Caution cautions;
    private readonly List<Lowering> lowerings;
    private readonly SourceFacts facts;
    private readonly CurveNoise noise;
    private readonly Lazy<IReadOnlyList<ResistanceCurve>> ofTests;

    // Tough points may be real, and then the crack may run as it leaves them.
    private readonly ResistanceCurve? withToughPoints;

    private ResistanceCurve(Shared shared, ResistanceData data, Pick pick, Caution cautions)
    {
        (this.shared, Data, this.pick, this.cautions, facts) = (shared, data, pick, cautions, data.SharedFacts);
        Tests = shared.Tests[(int)(cautions & Caution.OfEachTest)].Value;
        lowerings = [.. Tests.Lowerings.Where(each => data.Sources.Contains(each.Source))];
        withToughPoints = lowerings.Exists(each => each.Caution == Caution.ToughPoints) ? Without(Caution.ToughPoints) : null;

        PointColumns Apply(Caution caution, PointColumns hopeful, Func<PointColumns, PointColumns> safe)
        {
            var used = cautions.HasFlag(caution) ? safe(hopeful) : hopeful;
            if (Lowering.Between(caution, hopeful, used) is { } lowering)
            {
                lowerings.Add(lowering);
            }

            return used;
        }

        // The trend says whether a crack runs. The cap and the margin for noise lower a load, but are no sign that it falls.
        var (carried, capped) = pick(Tests);
        noise = new(data, cautions.HasFlag(Caution.Gaps) ? Tests.Bridged(carried) : carried, shared.Window);
        var measured = Apply(Caution.CarriedOn, carried, _ => capped);
        Points = Apply(Caution.Noise, Apply(Caution.Gaps, measured, Tests.Bridged), noise.Lowered);
        ofTests = new(() => OfEach((tests, test) => Replicates.Overlapping(tests.Aligned).CurveOf(test)));
    }

    /// <summary>Makes one curve from those of the tests: as they are carried on, and with the cap on that.</summary>
    private delegate (PointColumns Carried, PointColumns Capped) Pick(TestCurves tests);

    /// <summary>The measured points behind it, as they hold at the site.</summary>
    public ResistanceData Data { get; }

    /// <summary>The curves of all the tests that it was picked from.</summary>
    public TestCurves Tests { get; }

    /// <summary>Its own points, on the data's axis.</summary>
    public PointColumns Points { get; }

    /// <summary>Whether the cracks are equivalent ones, which hold their plastic zone already.</summary>
    public bool HasEquivalentCracks => shared.HasEquivalentCracks;

    /// <summary>How far its points hold as J; null for equivalent cracks.</summary>
    public JValidity? Validity => HasEquivalentCracks ? null : new(Data.Axis, Points, facts);

    /// <summary>Whether it comes from several tests that cover the same cracks.</summary>
    public bool HasScatter => Data.Sources.Count > 1 && Tests.Aligned.Count == 1;

    /// <summary>Each test's curve, in the order of the sources. One that ends early is carried on beside the others.</summary>
    /// <exception cref="ArgumentException">The tests cover different cracks.</exception>
    public IReadOnlyList<ResistanceCurve> OfTests => ofTests.Value;

    /// <summary>The same, each only as far as it was measured.</summary>
    public IReadOnlyList<ResistanceCurve> OfTestsAlone => OfEach((tests, test) => tests.Curves[test]);

    private double Range => Points.Cracks[^1] - Points.Cracks[0];

    /// <summary>The resistance of a setup's own crack.</summary>
    /// <exception cref="ArgumentException">The data do not hold for it; see <see cref="Transfer"/>.</exception>
    public static ResistanceCurve For(ResistanceData data, Setup setup, int? window = null) =>
        For(data, CrackSite.Of(setup), setup.Ligament, used => Smoothing.ForFailure(used, window), Caution.All);

    /// <summary>The same for a run under a machine displacement.</summary>
    /// <exception cref="ArgumentException">The data do not hold for it; see <see cref="Transfer"/>.</exception>
    public static ResistanceCurve ForRun(ResistanceData data, Setup setup, int? window, Caution cautions) =>
        For(data, CrackSite.Of(setup), setup.Ligament, used => Smoothing.ForRun(used, window), cautions);

    /// <summary>The resistance of a crack that may start at any size, and so has no one ligament.</summary>
    /// <exception cref="ArgumentException">The data do not hold for it; see <see cref="Transfer"/>.</exception>
    public static ResistanceCurve ForAnySize(ResistanceData data, CrackSite site) =>
        For(data, site, ligament: null, used => Smoothing.ForFailure(used, window: null), Caution.All);

    /// <summary>Points that were derived from its tests' curves, as the edge of a band is.</summary>
    public ResistanceCurve On(PointColumns derived) => new(shared, Data, _ => (derived, derived), cautions);

    /// <summary>The same curve without some of its cautions.</summary>
    public ResistanceCurve Without(Caution lifted) => new(shared, Data, pick, cautions & ~lifted);

    /// <summary>What a crack of some length meets, in each way that the data can be read. The weakest counts.</summary>
    public IReadOnlyList<CurveAhead> Ahead(double crack)
    {
        var placed = new CurveAhead(Points, OriginFor(crack), noise);
        List<CurveAhead> readings = [LateStart(crack) is null ? placed : placed.RisingFrom(crack)];
        if (Misplacement(crack) is not null)
        {
            readings.Add(new(Points, origin: crack - Points.Cracks[0], noise));
        }

        return [.. readings, .. withToughPoints?.Ahead(crack) ?? []];
    }

    /// <summary>Whether the data start so far ahead of a crack that they say nothing of its onset.</summary>
    public bool MissesOnset(double crack) => !facts.StartsAtOnset && Lead(crack) > LateShare * Range;

    /// <summary>Where the cautions have lowered what a crack meets.</summary>
    public IEnumerable<Lowering> LoweringsFor(double crack) =>
        lowerings.Append(LateStart(crack)).Append(Misplacement(crack)).OfType<Lowering>();

    /// <summary>The marks of the cautions that lower a result notably.</summary>
    /// <param name="crack">The crack that the result is about.</param>
    /// <param name="value">The result: a load or a crack length.</param>
    /// <param name="resultOn">Works it out again on another curve.</param>
    public IEnumerable<Doubt> Bounds(double crack, double value, Func<ResistanceCurve, double> resultOn)
    {
        bool RisesWithout(Caution lifted) => resultOn(Without(lifted)) > (1 + ResultDoubt.NotableShare) * value;

        var applied = LoweringsFor(crack).GroupBy(each => each.Caution).Select(Deepest).ToList();
        var alone = applied.FindAll(each => RisesWithout(each.Caution));
        var matterTogether = alone.Count == 0 && applied.Count > 1 && RisesWithout(Caution.All);
        return (matterTogether ? applied : alone).Select(each => each.Bound);
    }

    private static ResistanceCurve For(
        ResistanceData data,
        CrackSite site,
        double? ligament,
        Func<ResistanceData, Smoothing> smooth,
        Caution cautions
    )
    {
        var used = Guard.NotNull(data).CarriedTo(site);
        var smoothing = smooth(used);
        var tests = Enumerable
            .Range(0, 1 + (int)Caution.OfEachTest)
            .Select(each => new Lazy<TestCurves>(() => new(used, smoothing, (Caution)each, ligament)));
        var shared = new Shared([.. tests], smoothing.Window, site.Setup?.Specimen, used.CrackKind == CrackKind.Equivalent);
        return new(shared, used, curves => curves.Median(), cautions);
    }

    private static Lowering Deepest(IEnumerable<Lowering> some) => some.MinBy(each => each.Used / each.Replaced)!;

    private IReadOnlyList<ResistanceCurve> OfEach(Func<TestCurves, int, PointColumns> curve)
    {
        Pick Picking(int test) => tests => (curve(tests, test), curve(tests, test));

        return [.. Tests.Tests.Select((own, test) => new ResistanceCurve(shared, own, Picking(test), cautions))];
    }

    private double OriginFor(double crack) => Data.Axis == CrackAxis.Length ? 0 : crack;

    /// <summary>How far ahead of a crack the data start.</summary>
    private double Lead(double crack) => OriginFor(crack) + Points.Cracks[0] - crack;

    /// <summary>Over a short lead the first resistance may stand in, unless that notably raises the load.</summary>
    private Lowering? LateStart(double crack)
    {
        var first = crack + Lead(crack);
        bool RaisesLoad(Specimen specimen) =>
            first > specimen.PathEnd
            || specimen.LinearRate(1, first) > (1 + Lowering.NotableResistance) * specimen.LinearRate(1, crack);

        var isLate = cautions.HasFlag(Caution.LateStart) && !facts.StartsAtOnset && first > crack;
        return isLate && (MissesOnset(crack) || (shared.Specimen is { } body && RaisesLoad(body)))
            ? new(Caution.LateStart, crack - OriginFor(crack), Used: 0, Points.Resistances[0])
            : null;
    }

    /// <summary>
    /// A coupon's R-curve starts at its own initial crack. Read by place, it would give a fresh crack the resistance of a grown
    /// one. Data with energies count from a crack of zero, and so belong to places.
    /// </summary>
    private Lowering? Misplacement(double crack)
    {
        var mayBeOfACoupon = Data is { Axis: CrackAxis.Length, HasEnergies: false } && !facts.IsPlaced;
        var isInside = -Lead(crack) > DataCoverage.InsideShare * Range && crack <= Points.Cracks[^1];
        if (!cautions.HasFlag(Caution.Placement) || !mayBeOfACoupon || !isInside)
        {
            return null;
        }

        var (first, atTip) = (Points.Resistances[0], Points.ResistanceLine().At(crack));
        var notable = Math.Max(Lowering.NotableResistance, NoiseDeviations * noise.At(Points.Cracks[0]));
        return Math.Abs(atTip - first) > notable * Math.Max(atTip, first) ? new(Caution.Placement, crack, first, atTip) : null;
    }

    /// <summary>What a curve has in common with those of its tests, and with those under fewer cautions.</summary>
    /// <param name="Tests">The tests' curves, for each set of the cautions that concern one test.</param>
    /// <param name="Window">The window that was asked for, if any.</param>
    /// <param name="Specimen">That of a through crack; null for a flaw.</param>
    /// <param name="HasEquivalentCracks">Whether all the tests have equivalent cracks.</param>
    private sealed record Shared(Lazy<TestCurves>[] Tests, int? Window, Specimen? Specimen, bool HasEquivalentCracks);
}
