using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>A series of compact or bend tests of a metal.</summary>
/// <param name="isCompact">Whether they are compact.</param>
/// <param name="sizes">Their dimensions and strengths.</param>
/// <param name="read">Reads a file with the table options.</param>
internal sealed class ToughnessJob(bool isCompact, SeriesSizes sizes, Func<string, Table> read) : SeriesJob(sizes)
{
    private readonly List<ToughnessResults> tests = [];

    public override string DefaultTitle => "Fracture toughness report";

    public override string Kind =>
        isCompact ? "Compact tension, C(T)" : "Three-point bending, SE(B), with a span of four times the width";

    public override IEnumerable<Dimension> Required =>
        [Dimension.PlateWidth, Dimension.Thickness, Dimension.Modulus, Dimension.YieldStrength, Dimension.UltimateStrength];

    public override void Add(string file, string name)
    {
        var own = Sizes.Of(file, name);
        var record = own.RecordOf(read(file), name);
        if (!record.HasInitialCrack)
        {
            record = record.WithInitialCrack(own.Needed(Dimension.InitialCrack));
        }

        var (modulus, thickness, width) = (
            own.Needed(Dimension.Modulus),
            own.Needed(Dimension.Thickness),
            own.Needed(Dimension.PlateWidth)
        );
        var specimen = isCompact
            ? Specimen.CompactTension(modulus, thickness, width)
            : Specimen.ThreePointBend(modulus, thickness, width);
        var tensile = TensileData.FromStrengths(
            own.Needed(Dimension.YieldStrength),
            own.Needed(Dimension.UltimateStrength),
            modulus
        );
        var results = ToughnessResults.Of(record, specimen, tensile, own.Optional(Dimension.NetThickness), Fixture(own));
        tests.Add(results);
        Entries.Add(new(name, own, results.Unloading is null ? results.SecantToughness : results.InitiationToughness));
    }

    public override Report WithResults(Report report) =>
        report
            .WithToughnessSeries(tests)
            .WithText(
                isCompact && !Entries.TrueForAll(entry => Fixture(entry.Sizes) is not null)
                    ? "The specimens' turning is corrected for only where the distances of pins and knife edges are "
                        + "given. Poisson's ratio is taken as 0.3."
                    : "Poisson's ratio is taken as 0.3."
            );

    public override void SaveCsv(string path) => tests.SaveCsv(path);

    private static CompactFixture? Fixture(SpecimenSizes own)
    {
        const string Because = "to be corrected for turning, ";
        return own.Optional(Dimension.PinDistance) is null && own.Optional(Dimension.KnifeDistance) is null
            ? null
            : new(own.Needed(Dimension.PinDistance, Because) / 2, own.Needed(Dimension.KnifeDistance, Because) / 2);
    }
}
