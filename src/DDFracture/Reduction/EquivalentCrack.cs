namespace DDFracture;

/// <summary>Reduction without crack readings: each row's crack is the one that has its compliance.</summary>
internal static class EquivalentCrack
{
    // The given and the equivalent initial crack clash if both they and their compliances differ by more than this.
    private static double NotableShare => ReductionDoubt.InitialCrackOffSlope.Limit;

    /// <param name="method">The method's name.</param>
    /// <param name="record">The test.</param>
    /// <param name="specimen">The specimen.</param>
    /// <param name="minGrowth">As in <see cref="Reduction"/>.</param>
    /// <param name="offset">What the method adds to the real crack.</param>
    /// <param name="doubt">A doubt about the specimen's constants.</param>
    public static ReducedTest Reduce(
        string method,
        TestRecord record,
        Specimen specimen,
        double minGrowth,
        double offset = 0,
        Doubt? doubt = null
    )
    {
        _ = Guard.NotNull(record).ElasticLine();
        var (compliance, crackAt) = Measure(record, specimen);
        var given = record.HasInitialCrack ? record.InitialCrack + offset : double.NaN;
        var expected = given >= specimen.MinCrack && given <= specimen.PathEnd ? compliance(given) : double.NaN;
        var elastic = RangeBeforeGrowth(record, expected);
        var line = elastic.Line;
        var ratio = expected / elastic.Compliance;
        var agree = elastic.Has(expected);
        if (!agree && (elastic.Compliance <= crackAt.Least || elastic.Compliance >= crackAt.Greatest))
        {
            throw new ArgumentException(
                Invariant(
                    $"{record.Name} has an elastic compliance of {line.Slope:G4} mm/N, but no crack gives the specimen that: "
                ) + Invariant($"it ranges from {crackAt.Least:G4} to {crackAt.Greatest:G4} mm/N."),
                nameof(record)
            );
        }

        // At low load δ / P is mostly noise, so rows count only from the end of the elastic range.
        var loaded = record.Readings.Slice(elastic.End - 1, record.Readings.Count);
        var usable = loaded.Keep(i => loaded[i].Load > 0 && loaded[i].Opening / loaded[i].Load < crackAt.Greatest);
        var cracks = usable.Column(row => crackAt.At(row.Opening / row.Load));
        var readings = new RowView<CrackReading>(cracks.Length, i =>
            new(usable[i].Time, usable[i].Opening, usable[i].Load, cracks[i])
        );
        var initialCrack = agree ? given : crackAt.At(elastic.Compliance);
        var growth = GrowthRows.Of(
            record,
            readings,
            initialCrack,
            minGrowth,
            hasGrown: row => elastic.IsLeftBy(row.Opening, row.Load),
            showsNoGrowth: row => row.Opening <= (1 + 1e-6) * elastic.Line.At(row.Load)
        );
        if (loaded.Count > usable.Count)
        {
            var note = Invariant(
                $"{loaded.Count - usable.Count} rows without load, or with a crack past {specimen.PathEnd:G4} mm, were left out."
            );
            growth = growth with { Notes = [.. growth.Notes, note] };
        }

        var modulus = specimen.Modulus * (double.IsNaN(ratio) ? 1 : ratio);
        var clash =
            record.HasInitialCrack
            && !agree
            && !(Math.Abs(ratio - 1) <= NotableShare)
            && Math.Abs(initialCrack / given - 1) > NotableShare;
        return new(
            method,
            growth,
            row => specimen.EnergyReleaseRate(row.Load, row.Crack),
            new("Load (N)", "Opening (mm)", elastic.Rows.View(row => (row.Load, row.Opening))),
            new(specimen, modulus, offset) { CrackKind = CrackKind.Equivalent },
            [doubt, clash ? OffSlope(record.InitialCrack, initialCrack - offset, ratio * specimen.Modulus) : null, PoorLine(line)]
        );
    }

