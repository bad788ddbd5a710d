using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>A series of DCB or ENF tests.</summary>
/// <param name="isEnf">Whether the tests are ENF.</param>
/// <param name="sizes">Their dimensions.</param>
/// <param name="read">Reads a file with the table options.</param>
internal sealed class BeamJob(bool isEnf, SeriesSizes sizes, Func<string, Table> read) : SeriesJob(sizes)
{
    // Stiff enough that shear adds nothing.
    private const double RigidInShear = 1e12;

    private const string Unread = "it has no crack readings, so ";

    private readonly List<StandardResults> tests = [];

    public bool CorrectsToe { get; init; }

    public bool WithPrediction { get; init; }

    public DcbCorrections? Corrections { get; init; }

    public override string DefaultTitle => $"{(isEnf ? "ENF" : "DCB")} test report";

    public override string Kind => isEnf ? "End-notched flexure (ENF), mode II" : "Double cantilever beam (DCB), mode I";

    public override IEnumerable<Dimension> Required =>
        isEnf ? [Dimension.Width, Dimension.ArmHeight, Dimension.HalfSpan] : [Dimension.Width, Dimension.ArmHeight];

    public override void Add(string file, string name)
    {
        var own = Sizes.Of(file, name);
        var record = own.RecordOf(read(file), name);
        var results = isEnf ? OfEnf(record, own) : OfDcb(record, own);
        tests.Add(results);
        Entries.Add(new(name, own, results.HasGrowth ? results.MedianResistance : double.NaN));
    }

    public override Report WithResults(Report report) =>
        report
            .WithSeries(tests, WithPrediction)
            .WithText(
                Corrections is { } corrections
                    ? "Tests with crack readings are corrected for large displacement and load blocks, "
                        + Invariant($"with t = {corrections.PinHeight} mm and L′ = {corrections.BlockLength} mm.")
                    : "Large displacement is not corrected for."
            );

    public override void SaveCsv(string path) => tests.SaveCsv(path);

    /// <summary>CBBM takes each crack from δ / P, so a toe always has to go.</summary>
    private static TestRecord ForCbbm(TestRecord record, SpecimenSizes own) =>
        (
            record.HasInitialCrack ? record : record.WithInitialCrack(own.Needed(Dimension.InitialCrack, Unread))
        ).WithToeCorrection();

    private static StandardResults OfEnf(TestRecord record, SpecimenSizes own)
    {
        const string NoShear =
            "No shear modulus was given, so shear was left out. That makes the modulus too low "
            + "and G too high, often by some percent.";
        var (width, arm) = (own.Needed(Dimension.Width), own.Needed(Dimension.ArmHeight));
        var shear = own.Optional(Dimension.ShearModulus);
        record = ForCbbm(record, own)
            .WithDoubts(shear is null ? ReductionDoubt.ShearLeftOut.Raise(NoShear).About(record.Name) : null);
        return StandardResults.OfEnf(record, shear ?? RigidInShear, arm, width, own.Needed(Dimension.HalfSpan));
    }

    private StandardResults OfDcb(TestRecord record, SpecimenSizes own)
    {
        var (width, arm) = (own.Needed(Dimension.Width), own.Needed(Dimension.ArmHeight));
        if (record.CrackReadings.Count > 0)
        {
            return StandardResults.OfDcb(CorrectsToe ? record.WithToeCorrection() : record, arm, width, Corrections);
        }

        const string Skipped = "It has no crack readings, so large displacement and load blocks were not corrected for.";
        record = ForCbbm(record, own)
            .WithDoubts(Corrections is null ? null : ReductionDoubt.CorrectionsSkipped.Raise(Skipped).About(record.Name));
        var (transverse, shear) = (own.Needed(Dimension.TransverseModulus, Unread), own.Needed(Dimension.ShearModulus, Unread));
        return StandardResults.Of(Reduction.CbbmDcb(record, transverse, shear, arm, width));
    }
}
