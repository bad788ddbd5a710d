using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>Where the dimensions of a series come from.</summary>
/// <param name="Shared">Those of the command line.</param>
/// <param name="Sheet">Those of single specimens, which come first.</param>
/// <param name="Kind">The kind of specimen, as in <see cref="StatedKind"/>.</param>
internal sealed record SeriesSizes(Dictionary<Dimension, double> Shared, SpecimenSheet? Sheet, string Kind)
{
    /// <param name="file">The specimen's file.</param>
    /// <param name="name">Its name in the report.</param>
    /// <param name="label">Its label, if the file holds several.</param>
    public SpecimenSizes Of(string file, string name, string? label = null)
    {
        var row = (label is null ? null : Sheet?.ForSpecimen(label)) ?? Sheet?.For(file);
        foreach (var dimension in Shared.Keys.Where(dimension => row?.Sizes.ContainsKey(dimension) == true))
        {
            RunContext.Current.Tell($"{dimension.Option} is not used where the specimen sheet has a value of its own.");
        }

        var values = (row?.Sizes ?? []).Concat(Shared).DistinctBy(size => size.Key).ToDictionary();
        var doubts = Sheet is null ? [] : DoubtsOf(Sheet, row, name, values);
        return new(file, row, values, Kind, DoubtList.None.And(doubts.Select(doubt => doubt?.About(name))));
    }

    private Doubt?[] DoubtsOf(SpecimenSheet sheet, SheetRow? row, string name, Dictionary<Dimension, double> values)
    {
        const string Missing =
            "The specimen sheet has no row for it, so the dimensions given for the whole series "
            + "were used. Its results depend on them.";
        return row is null
            ? [ReductionDoubt.NotInSheet.Raise(Missing)]
            : [.. FilledIn(sheet, row, name), .. Contradictions(sheet, row, values)];
    }

    /// <summary>An empty net thickness may as well mean that the specimen has no grooves.</summary>
    private IEnumerable<Doubt> FilledIn(SpecimenSheet sheet, SheetRow row, string name)
    {
        foreach (var dimension in sheet.Dimensions.Intersect(Shared.Keys).Except(row.Sizes.Keys))
        {
            if (dimension == Dimension.NetThickness)
            {
                var finding =
                    Invariant(
                        $"Its net thickness is empty in the sheet, so that of the series, {Shared[dimension]} mm, was used. "
                    ) + "If it has no side grooves, its results are too high.";
                yield return ReductionDoubt.NotInSheet.Raise(finding).WithRisk(Risk.Unsafe).WithRemedy(new("Fill in the cell."));
            }
            else
            {
                RunContext.Current.Tell($"{dimension.Option} was used for {name}, whose cell in the specimen sheet is empty.");
            }
        }
    }

    private IEnumerable<Doubt?> Contradictions(SpecimenSheet sheet, SheetRow row, Dictionary<Dimension, double> values)
    {
        foreach (var (name, cell) in sheet.OtherColumns.Zip(row.Others))
        {
            var (place, text) = ($"'{name.Text}' in the specimen sheet", Invariant($"{cell}"));
            yield return SpecimenStatements.KindIn(place, name.Stem, text)?.Against(Kind);
            if (SpecimenStatements.TellsOfGrooves(name.Text, text) && !values.ContainsKey(Dimension.NetThickness))
            {
                yield return new StatedSpecimen { Grooves = place }.GroovesLeftOut();
            }
        }
    }
}
