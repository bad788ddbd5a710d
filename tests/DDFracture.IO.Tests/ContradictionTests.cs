namespace DDFracture.IO.Tests;

/// <summary>What stands above or beside the columns is neither obeyed blindly nor ignored in silence.</summary>
public class ContradictionTests : TableFixture
{
    [Theory]
    [InlineData("# Load in kN\nOpening (mm),Load", 10_000, null)]
    [InlineData("# Units: all lengths in mm and the load in kN\nOpening,Load", 10_000, null)]
    [InlineData("# Pre-load in kN\nOpening (mm),Load", 10, "assumed N")]
    [InlineData("Max. force [kN],Operator\n\nOpening (mm),Load", 10, "assumed N")]
    [InlineData("Specimen,Peak load (lbf),Width\nA1,10.2,20\n\nOpening (mm),Load", 10, "assumed N")]
    [InlineData("Specimen,Load (kN),Width\nA1,10.2,20\n\nOpening (mm),Load", 10, "assumed N")]
    [InlineData("# Load in kN\nOpening (mm),Load (N)", 10, "line 1 says 'kN'")]
    [InlineData("Opening,Load\nmm,N\n,x1000", 10, "line 3 says 'x1000'")]
    public void A_unit_above_the_table_counts_only_if_it_is_the_column_s(string top, double peak, string? doubt)
    {
        var record = InRun(() => Read($"{top}\n0,0\n1,4\n2,8\n3,10\n").ToTestRecord());

        Assert.Equal((peak, doubt is null ? 0 : 1), (record.PeakLoad, record.Warnings.Count));
        Expect.Mentions(record.ToString(), doubt ?? "");
    }

    [Theory]
    [InlineData("A A A B B B", 2)]
    [InlineData("1 2 3 4 5 6", 1)]
    public void A_column_of_specimens_gives_each_its_vote_unless_it_numbers_the_rows(string labels, int tests)
    {
        var rows = labels.Split(' ').Select((label, row) => $"{label},{row % 3},1\n");
        var data = InRun(() => Read($"Sample,Crack extension (mm),G (N/mm)\n{string.Concat(rows)}").ToResistanceData());

        Assert.Equal(tests, data.Sources.Count);
    }

    [Theory]
    [InlineData(11, 0)]
    [InlineData(13, 1)]
    public void Crack_readings_on_a_clock_that_drifts_are_in_doubt(int second, int doubts)
    {
        var text =
            $"Time (s),Opening (mm),Load (N),Video time (s),Crack length (mm)\n0,0,0,10,40\n1,1,5,{second},40\n2,2,9,,\n3,3,8,,\n";

        Assert.Equal(
            doubts,
            InRun(() => Read(text).ToTestRecord())
                .Warnings.Count(warning => warning.Contains("keep pace", StringComparison.Ordinal))
        );
    }
}
