using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>How each file of a series is read and reduced.</summary>
/// <param name="IsEnf">Whether the tests are ENF, and not DCB.</param>
/// <param name="Shared">The dimensions from the command line.</param>
/// <param name="Sheet">Those of single files, which come first.</param>
/// <param name="Option">The value of a table option.</param>
internal sealed record SeriesJob(
    bool IsEnf,
    Dictionary<Dimension, double> Shared,
    SpecimenSheet? Sheet,
    Func<string, string?> Option
)
{
    // Stiff enough that shear adds nothing.
    private const double RigidInShear = 1e12;

    public bool CorrectsToe { get; init; }

    public DcbCorrections? Corrections { get; init; }

    public IEnumerable<Dimension> Required =>
        IsEnf ? [Dimension.Width, Dimension.ArmHeight, Dimension.HalfSpan] : [Dimension.Width, Dimension.ArmHeight];

    /// <summary>A file's dimensions: its own, and else the shared ones.</summary>
    public Dictionary<Dimension, double> DimensionsOf(string file) =>
        (Sheet?.For(file) ?? []).Concat(Shared).DistinctBy(size => size.Key).ToDictionary();

    public StandardResults Reduce(string file, string name)
    {
        var sizes = DimensionsOf(file);
        double Size(Dimension dimension, string when = "") =>
            sizes.TryGetValue(dimension, out var size)
                ? size
                : throw new TableException(file, $"{when}it needs {dimension.Option}, or that column in the specimen sheet.");

        var record = TableOptions
            .Read(file, Option)
            .ToTestRecord(sizes.TryGetValue(Dimension.InitialCrack, out var crack) ? crack : null)
            .WithName(name);
        if (Sheet is not null && Sheet.For(file) is null)
        {
            var finding =
                "The specimen sheet has no row for it, so the dimensions on the command line were used. G depends on them.";
            record = record.WithDoubts(ReductionDoubt.NotInSheet.Raise(finding).About(name));
        }

        var (width, arm) = (Size(Dimension.Width), Size(Dimension.ArmHeight));
        if (!IsEnf && record.CrackReadings.Count > 0)
        {
            return StandardResults.OfDcb(CorrectsToe ? record.WithToeCorrection() : record, arm, width, Corrections);
        }

        // CBBM takes each crack from δ / P, so a toe always has to go.
        const string Unread = "it has no crack readings, so ";
        record = (
            record.HasInitialCrack ? record : record.WithInitialCrack(Size(Dimension.InitialCrack, Unread))
        ).WithToeCorrection();
        if (!IsEnf)
        {
            const string Skipped = "It has no crack readings, so large displacement and load blocks were not corrected for.";
            record = record.WithDoubts(Corrections is null ? null : ReductionDoubt.CorrectionsSkipped.Raise(Skipped).About(name));
            return StandardResults.Of(
                Reduction.CbbmDcb(
                    record,
                    Size(Dimension.TransverseModulus, Unread),
                    Size(Dimension.ShearModulus, Unread),
                    arm,
                    width
                )
            );
        }

        var hasShear = sizes.TryGetValue(Dimension.ShearModulus, out var shear);
        const string NoShear =
            "No shear modulus was given, so shear was left out. That makes the modulus too low "
            + "and G too high, often by some percent.";
        record = record.WithDoubts(hasShear ? null : ReductionDoubt.ShearLeftOut.Raise(NoShear).About(name));
        return StandardResults.OfEnf(record, hasShear ? shear : RigidInShear, arm, width, Size(Dimension.HalfSpan));
    }
}
