using System.Text.Json.Nodes;

namespace DDFracture.Cli.Tests;

/// <summary>The doubts that only the report command raises. Each run starts a process, so scenarios share them.</summary>
internal sealed class ReportScenarios : SeriesFixture
{
    private static readonly Lazy<IDoubted> UntidySeries = new(() => Run(tool => tool.ReportUntidySeries()));
    private static readonly Lazy<IDoubted> UnlikeTests = new(() => Run(tool => tool.ReportUnlikeTests()));
    private static readonly Lazy<IDoubted> EnfWithoutShear = new(() => Run(tool => tool.ReportEnfWithoutShear()));

    public static Scenarios ByCode { get; } =
        new()
        {
            ["column-unused"] = () => UntidySeries.Value,
            ["not-in-sheet"] = () => UntidySeries.Value,
            ["test-left-out"] = () => UntidySeries.Value,
            ["corrections-skipped"] = () => UntidySeries.Value,
            ["not-replicates"] = () => UnlikeTests.Value,
            ["ligament-yields"] = () => Run(tool => tool.ReportYieldingPanel()),
            ["shear-left-out"] = () => EnfWithoutShear.Value,
        };

    private static DoubtList Run(Func<ReportScenarios, Exit> report)
    {
        using var tool = new ReportScenarios();
        var exit = report(tool);
        Assert.True(File.Exists(tool.Folder["out/report.run.json"]), $"The run left no record:\n{exit.Error}");

        var recorded = JsonNode.Parse(tool.Output("report.run.json"))!["doubts"]!.AsArray();
        return DoubtList.None.And(recorded.Select(entry => DoubtOf(entry!)));
    }

    /// <summary>A record words a doubt for the command line. Without its subject and its remedy, that is the finding.</summary>
    private static Doubt DoubtOf(JsonNode entry)
    {
        var code = (string)entry["code"]!;
        var subject = (string)entry["subject"]!;
        var risk = Enum.Parse<Risk>((string)entry["risk"]!, ignoreCase: true);
        var remedy = Catalogue.Find(code)!.Remedy;

        var body = ((string)entry["message"]!)[$"{subject}: ".Length..];
        Assert.EndsWith(remedy.For(Audience.Tool), body, StringComparison.Ordinal);
        var finding = body[..^remedy.For(Audience.Tool).Length].TrimEnd();
        return new(code, risk, subject, finding, remedy);
    }

    private Exit ReportUntidySeries()
    {
        WriteWithoutCracks("unread.csv", DcbRecords.Exact);
        Folder.Write("aborted.csv", "opening (mm),load (N),crack (mm)\n0,0,40\n0.1,3,40\n");
        Folder.Write("sheet.csv", "file,width (mm),thickness\naborted.csv,25,5.4\n");
        string[] forBeamMethod = ["--initial-crack", "40", "--shear-modulus", "2300", "--transverse-modulus", "6000"];

        return Tool([
            "report",
            "unread.csv",
            "aborted.csv",
            "--specimens",
            "sheet.csv",
            "--pin-height",
            "5",
            .. Sizes,
            .. forBeamMethod,
        ]);
    }

    /// <summary>The weak test's data end at a smaller opening than that at which the tough test's record starts.</summary>
    private Exit ReportUnlikeTests()
    {
        WriteWithCracks("weak.csv", DcbRecords.Simulate(Material.Griffith(0.05), opening: 3).CrackReadings);
        WriteWithCracks("tough.csv", DcbRecords.Rows.Where(row => row.Crack > DcbRecords.InitialCrack));

        return Tool(["report", "weak.csv", "tough.csv", .. Sizes]);
    }

    private Exit ReportEnfWithoutShear()
    {
        var beam = new Setup(Specimen.Enf(40_000, 2_300, armHeight: 2.7, width: 25, halfSpan: 50), initialCrack: 36);
        var opening = 1.02 * beam.CriticalDisplacement(36, resistance: 2);
        var run = Solver.LocalReference(Material.Griffith(2)).Run(beam, Loading.Ramp(opening, opening / 500));
        WriteWithoutCracks("enf.csv", TestRecord.Simulated("enf", run));

        return Tool(["report", "enf.csv", "--test", "enf", "--half-span", "50", "--initial-crack", "36", .. Sizes]);
    }

    private Exit ReportYieldingPanel()
    {
        Folder.Write("panel.csv", "N,a (mm)\n0,9\n31664,11\n55366,13\n73837,15\n88649,17\n");
        string[] panel =
        [
            "--geometry",
            "middle",
            "--width",
            "150",
            "--thickness",
            "2.5",
            "--max-load",
            "20000",
            "--ratio",
            "0.1",
        ];

        return Tool(["report", "panel.csv", "--test", "fatigue", "--yield-strength", "80", .. panel]);
    }

    private void WriteWithCracks(string file, IEnumerable<CrackReading> rows)
    {
        var lines = rows.Select(row => FormattableString.Invariant($"{row.Opening},{row.Load},{row.Crack}\n"));
        Folder.Write(file, $"opening (mm),load (N),crack (mm)\n{string.Concat(lines)}");
    }

    private void WriteWithoutCracks(string file, TestRecord record)
    {
        var lines = record.Readings.Select(row => FormattableString.Invariant($"{row.Opening},{row.Load}\n"));
        Folder.Write(file, $"opening (mm),load (N)\n{string.Concat(lines)}");
    }
}
