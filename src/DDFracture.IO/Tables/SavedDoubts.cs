using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace DDFracture.IO;

/// <summary>
/// The column in which saved data keep their doubts, one to a row from the top, as JSON. They are about the whole file, and not
/// about their row.
/// </summary>
internal static class SavedDoubts
{
    public const string Name = "doubts";

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    /// <summary>A row's cell. Where there are more doubts than rows, they go round again.</summary>
    public static string Cell(IReadOnlyList<Doubt> doubts, int row, int rowCount)
    {
        var cell = "";
        for (var next = row; next < doubts.Count; next += rowCount)
        {
            cell += JsonSerializer.Serialize(Entry.Of(doubts[next]), Options);
        }

        return cell;
    }

    public static bool IsOurs(Column column) =>
        column.Name.Text == Name && column.FirstTextRow is { } row && column.TextAt(row)!.StartsWith('{');

    /// <summary>The doubts in a table, in the order in which they were saved.</summary>
    public static IEnumerable<Doubt> In(TableContent table) =>
        table
            .Columns.Where(IsOurs)
            .SelectMany(column => Enumerable.Range(0, table.Lines.Count).Select(column.TextAt).OfType<string>())
            .SelectMany(cell => Read(cell).Index())
            .OrderBy(each => each.Index)
            .Select(each => each.Item);

    private static List<Doubt> Read(string cell)
    {
        var doubts = new List<Doubt>();
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(cell), new JsonReaderOptions { AllowMultipleValues = true });
        try
        {
            while (reader.Read())
            {
                doubts.Add(JsonSerializer.Deserialize<Entry>(ref reader, Options)?.ToDoubt() ?? throw new JsonException());
            }
        }
        catch (JsonException)
        {
            // An edited cell still says something, and a doubt is never lost.
            doubts.Add(Catalogue.Own.Raise(cell));
        }

        return doubts;
    }

    /// <summary>A doubt as it is saved. Its remedy is left out if it is the catalogue's.</summary>
    private sealed record Entry(string Code, Risk Risk, string Subject, string Finding, Remedy? Remedy = null)
    {
        public static Entry Of(Doubt doubt)
        {
            var isUsual = doubt.Remedy == Catalogue.Find(doubt.Code)?.Remedy;
            return new(doubt.Code, doubt.Risk, doubt.Subject, doubt.Finding, isUsual ? null : doubt.Remedy);
        }

        public Doubt ToDoubt() => new(Code, Risk, Subject, Finding, Remedy ?? Catalogue.Find(Code)?.Remedy ?? Remedy.None);
    }
}
