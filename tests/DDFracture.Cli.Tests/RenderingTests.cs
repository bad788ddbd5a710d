using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DDFracture.IO;
using DDFracture.Parts;

namespace DDFracture.Cli.Tests;

/// <summary>The text, the JSON, the CSV and the report of every kind of result agree.</summary>
public partial class RenderingTests : ResultFixture
{
    private static readonly IReadOnlyList<IResult> Results = ResultSamples.All();

    public static TheoryData<string> Kinds =>
        [
            .. new[] { typeof(IResult), typeof(Part), typeof(Table), typeof(Reports.Report) }
                .SelectMany(type => type.Assembly.GetExportedTypes())
                .Where(type => type.IsSealed && type.IsAssignableTo(typeof(IResult)))
                .Select(type => type.Name),
        ];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void All_renderings_of_a_result_agree(string kind)
    {
        var samples = Results.Where(result => result.GetType().Name == kind).ToList();

        Assert.True(samples.Count > 0, $"Add a {kind} to {nameof(ResultSamples)}.");
        foreach (var result in samples)
        {
            var (json, page, rows, csv) = (Json(result), Page(result), WorkbookRows(result), Csv(result));
            Assert.All(result.Summary.Facts, fact => IsInBoth(fact, json, rows));
            Assert.All(result.Summary.Inputs, fact => IsInBoth(fact, json["inputs"]!.AsObject(), rows));
            HasEveryPrintedNumber(json, result);
            HasTheColumnsOf(json, csv);
            MarksItsBounds(result, json, page, csv);
            StatesItsDoubts(result, json, page, rows);
        }
    }