    /// <summary>The points of a record that holds only growth, with nothing to check the specimen against.</summary>
    public static ResistanceData Points(TestRecord record, Specimen specimen)
    {
        var (_, crackAt) = Measure(record, specimen);
        var rows = record.FirstLoadingReadings().Where(row => row.Load > 0).ToList();
        var inside = rows.FindAll(row => row.Opening / row.Load > crackAt.Least && row.Opening / row.Load < crackAt.Greatest);
        var cracks =
            inside.Count > 0
                ? inside.Column(row => crackAt.At(row.Opening / row.Load))
                : throw new ArgumentException(
                    $"No row of {record.Name} has a compliance that a crack gives the specimen. Check its modulus and sizes.",
                    nameof(record)
                );
        Doubt?[] doubts =
        [
            GaugeDoubt(record, specimen),
            inside.Count < rows.Count
                ? ReductionDoubt.RowsOutsideSpecimen.Raise(
                    Invariant($"{rows.Count - inside.Count} rows have a compliance that no crack gives the specimen, ")
                        + "and were left out."
                )
                : null,
            cracks.Min() < (1 - NotableShare) * record.InitialCrack
                ? ReductionDoubt.InitialCrackOffSlope.Raise(
                    Invariant($"The shortest equivalent crack, {cracks.Min():G4} mm, is behind the initial crack of ")
                        + Invariant($"{record.InitialCrack:G4} mm, so the specimen is softer than the test and G is off.")
                )
                : null,
        ];
        var data = ResistanceData
            .FromExtension(
                cracks.Select(crack => crack - record.InitialCrack),
                inside.Zip(cracks, (row, crack) => specimen.EnergyReleaseRate(row.Load, crack))
            )
            .WithSource(record.Name);
        return data.WithFacts(_ => specimen.FactsOfTest(record.InitialCrack, cracks.Max()))
            .WithCrackKind(CrackKind.Equivalent)
            .WithDoubts(DoubtList.Of(record, specimen).And(doubts.Select(doubt => doubt?.About(record.Name))));
    }

    public static Doubt? GaugeDoubt(TestRecord record, Specimen specimen)
    {
        if (record.IsGauge && !specimen.HasGauge)
        {
            return RecordDoubt.GaugeAsLoadLine.Raise(
                "The opening is that of a gauge (CMOD), but was taken for the load line's, which gives a wrong G and peak."
            );
        }

        return record.MayBeGauge && specimen.HasGauge
            ? RecordDoubt.AmbiguousGauge.Raise(
                "The crack opening (COD) was taken for the load line's. If its gauge sat at the crack's mouth, G is far too high."
            )
            : null;
    }

    /// <param name="record">A test with an elastic range.</param>
    /// <param name="expected">The compliance of the given initial crack; NaN if there is none.</param>
    private static ElasticRange RangeBeforeGrowth(TestRecord record, double expected)
    {
        var found = record.Elastic!;
        var isTooSoft = !record.HasOwnElasticRange && expected < found.Compliance && !found.Has(expected);
        return isTooSoft ? found.BelowWith(expected, record.Readings, record.PeakLoad) ?? found : found;
    }

    /// <param name="given">The initial crack that was given.</param>
    /// <param name="used">The one that has the elastic compliance.</param>
    /// <param name="modulus">The modulus at which they would agree; NaN if there is none.</param>
    private static Doubt OffSlope(double given, double used, double modulus) =>
        ReductionDoubt.InitialCrackOffSlope.Raise(
            Invariant($"The initial crack was given as {given:G5} mm, but the elastic slope gives {used:G5} mm, which was used")
                + (double.IsNaN(modulus) ? "" : Invariant($"; the two would agree with a modulus of {modulus:G5} MPa"))
                + ". G and every crack length depend on it."
        );

    private static Doubt? PoorLine(LineFit line) =>
        line.RSquared < ReductionDoubt.PoorElasticLine.Limit
            ? ReductionDoubt.PoorElasticLine.Raise(
                Invariant($"The elastic line is poor: R² is {line.RSquared:F3}, below {ReductionDoubt.PoorElasticLine.Limit}. ")
                    + "Every crack length rests on it."
            )
            : null;

    /// <summary>What the record's opening over its load is on the specimen, and the crack at which it has a value.</summary>
    private static (Func<double, double> Compliance, MonotoneInverse CrackAt) Measure(TestRecord record, Specimen specimen)
    {
        Func<double, double> compliance = record.IsOfGaugeOn(specimen) ? specimen.GaugeCompliance : specimen.Compliance;
        var crackAt = new MonotoneInverse(compliance, Math.Max(specimen.MinCrack, 1e-9 * specimen.PathEnd), specimen.PathEnd);
        return crackAt.Grows
            ? (compliance, crackAt)
            : throw new ArgumentException(
                "The gauge does not open steadily as the crack grows, so it tells no crack length. Put it across the crack.",
                nameof(specimen)
            );
    }
}
