namespace DDFracture.Cli.Tests;

public class EvidenceTests : ToolFixture
{
    [MeasuredFact]
    public void The_table_of_evidence_has_what_the_script_prints()
    {
        var output = RunScript("validate.csx", Path.GetDirectoryName(Repository.Measured("virkler"))!).Succeeded();
        var results = output.Split('\n').Take(9).Select(line => $"| {line.Split(": ", 2)[1]} |");

        Expect.Mentions(File.ReadAllText(Repository.File("docs/validation.md")), [.. results]);
        Assert.Equal(5 + 3 + 2 + 3 + 1 + 34, Column("validate.csv", "predicted").Count);
    }

    [Fact]
    public void Data_that_are_absent_are_named() =>
        Expect.Mentions(RunScript("validate.csx", "nowhere").Succeeded(), "virkler: absent", "faa: absent");
}
