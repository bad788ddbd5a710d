using DDFracture.Parts;

namespace DDFracture.Cli.Tests;

internal static class MetalScenarios
{
    private const double Modulus = 69_000;

    private static readonly TensileData Alloy = TensileData.FromStrengths(282, 330, Modulus);
    private static readonly Specimen Compact = Specimen.CompactTension(Modulus, 25, 50);

    public static Scenarios ByCode { get; } =
        new()
        {
            ["collapse-elsewhere"] = () => Tear(Strip(loadedWidth: 1), 8, Alloy),
            ["not-valid"] = () => Reduction.FromSecant(Samples.CompactTest().WithInitialCrack(26), Compact, Alloy),
            ["crack-from-modulus"] = () => Reduction.FromUnloadings(Samples.CompactTest(), Compact, Alloy),
            ["compliance-off-modulus"] = () =>
                Reduction.FromUnloadings(Samples.CompactTest().WithInitialCrack(30), Compact, Alloy),
        };

    private static Strength Tear(Specimen specimen, double crack, TensileData tensile) =>
        Strength.Of(new Setup(specimen, crack).WithTensile(tensile), Samples.Flat(resistance: 100, growth: 0.5));

    private static PartSpecimen Strip(double loadedWidth) =>
        Part.Polygon([(0, -20), (20, -20), (20, 20), (0, 20)], Elasticity.Isotropic(Modulus, 0.33), thickness: 2)
            .WithEdgeLoad((10 - loadedWidth / 2, 20), (10 + loadedWidth / 2, 20), (0, 1))
            .WithEdgeLoad((0, -20), (20, -20), (0, -1))
            .WithCrack((0, 0), (8, 0))
            .ToSpecimen(tolerance: 0.05);
}
