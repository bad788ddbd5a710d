using System.Globalization;
using nietras.SeparatedValues;

namespace DDFracture.Cli.Tests;

internal static class CsvNumbers
{
    /// <summary>The columns of a CSV text, by another reader than ours. A cell that is no number is NaN.</summary>
    public static Dictionary<string, List<double>> In(string text)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromText(text);
        var columns = reader.Header.ColNames.ToDictionary(name => name, _ => new List<double>());
        foreach (var row in reader)
        {
            foreach (var (name, values) in columns)
            {
                values.Add(double.TryParse(row[name].Span, CultureInfo.InvariantCulture, out var value) ? value : double.NaN);
            }
        }

        return columns;
    }
}
