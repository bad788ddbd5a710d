using System.IO.Compression;
using System.IO.Pipes;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using DDFracture.IO;
using DDFracture.Reports;

namespace DDFracture.Cli.Tests;

/// <summary>Text on its way into a workbook, out of a specimen sheet, and through a pipe.</summary>
public class StoredTextTests : ToolFixture
{
    [Theory]
    [InlineData("plate_x0041_1")]
    [InlineData("cut_x0150_y0020")]
    [InlineData("a_x0041_x0042_")]
    [InlineData("a_x005F_x0041_")]
    [InlineData("a_x00e9_")]
    [InlineData("a_x41_b")]
    public void Text_like_an_escape_comes_back_from_a_workbook(string text)
    {
        object[][] rows =
        [
            [text, 1, 2],
            [text, 2, 3],
        ];
        var path = new Report("Escapes").WithTable(text, [text, "a (mm)", "G (N/mm)"], rows).Save(Folder["book.xlsx"]);

        var table = Table.Read(path, sheet: text);

        Assert.Equal(text, table.ColumnNames[0]);
        Assert.Equal(text, Assert.Single(table.SplitBy("1")).Name);
        Assert.Equal(text, SheetNames(path)[0]);
    }

    [Fact]
    public void Long_sheet_names_like_escapes_are_cut_and_stay_apart()
    {
        const string Caption = "plate_x0041_x0042_x0043_x0044_x0045_";
        var path = new Report("Escapes").WithTable(Caption, ["a"], []).WithTable(Caption, ["a"], []).Save(Folder["book.xlsx"]);

        var names = SheetNames(path);

        Assert.StartsWith(names[0], Caption, StringComparison.Ordinal);
        Assert.StartsWith("plate_x0041_", names[1], StringComparison.Ordinal);
        Assert.Equal(names, names.Distinct());
    }

    [Theory]
    [InlineData("Körper 2.csv", "Körper 2")]
    [InlineData("curves.csv", "Körper")]
    public void A_sheet_in_a_code_page_gives_the_numbers_of_one_in_UTF8(string file, string named)
    {
        Folder.Write(file, Curves("Körper"));
        string[] given = file == "curves.csv" ? [file] : [];
        string ResultsWith(Encoding encoding)
        {
            Report($"{named};12500\n", encoding, given).Succeeded();
            return File.ReadAllText(Folder["out/results.csv"]);
        }

        Assert.Equal(ResultsWith(Encoding.UTF8), ResultsWith(Encoding.Latin1));
    }

    [Theory]
    [InlineData("Probe ä;12500\n")]
    [InlineData("Probe ä;12500\nProbe ö;6000\n")]
    public void A_garbled_row_of_a_sheet_never_serves_two_specimens(string rows)
    {
        Folder.Write("curves.csv", Curves("Probe ä", "Probe ö"));

        var exit = Report(rows, Encoding.Latin1, "curves.csv");

        Assert.NotEqual(0, exit.Code);
        Expect.Mentions(exit.Error, "--encoding");
    }

    [UnixFact]
    public void A_pipe_has_the_hash_of_what_came_through_it()
    {
        var bytes = "Opening,Load\n1,7\n"u8.ToArray();
        using var writer = new AnonymousPipeServerStream(PipeDirection.Out);
        using var readingEnd = writer.ClientSafePipeHandle;
        var path = $"/dev/fd/{writer.GetClientHandleAsString()}";
        writer.Write(bytes);
        writer.SafePipeHandle.Dispose();

        var (content, hash) = InputFile.Open(path, file => (TextFile.Read(file, new(null, null, null, null, null)), file.Hash));

        Assert.Equal([7], content.Columns[1].Values);
        Assert.Equal(FileHash.Of(path, bytes), hash);
    }

    /// <summary>Decoded as the standard has it, and so as Excel shows them.</summary>
    private static string[] SheetNames(string path)
    {
        using var book = ZipFile.OpenRead(path);
        var sheets = XDocument.Load(book.GetEntry("xl/workbook.xml")!.Open()).Descendants();
        return [.. sheets.Attributes("name").Select(name => XmlConvert.DecodeName(name.Value))];
    }

    private static string Curves(params string[] labels) =>
        "specimen,N,a (mm)\n"
        + string.Concat(
            from label in labels
            from row in Enumerable.Range(0, 20)
            select FormattableString.Invariant($"{label},{Math.Round(2e5 * Math.Sqrt(row + 9) - 6e5)},{15 + 0.5 * row}\n")
        );

    private Exit Report(string rows, Encoding encoding, params string[] files)
    {
        Folder.Write("sheet.csv", encoding.GetBytes($"file;Dicke (µm)\n{rows}"));
        const string Options = "--test fatigue --geometry compact --width 50 --max-load 5000 --ratio 0.1 --specimens sheet.csv";
        return Tool(["report", .. files, .. Options.Split(' ')]);
    }
}
