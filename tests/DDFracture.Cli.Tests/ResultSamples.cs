using DDFracture.Parts;

namespace DDFracture.Cli.Tests;

/// <summary>Results of every kind. The inputs of nearly all have a doubt, and those that can be bounds come as both.</summary>
internal static class ResultSamples
{
    private const string Doubt = "Made up.";

    public static Setup Panel { get; } = new Setup(Specimen.MiddleTension(72_000, 2, 400, 1200), 5).AsElastic();

    public static Flaw Thumbnail { get; } = Flaw.Surface(depth: 1, halfLength: 2, thickness: 10, width: 100).AsElastic();

    public static Flaw YieldingThumbnail { get; } = Thumbnail.WithTensile(TensileData.FromStrengths(282, 330, 72_000));

    /// <summary>10⁻¹² mm per cycle times the cube of ΔK.</summary>
    public static RateData Rates { get; } = RateData.FromPoints([10, 3000], [1e-9, 2.7e-2], ratio: 0).WithWarning(Doubt);

    public static RateData Speeds { get; } = RateData.FromSpeeds([100, 400, 3000], [1e-9, 1e-4, 1e3]).WithWarning(Doubt);

    /// <summary>Three tests, with a toughness of 900, 1000 and 1100 MPa·√mm.</summary>
    public static ResistanceData Toughnesses { get; } =
        ResistanceData
            .Merge(Enumerable.Range(9, 3).Select(i => ResistanceData.FromToughness(100 * i, 72_000).WithSource($"test {i}")))
            .WithWarning(Doubt);

    /// <summary>It ends while the load of <see cref="Panel"/> still rises.</summary>
    public static ResistanceData ShortCurve { get; } = ResistanceData.FromExtension([0, 1], [5, 10]);

    /// <summary>Under 2 MPa for each newton.</summary>
    public static Part Ring { get; } =
        Part.Of(Outline.Circle((0, 0), 20), Elasticity.Isotropic(72_000, 0.3), 5)
            .WithHole((0, 0), 10)
            .WithPressure((0, 0), pressure: 2);

    /// <summary>The constant K falls by 100 MPa·√mm with each millimetre, so the crack stops for good.</summary>
    public static Life HeldShut =>
        Life.Of(Panel.WithConstantIntensity(crack => 100 * (5 - crack)), Rates, Cycling.Stress(100, ratio: 0));

    public static IReadOnlyList<IResult> All() => [.. Predictions(), .. Lives(), .. Tests()];

    public static IReadOnlyList<StandardResults> Beams(params double[] toughnesses) =>
        [
            .. toughnesses
                .Select(toughness => Solver.LocalReference(Material.Griffith(toughness)))
                .Select(solver => solver.Run(new Setup(Samples.Dcb, 40), Loading.Ramp(12, step: 0.1)))
                .Select((run, i) => TestRecord.Simulated($"beam {(char)('a' + i)}", run).WithWarning(Doubt))
                .Select(record => StandardResults.OfDcb(record, armHeight: 2.7, width: 25)),
        ];

