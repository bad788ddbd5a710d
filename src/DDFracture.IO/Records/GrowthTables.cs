namespace DDFracture.IO;

/// <summary>Turns tables into growth rates and spectra. A fault in a table is a <see cref="TableException"/>.</summary>
public static class GrowthTables
{
    /// <summary>
    /// The rates of tests under the same cycles, from crack length against cycles. Several specimens may be told apart by a
    /// column such as <c>specimen</c>, or stand side by side.
    /// </summary>
    public static RateData ToRateData(this Table table, Specimen specimen, Cycling cycling, RateAxis? axis = null) =>
        GrowthCurveReader.Read(
            Guard.NotNull(table).Convert(),
            LoadsOf(Guard.NotNull(cycling)),
            withLoads: false,
            (name, columns) => RateData.FromTest(name, columns[0], columns[1], specimen, cycling, axis)
        );

    /// <summary>The same for tests at one ratio whose greatest load is in a column, such as <c>Pmax</c>.</summary>
    public static RateData ToRateDataFromLoads(this Table table, Specimen specimen, double ratio, RateAxis? axis = null) =>
        GrowthCurveReader.Read(Guard.NotNull(table).Convert(), (null, ratio), withLoads: true, (name, columns) =>
            RateData.FromMeasuredLoads(name, columns[0], columns[1], columns[2], specimen, ratio, axis)
        );

    /// <summary>Bare points of da/dN against ΔK or G_max. Their ratio is in a column, unless it is given.</summary>
    public static RateData ToRatePoints(this Table table, double? ratio = null) =>
        RatePointReader.PerCycle(Guard.NotNull(table).Convert(), ratio);

    /// <summary>Bare points of crack speed against K or G.</summary>
    public static RateData ToSpeedPoints(this Table table) => RatePointReader.PerSecond(Guard.NotNull(table).Convert());

    /// <summary>A block of forces that repeats, from the load column or the only one.</summary>
    /// <param name="table">The table.</param>
    /// <param name="scale">The force, in N, that a 1 in the file stands for. Without it the column's own unit counts.</param>
    public static Cycling ToSpectrum(this Table table, double? scale = null)
    {
        var conversion = Guard.NotNull(table).Convert();
        var choices = conversion.Choices;
        if (
            choices.Candidates(Quantity.Cycles) is [{ Column: var counts }, ..]
            && counts.Values.Zip(counts.Values.Skip(1), (one, next) => next - one).ToList() is var steps
            && (steps.Exists(step => step is < 0 or > 1) || (steps.Sum() == 0 && counts.Values[0] > 1))
        )
        {
            throw conversion.Fault(
                $"{counts.Label} seems to count each row's cycles, but a spectrum is a sequence of loads. "
                    + "Write out every peak and valley, or give them to Cycling.Spectrum."
            );
        }

        var role = (
            choices.Content.Columns is [var only] && !choices.Has(Quantity.Load) && !UnitSet.IsAnyUnit(only.Name.Unit)
                ? choices.With(Quantity.Load, only, unit: null)
                : choices
        ).Single(Quantity.Load);
        role = scale is { } factor ? role with { Unit = "scaled", Given = new(Guard.Positive(factor, nameof(scale))) } : role;
        var columns = conversion.Columns(role);
        return Cycling
            .Spectrum(Conversion.At(conversion.CompleteRows([role], columns), columns[0]))
            .WithDoubts(conversion.Doubts);
    }

    private static (double? MaxLoad, double Ratio) LoadsOf(Cycling cycling) =>
        (cycling.IsSteadyForce ? cycling.Cycles[0].Max : null, cycling.Cycles[0].Ratio);
}
