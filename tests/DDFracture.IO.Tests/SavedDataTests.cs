namespace DDFracture.IO.Tests;

/// <summary>Saving data and reading them back changes no result and loses no doubt.</summary>
public class SavedDataTests : TableFixture
{
    private static readonly Specimen Panel = Specimen.MiddleTension(72_000, thickness: 2.5, panelWidth: 150, height: 500);
    private static readonly Cycling Cycles = Cycling.Force(20_000, 0.1);

    [Fact]
    public void A_beams_curve_still_knows_its_ligament()
    {
        var small = Specimen.ThreePointBend(30_000, thickness: 50, depth: 100);
        var law = Material.FromFunction(crack => 0.08 - 0.05 * Math.Exp((40 - crack) / 8) + 0.6 * Math.Pow((crack - 40) / 55, 6));
        var growths = MathNet.Numerics.Generate.LinearSpaced(56, 0, 55);
        var curve = ResistanceData.FromExtension(growths, growths.Select(growth => law.Resistance(40 + growth)));
        var run = Solver.FirstArrest(curve).Run(new(small, 40), Loading.Ramp(2, step: 0.005));
        var data = Reduction.FromCompliance(TestRecord.Simulated("beam", run), small).Data;
        var large = new Setup(Specimen.ThreePointBend(30_000, thickness: 50, depth: 800), initialCrack: 320);

        var again = Strength.Of(large, Again(data));

        Assert.True(again.IsLowerBound);
        Assert.Equal(Strength.Of(large, data).ToString(), again.ToString());
    }

    [Fact]
    public void Sliding_data_still_know_their_mix()
    {
        var sliding = ResistanceData.FromExtension([0, 10, 20], [1.2, 1.2, 1.2]).WithModeMix(1);

        Assert.Equal(1, Again(sliding).ModeMix);
    }

    [Theory]
    [InlineData("Thickness: 0.5 in\n", 12.7)]
    [InlineData("", double.NaN)]
    public void A_file_may_state_its_thickness(string heading, double thickness)
    {
        File.WriteAllText(Folder["sheet.csv"], $"{heading}Crack extension (mm),G (N/mm)\n0,1\n1,2\n2,3\n");

        Assert.Equal(thickness, InRun(() => Table.Read(Folder["sheet.csv"]).ToResistanceData()).Thickness, 1e-9);
    }

    [Fact]
    public void Data_still_know_what_was_declared_of_them()
    {
        var declared = ResistanceData.From([10, 20, 40], [1, 2, 2]).WithThickness(1).AtAnyThickness().ToLength(0);
        var thick = new Setup(Specimen.CompactTension(9000, 4, 50), 25);

        Expect.Close(thick.CriticalLoad(25, resistance: 2), Strength.Of(thick, Again(declared)).Load, 1e-9);
    }

    [Fact]
    public void Noisy_secants_give_the_same_life_again()
    {
        var again = InRun(() => Table.Read(Noisy().SaveCsv("rates.csv")).ToRatePoints());

        Expect.Close(LifeFrom(Noisy()).Cycles, LifeFrom(again).Cycles, 1e-9);
        Expect.Close(56_253, LifeFrom(again).Cycles, 0.01);
        Assert.Empty(LifeFrom(again).Doubts);
    }

    [Fact]
    public void Without_their_steps_those_are_rebuilt()
    {
        var firstColumns = File.ReadLines(InRun(() => Noisy().SaveCsv("rates.csv")))
            .Select(line => string.Join(',', line.Split(',')[..5]));

        var again = InRun(() => Read(string.Join('\n', firstColumns)).ToRatePoints());

        Expect.Close(LifeFrom(Noisy()).Cycles, LifeFrom(again).Cycles, 0.01);
        Assert.Empty(again.Doubts);
    }

    [Fact]
    public void A_row_that_is_added_to_saved_steps_is_refused()
    {
        var saved = File.ReadAllText(InRun(() => Noisy().SaveCsv("rates.csv")));

        Expect.Refusal<TableException>(
            () => InRun(() => Read($"{saved}noisy-growth,0.1,400,0.001\n").ToRatePoints()),
            "growth_mm"
        );
    }

    [Fact]
    public void A_test_that_loses_its_first_row_no_longer_starts_at_its_onset()
    {
        var data = Samples.Flat(1, growth: 10).WithFacts(facts => facts with { StartsAtOnset = true });
        var path = InRun(() => data.SaveCsv("data.csv"));

        Assert.True(InRun(() => Table.Read(path).ToResistanceData()).SharedFacts.StartsAtOnset);
        Assert.False(InRun(() => Table.Read(path).ToResistanceData(past: 1)).SharedFacts.StartsAtOnset);
    }

    [Fact]
    public void A_cleaned_table_keeps_the_doubt_of_its_assumed_units_with_its_remedy()
    {
        var table = Read("a,G\n0,1\n5,2\n");
        var doubt = Assert.Single(InRun(() => table.ToResistanceData()).Doubts);

        var twice = InRun(() => Table.Read(Table.Read(table.SaveCsv("once.csv")).SaveCsv("twice.csv")).ToResistanceData());

        Assert.Equal(doubt, Assert.Single(twice.Doubts));
        Assert.Equal(doubt.WordedFor(Audience.Tool), twice.Doubts[0].WordedFor(Audience.Tool));
    }

    [Fact]
    public void A_doubt_that_was_edited_is_kept_as_text() =>
        Expect.Mentions(
            Expect.Doubted(Read("crack_mm,resistance_N_per_mm,doubts\n0,1,{cut short\n5,2,\n"), "own").Message,
            "cut short"
        );

    [Fact]
    public void A_locked_input_does_not_make_every_output_an_input()
    {
        var input = Folder.Write("in.csv", "a (mm),G (N/mm)\n0,1\n");
        var output = Folder.Write("out/old.csv", "x\n");

        InRun(() =>
        {
            Table.Read(input);
            using var held = File.Open(input, FileMode.Open, FileAccess.Read, FileShare.None);
            Expect.Refusal<IOException>(() => Csv.Save(input, ["y"], []), "is an input");
            return Csv.Save("old.csv", ["y"], []);
        });

        Assert.Equal("y\n", File.ReadAllText(output));
    }

    private static Life LifeFrom(RateData rates) => Life.Of(new(Panel, 9.5), rates, Cycles, finalCrack: 14);

    private RateData Noisy() =>
        InRun(() => Table.Read(Repository.File("tests/DDFracture.IO.Tests/Faults/noisy-growth.csv")).ToRateData(Panel, Cycles));

    private ResistanceData Again(ResistanceData data) => InRun(() => Table.Read(data.SaveCsv("data.csv")).ToResistanceData());
}
