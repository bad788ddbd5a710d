namespace DDFracture.IO;

/// <summary>
/// Turns tables into growth rates and spectra. Every column is used, checked against what is used, or named as unused. A fault in
/// a table is a <see cref="TableException"/>.
/// </summary>
public static class GrowthTables
{
    /// <summary>
    /// The rates of tests under the same cycles, from crack length against cycles. Several specimens may be told apart by a
    /// column such as <c>specimen</c>, or stand side by side. Loads in the file go before cycles that they contradict.
    /// </summary>
    public static RateData ToRateData(this Table table, Specimen specimen, Cycling cycling, RateAxis? axis = null) =>
        table.ToRateDataUnder(specimen, cycling, LoadSteps.Unknown, axis);

    /// <summary>
    /// The same for tests at one ratio whose greatest load is in a column, such as <c>Pmax</c>. If the file has another ratio of
    /// its own, that is used, with a note.
    /// </summary>
    public static RateData ToRateDataFromLoads(this Table table, Specimen specimen, double ratio, RateAxis? axis = null) =>
        table.ToRateDataFromLoadHistory(specimen, LoadSteps.Unknown, ratio, axis);

    /// <summary>The same where each row states its whole cycle, as by <c>Pmax</c> with <c>Pmin</c> or <c>R</c>.</summary>
    public static RateData ToRateDataFromLoads(this Table table, Specimen specimen) => table.ToRateDataFromLoadHistory(specimen);

    /// <summary>The same, with all that can be said about the loads.</summary>
    /// <param name="table">The table.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="steps">What the load was between two readings.</param>
    /// <param name="ratio">R, if the file does not state it; below 1.</param>
    /// <param name="axis">ΔK if the specimen gives K, and else G_max, by default.</param>
    public static RateData ToRateDataFromLoadHistory(
        this Table table,
        Specimen specimen,
        LoadSteps steps = LoadSteps.Unknown,
        double? ratio = null,
        RateAxis? axis = null
    )
    {
        Cycling.CheckedRatio(ratio ?? 0);
        return FromCurves(table, specimen, test => TestLoads.InFile(test, specimen, ratio, steps, axis));
    }

    /// <summary>Bare points of da/dN against ΔK or G_max, in rows, or with a column for each ratio.</summary>
    /// <param name="table">The table.</param>
    /// <param name="ratio">R, if the file does not state it, or to read only that one of its columns.</param>
    /// <param name="rangeIsTensile">
    /// Whether ΔK is K_max at R below zero, as in ASTM E647. By default a column of K_max shows that; else it is the full range.
    /// </param>
    public static RateData ToRatePoints(this Table table, double? ratio = null, bool? rangeIsTensile = null) =>
        Guard.NotNull(table).Convert(points => RatePointReader.PerCycle(points, ratio, rangeIsTensile));

    /// <summary>Bare points of crack speed against K or G.</summary>
    public static RateData ToSpeedPoints(this Table table) => Guard.NotNull(table).Convert(RatePointReader.PerSecond);

    /// <summary>
    /// A block that repeats, of forces or of a panel's gross-section stresses. It is a sequence in one column, or levels: a
    /// maximum and a minimum, or any other two numbers of a cycle, with a count.
    /// </summary>
    /// <param name="table">The table.</param>
    /// <param name="scale">The force, in N, that a 1 in the file stands for. Without it the column needs a unit.</param>
    public static Cycling ToSpectrum(this Table table, double? scale = null)
    {
        Guard.Positive(scale ?? 1, nameof(scale));
        return Guard.NotNull(table).Convert(loads => new SpectrumReader(loads, scale).Read());
    }

    /// <summary>Rates under given cycles, with the steps that hold if the file's own loads are used.</summary>
    internal static RateData ToRateDataUnder(
        this Table table,
        Specimen specimen,
        Cycling cycling,
        LoadSteps steps,
        RateAxis? axis
    )
    {
        Guard.NotNull(cycling);
        return FromCurves(table, specimen, test => TestLoads.Given(test, specimen, cycling, steps, axis));
    }

    private static RateData FromCurves(Table table, Specimen specimen, Func<GrowthTest, TestLoads> loadsOf) =>
        Guard.NotNull(table).Convert(curves => GrowthCurveReader.Read(curves, Guard.NotNull(specimen), loadsOf));
}
