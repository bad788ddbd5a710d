using System.Globalization;
using System.Text.RegularExpressions;

namespace DDFracture.Cli.Tests;

public partial class FSharpTests : ToolFixture
{
    [Fact]
    public void FSharp_gives_the_same_numbers()
    {
        RunScript("quickstart.csx").Succeeded();
        var output = Interpret("quickstart.fsx");

        Assert.Equal(File.ReadAllText(Folder["out/quickstart.csv"]), File.ReadAllText(Folder["out/quickstart-fsharp.csv"]));
        Expect.Mentions(
            output,
            FormattableString.Invariant($"fold: crack {Column("quickstart.csv", "crack_mm")[^1]:F6} mm"),
            "lambda: peak 32.404 N"
        );
        Assert.True(File.Exists(Folder["out/quickstart-fsharp.png"]));
    }

    [Fact]
    public void FSharp_goes_from_a_part_to_its_life()
    {
        var output = Interpret("part-and-life.fsx");
        var lives = Lives()
            .Matches(output)
            .Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
            .ToList();

        // The simulated rates go with ΔK³, and the last load is twice the first.
        Expect.Close(8, lives[0] / lives[2], 1e-3);
        Expect.Mentions(
            output,
            "The lug fails at",
            "With plasticity it fails at",
            "A corner crack is 5 mm deep after",
            "part-and-life.html"
        );
    }

    [GeneratedRegex(@"N: (\d+) cycles")]
    private static partial Regex Lives();

    private string Interpret(string name)
    {
        // The script names the libraries of a Release build; point it at the ones under test.
        var script = File.ReadAllText(Repository.File($"scripts/fsharp/{name}"))
            .Replace(
                "../../src/DDFracture.Cli/bin/Release/net10.0",
                AppContext.BaseDirectory.Replace('\\', '/'),
                StringComparison.Ordinal
            );
        return Finish(StartProcess("dotnet", "fsi", "--warnaserror", Folder.Write(name, script))).Succeeded();
    }
}
