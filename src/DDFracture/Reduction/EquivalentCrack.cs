namespace DDFracture;

/// <summary>Reduction without crack readings: each row's crack is the one that has its compliance.</summary>
internal static class EquivalentCrack
{
    private const double MinRSquared = 0.995;

    // The given and the equivalent initial crack clash if both they and their compliances differ by more than this.
    private const double NotableShare = 0.02;

    /// <param name="method">The method's name.</param>
    /// <param name="record">The test.</param>
    /// <param name="specimen">The specimen.</param>
    /// <param name="minGrowth">As in <see cref="Reduction"/>.</param>
    /// <param name="offset">What the method adds to the real crack.</param>
    /// <param name="doubt">A doubt about the specimen's constants.</param>
    public static ReducedTest Reduce(string method, TestRecord record, Specimen specimen, double minGrowth, double offset = 0, string? doubt = null)
    {
        var line = Guard.NotNull(record).ElasticLine();
        var elastic = record.Elastic!;
        var crackAt = new MonotoneInverse(specimen.Compliance, Math.Max(specimen.MinCrack, 1e-9 * specimen.PathEnd), specimen.PathEnd);
        var given = record.HasInitialCrack ? record.InitialCrack + offset : double.NaN;
        var ratio = given >= specimen.MinCrack && given <= specimen.PathEnd ? specimen.Compliance(given) / elastic.Compliance : double.NaN;
        var agree = Math.Abs(ratio - 1) <= elastic.Uncertainty;
        if (!agree && (elastic.Compliance <= crackAt.Least || elastic.Compliance >= crackAt.Greatest))
        {
            throw new ArgumentException(
                Invariant($"{record.Name} has an elastic compliance of {line.Slope:G4} mm/N, but no crack gives the specimen that: ")
                    + Invariant($"it ranges from {crackAt.Least:G4} to {crackAt.Greatest:G4} mm/N."),
                nameof(record)
            );
        }

        // At low load δ / P is mostly noise, so rows count only from the end of the elastic range.
        var loaded = record.Readings.Slice(elastic.End - 1, record.Readings.Count);
        var usable = loaded.Keep(i => loaded[i].Load > 0 && loaded[i].Opening / loaded[i].Load < crackAt.Greatest);
        var cracks = usable.Column(row => crackAt.At(row.Opening / row.Load));
        var readings = new RowView<CrackReading>(cracks.Length, i => new(usable[i].Time, usable[i].Opening, usable[i].Load, cracks[i]));
        var initialCrack = agree ? given : crackAt.At(elastic.Compliance);
        var growth = GrowthRows.Of(record, readings, initialCrack, minGrowth, row => elastic.IsLeftBy(row.Opening, row.Load));
        if (loaded.Count > usable.Count)
        {
            var note = Invariant($"{loaded.Count - usable.Count} rows without load, or with a crack past {specimen.PathEnd:G4} mm, were left out.");
            growth = growth with { Notes = [.. growth.Notes, note] };
        }

        var modulus = specimen.Modulus * (double.IsNaN(ratio) ? 1 : ratio);
        var clash = record.HasInitialCrack && !agree && !(Math.Abs(ratio - 1) <= NotableShare) && Math.Abs(initialCrack / given - 1) > NotableShare;
        return new(
            method,
            growth,
            row => specimen.EnergyReleaseRate(row.Load, row.Crack),
            new("Load (N)", "Opening (mm)", elastic.Rows.View(row => (row.Load, row.Opening))),
            new(specimen, modulus, offset),
            [
                doubt,
                clash
                    ? Invariant($"The initial crack was given as {record.InitialCrack:G5} mm, but the elastic slope gives {initialCrack - offset:G5} mm, which was used")
                        + (double.IsNaN(ratio * modulus) ? "" : Invariant($"; the two would agree with a modulus of {modulus:G5} MPa"))
                        + ". G and every crack length depend on it. Check the modulus, the sizes and the machine's compliance."
                    : null,
                line.RSquared < MinRSquared
                    ? Invariant($"The elastic line is poor: R² is {line.RSquared:F3}, below {MinRSquared}. Every crack length rests on it; see WithElasticRange.")
                    : null,
            ]
        );
    }
}
