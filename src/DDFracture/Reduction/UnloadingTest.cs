namespace DDFracture;

/// <summary>
/// A test with unloadings, reduced to J-R points and J_Q by the method of ASTM E1820. Immutable, and compared by reference.
/// </summary>
public sealed class UnloadingTest : IResult
{
    private readonly UnloadingPoint? popIn;

    internal UnloadingTest(TestRecord record, MetalSpecimen specimen, TensileData tensile, CompactFixture? fixture)
    {
        Guard.NotNull(tensile).RequireModulus(specimen.Specimen.Modulus);
        var reduced = new UnloadingCompliance(record, specimen, tensile.Flow, fixture);
        var late = LateUnloading.Of(record, reduced.Points[0], ConstructionOf(reduced, specimen, tensile).Toughness);
        if (late is not null)
        {
            reduced = new(record, specimen, tensile.Flow, fixture, late.Compliance);
        }

        Record = record;
        Inputs = [.. specimen.Inputs, .. tensile.Inputs];
        Points = Array.AsReadOnly(reduced.Points);
        InitialCrack = reduced.InitialCrack;
        Modulus = reduced.Stiffening * specimen.Specimen.IntensityModulus;
        Construction = ConstructionOf(reduced, specimen, tensile);
        popIn = reduced.PopIn;
        ValidityCheck[] ofStart = late is null ? [] : [ValidityCheck.AtLeast("unloadings before the crack grew", 0, 1)];
        Checks = [.. ChecksOf(specimen, tensile.Flow), .. ofStart, ValidityCheck.AtMost("pop-ins", popIn is null ? 0 : 1, 0)];

        Doubt?[] own = [record.HasInitialCrack ? OffModulus(specimen) : Uncalibrated(), .. specimen.Contradictions(record)];
        var doubts = DoubtList
            .Of(record, specimen.Specimen, tensile.InputDoubts)
            .And(own.Select(doubt => doubt?.About(record.Name)))
            .Noting(late is null ? null : LateNote, PopInNote);
        Data = ToData(specimen, late).WithDoubts(doubts);
        Doubts = DoubtList.Of(Data, doubts).And(Invalid()?.About(record.Name));
    }

    /// <summary>The test that was reduced.</summary>
    public TestRecord Record { get; }

    /// <summary>The crack from which growth is counted, in mm.</summary>
    public double InitialCrack { get; }

    /// <summary>The E′, in MPa, by which compliances became cracks. It is the one that gives a measured initial crack.</summary>
    public double Modulus { get; }

    /// <summary>Each unloading, in the order measured.</summary>
    public IReadOnlyList<UnloadingPoint> Points { get; }

    /// <summary>The J-R points, by physical crack extension. No law is fitted to them.</summary>
    public ResistanceData Data { get; }

    /// <summary>
    /// J_Q, in N/mm, at 0.2 mm beyond the blunting line, or the J of a pop-in before that. It is NaN if too few points lie near.
    /// </summary>
    public double InitiationToughness =>
        popIn is { } jump
        && (Construction.OffsetOf((jump.Extension, jump.J)) < JConstruction.InitiationOffset || jump.J < Construction.Toughness)
            ? jump.J
            : Construction.Toughness;

    /// <summary>The conditions for J_Q to be J_Ic.</summary>
    public IReadOnlyList<ValidityCheck> Checks { get; }

    /// <summary>Whether all of them are met.</summary>
    public bool IsValid => Checks.All(check => check.IsMet);

    /// <summary>Reasons to distrust the points, which <see cref="Data"/> carries too, and any to distrust J_Q.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public Summary Summary => ToughnessSummary.Of(this, secant: null, unloading: this);

    internal IReadOnlyList<Fact> Inputs { get; }

    internal JConstruction Construction { get; }

    private string LateNote =>
        Invariant($"{Record.Name}: the first unloading comes only at a J of {Points[0].J:G3} N/mm, ")
        + "so the initial crack's compliance was taken from the elastic loading.";

    private string? PopInNote =>
        popIn is { } jump
            ? Invariant($"{Record.Name}: the crack jumped at an opening of {jump.Opening:G4} mm. The points end there, ")
                + Invariant($"and a part fails on reaching that J of {jump.J:G4} N/mm.")
            : null;

    /// <summary>J_Q, the growth, each check, and any warnings.</summary>
    public override string ToString() => Summary.ToString();

    private static Doubt Uncalibrated() =>
        MetalDoubt.CrackFromModulus.Raise(
            "No initial crack was given, so every crack length, and J with it, rests on the specimen's modulus."
        );

