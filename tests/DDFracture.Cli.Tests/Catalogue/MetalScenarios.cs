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
            ["tensile-slope"] = () => Curve(Samples.TensileCurve(Modulus / 3, 300, 340)),
            ["tensile-cut-short"] = () => Curve(Samples.TensileCurve(Modulus, 300, 500).Where(row => row.Strain < 0.015)),
            ["tensile-modulus"] = () => Tear(Compact, 25, TensileData.FromStrengths(900, 1000, 110_000)),
            ["yield-plateau"] = () =>
                Tear(Specimen.CompactTension(200_000, 25, 50), 25, TensileData.FromStrengths(235, 400, 200_000)),
            ["curve-assumed"] = () => Tear(Strip(loadedWidth: 20), 8, Alloy),
            ["short-crack"] = () => Tear(Specimen.MiddleTension(Modulus, 2, 50, 150), 3, Alloy),
            ["beyond-j-validity"] = () =>
                Strength.Of(new Setup(Compact, 25).WithTensile(Alloy), Samples.Flat(100, 2).WithThickness(2).AtAnyThickness()),
            ["thin-plane-strain"] = () => Tear(Specimen.CompactTension(Modulus, 2, 50, 0.33), 25, Alloy),
            ["collapse-elsewhere"] = () => Tear(Strip(loadedWidth: 1), 8, Alloy),
            ["must-yield"] = () => Strength.Of(new(Specimen.MiddleTension(Modulus, 2, 50, 150), 5), Samples.Flat(100, 5)),
            ["not-plane-strain-toughness"] = () =>
                Reduction.FromSecant(Samples.CompactTest().WithInitialCrack(26), Compact, Alloy),
            ["not-initiation-toughness"] = () =>
                Reduction.FromUnloadings(
                    Samples.CompactTest((row, opening, load) => row < 100 ? (opening, load) : null).WithInitialCrack(26),
                    Compact,
                    Alloy
                ),
            ["pop-in-test"] = () => Reduce(Samples.CompactTest((row, opening, load) => (opening, row > 128 ? 0.9 * load : load))),
            ["late-unloading"] = () =>
                Reduce(Samples.CompactTest((row, opening, load) => row is < 20 or > 120 ? (opening, load) : null)),
            ["crack-from-modulus"] = () => Reduction.FromUnloadings(Samples.CompactTest(), Compact, Alloy),
            ["compliance-off-modulus"] = () =>
                Reduction.FromUnloadings(Samples.CompactTest().WithInitialCrack(30), Compact, Alloy),
        };

    private static TensileData Curve(IEnumerable<(double Strain, double Stress)> rows) =>
        TensileData.FromPoints(rows.Select(row => row.Strain), rows.Select(row => row.Stress), Modulus);

    private static UnloadingTest Reduce(TestRecord record) =>
        Reduction.FromUnloadings(record.WithInitialCrack(26), Compact, Alloy);

    private static Strength Tear(Specimen specimen, double crack, TensileData tensile) =>
        Strength.Of(new Setup(specimen, crack).WithTensile(tensile), Samples.Flat(resistance: 100, growth: 0.5));

    private static PartSpecimen Strip(double loadedWidth) =>
        Part.Polygon([(0, -20), (20, -20), (20, 20), (0, 20)], Elasticity.Isotropic(Modulus, 0.33), thickness: 2)
            .WithEdgeLoad((10 - loadedWidth / 2, 20), (10 + loadedWidth / 2, 20), (0, 1))
            .WithEdgeLoad((0, -20), (20, -20), (0, -1))
            .WithCrack((0, 0), (8, 0))
            .ToSpecimen(tolerance: 0.05);
}
