using System.Globalization;
using System.IO.Compression;
using System.Text;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.IO.Tests;

[Seeded]
public class ReadingProperties : TableFixture
{
    private static readonly Gen<Layout> Layouts =
        from separator in Gen.Elements(",", ";", "\t", "|", "   ")
        from comma in Gen.Elements(false, separator != ",")
        from encoding in Gen.Elements<Encoding>(
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.Latin1
        )
        from newLine in Gen.Elements("\n", "\r\n", "\r")
        from heading in Gen.Elements("{0} ({1})", "{0} [{1}]", "{0}/{1}", "{0}_{1}", "{0}")
        from quoted in Gen.Elements(false, true)
        from preamble in Gen.Elements("", "Test report\n\n", "# Exported 2026-01-02\n", "Width:~25~mm\nOperator:~none\n\n")
        from footer in Gen.Elements("", "\n\n", "\nMean~1~2~3\n", "\n\nResult~Value\nPeak~1\nSlope~2\n")
        from order in Gen.Shuffle(0, 1, 2)
        from opening in Gen.Elements(("mm", 1), ("µm", 1e-3), ("in", 25.4))
        from load in Gen.Elements(("N", 1), ("kN", 1e3), ("lbf", 4.4482216152605))
        select new Layout(
            separator,
            comma,
            encoding,
            newLine,
            heading,
            quoted,
            preamble,
            footer,
            order,
            [("s", 1), opening, load]
        );

    [Property(MaxTest = 400)]
    public Property A_table_in_any_layout_reads_back() =>
        Prop.ForAll(
            Layouts.ToArbitrary(),
            Gen.Choose(-9_999_999, 9_999_999).Select(n => n / 1e4).ArrayOf(3).ListOf(12).ToArbitrary(),
            (layout, rows) =>
            {
                var text = layout.Write(rows);
                var path = Folder.Write("any.txt", [.. layout.Encoding.GetPreamble(), .. layout.Encoding.GetBytes(text)]);
                Quantity[] quantities = [Quantity.Time, Quantity.Opening, Quantity.Load];
                return InRun(() =>
                        Table.Read(path) is var table
                        && quantities
                            .Index()
                            .All(each =>
                                table
                                    .Values(each.Item)
                                    .SequenceEqual(rows.Select(row => row[each.Index] * layout.Units[each.Index].Factor))
                            )
                    )
                    .Label(text);
            }
        );

    [Fact]
    public void A_damaged_file_gives_a_table_or_a_TableException()
    {
        var (random, tables, refusals) = (new Random(1), 0, 0);
        foreach (var sample in Directory.GetFiles(FaultTests.PathOf("")).Order(StringComparer.Ordinal))
        {
            var isZip = sample.EndsWith(".xlsx", StringComparison.Ordinal);
            for (var i = 0; i < (isZip ? 150 : 60); i++)
            {
                var bytes = File.ReadAllBytes(sample);
                var path = Folder.Write("damaged", isZip && i % 3 > 0 ? WithDamagedPart(bytes, random) : Damaged(bytes, random));
                try
                {
                    InRun(() => Table.Read(path) is var table ? (table.ToString(), table.Cleaned().Rows.Count()) : default);
                    tables++;
                }
                catch (TableException)
                {
                    refusals++;
                }
            }
        }

        Assert.True(tables > 500 && refusals > 500, $"{tables} tables and {refusals} refusals.");
    }

    private static byte[] Damaged(byte[] original, Random random)
    {
        var bytes = original.ToList();
        for (var edits = random.Next(1, 6); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 30), bytes.Count - at);
            switch (random.Next(5))
            {
                case 0:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 1:
                    bytes.Insert(at, random.GetItems("\",;\t\n #-e.(:9"u8, 1)[0]);
                    break;
                case 2:
                    bytes.RemoveRange(at, length);
                    break;
                case 3:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
                default:
                    bytes.RemoveRange(at, random.Next(4) == 0 ? bytes.Count - at : 1);
                    break;
            }
        }

        return [.. bytes];
    }

    private static byte[] WithDamagedPart(byte[] workbook, Random random)
    {
        using var bytes = new MemoryStream();
        bytes.Write(workbook);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var part = zip.Entries[random.Next(zip.Entries.Count)].Open();
            var content = new byte[part.Length];
            part.ReadExactly(content);
            part.SetLength(0);
            part.Write(Damaged(content, random));
        }

        return bytes.ToArray();
    }

    private sealed record Layout(
        string Separator,
        bool DecimalComma,
        Encoding Encoding,
        string NewLine,
        string Heading,
        bool IsQuoted,
        string Preamble,
        string Footer,
        int[] Order,
        (string Name, double Factor)[] Units
    )
    {
        public string Write(IEnumerable<double[]> rows)
        {
            string[] names = ["Time", "Displacement", "Load"];
            string Line(Func<int, string> cell) =>
                string.Join('~', Order.Select(column => IsQuoted ? $"\"{cell(column)}\"" : cell(column)));
            string[] lines =
            [
                Line(column => string.Format(CultureInfo.InvariantCulture, Heading, names[column], Units[column].Name)),
                .. Heading == "{0}" ? [Line(column => Units[column].Name)] : Array.Empty<string>(),
                .. rows.Select(row =>
                    Line(column =>
                        row[column].ToString("F4", CultureInfo.InvariantCulture).Replace('.', DecimalComma ? ',' : '.')
                    )
                ),
            ];
            return (Preamble + string.Join('\n', lines) + Footer)
                .Replace("~", Separator, StringComparison.Ordinal)
                .ReplaceLineEndings(NewLine);
        }
    }
}
