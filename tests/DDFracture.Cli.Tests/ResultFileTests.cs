using System.Globalization;
using DDFracture.IO;
using DDFracture.Reports;
using static DDFracture.Cli.Tests.ResultSamples;

namespace DDFracture.Cli.Tests;

/// <summary>What the files of some results hold, against numbers that are known.</summary>
public class ResultFileTests : ResultFixture
{
    private static readonly Setup Plate = new(PowerLaw.Plate, initialCrack: 5);

    [Fact]
    public void A_strength_gives_its_load_and_its_inputs()
    {
        var json = Json(Strength.Of(Plate, ResistanceData.FromToughness(1000, 70_000)));

        Expect.Close(1000 / Math.Sqrt(Math.PI * 5), (double)json["load_N"]!, 1e-6);
        Assert.False((bool)json["is_lower_bound"]!);
        Assert.Equal((5, 70_000), ((double)json["inputs"]!["initial_crack_mm"]!, (double)json["inputs"]!["modulus_MPa"]!));
    }

    [Fact]
    public void A_life_is_in_cycles_and_in_seconds_under_a_held_load()
    {
        var law = new PowerLaw(1e-12, 3);
        var cycled = Json(Life.Of(Plate, Rates, Cycling.Force(100, ratio: 0), finalCrack: 20));
        var held = Json(Life.UnderLoad(Plate, RateData.FromSpeeds(PowerLaw.Drives, law.Rates), load: 100, finalCrack: 20));

        Expect.Close(law.Life(100, 5, 20), (double)cycled["cycles"]!, 1e-4);
        Expect.Close(law.Life(100, 5, 20), (double)held["time_s"]!, 1e-4);
        Assert.Equal((100, 0), ((double)cycled["inputs"]!["max_load_N"]!, (double)cycled["inputs"]!["min_load_N"]!));
        Assert.Equal(100, (double)held["inputs"]!["held_load_N"]!);
        Assert.False(held.ContainsKey("cycles") || held["inputs"]!.AsObject().ContainsKey("min_load_N"));
    }

    [Fact]
    public void An_endless_life_is_neither_missing_nor_a_number()
    {
        var json = Json(HeldShut);

        Assert.Equal("Infinity", (string?)json["cycles"]);
        Assert.Equal(HeldShut.States[^1].Elapsed, (double)json["growth_cycles"]!);
        Assert.All(json["columns"]!["lower_cycles"]!.AsArray(), Assert.Null);
    }

    [Fact]
    public void The_interval_of_a_flaws_strength_is_in_its_report()
    {
        // The stress goes with the toughness, and Student's t is 2.919986 for two degrees of freedom.
        var stress = 1000 / Thumbnail.StressIntensity(load: 1);

        // The logarithms of 0.9, 1 and 1.1 have this mean and deviation.
        var (mean, half) = (-0.00335011, 2.919986 * 0.1003773 * Math.Sqrt(4.0 / 3));

        var ends = WorkbookRows(FlawStrength.Of(Thumbnail, Toughnesses))
            .Where(row => row is [var name, _] && name.Contains("90 %", StringComparison.Ordinal))
            .Select(row => Parse(row[1]))
            .ToList();

        Assert.Equal(2, ends.Count);
        Expect.Close(stress * Math.Exp(mean - half), ends[0], 1e-5);
        Expect.Close(stress * Math.Exp(mean + half), ends[1], 1e-5);
    }

    [Fact]
    public void Every_prediction_says_when_its_load_is_a_pressure()
    {
        var setup = Ring.WithCrack((10, 0), (12, 0)).ToSpecimen(tolerance: 0.05).ToSetup().AsElastic();
        var loading = Loading.From([setup.CriticalDisplacement(setup.InitialCrack, resistance: 20)]);
        IResult[] results =
        [
            Life.Of(setup, Rates, Cycling.Force(20, ratio: 0), finalCrack: 4),
            Strength.Of(setup, Toughnesses),
            Solver.FirstArrest(Toughnesses).Run(setup, loading),
            ScatterBand.Predict(setup, loading, Toughnesses),
            RampResponse.ToForce(setup, Speeds, loadRate: 1),
        ];

        Assert.All(results, result =>
            Assert.All([$"{result}", Page(result), (string)Json(result)["load_meaning"]!], text =>
                Expect.Mentions(text, "each N stands for 2 MPa")
            )
        );
    }

    [Fact]
    public void The_json_is_the_same_bytes_in_any_culture()
    {
        byte[] Saved() => File.ReadAllBytes(Strength.Of(Panel, Toughnesses).SaveJson(Folder["strength.json"]));

        var first = Saved();
        CultureInfo.CurrentCulture = new("", useUserOverride: false) { NumberFormat = { NumberDecimalSeparator = "," } };

        Assert.Equal(first, Saved());
    }

