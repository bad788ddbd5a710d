using DDFracture.Parts;

namespace DDFracture.Cli.Tests;

internal static class SpecimenScenarios
{
    // The doubts do not depend on a fine mesh, which would only take longer.
    private const double Coarse = 0.05;

    private static readonly Elasticity Steel = Elasticity.Isotropic(200_000, 0.3);

    public static Scenarios ByCode { get; } =
        new()
        {
            ["crack-replaced"] = () => PulledSquare().WithCrack((0, 0), (5, 0)).WithCrack((40, 0), (35, 0)),
            ["piece-ambiguous"] = () => PulledSquare().WithHole((20, 0), 5).WithClamp((20, 5), (20, -5)).SolveUncracked(),
            ["load-wraps"] = () =>
                PulledSquare().WithEdgeLoad((30, 20), (40, 10), (1, 0)).WithClamp((0, -20), (0, 20)).SolveUncracked(),
            ["peak-unsettled"] = () => PulledSquare().WithHole([(15, 0), (20, 5), (25, 0), (20, -5)]).SolveUncracked(),
            ["grip-takes-moment"] = () =>
                PulledSquare().WithGrip((40, 5), (40, 10), (1, 0)).WithGrip((0, -10), (0, -5), (-1, 0)).SolveUncracked(),
            ["crack-mirrored"] = () =>
                PulledSquare().WithSymmetry((0, -20), (0, 20)).WithCrack((0, 0), (5, 2)).ToSpecimen(Coarse),
            ["implausible-modulus"] = () => Specimen.CompactTension(modulus: 72, thickness: 25, length: 50),
            ["implausible-intensity"] = IntensityInMegapascalRootMetres,
            ["table-smoothed"] = () => TableWithScatter(Samples.Dcb.Compliance),
            ["table-rough"] = () => TableWithScatter(crack => Samples.Dcb.Compliance(crack) * (crack < 90 ? 1 : 1.5)),
            ["short-span"] = () => Specimen.NotchedBeam(30_000, thickness: 50, depth: 100, span: 200),
            ["short-panel"] = () => Specimen.MiddleTension(72_000, thickness: 2, panelWidth: 100, height: 100),
            ["crack-would-turn"] = SlantedCrackTakenStraightOn,
            ["path-unfinished"] = () => BentPlate().FindPath(),
            ["paths-fork"] = NotchThatMayMissAHole,
        };

    private static Specimen IntensityInMegapascalRootMetres()
    {
        var panel = Specimen.MiddleTension(72_000, thickness: 2, panelWidth: 600, height: 1200);
        double Intensity(double crack) => panel.StressIntensity(1, crack) / Units.MPaSqrtM;

        return Specimen.FromStressIntensity(Intensity, 72_000, width: 4, length: 300, panel.Compliance(0), maxCrack: 270);
    }

    private static Specimen TableWithScatter(Func<double, double> compliance)
    {
        var random = new Random(1);
        double[] cracks = [.. Enumerable.Range(0, 56).Select(row => 40.0 + 2 * row)];
        double[] compliances = [.. cracks.Select(crack => compliance(crack) * (1 + 0.01 * (random.NextDouble() - 0.5)))];
        return Specimen.FromTable(cracks, compliances, width: 25, length: 150);
    }

    private static Part PulledSquare() =>
        Part.Polygon([(0, -20), (40, -20), (40, 20), (0, 20)], Steel, thickness: 2)
            .WithEdgeLoad((0, 20), (40, 20), (0, 1))
            .WithEdgeLoad((0, -20), (40, -20), (0, -1));

    /// <summary>Pulled at the cracked edge and pressed harder further in, so that the crack runs into compression.</summary>
    private static Part BentPlate() =>
        Part.Polygon([(0, -60), (40, -60), (40, 60), (0, 60)], Steel, thickness: 2)
            .WithEdgeLoad((0, 60), (4, 60), (0, 1))
            .WithEdgeLoad((0, -60), (4, -60), (0, -1))
            .WithEdgeLoad((18, 60), (22, 60), (0, -2.2))
            .WithEdgeLoad((18, -60), (22, -60), (0, 2.2))
            .WithCrack((0, 0), (4, 0));

    private static Strength SlantedCrackTakenStraightOn()
    {
        var specimen = PulledSquare().WithCrack((0, -10), (6, 0)).ToSpecimen(Coarse);
        return Strength.Of(specimen.ToSetup(), Samples.Flat(resistance: 10, growth: 40));
    }

    private static CrackRoute NotchThatMayMissAHole() =>
        PulledSquare().WithHole((30, 0), radius: 3).WithCrack((0, 0), (24, 0)).FindPath(notchTolerance: 8);
}
