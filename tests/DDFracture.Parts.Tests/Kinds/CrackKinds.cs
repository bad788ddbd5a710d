namespace DDFracture.Parts.Tests;

/// <summary>The rows of the table: a sample of each kind of crack, and why it refuses what it cannot do.</summary>
internal static class CrackKinds
{
    public const double Modulus = 70_000;

    private const string NoLimitLoad = "no limit load";
    private const string NoIntensity = "no isotropic modulus";
    private const string NoProfile = "only a surface crack";

    private static readonly double[] Cracks = [10, 20, 30, 40, 50, 60];

    /// <summary>By the name of the call that makes it.</summary>
    public static IReadOnlyDictionary<string, Row> All { get; } =
        new Dictionary<string, Row>
        {
            ["CompactTension"] = Handbook(Specimen.CompactTension(Modulus, 25, 50)),
            ["ThreePointBend"] = Handbook(Specimen.ThreePointBend(Modulus, 25, 50)),
            ["NotchedBeam"] = Handbook(Specimen.NotchedBeam(Modulus, 25, 50, span: 300)),
            ["MiddleTension"] = Handbook(Specimen.MiddleTension(Modulus, 5, 100, 400)),
            ["SingleEdgeTension"] = Handbook(Specimen.SingleEdgeTension(Modulus, 5, 50, 200)),
            ["DoubleEdgeTension"] = Handbook(Specimen.DoubleEdgeTension(Modulus, 5, 100, 400)),
            ["FromStressIntensity"] = ByIntensity(Specimen.FromStressIntensity(Intensity, Modulus, 5, 100, 1e-5)) with
            {
                ModeMix = null,
            },
            ["FromStressIntensityTable"] = ByIntensity(
                Specimen.FromStressIntensityTable(Cracks, Cracks.Select(Intensity), Modulus, 5, 100, 1e-5)
            ) with
            {
                ModeMix = null,
            },
            ["Dcb"] = ByIntensity(Specimen.Dcb(Modulus, 3, 25, 100)),
            ["TaperedDcb"] = ByIntensity(Specimen.TaperedDcb(Modulus, 3, 4, 50, 20, 25, 100)),
            ["CalibratedDcb"] = ByCompliance(Specimen.CalibratedDcb(1e-3, 20, 25, 100), modeMix: 0),
            ["OrthotropicDcb"] = ByCompliance(Specimen.OrthotropicDcb(130_000, 9000, 5000, 2, 25, 100), modeMix: 0),
            ["Enf"] = ByCompliance(Specimen.Enf(130_000, 5000, 2, 25, halfSpan: 50), modeMix: 1),
            ["MixedModeBend"] = MixedMode(Specimen.MixedModeBend(130_000, 9000, 5000, 2, 25, halfSpan: 50, lever: 42)),
            ["FromCompliance"] = ByCompliance(Specimen.FromCompliance(Compliance, 25, 100), modeMix: null),
            ["FromTable"] = ByCompliance(Specimen.FromTable(Cracks, Cracks.Select(Compliance), 25, 100), modeMix: null),
            ["PartSpecimen"] = new(new CrackedSetup(Strip().ToSpecimen(tolerance: 0.02).ToSetup()))
            {
                RefusesBoth = "cannot be combined",
            },
            ["Surface"] = new(new CrackedFlaw(Flaw.Surface(2, 5, 20, 200))),
            ["Corner"] = WithoutProfile(Flaw.Corner(2, 5, 20, 200)),
            ["Embedded"] = WithoutProfile(Flaw.Embedded(2, 5, 40, 200)),
            ["AtHole"] = WithoutProfile(Flaw.AtHole(2, 3, 20, 200, radius: 10)),
            ["InPipe"] = WithoutProfile(Flaw.InPipe(2, 5, 20, innerRadius: 200)),
        };

    private static double Intensity(double crack) => Math.Sqrt(Math.PI * crack) / 500;

    private static double Compliance(double crack) => 2e-7 * Math.Pow(crack, 3);

    private static Row Handbook(Specimen specimen) => new(new CrackedSetup(specimen));

    private static Row ByIntensity(Specimen specimen) => Handbook(specimen) with { RefusesTensile = NoLimitLoad };

    private static Row ByCompliance(Specimen specimen, double? modeMix) =>
        ByIntensity(specimen) with
        {
            RefusesConstant = NoIntensity,
            ModeMix = modeMix,
        };

    private static Row MixedMode(Specimen specimen) => ByCompliance(specimen, specimen.ModeMix(20));

    private static Row WithoutProfile(Flaw flaw) => new(new CrackedFlaw(flaw)) { RefusesConstant = NoProfile };

    private static Part Strip() =>
        Part.Polygon([(0, -100), (50, -100), (50, 100), (0, 100)], Elasticity.Isotropic(Modulus, 0.3), thickness: 5)
            .WithEdgeLoad((0, 100), (50, 100), (0, 1))
            .WithEdgeLoad((0, -100), (50, -100), (0, -1))
            .WithCrack((0, 0), (20, 0));

    /// <summary>Each refusal is some words of its message; null where the kind does it.</summary>
    internal sealed record Row(Cracked Sample)
    {
        public string? RefusesTensile { get; init; }

        public string? RefusesConstant { get; init; }

        /// <summary>For a kind that takes each of those two alone.</summary>
        public string? RefusesBoth { get; init; }

        /// <summary>Null if the kind does not know it.</summary>
        public double? ModeMix { get; init; } = 0;
    }
}