    [Fact]
    public void Saving_json_makes_its_doubts_count()
    {
        const string Script = RunDoubtTests.Doubted + """Scattered().SaveJson("strength.json");""";

        Assert.Equal(0, RunText(Script).Code);
        Assert.Equal("table-smoothed", (string?)JsonIn(Folder["out/strength.json"])["doubts"]![0]!["code"]);
        Assert.NotEqual(0, RunText(Script, "--strict").Code);
    }

    [Fact]
    public void The_tests_of_a_series_are_compared_in_its_json()
    {
        var json = JsonIn(Beams(0.9, 0.91, 0.92, 0.9).SaveJson(Folder["series.json"]));
        var tests = json["results"]!.AsArray();

        Assert.Equal(["beam a", "beam b", "beam c", "beam d"], tests.Select(test => (string?)test!["title"]));
        Expect.Close(0.91, (double)tests[1]!["median_resistance_N_per_mm"]!, 1e-3);
        Assert.Contains(tests[3]!["doubts"]!.AsArray(), doubt => (string?)doubt!["code"] == "same-record");
        Assert.Contains(json["doubts"]!.AsArray(), doubt => (string?)doubt!["code"] == "same-record");
    }

    [Fact]
    public void A_series_of_several_methods_keeps_the_order_of_its_columns()
    {
        var beams = Beams(0.9, 1);

        var csv = CsvIn(new[] { StandardResults.Of(beams[0].Test), beams[1] }.SaveCsv(Folder["series.csv"]));

        Assert.Equal(
            ["median_resistance_cc_N_per_mm", "median_resistance_mcc_N_per_mm", "method", "warnings"],
            csv.Keys.TakeLast(4)
        );
        Assert.Equal("", csv["median_resistance_mcc_N_per_mm"][0]);
        Expect.Close(1, Parse(csv["median_resistance_mcc_N_per_mm"][1]), 1e-3);
    }

    [Fact]
    public void A_list_of_strengths_marks_the_rows_that_are_bounds()
    {
        Strength[] strengths = [Strength.Of(Panel, Toughnesses), Strength.Of(Panel, ShortCurve)];

        var csv = CsvIn(strengths.SaveCsv(Folder["list.csv"]));

        Assert.Equal(strengths.Select(strength => strength.Load), csv["load_N"].Select(Parse));
        Assert.Equal(["0", "1"], csv["is_lower_bound"]);
        Assert.Equal(2, Page(new Report("title").WithResult(strengths)).Split("Failure load, at least").Length);
    }

    [Fact]
    public void A_saved_run_that_is_a_bound_is_still_read_as_a_record()
    {
        var run = Solver.FirstArrest(ShortCurve).Run(Panel, Loading.Ramp(20, step: 0.01));

        var record = Table.Read(run.SaveCsv(Folder["run.csv"])).ToTestRecord();

        Assert.True(run.IsPeakLowerBound);
        Assert.Equal(run.States.Max(state => state.Load), record.PeakLoad);
    }

    [Fact]
    public void A_list_that_is_empty_or_of_two_kinds_is_refused()
    {
        IResult[] mixed = [Strength.Of(Panel, Toughnesses), HeldShut];

        Expect.Refusal<ArgumentException>(() => mixed.SaveCsv(Folder["mixed.csv"]), "Strength", "Life");
        Expect.Refusal<ArgumentException>(() => Array.Empty<Life>().SaveJson(Folder["none.json"]), "series");
    }

    [Fact]
    public void A_new_kind_of_test_needs_only_its_summary()
    {
        Hardness[] series = [new("soft", 110, IsBound: false), new("hard", 330, IsBound: true)];

        Assert.Equal(["110", "330"], CsvIn(series.SaveCsv(Folder["new.csv"]))["hardness_MPa"]);
        Assert.Equal(330, (double)Json(series[1])["hardness_MPa"]!);
        Expect.Mentions(Page(new Report("title").WithResult(series)), ">220<", "330</td><td>Hardness</td>");
    }

    [Fact]
    public void Printing_computes_no_table()
    {
        var table = new ResultTable("table", () => throw new InvalidOperationException());

        Assert.Equal("text", $"{new Summary(DoubtList.None, "title", [new("text")]) { Table = table }}");
    }

    private sealed record Hardness(string Name, double Value, bool IsBound) : IResult
    {
        public IReadOnlyList<Doubt> Doubts => [];

        public Summary Summary
        {
            get
            {
                var hardness = new Fact("hardness_MPa", "Hardness", Value, "MPa") { IsLowerBound = IsBound };
                return new(this, Name, [$"{hardness} MPa"]) { Groups = [new("Indents", [hardness]) { HasSpread = true }] };
            }
        }
    }
}
