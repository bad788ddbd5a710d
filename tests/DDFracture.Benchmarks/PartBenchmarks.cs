using DDFracture.Parts;
using DDFracture.Parts.Tests;

namespace DDFracture.Benchmarks;

/// <summary>The whole C(a) of a bend bar, and the path through the three-hole beam, with the defaults.</summary>
public class PartBenchmarks
{
    private readonly Part bar = ReferenceParts.FromJson("bend", crack: 4);

    [Benchmark]
    public PartSpecimen BendBar() => bar.ToSpecimen();

    [Benchmark]
    public CrackRoute ThreeHolePath() => ReferenceParts.ThreeHoleBeam.FindPath();
}
