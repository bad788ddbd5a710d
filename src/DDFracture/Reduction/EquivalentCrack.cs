namespace DDFracture;

/// <summary>Reduction without crack readings: each row's crack is the one that has its compliance.</summary>
internal static class EquivalentCrack
{
    private const double MinRSquared = 0.995;

    public static ReducedTest Reduce(string method, TestRecord record, Specimen specimen, double minGrowth)
    {
        var elastic = Guard.NotNull(record).ElasticLine();
        var (stiffest, softest) = (
            specimen.Compliance(Math.Max(specimen.MinCrack, 1e-9 * specimen.PathEnd)),
            specimen.Compliance(specimen.PathEnd)
        );
        if (elastic.Slope <= stiffest || elastic.Slope >= softest)
        {
            throw new ArgumentException(
                Invariant(
                    $"{record.Name} has an elastic compliance of {elastic.Slope:G4} mm/N, but no crack gives the specimen that: "
                ) + Invariant($"it ranges from {stiffest:G4} to {softest:G4} mm/N."),
                nameof(record)
            );
        }

        double CrackAt(double compliance) =>
            Bisect.Threshold(crack => specimen.Compliance(crack) >= compliance, specimen.MinCrack, specimen.PathEnd);

        // At low load δ / P is mostly noise, so rows count only from the end of the elastic range.
        Reading[] loaded = [.. record.Readings.Skip(record.RisingRows().Count())];
        CrackReading[] readings =
        [
            .. loaded
                .Where(row => row.Load > 0 && row.Opening / row.Load < softest)
                .Select(row => new CrackReading(row.Time, row.Opening, row.Load, CrackAt(row.Opening / row.Load))),
        ];
        var growth = GrowthRows.Of(record, readings, CrackAt(elastic.Slope), minGrowth);
        if (loaded.Length > readings.Length)
        {
            var note = Invariant(
                $"{loaded.Length - readings.Length} rows without load, or with a crack past {specimen.PathEnd:G4} mm, were left out."
            );
            growth = growth with { Notes = [.. growth.Notes, note] };
        }

        return new(
            method,
            growth,
            growth.Rows.Select(row => row.Load * row.Load * specimen.ComplianceSlope(row.Crack) / (2 * specimen.Width)),
            new("Load (N)", "Opening (mm)", record.ElasticReadings().Select(row => (row.Load, row.Opening))),
            specimen,
            elastic.RSquared < MinRSquared
                ? [Invariant($"The elastic line is poor: R² is {elastic.RSquared:F3}, below {MinRSquared}.")]
                : []
        );
    }
}
