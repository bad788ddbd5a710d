using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace DDFracture.IO;

/// <summary>A summary as JSON.</summary>
internal static class ResultJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Save(string path, Summary summary) => Save(path, Of(summary), summary);

    public static string Save(string path, IReadOnlyList<Summary> series)
    {
        var json = new JsonObject
        {
            { "is_lower_bound", series.Any(summary => summary.IsLowerBound) },
            { "doubts", List(DoubtList.Of(series), Of) },
            { "results", List(series, Of) },
        };
        return Save(path, json, DoubtList.Of(series));
    }

    private static string Save(string path, JsonObject json, IDoubted source)
    {
        RunContext.Current.Warn(source.Doubts);
        return RunContext.Current.Files.Write(path, stream => JsonSerializer.Serialize(stream, json, Options));
    }

    private static JsonObject Of(Summary summary) =>
        new(summary.Facts.Select(Entry).Prepend(new("title", summary.Title)))
        {
            { "is_lower_bound", summary.IsLowerBound },
            { "lower_bounds", List(summary.Facts.Where(fact => fact.IsLowerBound), fact => fact.Key) },
            { "doubts", List(summary.Doubts, Of) },
            { "text", List(summary.Sentences, sentence => sentence.Text) },
            { "notes", List(summary.Notes, note => note) },
            { "legend", List(summary.Legend, line => line) },
            { "inputs", new JsonObject(summary.Inputs.Select(Entry)) },
            { "columns", Of(summary.Columns) },
            { "tables", new JsonObject(summary.SideTables.Select(Entry)) },
        };

    private static JsonObject Of(Doubt doubt) =>
        new()
        {
            { "code", doubt.Code },
            { "risk", DoubtLine.NameOf(doubt.Risk) },
            { "subject", doubt.Subject },
            { "message", doubt.Message },
        };

    private static JsonObject Of(IEnumerable<ResultColumn> columns) =>
        new(columns.Select(column => new KeyValuePair<string, JsonNode?>(column.Key, List(column.Values, Value))));

    private static KeyValuePair<string, JsonNode?> Entry(Fact fact) => new(fact.Key, Value(fact.Value));

    private static KeyValuePair<string, JsonNode?> Entry(ResultTable table) =>
        new(table.Name.ToLowerInvariant().Replace(' ', '_').Replace('-', '_'), Of(table.Columns()));

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);

    /// <summary>JSON has no infinity. As a word, it cannot be taken for a missing value or for zero.</summary>
    private static JsonNode? Value(object value) =>
        value switch
        {
            _ when Fact.IsMissing(value) => null,
            double number when double.IsFinite(number) => number,
            bool answer => answer,
            _ => Invariant($"{value}"),
        };
}
