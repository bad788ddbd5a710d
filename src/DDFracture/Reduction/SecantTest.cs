namespace DDFracture;

/// <summary>K_Q of a test, by the method of ASTM E399. Immutable, and compared by reference.</summary>
public sealed class SecantTest : IResult
{
    internal const double SecantShare = 0.95;

    // The record has crossed the secant once this many rows in a row lie beyond it.
    private const int RowsBeyond = 3;

    internal SecantTest(TestRecord record, MetalSpecimen specimen, TensileData tensile)
    {
        Record = Guard.NotNull(record);
        Inputs = [.. specimen.Inputs, .. Guard.NotNull(tensile).Inputs];
        var crack = specimen.InitialCrackOf(record);
        Line = record.ElasticLine();
        (Load, var crosses) = HighestUpToSecant(record, Line);
        Toughness = specimen.Intensity(Load, crack);
        Modulus = ImpliedModulus(specimen, crack);
        Checks =
        [
            ValidityCheck.AtMost("greatest load over P_Q", record.PeakLoad / Load, 1.1),
            ValidityCheck.AtLeast(
                "ligament (mm), by 2.5·(K_Q / proof stress)²",
                specimen.Width - crack,
                2.5 * Math.Pow(Toughness / tensile.Proof, 2)
            ),
            new("crack over width", crack / specimen.Width, 0.45, 0.55),
            new("width over thickness", specimen.Width / specimen.Thickness, specimen.Shape == StandardShape.Compact ? 2 : 1, 4),
            ValidityCheck.AtLeast("crossings of the secant, by yield or by fracture", crosses ? 1 : 0, 1),
        ];

        var invalid = ValidityCheck.Failed(Checks) is { } failed
            ? MetalDoubt.NotValid.Raise($"K_Q is no K_Ic, since it fails these checks: {failed}.").About(record.Name)
            : null;
        Doubts = DoubtList
            .Of(record, specimen.Specimen, tensile.InputDoubts)
            .And(specimen.Contradictions(record))
            .And(invalid, OffModulus(specimen));
    }

    /// <summary>The test that was reduced.</summary>
    public TestRecord Record { get; }

    /// <summary>P_Q, in N: the highest load up to the secant of 95 % of the elastic slope.</summary>
    public double Load { get; }

    /// <summary>K_Q, in MPa·√mm.</summary>
    public double Toughness { get; }

    /// <summary>The E′, in MPa, with which the sizes give the elastic slope. A wrong thickness or crack shows in it.</summary>
    public double Modulus { get; }

    /// <summary>The conditions for K_Q to be K_Ic.</summary>
    public IReadOnlyList<ValidityCheck> Checks { get; }

    /// <summary>Whether all of them are met.</summary>
    public bool IsValid => Checks.All(check => check.IsMet);

    /// <summary>Reasons to distrust the result, with those of its record.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public Summary Summary => ToughnessSummary.Of(this, secant: this, unloading: null);

    internal IReadOnlyList<Fact> Inputs { get; }

    /// <summary>The elastic line, of opening on load.</summary>
    internal LineFit Line { get; }

    /// <summary>K_Q, each check, and any warnings.</summary>
    public override string ToString() => Summary.ToString();

    /// <summary>K does not depend on where the opening was taken, so a record that is no gauge's may be either.</summary>
    private double ImpliedModulus(MetalSpecimen specimen, double crack)
    {
        bool[] ofGauge = Record.IsGauge ? [true] : [false, true];
        return ofGauge
            .Select(each => specimen.Specimen.IntensityModulus * specimen.Compliance(crack, each) / Line.Slope)
            .MinBy(each => Math.Abs(each - specimen.Specimen.Modulus));
    }

    private Doubt? OffModulus(MetalSpecimen specimen)
    {
        return !specimen.Allows(Modulus, 2 * MetalDoubt.ComplianceOffModulus.Limit)
            ? MetalDoubt
                .ComplianceOffModulus.Raise(
                    Invariant($"The elastic slope fits the sizes only with a modulus of {Modulus:G5} MPa, but the specimen has ")
                        + Invariant($"{specimen.Specimen.Modulus:G6} MPa. If a size or the load's unit is wrong, so is K_Q.")
                )
                .About(Record.Name)
            : null;
    }

    private static (double Load, bool Crosses) HighestUpToSecant(TestRecord record, LineFit line)
    {
        double Beyond(Reading row) => row.Opening - line.Intercept - line.Slope / SecantShare * row.Load;

        var rows = FirstLoading.Rows(record.Readings.Slice(record.Elastic!.End - 1, record.Readings.Count), row => row.Opening);
        bool StaysBeyond(int from) =>
            Enumerable.Range(from, Math.Min(RowsBeyond, rows.Count - from)).All(row => Beyond(rows[row]) > 0);

        var crossing = Enumerable.Range(1, Math.Max(0, rows.Count - 1)).FirstOrDefault(StaysBeyond, rows.Count);
        var before = rows.Take(crossing).Max(row => row.Load);
        if (crossing == rows.Count || Beyond(rows[crossing - 1]) > 0)
        {
            return (before, crossing < rows.Count);
        }

        var (last, next) = (rows[crossing - 1], rows[crossing]);
        return (Math.Max(before, Polyline.Between(Beyond(last), last.Load, Beyond(next), next.Load, 0)), true);
    }
}
