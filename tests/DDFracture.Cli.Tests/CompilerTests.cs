using System.Text.Json.Nodes;

namespace DDFracture.Cli.Tests;

public class CompilerTests : ToolFixture
{
    private static readonly string[] Files = ["Microsoft.CodeAnalysis.dll", "Microsoft.CodeAnalysis.CSharp.dll"];

    [Theory]
    [InlineData(null, null, "10.0.302")]
    [InlineData("10.0.201", null, "10.0.201")]
    [InlineData("10.0.200", null, "10.0.205")]
    [InlineData("10.0.201", "latestPatch", "10.0.205")]
    [InlineData("10.0.100", "feature", "10.0.205")]
    [InlineData("10.0.100", "latestFeature", "10.0.302")]
    [InlineData("10.0.202", "disable", null)]
    [InlineData("9.0.300", null, null)]
    [InlineData("9.0.300", "major", "10.0.99")]
    public void The_SDK_is_the_newest_released_one_unless_a_global_json_asks_for_another(
        string? pinned,
        string? rollForward,
        string? expected
    )
    {
        foreach (var sdk in "9.0.300 10.0.99 10.0.201 10.0.205 10.0.302 10.0.400-preview.1 11.0.100".Split(' '))
        {
            Install(sdk, Files);
        }

        Folder.Write(
            "work/global.json",
            new JsonObject
            {
                ["sdk"] = new JsonObject { ["version"] = pinned, ["rollForward"] = rollForward },
            }.ToJsonString()
        );

        Assert.Equal(expected, SdkChoice.Pick(Folder.Root, major: 10, Folder["work/deeper"])?.ToString());
    }

    [Fact]
    public void A_half_removed_SDK_is_passed_over()
    {
        Install("10.0.100", Files);
        Install("10.0.900", Files[1]);

        Assert.Equal(new Version(10, 0, 100), SdkChoice.Pick(Folder.Root, major: 10, Folder.Root));
        Assert.Null(SdkChoice.Pick(Folder["nowhere"], major: 10, Folder.Root));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("not JSON")]
    public void A_damaged_SDK_or_global_json_leaves_the_work_to_the_tools_own_compiler(string globalJson)
    {
        Install($"{Environment.Version.Major}.0.100", Files);
        Folder.Write("global.json", globalJson);

        var script = new SdkCompiler(Folder.Root, Folder.Root).Compile(Folder.Write("script.csx", "return 0;"));

        Assert.NotEmpty(script.Image);
        Assert.EndsWith("the tool's own", script.Compiler, StringComparison.Ordinal);
    }

    [Fact]
    public void The_record_names_the_compiler_and_both_give_the_same_result()
    {
        string Compiler() => (string)JsonNode.Parse(File.ReadAllText(Folder["out/quickstart.run.json"]))!["compiler"]!;

        var fromSdk = RunScript("quickstart.csx").Succeeded();
        Assert.Matches(@"^Roslyn [0-9.]+, from SDK [0-9.]+$", Compiler());

        Variables["DDFRACTURE_OWN_COMPILER"] = "1";
        Assert.Equal(fromSdk, Tool("run", "--no-cache", Repository.File("scripts/quickstart.csx")).Succeeded());
        Assert.Matches(@"^Roslyn [0-9.]+, the tool's own$", Compiler());
    }

    private void Install(string sdk, params string[] files) =>
        Array.ForEach(files, file => Folder.Write($"sdk/{sdk}/Roslyn/bincore/{file}", "no assembly"));
}