    /// <summary>The deviation of the cracks from a smooth curve, by the median of their second differences.</summary>
    private double CrackNoise()
    {
        var bends = Enumerable
            .Range(1, Math.Max(0, Points.Count - 2))
            .Select(i => Math.Abs(Points[i - 1].Crack - 2 * Points[i].Crack + Points[i + 1].Crack));
        return 1.483 / Math.Sqrt(6) * MathNet.Numerics.Statistics.Statistics.Median(bends.DefaultIfEmpty(0));
    }

    private static JConstruction ConstructionOf(UnloadingCompliance reduced, MetalSpecimen specimen, TensileData tensile) =>
        new(reduced.Points.Select(point => (point.Extension, point.J)), tensile.Flow, specimen.Width - reduced.InitialCrack);

    private IReadOnlyList<ValidityCheck> ChecksOf(MetalSpecimen specimen, double flow)
    {
        var near = Construction.Counted.Count(point => Construction.OffsetOf(point) <= JConstruction.MiddleOffset);
        var size = 10 * InitiationToughness / flow;
        ValidityCheck[] ofPoints =
        [
            new("crack over width", InitialCrack / specimen.Width, 0.45, 0.7),
            ValidityCheck.AtLeast("points 0.15 to 1.5 mm beyond the blunting line", Construction.Counted.Length, 5),
            ValidityCheck.AtLeast(
                "points on the less filled side of 0.5 mm",
                Math.Min(near, Construction.Counted.Length - near),
                1
            ),
            ValidityCheck.AtLeast("points up to the greatest load", Points.Index().MaxBy(each => each.Item.Load).Index + 1, 8),
            ValidityCheck.AtMost("scatter of the cracks (mm)", CrackNoise(), 0.05),
        ];
        if (Construction.Law is not { } law)
        {
            return [.. ofPoints];
        }

        ValidityCheck[] ofSize = double.IsNaN(size)
            ? []
            :
            [
                ValidityCheck.AtLeast(
                    "points from 0.4·J_Q to J_Q",
                    Points.Count(point => point.J / InitiationToughness is >= 0.4 and <= 1),
                    3
                ),
                ValidityCheck.AtLeast("thickness (mm), by 10·J_Q / flow stress", specimen.Thickness, size),
                ValidityCheck.AtLeast("ligament (mm), by 10·J_Q / flow stress", specimen.Width - InitialCrack, size),
            ];
        return
        [
            .. ofPoints,
            new("exponent of the power law", law.Slope, 0, 1),
            ValidityCheck.AtLeast("correlation of the power law", Math.Sqrt(law.RSquared), 0.96),
            .. ofSize,
        ];
    }

    /// <summary>
    /// Points that noise puts behind the initial crack give way to one at it, with the first J. If that comes late, the J at the
    /// end of the elastic loading stands there.
    /// </summary>
    private ResistanceData ToData(MetalSpecimen specimen, LateUnloading? late)
    {
        var first = late is null ? Points[0].J : Math.Min(Points[0].J, specimen.ElasticJ(late.ElasticLoad, InitialCrack));
        var later = Points.Skip(late is null ? 1 : 0).Concat(popIn is { } jump && jump.J > Points[^1].J ? [jump] : []);
        var grown = later.Where(point => point.Extension > 0).ToList();
        var facts = specimen.Specimen.FactsOfTest(InitialCrack, Points.Max(point => point.Crack)) with
        {
            CrackKind = CrackKind.Physical,
            StartsAtOnset = true,
            RiseAtRun = popIn is null ? null : 0,
        };
        return ResistanceData
            .FromExtension([0, .. grown.Select(point => point.Extension)], [first, .. grown.Select(point => point.J)])
            .WithSource(Record.Name)
            .WithFacts(_ => facts);
    }

    private Doubt? OffModulus(MetalSpecimen specimen)
    {
        return !specimen.Allows(Modulus, MetalDoubt.ComplianceOffModulus.Limit)
            ? MetalDoubt.ComplianceOffModulus.Raise(
                Invariant($"The first unloadings give the initial crack only with a modulus of {Modulus:G5} MPa, ")
                    + Invariant($"but the specimen has {specimen.Specimen.Modulus:G6} MPa. J and the growth may be far off.")
            )
            : null;
    }

    private Doubt? Invalid() =>
        ValidityCheck.Failed(Checks) is { } failed
            ? MetalDoubt.NotValid.Raise(
                (double.IsNaN(InitiationToughness) ? "There is no J_Q" : "J_Q is no J_Ic")
                    + $", since it fails these checks: {failed}."
            )
            : null;
}
