namespace DDFracture;

/// <summary>The points that start a test's R-curve, before its first row of growth.</summary>
internal static class OnsetPoints
{
    // Growth that the noise hides is put at this share of the way to the first row, so that it changes no highest load.
    private const double HiddenGrowth = 1e-3;

    /// <summary>
    /// The highest load that the crack stood, unless the first row's resistance, held back to the initial crack, starts it where
    /// the record does: between that load and one step more. Where noise may hide growth before it, the onset is the last row
    /// that shows none.
    /// </summary>
    public static ReducedRow[] Of(GrowthRows growth, Func<CrackReading, double> resistance, ReducedRow first)
    {
        if (growth.LastStand is not var (row, step) || row.Load <= 0 || row.Opening <= 0)
        {
            return [];
        }

        var stood = new ReducedRow(row.Opening, row.Load, row.Crack, resistance(row));
        if (growth.SureStand is { Load: > 0 } sure && sure.Load < (1 - ResultDoubt.NotableShare) * row.Load)
        {
            var onset = new ReducedRow(sure.Opening, sure.Load, row.Crack, resistance(sure with { Crack = row.Crack }));
            return [onset, stood with { Crack = double.Lerp(row.Crack, first.Crack, HiddenGrowth) }];
        }

        var load = row.Load * Math.Sqrt(first.Resistance / stood.Resistance);
        return load >= (1 - 1e-9) * row.Load && load <= row.Load + step ? [] : [stood];
    }
}