    [Fact]
    public void Each_kind_that_can_be_a_bound_is_tried_as_one()
    {
        var bounds = Results.Where(result => result.Summary.IsLowerBound).Select(result => result.GetType().Name);

        Assert.Equal(
            ["FlawLife", "FlawStrength", "History", "Life", "LifeLeft", "RampResponse", "ScatterBand", "Strength"],
            bounds.Distinct().Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Every_key_ends_in_its_unit()
    {
        static string InKey(string unit) =>
            unit switch
            {
                "°" => "deg",
                "1/(N·mm²)" => "per_Nmm2",
                _ => unit.Replace("/", "_per_").Replace("√", "_sqrt_").Replace("·", ""),
            };

        Assert.All(Results.SelectMany(result => result.Summary.Facts.Concat(result.Summary.Inputs)), fact =>
        {
            Assert.Matches("^[A-Za-z0-9_]+$", fact.Key);
            Assert.EndsWith(InKey(fact.Unit), fact.Key, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void The_longest_crack_is_a_bound_if_every_known_one_carries_the_load()
    {
        var panel = Specimen.MiddleTension(modulus: 72_000, thickness: 2, panelWidth: 600, height: 1200);
        var toughness = ResistanceData.FromToughness(900, modulus: 72_000);
        IEnumerable<string> Bounds(double load) =>
            from fact in Strength.AtLongestCrack(panel, toughness, load).Summary.Facts
            where fact.IsLowerBound
            select fact.Key;

        Assert.Contains("initial_crack_mm", Bounds(load: 1));
        Assert.Empty(Bounds(load: 50_000));
    }

    private static void IsInBoth(Fact fact, JsonObject json, List<string[]> rows)
    {
        Assert.True(json.TryGetPropertyValue(fact.Key, out var saved), fact.Key);
        var cells = rows.Where(row => row.Length == 2 && row[0] == fact.Heading).Select(row => row[1]).ToList();
        switch (fact.Value)
        {
            case double.NaN or "":
                Assert.Null(saved);
                break;
            case double number:
                Assert.Equal(number, Parse(saved!.ToString()));
                Assert.Contains(number, cells.Select(Parse));
                break;
            case bool answer:
                Assert.Equal(answer, (bool)saved!);
                Assert.Contains(answer ? "yes" : "no", cells);
                break;
            default:
                Assert.Equal(fact.Value, (string?)saved);
                Assert.Contains((string)fact.Value, cells);
                break;
        }
    }

    /// <summary>Each measured number of the text is the rounding of one that the JSON holds as a number.</summary>
    private static void HasEveryPrintedNumber(JsonObject json, IResult result)
    {
        static IEnumerable<double> NumbersIn(JsonNode? node) =>
            node switch
            {
                JsonObject members => members.SelectMany(member => NumbersIn(member.Value)),
                JsonArray items => items.SelectMany(NumbersIn),
                JsonValue value when value.TryGetValue(out double number) => [Math.Abs(number)],
                _ => [],
            };

        // Doubts, notes, the names of checks and the reason why a run ended are messages, which the JSON holds as text.
        string[] messages =
        [
            .. result.Doubts.Select(doubt => $"{doubt}"),
            .. result.Summary.Notes,
            .. json["tables"]!["checks"]?["check"]!.AsArray().Select(name => $"{name}") ?? [],
            .. result is History history ? [history.Reason] : Array.Empty<string>(),
        ];
        var measured = Decimals().Matches(messages.Aggregate($"{result}", (text, message) => text.Replace(message, "")));
        var saved = NumbersIn(json).ToList();

        Assert.DoesNotContain("Key = ", result.ToString(), StringComparison.Ordinal);
        Assert.All(measured, printed =>
        {
            var exponent = printed.Groups["exponent"].Success ? Parse(printed.Groups["exponent"].Value) : 0;
            var lastDigit = Math.Pow(10, exponent - printed.Groups["decimals"].Length);
            Assert.Contains(saved, number => Math.Abs(number - Parse(printed.Value)) <= 0.51 * lastDigit);
        });
    }

    private static void HasTheColumnsOf(JsonObject json, Dictionary<string, List<string>> csv)
    {
        static string Cell(JsonNode? value) =>
            value?.GetValueKind() switch
            {
                null => "",
                JsonValueKind.True => "yes",
                JsonValueKind.False => "no",
                JsonValueKind.Number => ((double)value).ToString(CultureInfo.InvariantCulture),
                _ => (string)value!,
            };

        var columns = json["columns"]!.AsObject();
        JsonNode? ValueOrInput(string key) => json.ContainsKey(key) ? json[key] : json["inputs"]![key];
        Assert.All(csv.Keys.Except(["is_lower_bound", "test", "warnings"]), key =>
            Assert.Equal(columns.Count > 0 ? columns[key]!.AsArray().Select(Cell) : [Cell(ValueOrInput(key))], csv[key])
        );
    }

    private static void MarksItsBounds(IResult result, JsonObject json, string page, Dictionary<string, List<string>> csv)
    {
        var bounds = result.Summary.Facts.Where(fact => fact.IsLowerBound).ToList();
        var isBound = bounds.Count > 0;

        Assert.Equal(isBound, (bool)json["is_lower_bound"]!);
        Assert.Equal(bounds.Select(fact => fact.Key), json["lower_bounds"]!.AsArray().Select(key => (string?)key));
        Assert.Equal(isBound, csv.Keys.Last() == "is_lower_bound" && csv["is_lower_bound"].TrueForAll(cell => cell == "1"));
        Assert.Equal(bounds.Count, page.Split(", at least (").Length - 1);
        Assert.Equal(isBound, BoundWords().IsMatch(result.ToString()!.Split('\n')[0]));
    }

    private static void StatesItsDoubts(IResult result, JsonObject json, string page, List<string[]> rows)
    {
        Assert.Equal(
            result.Doubts.OrderBy(doubt => doubt.Risk).Select(doubt => $"{doubt}"),
            result.ToString()!.Split('\n').TakeLast(result.Doubts.Count)
        );
        Assert.Equal(
            from doubt in result.Doubts
            select $"{doubt.Code}|{doubt.Risk.ToString().ToLowerInvariant()}|{doubt.Subject}|{doubt.Message}",
            json["doubts"]!.AsArray().Select(doubt => $"{doubt!["code"]}|{doubt["risk"]}|{doubt["subject"]}|{doubt["message"]}")
        );
        Assert.All(result.Doubts, doubt =>
        {
            Expect.Mentions(page, $"({doubt.Code})");
            Assert.Contains(rows, row => row.Contains(doubt.Code));
        });
    }

    [GeneratedRegex(@"\d+\.(?<decimals>\d+)(E(?<exponent>[-+]\d+))?")]
    private static partial Regex Decimals();

    [GeneratedRegex("at least|no failure")]
    private static partial Regex BoundWords();
}