    private static IEnumerable<IResult> Predictions()
    {
        var (beam, loading) = (new Setup(Samples.Dcb, 40), Loading.Ramp(10, step: 0.5));
        var level = Samples.Flat(1, growth: 50).WithWarning(Doubt);
        ResistanceData Two(ResistanceData data) =>
            ResistanceData.Merge(data.WithSource("a"), data.Scale(resistanceFactor: 1.1).WithSource("b"));

        return
        [
            Solver.FirstArrest(level).Run(beam, loading),
            Solver.FirstArrest(level).Run(beam, Loading.Ramp(1, step: 0.5)),
            Solver.FirstArrest(ShortCurve).Run(Panel, Loading.Ramp(20, step: 0.5)),
            Solver.FirstArrest(Toughnesses).Run(Panel, Loading.Ramp(20, step: 0.5)),
            Strength.Of(Panel, Toughnesses),
            Strength.Of(Panel, Two(ShortCurve)),
            Strength.Of(Panel.WithTensile(TensileData.FromStrengths(282, 330, 72_000)), Toughnesses),
            FlawStrength.Of(Thumbnail.WithResidualStress([0, 10], [80, 20]), Toughnesses),
            FlawStrength.Of(YieldingThumbnail, Toughnesses),
            FlawStrength.Of(YieldingThumbnail, Two(ResistanceData.FromExtension([0, 0.1], [2, 4]))),
            ScatterBand.Predict(beam, loading, Two(level)),
            ScatterBand.Predict(Panel, Loading.Ramp(20, step: 0.5), Two(ShortCurve)),
            new Study(beam, loading, Material.Griffith(1), 0, 160)
                .WithSolver(Solver.Consistency)
                .WithReplicates(2)
                .OverCounts([5, 9]),
            Ring.SolveUncracked(),
            Ring.WithCrack((10, 0), (17, 0)).FindPath(),
        ];
    }

    private static IEnumerable<IResult> Lives()
    {
        var cycling = Cycling.Stress(100, ratio: 0);
        var tests = RateData
            .Merge(Enumerable.Range(4, 3).Select(i => new PowerLaw(i * 1e-12, 3).Test($"test {i}", 50, from: 5, to: 20)))
            .WithWarning(Doubt);
        var plate = new Setup(PowerLaw.Plate, initialCrack: 6);
        var cutShort = Life.Of(plate, tests, Cycling.Force(50, ratio: 0));
        double[] drives = [.. Enumerable.Range(1, 30).Select(i => 20.0 * i)];
        var ratios = RateData.Merge(
            from ratio in Enumerable.Range(0, 3)
            select RateData.FromPoints(drives, drives.Select(drive => (1 + ratio) * 1e-12 * Math.Pow(drive, 3)), 0.2 * ratio)
        );
        return
        [
            Life.Of(Panel, Rates, cycling, resistance: Toughnesses),
            Life.Of(Panel, Rates, Cycling.Levels([new(100, 0, 1), new(50, 0, 9)]).AsStress(), finalCrack: 20),
            Life.UnderLoad(Panel, Speeds, load: 80_000, finalCrack: 20),
            cutShort,
            cutShort.Left(10, cutShort.ElapsedAt(10)),
            HeldShut,
            FlawLife.Of(Thumbnail, Rates, cycling, resistance: Toughnesses),
            FlawLife.Of(YieldingThumbnail, Rates, cycling, resistance: Toughnesses),
            FlawLife.Of(Thumbnail.WithSize(4, 8), tests, cycling),
            RampResponse.ToForce(Panel, Speeds, loadRate: 100),
            RampResponse.ToForce(Panel, RateData.FromSpeeds([100, 400], [1e-9, 1e-4]), loadRate: 100),
            FatigueResults.Of(tests)[0],
            RateLaw.Paris(tests),
            RatioCheck.Of(ratios)[0],
        ];
    }

    private static IEnumerable<IResult> Tests()
    {
        var beams = Beams(0.85, 0.9, 0.95);
        var check = LeaveOneOut.Of(beams.Select(beam => beam.Test));
        var compact = Specimen.CompactTension(modulus: 69_000, thickness: 25, length: 50);
        var (record, alloy) = (Samples.CompactTest().WithInitialCrack(26), TensileData.FromStrengths(282, 330, 69_000));
        return
        [
            beams[0],
            .. beams[0].Reductions,
            check,
            check.Tests[0].Error,
            ToughnessResults.Of(record, compact, alloy),
            Reduction.FromSecant(record, compact, alloy),
            Reduction.FromUnloadings(record, compact, alloy),
            new EnfCalibration([20, 30, 40], [0.002, 0.0035, 0.004], width: 25),
        ];
    }
}
