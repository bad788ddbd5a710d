using System.Globalization;
using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>A handbook's table of rates, which has a column of ΔK or of da/dN for each load ratio.</summary>
internal static partial class RatioColumns
{
    /// <summary>The table as it is read for each ratio, or only for a given one; none if it is no such table.</summary>
    public static List<(Conversion Table, double Ratio)> Of(Conversion table, double? given)
    {
        var ratios = table.Content.Columns.Where(column => RatioOf(column) is not null).ToList();
        if (ratios.Count < 2)
        {
            return [];
        }

        var sharesRates = table.Choices.Candidates(Quantity.GrowthRate).Any(role => !ratios.Contains(role.Column));
        var quantity = sharesRates ? Quantity.IntensityRange : Quantity.GrowthRate;
        var chosen = table.Choices.Chosen.GetValueOrDefault(quantity);
        ratios.ForEach(column => table.Use(column));
        if (given is { } ratio)
        {
            ratios.RemoveAll(column => Math.Abs(RatioOf(column)!.Value - ratio) > NominalRatios.Tolerance);
            ratios.RemoveAll(column => chosen is not null && column != chosen.Column);
        }

        if (ratios is [] || ratios.DistinctBy(RatioOf).Count() < ratios.Count)
        {
            throw table.Fault(
                "its headings name load ratios, but not one column for each that is wanted. Check the ratio, or use WithoutColumn."
            );
        }

        // The unit that was given for one of the columns holds for all.
        ColumnChoices With(Column column) =>
            chosen is { Given: not null }
                ? table.Choices with { Chosen = table.Choices.Chosen.SetItem(quantity, chosen with { Column = column }) }
                : table.Choices.With(quantity, column, unit: null);

        return ratios.ConvertAll(column => (table.Part(With(column)), RatioOf(column)!.Value));
    }

    private static double? RatioOf(Column column) =>
        Ratio().Match(column.Name.Text.Replace('−', '-').Replace(',', '.')) is { Success: true } match
            ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;

    [GeneratedRegex(@"(?<!\p{L})R ?= ?([-+]?[0-9]*\.?[0-9]+)")]
    private static partial Regex Ratio();
}
