using System.Text.Json.Nodes;

namespace DDFracture.Cli.Tests;

public class PromptTests : ToolFixture
{
    private const string Doubted = "ResistanceData.FromExtension([0, 60], [10, 10]).WithWarning(\"mine\")";

    [Fact]
    public void Each_expression_prints_its_value_and_a_statement_may_take_several_lines()
    {
        Folder.Write("part.csx", "double Twice(double x) => 2 * x;");

        var output = Prompt(
            """
            #load "part.csx"
            var x = 21
            Twice(x)

            var squares = new[] { 1, 2 }
                .Select(i => i * i);
            squares
            foreach (var text in new[] { "µm" })
            {
                Console.WriteLine(text);
            }
            if (x < 0) x = 0;
            else x = 7;
            x
            Units.Inch
            exit
            3
            """
        );

        Assert.Equal(new(ExitCode.Success, "42\n1\n4\nµm\n7\n25.4\n", ""), output);
        Assert.False(Directory.Exists(Folder["out"]));
    }

    [Fact]
    public void Variables_outlast_an_error_and_a_line_that_fails_declares_nothing()
    {
        var exit = Prompt(
            """
            var x = 2;
            var load = Specimen.Dcb(70_000, -3, 1, 30).Width;
            load
            x + 1
            """
        );

        Assert.Equal((ExitCode.RunTime, "3\n"), (exit.Code, exit.Output));
        Expect.Mentions(exit.Error, "prompt(2): error: armHeight", "prompt(3,1): error CS0103");
    }

    [Fact]
    public void A_result_is_printed_as_in_a_script()
    {
        var inScript = RunText($"Console.WriteLine({Doubted});").Succeeded();

        Assert.Equal(inScript.Split("wrote ")[0], Prompt(Doubted).Succeeded());
    }

    [Fact]
    public void Kept_doubts_count_and_saved_files_get_a_record()
    {
        const string Lines = $"""
            var kept = {Doubted};
            kept = null;
            Csv.Save("a.csv", ["x"], [[1]]);
            """;

        var exit = Prompt(Lines, "--strict", "--out", "mine");
        var record = JsonNode.Parse(File.ReadAllText(Folder["mine/prompt.run.json"]))!;

        Assert.Equal(ExitCode.Doubted, exit.Code);
        Assert.Equal(("own", "a.csv"), ((string?)record["doubts"]![0]!["code"], (string?)record["outputs"]![0]!["path"]));
    }

    [Fact]
    public async Task A_line_is_answered_before_the_next_comes()
    {
        var tool = Start("prompt");

        await tool.StandardInput.WriteLineAsync("6 * 7");

        Assert.Equal("42", await tool.StandardOutput.ReadLineAsync().WaitAsync(Patience));
        Finish(tool).Succeeded();
    }

    private Exit Prompt(string lines, params string[] options)
    {
        var tool = Start(["prompt", .. options]);
        tool.StandardInput.BaseStream.Write(System.Text.Encoding.UTF8.GetBytes(lines));
        return Finish(tool);
    }
}
