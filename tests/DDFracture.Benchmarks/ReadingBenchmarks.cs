using DDFracture.IO;
using nietras.SeparatedValues;

namespace DDFracture.Benchmarks;

/// <summary>A CSV of a million rows of four numbers, against Sep parsing the same numbers and keeping none.</summary>
public class ReadingBenchmarks
{
    private readonly string path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());

    [GlobalSetup]
    public void WriteFile()
    {
        var random = new Random(1);
        Csv.Save(
            path,
            ["Time (s)", "Extension (mm)", "Load (kN)", "Crack length (mm)"],
            Enumerable
                .Range(0, 1_000_000)
                .Select(row =>
                    new object[]
                    {
                        row / 100.0,
                        Math.Round(row * 3.1e-5, 6),
                        Math.Round(0.09 + 0.01 * random.NextDouble(), 8),
                        Math.Round(35 + row * 6.3e-5, 4),
                    }
                )
        );
    }

    [GlobalCleanup]
    public void DeleteFile() => File.Delete(path);

    [Benchmark(Baseline = true)]
    public double BareSep()
    {
        var sum = 0.0;
        using var reader = Sep.Reader().FromFile(path);
        foreach (var row in reader)
        {
            for (var column = 0; column < row.ColCount; column++)
            {
                sum += row[column].Parse<double>();
            }
        }

        return sum;
    }

    [Benchmark]
    public Table ReadTable() => Table.Read(path);

    [Benchmark]
    public TestRecord ReadTestRecord() => Table.Read(path).ToTestRecord();
}
