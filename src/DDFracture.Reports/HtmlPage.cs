using System.Globalization;
using static System.Net.WebUtility;

namespace DDFracture.Reports;

/// <summary>A report as one file, with its style and figures inside it, and a policy that forbids loading anything else.</summary>
internal static class HtmlPage
{
    // A longer table may break across pages.
    private const int ShortRows = 20;

    public static void Write(Stream stream, string title, IReadOnlyList<Block> blocks, IReadOnlyList<string> warnings)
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

        // The warnings come right after the leading results, before any figure or later section.
        var lead = blocks.TakeWhile((block, i) => block is not FigureBlock && (i == 0 || block is not HeadingBlock)).Count();
        var doubts =
            $"<section class=\"warnings\"><h2>Warnings</h2><ul>{string.Concat(warnings.Select(warning => $"<li>{HtmlEncode(warning)}</li>"))}</ul></section>";
        foreach (
            var markup in blocks
                .Take(lead)
                .Select(Markup)
                .Append(warnings.Count > 0 ? doubts : "<p>There are no warnings.</p>")
                .Concat(blocks.Skip(lead).Select(Markup))
        )
        {
            page.WriteLine(markup);
        }

        page.WriteLine("</body>\n</html>");
    }

    private static string Markup(Block block) =>
        block switch
        {
            HeadingBlock heading => $"<h2>{HtmlEncode(heading.Text)}</h2>",
            TextBlock paragraph => $"<p>{HtmlEncode(paragraph.Text)}</p>",
            FigureBlock(var figure, var caption) => Invariant(
                $"<figure><img style=\"width: {Math.Min(100, figure.Width / 10.4):F0}%\" "
            )
                + $"alt=\"{HtmlEncode(caption)}\" src=\"data:image/png;base64,{Convert.ToBase64String(figure.ToPng())}\"><figcaption>{HtmlEncode(caption)}</figcaption></figure>",
            TableBlock { IsOnPage: true } table => Table(table),
            _ => "",
        };

    private static string Table(TableBlock table)
    {
        string[] classes =
        [
            .. table.Header.Select((_, column) => table.Rows.Any(row => row[column] is double) ? " class=\"number\"" : ""),
        ];
        bool[] areCounts =
        [
            .. table.Header.Select(
                (_, column) =>
                    table.Rows.All(row =>
                        row[column] is not double number || !double.IsFinite(number) || double.IsInteger(number)
                    )
            ),
        ];
        var header = string.Concat(table.Header.Select((name, column) => $"<th{classes[column]}>{HtmlEncode(name)}</th>"));
        var rows = table.Rows.Select(
            (row, index) =>
                (index < table.Rows.Count - table.SummaryRows ? "<tr>" : "<tr class=\"summary\">")
                + string.Concat(
                    row.Select(
                        (cell, column) =>
                            $"<td{classes[column]}>{(cell is double number ? Rounded(number, areCounts[column]) : HtmlEncode((string)cell))}</td>"
                    )
                )
                + "</tr>\n"
        );
        return $"<table{(table.Rows.Count <= ShortRows ? " class=\"short\"" : "")}><caption>{HtmlEncode(table.Caption)}</caption>\n<thead><tr>{header}</tr></thead>\n<tbody>\n{string.Concat(rows)}</tbody></table>";
    }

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
