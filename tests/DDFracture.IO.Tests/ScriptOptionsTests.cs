namespace DDFracture.IO.Tests;

public class ScriptOptionsTests : TableFixture
{
    private static readonly string Usage =
        $"Usage: --ignored\n  --width MM   the width\n  --blind   a flag\n{ScriptOptions.TableUsage}";

    [Fact]
    public void Options_flags_and_files_are_told_apart()
    {
        var options = Parse("a.csv", "--blind", "b.csv", "--width=-2.5:3");

        Assert.Equal(["a.csv", "b.csv"], options.Files);
        Assert.Equal([-2.5, 3], options.Numbers("--width"));
        Assert.True(options.Has("--blind"));
        Assert.Equal(7, Parse().Number("--width", 7));
    }

    [Fact]
    public void A_value_may_be_negative_or_joined_to_its_option_look_like_another()
    {
        Assert.Equal(-3, Parse("--width", "-3").Number("--width"));
        Assert.Equal("--blind", Parse("--sheet=--blind").Text("--sheet"));
        Assert.Equal(["script", "true", "@a"], Parse("script", "--blind", "true", "@a").Files);
    }

    [Theory]
    [InlineData("--width needs a value", "--width")]
    [InlineData("no option --widht", "--widht", "1")]
    [InlineData("--width needs a value", "--width", "--blind")]
    [InlineData("--width is given twice", "--width", "1", "--width", "2")]
    [InlineData("--blind takes no value", "--blind=no")]
    [InlineData("not '24,65'", "--width", "24,65")]
    [InlineData("not 'NaN'", "--width", "NaN")]
    [InlineData("--width is required")]
    public void A_wrong_command_line_is_refused(string message, params string[] arguments) =>
        Expect.Refusal<UsageException>(() => Parse(arguments).Number("--width"), message);

    [Fact]
    public void A_number_is_for_all_files_or_there_is_one_for_each()
    {
        Assert.Equal([25, 25], Parse("a", "b", "--width", "25").NumberPerFile("--width"));
        Assert.Equal([25, 24], Parse("a", "b", "--width", "25:24").NumberPerFile("--width"));
        Expect.Refusal<UsageException>(() => Parse("a", "--width", "25:24").NumberPerFile("--width"), "2 values for 1 files");
    }

    [Fact]
    public void Table_options_choose_columns_and_units()
    {
        var path = Folder.Write("test.csv", "Ch: 1;Weg;x\n2;3;4\n");
        var table = Parse("--load", "Ch: 1:kN", "--opening", ":in", "--crack", "3:m", "--separator", "semicolon").ReadTable(path);

        Assert.Equal(new CrackReading(0, 3 * 25.4, 2000, 4000), table.ToTestRecord().CrackReadings[0]);
    }

    [Theory]
    [InlineData("Load (N)", "kN", true)]
    [InlineData("Load (kN)", "-kN", false)]
    [InlineData("Load", "kN", false)]
    public void A_unit_that_overrules_the_file_is_noted(string heading, string unit, bool isNoted)
    {
        var table = Read($"Opening (mm),{heading}\n1,2\n2,3\n").WithUnit(Quantity.Load, unit);

        InRun(() => table.Values(Quantity.Load));

        Assert.Equal(isNoted, Told.Contains("although the file says", StringComparison.Ordinal));
    }

    [Fact]
    public void A_unit_of_another_quantity_points_to_its_option() =>
        Expect.Refusal<TableException>(
            () => Read("K (MPa√m),v\n1,2\n2,3\n").WithColumn(Quantity.GrowthRate, "v", "um/s"),
            "--speed-column"
        );

    private ScriptOptions Parse(params string[] arguments) => InRun(() => Script.Options(Usage), arguments);
}
