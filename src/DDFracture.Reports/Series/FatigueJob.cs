using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>A series of fatigue tests on compact or middle-crack specimens.</summary>
/// <param name="isCompact">Whether they are compact.</param>
/// <param name="sizes">Their dimensions and loads.</param>
/// <param name="read">Reads a file with the table options.</param>
internal sealed class FatigueJob(bool isCompact, SeriesSizes sizes, Func<string, Table> read) : SeriesJob(sizes)
{
    // K under a force depends on neither of these.
    private const double AnyModulus = 100_000;
    private const double HeightOverWidth = 4;

    private readonly List<FatigueResults> tests = [];

    public LoadSteps Steps { get; init; }

    public override string DefaultTitle => "Fatigue crack growth report";

    public override string Kind =>
        $"Fatigue crack growth, {(isCompact ? "compact tension, C(T)" : "middle tension, M(T), whose crack is the half length")}";

    public override IEnumerable<Dimension> Required => [Dimension.PlateWidth, Dimension.Thickness];

    public override void Add(string file, string name)
    {
        var table = read(file);
        var labels = Specimens.LabelsOf(table.Convert());

        // Specimens that share a file may each have a row of the sheet, and so sizes of their own.
        var parts = labels is null ? [table] : table.SplitBy(Invariant($"{labels.Number}"));
        var hasOwnRows = labels is not null && parts.Any(part => Sizes.Sheet?.ForSpecimen(part.Name) is not null);
        var reduced = hasOwnRows
            ? parts
                .SelectMany(part =>
                    Reduce(
                        part.WithoutColumn(Invariant($"{labels!.Number}")),
                        Sizes.Of(file, $"{name}/{part.Name}", part.Name),
                        $"{name}/{part.Name}"
                    )
                )
                .ToList()
            : [.. Reduce(table, Sizes.Of(file, name), name)];
        foreach (var (results, own) in reduced)
        {
            tests.Add(results);
            Entries.Add(new(results.Name, own, Headline: double.NaN));
        }
    }

    public override Report WithResults(Report report)
    {
        var isChecked = Entries.TrueForAll(entry => entry.Sizes.Optional(Dimension.YieldStrength) is not null);
        return report
            .WithFatigueSeries(tests)
            .WithText(
                isChecked
                    ? "Each ligament was checked against the size that ASTM E647 asks for the yield strength."
                    : "Without a yield strength, a ligament is not checked for yielding."
            );
    }

    public override void SaveCsv(string path) => tests.SaveCsv(path);

    private IEnumerable<(FatigueResults Results, SpecimenSizes Sizes)> Reduce(Table table, SpecimenSizes own, string name)
    {
        var (width, thickness) = (own.Needed(Dimension.PlateWidth), EffectiveThickness(own));
        var specimen = isCompact
            ? Specimen.CompactTension(AnyModulus, thickness, width)
            : Specimen.MiddleTension(AnyModulus, thickness, width, HeightOverWidth * width);
        var rates = RatesOf(table.Named(name), specimen, own)
            .WithFacts(facts => facts with { IntensityModulus = null })
            .WithDoubts(own.Doubts);

        // Shorter names first, so that 2 comes before 10.
        var sources = rates.Sources.OrderBy(source => source.Length).ThenBy(source => source, StringComparer.Ordinal);
        foreach (var test in sources.Select(source => rates.Where((each, _) => each == source)))
        {
            var yielding = own.Optional(Dimension.YieldStrength) is { } strength ? Yielding(test, specimen, strength) : null;
            yield return (FatigueResults.Of(test.WithDoubts(yielding?.About(test.Sources[0])))[0], own);
        }
    }

    /// <summary>With side grooves, K goes by √(B·Bn).</summary>
    private double EffectiveThickness(SpecimenSizes own)
    {
        var gross = own.Needed(Dimension.Thickness);
        var net = own.Optional(Dimension.NetThickness) ?? gross;
        if (net > gross || net < gross / 2)
        {
            throw new TableException(
                own.File,
                Invariant($"its net thickness, {net} mm, must be from half its thickness to all of it, which is {gross} mm.")
            );
        }

        return isCompact || net == gross
            ? Math.Sqrt(gross * net)
            : throw new TableException(own.File, "it has a net thickness, but only a compact specimen may have side grooves.");
    }

    private RateData RatesOf(Table table, Specimen specimen, SpecimenSizes own)
    {
        var (load, stress) = (own.Optional(Dimension.MaxLoad), own.Optional(Dimension.MaxStress));
        if (load is null && stress is null)
        {
            return CycleColumns.Of(table.Convert().Choices).Exists(column => column.Value != CycleValue.Ratio)
                ? table.ToRateDataFromLoadHistory(specimen, Steps, own.Optional(Dimension.Ratio))
                : throw new TableException(
                    own.File,
                    $"it has no column of loads, so it needs {Dimension.MaxLoad.Option}, or that column in the specimen sheet."
                );
        }

        if (load is not null && stress is not null)
        {
            throw new TableException(own.File, "it was given both a greatest load and a greatest stress. Keep one.");
        }

        var ratio = own.Needed(Dimension.Ratio, "with a greatest load given, ");
        var cycling = load is { } force ? Cycling.Force(force, ratio) : Cycling.Stress(stress!.Value, ratio);
        return table.ToRateDataUnder(specimen, cycling, Steps, axis: null);
    }

    private Doubt? Yielding(RateData test, Specimen specimen, double strength)
    {
        bool Yields(RatePoint point)
        {
            var greatest = point.Drive / (1 - point.Ratio);
            var force = greatest / specimen.StressIntensity(1, point.Crack);
            var ligament = specimen.Length - point.Crack;
            return isCompact
                ? ligament < 4 / Math.PI * Math.Pow(greatest / strength, 2)
                : 2 * ligament < 1.25 * force / (specimen.Thickness * strength);
        }

        var yielded = test.Points.Where(Yields).ToList();
        return yielded.Count > 0
            ? ReductionDoubt.LigamentYields.Raise(
                Invariant($"From a crack of {yielded.Min(point => point.Crack):G4} mm its ligament is ")
                    + "too short for the yield strength, "
                    + Invariant(
                        $"so {yielded.Count} of its {test.Points.Count} secant rates are not valid. The fit includes that range."
                    )
            )
            : null;
    }
}
