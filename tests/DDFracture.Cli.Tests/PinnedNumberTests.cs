using System.Globalization;
using System.Text.RegularExpressions;

namespace DDFracture.Cli.Tests;

/// <summary>
/// The scripts, which are also the templates, go on giving their numbers. After a change that is meant to move some, set
/// DDFRACTURE_REPIN for one run, and read the diff of <c>Pinned/</c>.
/// </summary>
public partial class PinnedNumberTests : ToolFixture
{
    // Logarithms and powers may differ in their last digit between operating systems, and a solver adds those up.
    private const double Tolerance = 1e-8;
    private const double RoundOff = 1e-12;
    private const string Printed = "printed";

    [Theory]
    [InlineData("scripts/quickstart.csx")]
    [InlineData("scripts/compare-solvers.csx")]
    [InlineData("scripts/convergence.csx")]
    [InlineData("scripts/verify.csx")]
    [InlineData("scripts/fatigue/life.csx")]
    [InlineData("scripts/fatigue/slow-growth.csx")]
    [InlineData("scripts/fatigue/surface-crack.csx")]
    [InlineData("scripts/lab/new-geometry.csx")]
    [InlineData("scripts/paper/*.csx")]
    [InlineData("scripts/parts/bracket.csx")]
    [InlineData("scripts/parts/from-drawing.csx")]
    [InlineData("scripts/strength/metal.csx")]
    [InlineData("scripts/strength/panel.csx")]
    [InlineData("tests/DDFracture.Cli.Tests/Pinned/save-each.csx")]
    public void A_script_gives_its_pinned_numbers(string script)
    {
        var name = Path.GetFileNameWithoutExtension(script.Replace("/*", "", StringComparison.Ordinal));
        var file = Repository.File($"tests/DDFracture.Cli.Tests/Pinned/{name}.tsv");

        var output = Tool("run", Repository.File(script)).Succeeded();
        var saved = Directory.GetFiles(Folder["out"], "*.csv").Order(StringComparer.Ordinal);
        List<Pin> now = [.. PrintedIn(output), .. saved.SelectMany(SavedIn)];

        if (Environment.GetEnvironmentVariable("DDFRACTURE_REPIN") is not null)
        {
            File.WriteAllLines(file, now.Select(pin => pin.ToString()));
        }

        var pinned = File.ReadLines(file).Select(Pin.Parse).ToList();
        Assert.NotEmpty(pinned);
        Assert.DoesNotContain(pinned, pin => !now.Exists(pin.Agrees));
    }

    /// <summary>Each number by itself, so that the words around them can change.</summary>
    private static IEnumerable<Pin> PrintedIn(string output) =>
        Numbers()
            .Matches(LinesWithPaths().Replace(output, ""))
            .Select(number => Parse(number.Value))
            .Distinct()
            .Select(number => new Pin(Printed, [number]));

    /// <summary>The count, the ends, the extremes and the mean of each column of numbers.</summary>
    private static IEnumerable<Pin> SavedIn(string file) =>
        from column in CsvNumbers.In(File.ReadAllText(file))
        let values = column.Value.FindAll(double.IsFinite)
        where values.Count > 0
        select new Pin(
            $"{Path.GetFileName(file)} {column.Key}",
            [values.Count, values[0], values[^1], values.Min(), values.Max(), values.Average()]
        );

    private static bool AreClose(double pinned, double now) => Math.Abs(now - pinned) <= Tolerance * Math.Abs(pinned) + RoundOff;

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\d+(\.\d+)?(E[-+]\d+)?")]
    private static partial Regex Numbers();

    [GeneratedRegex("(?m)^(wrote|==) .*$")]
    private static partial Regex LinesWithPaths();

    private sealed record Pin(string Source, double[] Values)
    {
        public static Pin Parse(string line) =>
            new(line.Split('\t')[0], [.. line.Split('\t').Skip(1).Select(PinnedNumberTests.Parse)]);

        public bool Agrees(Pin other) => Source == other.Source && Values.Zip(other.Values, AreClose).All(isClose => isClose);

        public override string ToString() =>
            string.Join('\t', [Source, .. Values.Select(value => value.ToString("G12", CultureInfo.InvariantCulture))]);
    }
}
