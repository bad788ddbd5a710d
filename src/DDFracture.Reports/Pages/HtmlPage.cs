using System.Globalization;
using static System.Net.WebUtility;

namespace DDFracture.Reports;

/// <summary>
/// A report as one file, with its style and figures inside it, and a policy that forbids loading anything else.
/// </summary>
internal static class HtmlPage
{
    // A longer table may break across pages.
    private const int ShortRows = 20;

    // A figure of this many pixels fills the page; narrower ones keep their scale.
    private const double FullWidth = 1040;

    public static void Write(Stream stream, string title, IReadOnlyList<Block> blocks, ReportWarnings warnings)
    {
        using var style = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("Page.css")!);
        using var page = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        page.WriteLine(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{HtmlEncode(title)}</title>
            <style>{style.ReadToEnd()}</style>
            </head>
            <body>
            <h1>{HtmlEncode(title)}</h1>
            """
        );

        page.Write(Details([.. blocks.OfType<DetailBlock>()]));
        var signatures = blocks.OfType<SignatureBlock>().SelectMany(block => block.Roles).ToList();
        blocks = [.. blocks.Where(block => block is not (DetailBlock or SignatureBlock))];

        // The warnings come right after the leading results, before any figure or later section.
        var lead = blocks.TakeWhile((block, i) => block is not FigureBlock && (i == 0 || block is not HeadingBlock)).Count();
        string[] body = [.. blocks.Take(lead).Select(Markup), Warnings(warnings), .. blocks.Skip(lead).Select(Markup)];
        foreach (var markup in body)
        {
            page.WriteLine(markup);
        }

        page.Write(Signatures(signatures));
        page.WriteLine("</body>\n</html>");
    }

    private static string Details(List<DetailBlock> details)
    {
        var items = details.Select(detail => $"<dt>{HtmlEncode(detail.Name)}</dt><dd>{HtmlEncode(detail.Value)}</dd>");
        return details.Count == 0 ? "" : $"<dl>{string.Concat(items)}</dl>\n";
    }

    private static string Signatures(List<string> roles)
    {
        var lines = roles.Select(role =>
            $"<p><b>{HtmlEncode(role)}</b><span>Name</span><span>Date</span><span>Signature</span></p>"
        );
        return roles.Count == 0 ? "" : $"<section class=\"signatures\">{string.Concat(lines)}</section>\n";
    }

    private static string Warnings(ReportWarnings warnings)
    {
        static string Item(DoubtGroup group) =>
            $"<li><b>{ReportWarnings.Side(group.Risk)}.</b> {HtmlEncode(group.WordedFor(Audience.Customer))} "
            + $"<small>({HtmlEncode(group.Code)})</small></li>";

        var accepted = warnings.AcceptedText is { } text ? $"<p>{HtmlEncode(text)}</p>" : null;
        var items = string.Concat(DoubtGroup.Of(warnings.Open).Select(Item));
        return items == ""
            ? accepted ?? "<p>There are no warnings.</p>"
            : $"<section class=\"warnings\"><h2>Warnings</h2><ul>{items}</ul>{accepted}</section>";
    }

    private static string Markup(Block block) =>
        block switch
        {
            HeadingBlock heading => $"<h2>{HtmlEncode(heading.Text)}</h2>",
            TextBlock paragraph => $"<p>{HtmlEncode(paragraph.Text)}</p>",
            FigureBlock(var figure, var caption) => Image(figure, HtmlEncode(caption)),
            TableBlock { IsOnPage: true } table => Table(table),
            _ => "",
        };

    private static string Image(Plotting.Figure figure, string caption) =>
        Invariant($"<figure><img style=\"width: {Math.Min(100, 100 * figure.Width / FullWidth):F0}%\" alt=\"{caption}\" ")
        + $"src=\"data:image/png;base64,{Convert.ToBase64String(figure.ToPng())}\">"
        + $"<figcaption>{caption}</figcaption></figure>";

    private static string Table(TableBlock table)
    {
        List<double>[] numbers =
        [
            .. table.Header.Select((_, column) => table.Rows.Select(row => row[column]).OfType<double>().ToList()),
        ];
        var areCounts = Array.ConvertAll(numbers, column => column.Where(double.IsFinite).All(double.IsInteger));
        string Cell(string tag, object value, int column)
        {
            var text = value switch
            {
                double number when table.IsExact && !double.IsNaN(number) => Invariant($"{number:G8}"),
                double number => Rounded(number, table.IsList ? double.IsInteger(number) : areCounts[column]),
                _ => HtmlEncode((string)value),
            };
            var isNumber = value is double || (tag == "th" && numbers[column].Count > 0);
            return $"<{tag}{Class("number", isNumber)}>{text}</{tag}>";
        }

        string Row(string tag, IEnumerable<object> cells, bool isSummary) =>
            $"<tr{Class("summary", isSummary)}>{string.Concat(cells.Select((cell, column) => Cell(tag, cell, column)))}</tr>\n";

        var rows = table.Rows.Select((row, index) => Row("td", row, index >= table.Rows.Count - table.SummaryRows));
        return $"<table{Class("short", table.Rows.Count <= ShortRows)}><caption>{HtmlEncode(table.Caption)}</caption>\n"
            + $"<thead>{Row("th", table.Header, isSummary: false)}</thead>\n<tbody>\n{string.Concat(rows)}</tbody></table>";
    }

    private static string Class(string name, bool applies) => applies ? $" class=\"{name}\"" : "";

    /// <summary>Three digits, or all those before the point.</summary>
    private static string Rounded(double number, bool isCount) =>
        double.IsNaN(number)
            ? "–"
            : number.ToString(
                Math.Abs(number) switch
                {
                    var size when size == 0 || (isCount && size < 1e9) => "F0",
                    < 1e-4 or >= 1e9 => "0.00e0",
                    var size => Invariant($"F{Math.Max(0, 2 - (int)Math.Floor(Math.Log10(size)))}"),
                },
                CultureInfo.InvariantCulture
            );
}
