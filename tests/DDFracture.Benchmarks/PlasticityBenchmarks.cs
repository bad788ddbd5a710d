using DDFracture.Parts;
using DDFracture.Parts.Tests;

namespace DDFracture.Benchmarks;

/// <summary>The failure load of a metal bend bar, from the handbook and drawn, beside the drawn bar's elastic curve.</summary>
public class PlasticityBenchmarks
{
    private readonly Part bar = ReferenceParts.FromJson("bend", crack: 16);
    private readonly PartSpecimen solved = ReferenceParts.FromJson("bend", crack: 16).ToSpecimen();
    private readonly TensileData steel = Samples.Tensile(200_000, proof: 500, ultimate: 700);

    private readonly ResistanceData tearing = ResistanceData.FromExtension(
        Enumerable.Range(0, 30).Select(i => 0.2 * i),
        Enumerable.Range(0, 30).Select(i => 150 * Math.Sqrt(0.1 + 0.2 * i))
    );

    [Benchmark(Baseline = true)]
    public PartSpecimen ElasticCurve() => bar.ToSpecimen();

    [Benchmark]
    public double Drawn() => Strength.Of(solved.ToSetup().WithTensile(steel), tearing).Load;

    [Benchmark]
    public double Handbook() =>
        Strength.Of(new Setup(Specimen.ThreePointBend(200_000, 10, 40), 16).WithTensile(steel), tearing).Load;
}
