using DDFracture.IO;
using DDFracture.Parts;
using DDFracture.Parts.Tests;

namespace DDFracture.Benchmarks;

/// <summary>The whole C(a) of a bend bar, the path through the three-hole beam, and a drawing with 600 holes.</summary>
public class PartBenchmarks
{
    private readonly Part bar = ReferenceParts.FromJson("bend", crack: 4);

    private readonly string drawing = Path.Combine(Path.GetTempPath(), $"ddfracture-holes-{Environment.ProcessId}.dxf");

    [GlobalSetup]
    public void WriteDrawing()
    {
        const string Outline = "0|LWPOLYLINE|70|1|10|0|20|0|10|310|20|0|10|310|20|210|10|0|20|210";
        var holes = Enumerable.Range(0, 600).Select(i => $"0|CIRCLE|10|{10 + 10 * (i % 30)}|20|{10 + 10 * (i / 30)}|40|2");
        var entities = string.Join('|', holes.Prepend(Outline));
        File.WriteAllLines(drawing, $"0|SECTION|2|ENTITIES|{entities}|0|ENDSEC|0|EOF".Split('|'));
    }

    [GlobalCleanup]
    public void DeleteDrawing() => File.Delete(drawing);

    [Benchmark]
    public Part SixHundredHoles() => DxfDrawing.Read(drawing, unit: "mm").ToPart(Elasticity.Isotropic(70_000, 0.3), thickness: 2);

    [Benchmark]
    public PartSpecimen BendBar() => bar.ToSpecimen();

    [Benchmark]
    public CrackRoute ThreeHolePath() => ReferenceParts.ThreeHoleBeam.FindPath();
}
