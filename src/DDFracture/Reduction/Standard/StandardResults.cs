namespace DDFracture;

/// <summary>
/// What a lab reports of one test: its initiation points, its propagation values by each method, and the modulus that it
/// implies. It follows the methods of ASTM D5528 and of de Moura et al. (2008), and claims no conformance. Immutable.
/// </summary>
public sealed partial class StandardResults : IResult, IReplicate
{
    private StandardResults(IReadOnlyList<ReducedTest> reductions, double modulus, bool isCorrected = false)
    {
        (Reductions, Modulus) = (reductions, modulus);
        Elastic = Initiation.ElasticPart(Test);
        (NonLinear, Visual, FivePercentOrMax) = Initiation.Of(Test, Elastic);

        // The other methods share the record, and would only say the same in other numbers.
        Doubt?[] own =
        [
            HasGrowth ? null : NoStableGrowth(),
            isCorrected ? null : LargeDisplacement(),
            Elastic is null ? NoElasticPart() : Initiation.Doubt(Test, Elastic, FivePercentOrMax),
            double.IsNaN(Test.Modulus) ? SelfCheck.Modulus(modulus, Test.Data.Thickness) : null,
        ];
        Doubts = DoubtList.Of(Test).And(own.Select(doubt => doubt?.About(Name)));
    }

    private StandardResults(StandardResults alone, DoubtList doubts)
    {
        (Reductions, Modulus, Elastic) = (alone.Reductions, alone.Modulus, alone.Elastic);
        (NonLinear, Visual, FivePercentOrMax) = (alone.NonLinear, alone.Visual, alone.FivePercentOrMax);
        Doubts = doubts;
    }

    /// <summary>The test's name.</summary>
    public string Name => Test.Record.Name;

    /// <summary>The reduction behind the initiation values and the modulus: the first of <see cref="Reductions"/>.</summary>
    public ReducedTest Test => Reductions[0];

    /// <summary>The test by each method. The median of each one's G over the growth is its propagation value.</summary>
    public IReadOnlyList<ReducedTest> Reductions { get; }

    /// <summary>
    /// NL: the last crossing, before the 5 %/max point, of the line of 1 % more compliance than the elastic one.
    /// </summary>
    public InitiationPoint NonLinear { get; }

    /// <summary>VIS: the first crack reading that shows growth beyond the readings' scatter, if by under 4 % of a₀.</summary>
    public InitiationPoint Visual { get; }

    /// <summary>
    /// Where the record passes the line of 5 % more compliance, or the highest load before that if it is higher.
    /// </summary>
    public InitiationPoint FivePercentOrMax { get; }

    /// <summary>The median G over the crack's growth, by the first method, in N/mm.</summary>
    public double MedianResistance => Propagation(Test.Method);

    /// <summary>The flexural modulus that the test implies, in MPa; NaN if the method has none.</summary>
    public double Modulus { get; }

    /// <summary>Reasons to distrust the results, with those of the record.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    internal ElasticRange? Elastic { get; }

    internal bool HasGrowth => Test.Rows.Count > 1;

    /// <summary>A DCB test with crack readings, by MBT, CC and MCC.</summary>
    /// <param name="record">The test.</param>
    /// <param name="armHeight">h, the height of one arm, in mm.</param>
    /// <param name="width">b, in mm.</param>
    /// <param name="corrections">F and N; none by default.</param>
    /// <exception cref="ArgumentException">As for <see cref="Reduction"/>.</exception>
    public static StandardResults OfDcb(TestRecord record, double armHeight, double width, DcbCorrections? corrections = null)
    {
        var beamTheory = Reduction.ModifiedBeamTheory(record, width, corrections: corrections);
        return new(
            [
                beamTheory,
                Reduction.ComplianceCalibration(record, width, corrections: corrections),
                Reduction.ModifiedComplianceCalibration(record, armHeight, width, corrections: corrections),
            ],
            beamTheory.ModulusFor(armHeight),
            isCorrected: corrections is not null
        );
    }

    /// <summary>An ENF test, by CBBM. One whose crack ran at once gives its initiation values alone.</summary>
    /// <inheritdoc cref="Reduction.CbbmEnf" path="/param"/>
    /// <exception cref="ArgumentException">As for <see cref="Reduction"/>.</exception>
    public static StandardResults OfEnf(
        TestRecord record,
        double shearModulus,
        double armHeight,
        double width,
        double halfSpan
    ) => Of(Reduction.CbbmEnf(record, shearModulus, armHeight, width, halfSpan, GrowthRows.OrOnsetAlone));

    /// <summary>A test that was reduced by any one method.</summary>
    public static StandardResults Of(ReducedTest test) => new([Guard.NotNull(test)], test.Modulus);

    /// <summary>
    /// The tests of a series, each with the doubts that the others raise about it: it is far from them, or one of them again.
    /// Saving or reporting a series does this itself.
    /// </summary>
    /// <exception cref="ArgumentException">There is no test.</exception>
    public static IReadOnlyList<StandardResults> Compared(IEnumerable<StandardResults> series)
    {
        var tests = Guard.NotEmpty(series);
        DoubtList DoubtsOf(StandardResults test) =>
            DoubtList.Of(test).And(SeriesChecks.Of(test, tests).Select(doubt => doubt?.About(test.Name)));
        return [.. tests.Select(test => new StandardResults(test, DoubtsOf(test)))];
    }

    /// <summary>
    /// The median G over the crack's growth by a method such as "CC", in N/mm; NaN if the test was not reduced by it.
    /// </summary>
    public double Propagation(string method) =>
        Reductions.FirstOrDefault(test => HasGrowth && test.Method == method)?.Propagation ?? double.NaN;

    IEnumerable<IResult> IReplicate.Compared(IEnumerable<IResult> series) => Compared(series.Cast<StandardResults>());

    private static Doubt NoStableGrowth() =>
        RecordDoubt.NoStableGrowth.Raise(
            "No stable growth was recorded, so there is no propagation value. "
                + "If the crack did not start at the peak, the initiation values are lower bounds."
        );

    private static Doubt NoElasticPart() =>
        RecordDoubt.NoElasticPart.Raise("The record has no elastic part, so NL and 5 %/max cannot be found.");

    private Doubt? LargeDisplacement()
    {
        var tilt = Test.Rows.Max(row => row.Opening / row.Crack);
        return tilt > RecordDoubt.LargeDisplacement.Limit
            ? RecordDoubt.LargeDisplacement.Raise(
                Invariant($"The opening reaches {tilt:G2} times the crack length, which biases G and the modulus.")
            )
            : null;
    }
}
