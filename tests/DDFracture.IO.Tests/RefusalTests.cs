namespace DDFracture.IO.Tests;

/// <summary>What could be misread is refused, with the file, the line, the cause and the remedy.</summary>
public class RefusalTests : TableFixture
{
    [Theory]
    [InlineData("", "empty")]
    [InlineData("Opening,Load\n", "no row of numbers")]
    [InlineData("Width,24.65,mm\nArm,2.7,mm\n\nOpening,Load\nmm,N\n", "line 4", "no row of numbers below this header")]
    [InlineData("Opening,Stress\n1,2\n", "line 1", "recognised as the load", "2 ('Stress')", "--load")]
    [InlineData("Opening,Peak load\n1,2\n", "recognised as the load")]
    [InlineData("Extension,Displacement,Load\n1,2,3\n", "line 1", "('Extension') and column 2 ('Displacement')", "--opening")]
    [InlineData("Opening,Load (stone)\n1,2\n", "line 1", "'stone'", "N, kN", "--load")]
    [InlineData("Opening,Load\nfurlong,stone\n1,2\n", "line 2", "'furlong'")]
    [InlineData("Opening,Load (kN)\nmm,N\n1,2\n", "line 2", "'kN or N'")]
    [InlineData("Opening,Load\n1,10\n2,2O\n3,30\n", "line 3", "'2O'", "not a number")]
    [InlineData("Opening,Load\nabout 1,10\n2,20\n3,30\n", "line 2", "'about 1'")]
    [InlineData("Opening,Load\n1,10\n2,1e999\n3,30\n", "line 3", "'1e999'")]
    [InlineData("Opening,Load\n1,10\n2,1.2.3\n3,1e\n", "line 3", "'1.2.3'")]
    [InlineData("Opening\tLoad\n1\t987\n2\t1,234\n", "line 3", "'1,234'", "decimal or a thousand", "--decimal")]
    [InlineData("Opening;Load\n0,5;987\n1,5;1.234\n", "line 3", "'1.234'", "--decimal")]
    [InlineData("Opening;Load\n0,5;1,5\n1.5;2,5\n", "line 3", "'1.5'", "decimal mark")]
    [InlineData("Opening,Load\n0,5,10,5\n1,5,20,5\n", "line 2", "beyond the table's 2 columns", "semicolons")]
    [InlineData("Opening,Load\nmm,N\n1,10\n2,20\nOpening,Load\nmm,kN\n3,0.03\n", "line 6", "differs from the header")]
    [InlineData("Opening,Load\n1,10\n2,20\nLoad,Opening\n30,3\n", "line 4", "differs from the header")]
    [InlineData("Opening,Load,Note\n1,10,\"ok\n2,20,\n3,30,\n", "line 2", "quote")]
    [InlineData("Opening Crack Load\n1 35 10\n20.5 200\n", "line 3", "2 cells for 3 columns", "NaN")]
    [InlineData("Opening,Load,Crack\n1,10,35\n2,20,0\n", "line 3", "is 0", "empty where none was read")]
    [InlineData("Opening,Load,Crack extension\n1,10,0\n2,20,1\n", "growth from the initial crack")]
    [InlineData("Load unit:,kN\nOpening,Load\n1,2\n3,4\n", "line 1", "'kN'", "--load")]
    [InlineData("Time,Opening,Load,Time,Crack\n0,1,10,1,35\n1,2,20,3,36\n", "different clocks", "AddCrackReadingsTo")]
    [InlineData("\u0001\u0002\u0003 binary", "neither text nor")]
    [InlineData("PK\u0003\u0004 not a workbook", "not a readable Excel workbook")]
    public void An_unclear_file_is_refused(string text, params string[] parts) =>
        Expect.Refusal<TableException>(() => InRun(() => Read(text).ToTestRecord()), ["test.csv", .. parts]);

    [Fact]
    public void A_missing_file_or_column_is_named()
    {
        Expect.Refusal<TableException>(() => Table.Read(Folder["absent.csv"]), "absent.csv", "no such file");
        Expect.Refusal<TableException>(() => Table.Read(Folder.Root), "folder");
        Expect.Refusal<TableException>(
            () => Read("a,G\n1,2\n").WithColumn(Quantity.Resistance, "G_I"),
            "no column 'G_I'",
            "1 ('a'), 2 ('G')"
        );
        Expect.Refusal<TableException>(
            () => Read("a,G\n1,2\n").WithUnit(Quantity.Resistance, "kN"),
            "'kN' is not a unit of resistance"
        );
    }

    [Theory]
    [InlineData('.', 1234)]
    [InlineData(',', 1.234)]
    public void The_remedy_for_a_doubtful_mark_works(char mark, double expected) =>
        Assert.Equal(
            expected,
            Table.Read(Folder.Write("test.txt", "Opening\tLoad\n1\t987\n2\t1,234\n"), decimalMark: mark).Numbers("Load")[1]
        );

    [Fact]
    public void A_second_table_is_read_only_when_asked_for()
    {
        var path = Folder.Write(
            "two.csv",
            $"x,y\n{string.Concat(Enumerable.Repeat("1,2\n", 12))}Opening,Load\n{string.Concat(Enumerable.Repeat("3,4\n", 20))}"
        );

        Expect.Refusal<TableException>(() => Table.Read(path), "line 14", "another table", "--header-line");
        Assert.Equal(20, InRun(() => Table.Read(path, headerLine: 14)).RowCount);
    }

    [Fact]
    public void What_is_too_large_is_refused_unread()
    {
        Expect.Refusal<TableException>(() => Read(new string('7', 2 << 20)), "longer than 1 MiB");
        Expect.Refusal<TableException>(() => Read(string.Join(',', Enumerable.Range(0, 2000))), "2000 columns", "1000");
        Expect.Mentions(
            Assert.Throws<TableException>(() => Limits.RequireSize("huge.csv", 9L << 30)).Message,
            "9.0 GiB",
            "8 GiB"
        );
    }
}
