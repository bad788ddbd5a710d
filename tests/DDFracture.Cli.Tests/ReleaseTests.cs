using System.Reflection;
using DDFracture.IO;

namespace DDFracture.Cli.Tests;

/// <summary>What users wrote and saved with a release keeps working.</summary>
public class ReleaseTests : ToolFixture
{
    private static string Released(string name) => Repository.File($"tests/DDFracture.Cli.Tests/Released/{name}");

    [Fact]
    public void Released_scripts_run_unchanged_and_save_the_same_columns()
    {
        Tool("run", Released("save-each.csx"), Released("new-geometry.csx")).Succeeded();
        Tool("run", Released("leave-one-out.csx"), "--", "--width", "25", "out/simulated-test-?.csv").Succeeded();

        Assert.InRange(Column("leave-one-out.csv", "rms")[^1], 0.005, 0.04);
        Assert.All(Directory.GetFiles(Released("saved"), "*.csv"), saved =>
            Assert.StartsWith(
                File.ReadLines(saved).First(),
                File.ReadLines(Folder[$"out/{Path.GetFileName(saved)}"]).First(),
                StringComparison.Ordinal
            )
        );
        Assert.All(Table.Read(Released("saved/history.csv")).Numbers("load_N").Zip(Column("history.csv", "load_N")), loads =>
            Expect.Close(loads.First, loads.Second, 1e-12)
        );
    }

    [Theory]
    [InlineData("history.csv", "load_N")]
    [InlineData("data.csv", "resistance_N_per_mm")]
    [InlineData("band.csv", "upper_load_N")]
    [InlineData("study.csv", "mean_error")]
    public void A_released_file_opens_whole(string name, string column)
    {
        var rows = File.ReadLines(Released($"saved/{name}")).Select(line => line.Split(',')).ToList();
        var written = rows.Skip(1)
            .Select(row => double.Parse(row[Array.IndexOf(rows[0], column)], System.Globalization.CultureInfo.InvariantCulture));

        Assert.Equal(written, Table.Read(Released($"saved/{name}")).Numbers(column));
    }

    [Fact]
    public void Released_points_come_back_as_they_were_sampled()
    {
        var sampled = Material.Griffith(toughness: 0.06).Sample(count: 20, minCrack: 0, maxCrack: 33, noise: 0.025, seed: 1);

        Assert.Equal(
            sampled.Select(point => (point.Crack, point.Resistance)),
            Table.Read(Released("saved/data.csv")).ToResistanceData().Select(point => (point.Crack, point.Resistance))
        );
    }

    [Fact]
    public void A_run_record_of_version_1_still_vouches_for_its_outputs()
    {
        Assert.True(RunRecord.ListsOutput(Released("saved"), "save-each.csx", Path.GetFullPath(Released("saved/data.csv"))));
        Assert.False(RunRecord.ListsOutput(Released("saved"), "save-each.csx", Path.GetFullPath(Released("save-each.csx"))));
    }

    [Fact]
    public void Scripts_of_release_1_1_run_unchanged_and_give_the_same_numbers()
    {
        var scripts = Directory.GetFiles(Released("1.1"), "*.csx").Order(StringComparer.Ordinal);

        var output = Tool(["run", .. scripts]).Succeeded();

        Expect.Mentions(output, "Of my specimen. 48400", "carried with a crack of up to 133.5 mm");
        Assert.All(Directory.GetFiles(Released("1.1/saved"), "*.csv"), saved =>
        {
            var now = File.ReadAllLines(Folder[$"out/{Path.GetFileName(saved)}"]);
            Assert.StartsWith(File.ReadLines(saved).First(), now[0], StringComparison.Ordinal);
        });
        Assert.All([("life.csv", "cycles"), ("strength.csv", "load_N"), ("own.csv", "gauge_opening_mm")], each =>
            Expect.Close(Saved(each.Item1).Numbers(each.Item2).Max(), Column(each.Item1, each.Item2).Max(), 1e-6)
        );
    }

    [Fact]
    public void Files_of_release_1_1_open_whole()
    {
        var rates = Saved("rates.csv").ToRatePoints();

        Assert.Equal(["rates/a", "rates/b"], rates.Sources);
        Assert.Equal(Saved("rates.csv").Numbers("rate_mm_per_cycle"), rates.Points.Select(point => point.Rate));
        Assert.Equal(1e-4, Saved("speeds.csv").ToSpeedPoints().Rate(400), 1e-15);
        Assert.Equal([17, 37, 58, 94, 121, 150, 163], Saved("curve.csv").ToResistanceData().Select(point => point.Resistance));
        Assert.All(Directory.GetFiles(Released("1.1/saved"), "*.csv"), saved =>
            Assert.Equal(File.ReadLines(saved).Count() - 1, Table.Read(saved).RowCount)
        );
        Assert.True(
            RunRecord.ListsOutput(Released("1.1/saved"), "save-each.csx", Path.GetFullPath(Released("1.1/saved/life.csv")))
        );
    }

    private static Table Saved(string name) => Table.Read(Released($"1.1/saved/{name}"));

    /// <summary>Our namespaces are imported into every script, so a new name could make a script's own using ambiguous.</summary>
    [Fact]
    public void No_new_name_clashes_with_one_that_a_script_can_import()
    {
        var added = Directory
            .GetFiles(Repository.File("src"), "PublicAPI.Unshipped.txt", SearchOption.AllDirectories)
            .SelectMany(File.ReadLines)
            .Where(line =>
                line.StartsWith("DDFracture.", StringComparison.Ordinal) && !line.Contains(' ', StringComparison.Ordinal)
            )
            .Select(line => line[(line.LastIndexOf('.') + 1)..]);
        var others = ScriptEnvironment
            .Libraries()
            .Concat(ScriptEnvironment.Framework())
            .Select(path => Assembly.Load(Path.GetFileNameWithoutExtension(path)))
            .SelectMany(assembly => assembly.GetExportedTypes())
            .Where(type => !type.IsNested && type.Namespace?.StartsWith("DDFracture", StringComparison.Ordinal) != true);

        Assert.Empty(others.IntersectBy(added, type => type.Name).Select(type => type.FullName));
    }
}
