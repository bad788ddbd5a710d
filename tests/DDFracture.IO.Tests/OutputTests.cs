using System.Globalization;
using static DDFracture.Testing.PaperCase;

namespace DDFracture.IO.Tests;

public class OutputTests : TableFixture
{
    [Fact]
    public void A_history_is_written_with_every_digit_in_any_culture()
    {
        var history = Solver.LocalReference(Griffith).Run(Dcb, Steps(300));
        CultureInfo.CurrentCulture = new("", useUserOverride: false) { NumberFormat = { NumberDecimalSeparator = "," } };

        var path = InRun(() => history.SaveCsv("runs/history.csv"));

        Assert.Equal(Folder["out/runs/history.csv"], path);
        Assert.StartsWith(
            "step,machine_displacement_mm,opening_mm,load_N,crack_mm,",
            File.ReadAllText(path),
            StringComparison.Ordinal
        );
        Assert.EndsWith(",Dissipative,SpecimenSeparated\n", File.ReadAllText(path), StringComparison.Ordinal);
        Assert.Equal(TestRecord.Simulated("", history).CrackReadings, Table.Read(path).ToTestRecord().CrackReadings);
    }

    [Fact]
    public void Resistance_data_come_back_whole()
    {
        var data = ResistanceData.Merge(
            RCurve.Sample(30, noise: 0.1, seed: 1).WithSource("DCB, 1"),
            RCurve.Sample(9, noise: 0.1, seed: 2).WithSource("2")
        );

        Assert.All([data, data.ToExtension(3).WithoutEnergies()], saved =>
        {
            var read = Table.Read(InRun(() => saved.SaveCsv("data.csv"))).ToResistanceData();
            Assert.Equal(saved, read);
            Assert.Equal((saved.Axis, saved.HasEnergies), (read.Axis, read.HasEnergies));
        });
    }

    [Fact]
    public void Text_cannot_become_a_formula()
    {
        var path = InRun(() =>
            Csv.Save(
                "text.csv",
                ["=a", "b"],
                [
                    ["=1+1", -1.5],
                    [" @x", "a;=b"],
                    ["-2", "\"+\""],
                    ["+1,2", double.NaN],
                ]
            )
        );

        Assert.Equal("'=a,b\n'=1+1,-1.5\n' @x,\"a;=b\"\n'-2,\"\"\"+\"\"\"\n\"'+1,2\",\n", File.ReadAllText(path));
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        var path = Folder.Write("out/kept.csv", "old");

        Expect.Refusal<ArgumentException>(
            () =>
                InRun(() =>
                    Csv.Save(
                        "kept.csv",
                        ["a"],
                        [
                            [1],
                            [2, 3],
                        ]
                    )
                ),
            "Row 2 has 2 cells"
        );

        Assert.Equal([path], Directory.GetFiles(Folder["out"]));
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void An_input_is_not_overwritten()
    {
        var path = Folder.Write("out/raw.csv", "Opening,Load\n1,2\n");

        Expect.Refusal<IOException>(() => InRun(() => Table.Read(path).SaveCsv("raw.csv")), "raw.csv is an input");
    }

    [Fact]
    public void The_cleaned_table_has_standard_names_and_keeps_the_other_columns()
    {
        var path = InRun(() => Read("Note;Kraft;Temp;Weg\n;kN;°C;mm\n=x;0,5;21,5;1\n").SaveCsv("clean.csv"));

        Assert.Equal("opening_mm,load_N,Note,Temp (°C)\n1,500,'=x,21.5\n", File.ReadAllText(path));
    }

    [Fact]
    public void Progress_counts_up_in_place_and_clears_itself()
    {
        using var terminal = new StringWriter();
        Array.ForEach([0.5, 0.25, 1], new ProgressLine("a", terminal).Report);

        Assert.Equal("\ra:  50 %\r        \r", terminal.ToString());
    }
}
