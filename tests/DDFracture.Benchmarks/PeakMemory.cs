using System.Diagnostics;
using DDFracture.IO;

namespace DDFracture.Benchmarks;

/// <summary>The most memory that the process holds while it reads, reduces and predicts a record of five million rows.</summary>
internal static class PeakMemory
{
    private const int Rows = 5_000_000;

    public static void Print()
    {
        var path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        var (beam, random) = (Specimen.Dcb(40_000, 2.7, 25, 150, crackOffset: 5), new Random(1));
        var onset = new Setup(beam, 40).CriticalDisplacement(40, resistance: 1);
        Csv.Save(
            path,
            ["Time (s)", "Opening (mm)", "Load (N)", "Crack length (mm)"],
            Enumerable
                .Range(0, Rows)
                .Select(row =>
                {
                    var opening = 25.0 * row / Rows;
                    var crack = Math.Max(40, 45 * Math.Sqrt(opening / onset) - 5);
                    var load = opening / beam.Compliance(crack) * (0.995 + 0.01 * random.NextDouble());
                    return new object[] { row / 1000.0, Math.Round(opening, 6), Math.Round(load, 3), Math.Round(crack, 5) };
                })
        );

        var clock = Stopwatch.StartNew();
        var test = Reduction.ModifiedBeamTheory(Table.Read(path).ToTestRecord(), width: 25);
        Console.WriteLine(Solver.FirstArrest(test.Data).Run(test.ToSetup(150), Loading.Ramp(24, 0.05)));
        Console.WriteLine(
            $"{clock.Elapsed.TotalSeconds:F1} s, peak memory {Process.GetCurrentProcess().PeakWorkingSet64 / 1e9:F2} GB"
        );
        File.Delete(path);
    }
}
