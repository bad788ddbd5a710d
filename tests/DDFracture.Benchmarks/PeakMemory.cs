using System.Diagnostics;
using DDFracture.IO;

namespace DDFracture.Benchmarks;

/// <summary>The time and the most memory that very long records take.</summary>
internal static class PeakMemory
{
    /// <summary>Reads, reduces and predicts a record of five million rows.</summary>
    public static void OfPrediction()
    {
        var path = WriteRecord(Path.Combine(Path.GetTempPath(), Path.GetRandomFileName()), rows: 5_000_000);
        var clock = Stopwatch.StartNew();
        var test = Reduction.ModifiedBeamTheory(Table.Read(path).ToTestRecord(), width: 25);
        Console.WriteLine(Solver.FirstArrest(test.Data).Run(test.ToSetup(150), Loading.Ramp(24, 0.05)));
        Console.WriteLine(
            $"{clock.Elapsed.TotalSeconds:F1} s, peak memory {Process.GetCurrentProcess().PeakWorkingSet64 / 1e9:F2} GB"
        );
        File.Delete(path);
    }

    /// <summary>Has a build of the tool report on a record of two million rows.</summary>
    /// <param name="tool">Its DLL; by default the one beside the benchmarks.</param>
    public static void OfReport(string? tool)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var path = WriteRecord(Path.Combine(folder, "long.csv"), rows: 2_000_000);
        tool ??= Path.Combine(AppContext.BaseDirectory, "DDFracture.Cli.dll");

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            "dotnet",
            [tool, "report", path, "--width", "25", "--arm-height", "2.7", "--out", folder]
        );
        var peak = 0L;
        while (!process.WaitForExit(TimeSpan.FromMilliseconds(20)))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        var workbook = new FileInfo(Path.Combine(folder, "report.xlsx")).Length;
        Console.WriteLine($"{clock.Elapsed.TotalSeconds:F1} s, peak memory {peak / 1e6:F0} MB, workbook {workbook / 1e6:F1} MB");
        Directory.Delete(folder, recursive: true);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    private static string WriteRecord(string path, int rows)
    {
        var beam = Specimen.Dcb(40_000, 2.7, 25, 150, crackOffset: 5);
        var random = new Random(1);
        var onset = new Setup(beam, 40).CriticalDisplacement(40, resistance: 1);
        object[] Row(int row)
        {
            var opening = 25.0 * row / rows;
            var crack = Math.Max(40, 45 * Math.Sqrt(opening / onset) - 5);
            var load = opening / beam.Compliance(crack) * (0.995 + 0.01 * random.NextDouble());
            return [row / 1000.0, Math.Round(opening, 6), Math.Round(load, 3), Math.Round(crack, 5)];
        }

        return Csv.Save(
            path,
            ["Time (s)", "Opening (mm)", "Load (N)", "Crack length (mm)"],
            Enumerable.Range(0, rows).Select(Row)
        );
    }
}
