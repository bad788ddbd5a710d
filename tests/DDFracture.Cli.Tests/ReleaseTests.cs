using System.Reflection;
using DDFracture.IO;

namespace DDFracture.Cli.Tests;

/// <summary>What users saved with a release keeps opening.</summary>
public class ReleaseTests : ToolFixture
{
    private static readonly string[] Versions = ["1.0", "1.1", "1.2"];

    public static TheoryData<string> Releases => [.. Versions];

    [Fact]
    public void Each_kind_of_file_still_starts_with_the_columns_that_a_release_gave_it()
    {
        Tool("run", Repository.File("tests/DDFracture.Cli.Tests/Pinned/save-each.csx")).Succeeded();

        Assert.All(Versions.SelectMany(TablesOf), saved =>
        {
            var now = File.ReadLines(Folder[$"out/{Path.GetFileName(saved)}"]).First();
            Assert.StartsWith($"{File.ReadLines(saved).First()},", $"{now},", StringComparison.Ordinal);
        });
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_number_that_a_release_saved_is_read_back(string release) =>
        Assert.All(TablesOf(release), saved =>
        {
            var table = Table.Read(saved);

            Assert.Equal(LinesOfData(saved).Count() - 1, table.RowCount);
            Assert.All(FullColumnsOfNumbers(saved), column => Assert.Equal(column.Value, table.Numbers(column.Key)));
        });

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_released_run_record_still_vouches_for_its_outputs(string release)
    {
        var folder = FolderOf(release);

        Assert.All(TablesOf(release), saved => Assert.True(RunRecord.ListsOutput(folder, "save-each.csx", saved)));
        Assert.False(RunRecord.ListsOutput(folder, "save-each.csx", Path.Combine(folder, "save-each.run.json")));
    }

    [Theory]
    [InlineData("1.0")]
    [InlineData("1.2")]
    public void Released_points_come_back_as_they_were_sampled(string release)
    {
        var sampled = Material.Griffith(toughness: 0.06).Sample(count: 20, minCrack: 0, maxCrack: 33, noise: 0.025, seed: 1);

        Assert.Equal(
            sampled.Select(point => (point.Crack, point.Resistance)),
            Saved(release, "data.csv").ToResistanceData().Select(point => (point.Crack, point.Resistance))
        );
    }

    [Theory]
    [InlineData("1.1")]
    [InlineData("1.2")]
    public void Released_rates_and_curves_come_back_as_data(string release)
    {
        var rates = Saved(release, "rates.csv").ToRatePoints();
        var curve = Saved(release, "curve.csv").ToResistanceData();

        Assert.Equal(2, rates.Sources.Count);
        Assert.Equal(Saved(release, "rates.csv").Numbers("rate_mm_per_cycle"), rates.Points.Select(point => point.Rate));
        Assert.Equal(1e-4, Saved(release, "speeds.csv").ToSpeedPoints().Rate(400), 1e-15);
        Assert.Equal([17, 37, 58, 94, 121, 150, 163], curve.Select(point => point.Resistance));
    }

    [Fact]
    public void Data_of_release_1_2_keep_their_facts_and_doubts_and_give_their_life_again()
    {
        var curve = Saved("1.2", "curve.csv").ToResistanceData();
        var panel = new Setup(Specimen.MiddleTension(72_000, thickness: 2, panelWidth: 150, height: 500), initialCrack: 10);
        var life = Life.Of(panel, Saved("1.2", "rates.csv").ToRatePoints(), Cycling.Force(15_000, 0.1), finalCrack: 28);

        Assert.Equal(2, curve.Thickness);
        Assert.Equal("Made up.", Expect.Doubted(curve, "own").Message);
        Expect.Close(Life.Of(panel, RatesThatWereSaved(panel.Specimen), life.Cycling, finalCrack: 28).Cycles, life.Cycles, 1e-9);
        Assert.Equal(Math.Round(Saved("1.2", "life.csv").Numbers("cycles")[^1], 2), Math.Round(life.Cycles, 2));
    }

    /// <summary>Our namespaces are imported into every script, so a new name could make a script's own using ambiguous.</summary>
    [Fact]
    public void No_new_name_clashes_with_one_that_a_script_can_import()
    {
        // Release 1.0 has this name, which FsCheck has too.
        string[] released = [nameof(Outcome)];
        var types = ScriptEnvironment
            .Libraries()
            .Concat(ScriptEnvironment.Framework())
            .Select(path => Assembly.Load(Path.GetFileNameWithoutExtension(path)))
            .SelectMany(assembly => assembly.GetExportedTypes())
            .Where(type => !type.IsNested)
            .ToLookup(type => type.Namespace?.StartsWith("DDFracture", StringComparison.Ordinal) == true, type => type.Name);

        Assert.Equal(released, types[true].Intersect(types[false]).Order(StringComparer.Ordinal));
    }

    private static string FolderOf(string release) =>
        Path.GetFullPath(Repository.File($"tests/DDFracture.Cli.Tests/Released/{release}/saved"));

    private static string[] TablesOf(string release) => Directory.GetFiles(FolderOf(release), "*.csv");

    private static Table Saved(string release, string name) => Table.Read(Path.Combine(FolderOf(release), name));

    /// <summary>Below the tests of a leave-one-out check stand their medians, which are no test.</summary>
    private static IEnumerable<string> LinesOfData(string file) =>
        File.ReadLines(file).Where(line => !line.StartsWith("median,", StringComparison.Ordinal));

    private static IEnumerable<KeyValuePair<string, List<double>>> FullColumnsOfNumbers(string file) =>
        CsvNumbers.In(string.Join('\n', LinesOfData(file))).Where(column => column.Value.TrueForAll(double.IsFinite));

    private static RateData RatesThatWereSaved(Specimen panel)
    {
        double[] cracks = [10, 12, 14, 17, 20, 24, 28];
        double[] cycles = [0, 21_000, 36_000, 53_000, 65_000, 77_000, 85_000];
        RateData Test(string name, double pace) =>
            RateData.FromTest(name, cycles.Select(count => pace * count), cracks, panel, Cycling.Force(15_000, 0.1));

        return RateData.Merge(Test("a", 1), Test("b", 1.2));
    }
}
