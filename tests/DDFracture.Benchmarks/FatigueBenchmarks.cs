namespace DDFracture.Benchmarks;

/// <summary>
/// Lives of 10⁴ and 10⁹ cycles; 34 tests of 164 readings; a spectrum of a million turning points at nine ratios.
/// </summary>
public class FatigueBenchmarks
{
    private static readonly Setup Cracked = new(PowerLaw.Plate, initialCrack: 9);
    private static readonly PowerLaw Paris = new(1e-11, 3);
    private static readonly double[] Cracks = MathNet.Numerics.Generate.LinearSpaced(164, 9, 49.8);

    private readonly RateData table = RateData.Merge(
        Enumerable
            .Range(0, 9)
            .Select(i => RateData.FromPoints(PowerLaw.Drives.Select(drive => drive * (1 - 0.05 * i)), Paris.Rates, 0.1 * i))
    );
    private double[][] tests = [];
    private double[] spectrum = [];

    [GlobalSetup]
    public void MakeData()
    {
        var random = new Random(1);
        tests =
        [
            .. Enumerable
                .Range(0, 34)
                .Select(test =>
                    Cracks.Select(crack => (1 + 0.005 * test) * Paris.Life(50, 9, crack) + 100 * random.NextDouble()).ToArray()
                ),
        ];
        spectrum =
        [
            .. Enumerable
                .Range(0, 1_000_000)
                .Select(i => i % 2 == 0 ? 50 + 50 * random.NextDouble() : 70 * random.NextDouble() - 20),
        ];
    }

    [Benchmark]
    [Arguments(1e4)]
    [Arguments(1e9)]
    public Life OfCycles(double cycles) =>
        Life.Of(Cracked, table, Cycling.Force(Math.Cbrt(Paris.Life(1, 9, 49.8) / cycles), 0), 49.8);

    [Benchmark]
    public PredictionInterval FromTests()
    {
        var cycling = Cycling.Force(50, 0);
        var rates = RateData.Merge(
            tests.Select((cycles, test) => RateData.FromTest($"{test}", cycles, Cracks, PowerLaw.Plate, cycling))
        );
        return Life.Of(Cracked, rates, cycling, 49.8).Interval();
    }

    [Benchmark]
    public Life UnderSpectrum() => Life.Of(Cracked, table, Cycling.Spectrum(spectrum), 49.8);
}
