using System.Text;

namespace DDFracture.IO.Tests;

public class InputFileTests : TableFixture
{
    private static readonly ReadOptions NoOptions = new(null, null, null, null, null);

    [Theory]
    [InlineData(3)]
    [InlineData(200_000)]
    public void The_hash_is_that_of_the_whole_table(int rows)
    {
        var bytes = TableOf(rows, load: 7);
        var path = Folder.Write("test.csv", bytes);

        Assert.Equal(FileHash.Of(path, bytes), Read(path, between: () => { }).Hash);
    }

    [Fact]
    public void The_hash_of_a_workbook_is_that_of_its_bytes()
    {
        object[][] rows =
        [
            ["Opening", "Load"],
            [1, 2],
        ];
        var bytes = Workbook.Of(("Data", rows));
        var path = Folder.Write("test.xlsx", bytes);

        var hash = InputFile.Open(path, file => (WorkbookFile.Read(file, NoOptions), file.Hash).Hash);

        Assert.Equal(FileHash.Of(path, bytes), hash);
    }

    [Fact]
    public void A_file_that_is_rewritten_while_it_is_read_is_refused()
    {
        var path = Folder.Write("test.csv", TableOf(200_000, load: 7));
        File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddHours(-1));

        Expect.Refusal<TableException>(() => Read(path, () => Overwrite(path, TableOf(200_000, load: 8))), "changed");
    }

    [Fact]
    public void A_rewrite_that_leaves_no_trace_still_gives_the_hash_of_the_numbers()
    {
        var bytes = TableOf(3, load: 7);
        var path = Folder.Write("test.csv", bytes);
        var written = File.GetLastWriteTimeUtc(path);

        var (load, hash) = Read(path, () =>
        {
            Overwrite(path, TableOf(3, load: 8));
            File.SetLastWriteTimeUtc(path, written);
        });

        Assert.Equal((7, FileHash.Of(path, bytes)), (load, hash));
    }

    [Fact]
    public void A_file_that_is_replaced_is_read_as_it_was_opened()
    {
        var bytes = TableOf(200_000, load: 7);
        var path = Folder.Write("test.csv", bytes);
        var next = Folder.Write("next.csv", TableOf(200_000, load: 8));

        var (load, hash) = Read(path, () => File.Replace(next, path, destinationBackupFileName: null));

        Assert.Equal((7, FileHash.Of(path, bytes)), (load, hash));
    }

    [Theory]
    [InlineData("Opening,Load\n1,2\n")]
    [InlineData("No numbers here.\n")]
    [InlineData("")]
    public void A_file_is_an_input_even_if_it_is_refused(string text)
    {
        var path = Folder.Write("test.csv", text);
        var run = new RunContext(Folder["out"], [], TextWriter.Null);

        run.Run(() => Record.Exception(() => Table.Read(path)));

        Assert.Equal([path], run.Files.InputPaths);
    }

    private static byte[] TableOf(int rows, int load) =>
        Encoding.UTF8.GetBytes("Opening,Load\n" + string.Concat(Enumerable.Range(1, rows).Select(row => $"{row},{load}\n")));

    private static void Overwrite(string path, byte[] bytes)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        stream.Write(bytes);
    }

    /// <summary>Reads a table's last load, with something happening between a look at its start and the reading.</summary>
    private static (double Load, FileHash Hash) Read(string path, Action between) =>
        InputFile.Open(path, file =>
        {
            file.Text(encoding: null).ReadLine();
            between();
            return (TextFile.Read(file, NoOptions).Columns[1].Values[^1], file.Hash);
        });
}
