using System.Globalization;
using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using DDFracture.IO;
using DDFracture.Reports;
using nietras.SeparatedValues;

namespace DDFracture.Cli.Tests;

/// <summary>The files of a result, read back by other readers than ours.</summary>
public abstract class ResultFixture : ToolFixture
{
    protected static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    protected static JsonObject JsonIn(string file) => JsonNode.Parse(File.ReadAllText(file))!.AsObject();

    protected static Dictionary<string, List<string>> CsvIn(string file)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(file);
        var columns = reader.Header.ColNames.ToDictionary(name => name, _ => new List<string>());
        foreach (var row in reader)
        {
            foreach (var (name, cells) in columns)
            {
                cells.Add(row[name].ToString());
            }
        }

        return columns;
    }

    protected JsonObject Json(IResult result) => JsonIn(result.SaveJson(Folder["result.json"]));

    protected Dictionary<string, List<string>> Csv(IResult result) => CsvIn(result.SaveCsv(Folder["result.csv"]));

    protected string Page(IResult result) => Page(new Report("title").WithResult(result));

    protected string Page(Report report) => WebUtility.HtmlDecode(File.ReadAllText(report.Save(Folder["result.html"])));

    /// <summary>The rows of all sheets, each cell as it is stored.</summary>
    protected List<string[]> WorkbookRows(IResult result)
    {
        static IEnumerable<XElement> Named(XContainer parent, string name) =>
            parent.Descendants().Where(element => element.Name.LocalName == name);

        using var book = ZipFile.OpenRead(new Report("title").WithResult(result).Save(Folder["result.xlsx"]));
        return
        [
            .. book
                .Entries.Where(entry => entry.FullName.Contains("worksheets/", StringComparison.Ordinal))
                .SelectMany(entry => Named(XDocument.Load(entry.Open()), "row"))
                .Select(row => Named(row, "c").Select(cell => cell.Value).ToArray()),
        ];
    }
}
