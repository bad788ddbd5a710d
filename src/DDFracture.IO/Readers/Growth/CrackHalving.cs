namespace DDFracture.IO;

/// <summary>
/// Settles whether readings are of one tip or from tip to tip, where their heading leaves that open. Without evidence they are
/// halved: for exponents over 2 that gives the faster rates.
/// </summary>
internal static class CrackHalving
{
    // A first reading is a stated initial crack if it lies between these multiples of it. Precracking may have added some.
    private const double LeastOfInitial = 0.9;
    private const double MostOfInitial = 1.5;

    /// <summary>The test with the cracks of one tip.</summary>
    /// <param name="test">The test, as its heading reads.</param>
    /// <param name="columns">Those of its crack.</param>
    /// <param name="specimen">Its specimen.</param>
    /// <param name="fitsOwnIntensities">Whether a test agrees with the K in its file; null if the file has none.</param>
    public static GrowthTest Settled(
        GrowthTest test,
        CrackColumns columns,
        Specimen specimen,
        Func<GrowthTest, bool?> fitsOwnIntensities
    )
    {
        if (columns.IsSettled)
        {
            return test;
        }

        var written = test with { Cracks = test.Cracks.Column(crack => crack / columns.Share) };
        var halved = test with { Cracks = written.Cracks.Column(crack => crack / 2) };
        var first = test.Rows.Min(row => written.Cracks[row]);
        var whole = StatedNumber.Find(test.Table, ["2a0", "2a₀", "initial2a"], UnitSet.Length);
        var startsAsWhole = specimen.Traits.CrackFronts == 2 && first > LeastOfInitial * whole?.Value;
        if (columns.Share == 1 && !startsAsWhole)
        {
            return test;
        }

        bool CanBe(GrowthTest each) =>
            test.Rows.All(row => each.Cracks[row] >= specimen.MinCrack && each.Cracks[row] <= specimen.PathEnd);
        bool? Fits(GrowthTest each) => CanBe(each) ? fitsOwnIntensities(each) : null;

        var half = StatedNumber.Find(test.Table, ["a0", "a₀"], UnitSet.Length);
        var (isHalved, evidence) = (Fits(written), Fits(halved)) switch
        {
            _ when !CanBe(written) => (true, "it would not fit the specimen otherwise"),
            (true, not true) => (false, "that fits the file's own K"),
            (false, true) => (true, "that fits the file's own K"),
            _ when startsAsWhole => (true, $"it starts no shorter than {whole!.Place}"),
            _ when first < LeastOfInitial * whole?.Value => (false, $"it starts shorter than {whole!.Place}"),
            _ when first / half?.Value is > LeastOfInitial and < MostOfInitial => (false, $"it starts at {half!.Place}"),
            _ => (true, "its heading says so. If it is that of one tip, choose it as the crack"),
        };
        var taken = isHalved ? "the length from tip to tip, and halved" : "the crack of one tip";
        test.Table.Note($"{columns.Parts[0].Column.Label} was taken for {taken}, since {evidence}.");
        return isHalved ? halved : written;
    }
}
