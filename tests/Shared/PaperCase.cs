namespace DDFracture.Testing;

/// <summary>The problems of Carrara et al. (2020), in N and mm.</summary>
internal static class PaperCase
{
    public const double Length = 30;
    public const double Toughness = 0.06;
    public const double Step = 1.5e-3;

    public static Setup Dcb { get; } = InMachine(Specimen.Dcb(modulus: 70_000, armHeight: 3, width: 1, length: Length));

    public static Material Griffith { get; } = Material.Griffith(Toughness);

    public static Material RCurve { get; } = Material.RCurve(Toughness, riseLength: 3);

    public static Material StableBimaterial { get; } = Material.Piecewise([Toughness, 5 * Toughness], [15]);

    public static Material UnstableBimaterial { get; } = Material.Piecewise([5 * Toughness, Toughness], [15]);

    public static Setup Taper(int number) =>
        InMachine(
            number switch
            {
                1 => Specimen.TaperedDcb(70_000, 3, 4.5, 15, 3, 1, Length),
                2 => Specimen.TaperedDcb(70_000, 3, 1.5, 13.5, 9, 1, Length),
                _ => Specimen.TaperedDcb(70_000, 3, 1.2, 13.5, 3, 1, Length),
            }
        );

    public static Loading Steps(int count) => Loading.Ramp(count * Step, Step);

    public static ResistanceData Sample(this Material material, int count, double noise, int seed) =>
        material.Sample(count, minCrack: 0, maxCrack: 33, noise, seed);

    /// <summary>A study of 100 replicates with the default seed.</summary>
    public static Study StudyOf(Material material, Setup? setup = null) =>
        new(setup ?? Dcb, Steps(600), material, minCrack: 0, maxCrack: 33);

    /// <summary>A solver's runs on the 100 data sets of a study.</summary>
    public static IEnumerable<History> Runs(
        Func<ResistanceData, Solver> solver,
        Material material,
        int count,
        double noise,
        Setup? setup = null
    ) =>
        Enumerable
            .Range(0, 100)
            .Select(replicate => solver(StudyOf(material).Data(count, noise, replicate)).Run(setup ?? Dcb, Steps(251)));

    /// <summary>The Griffith study of the paper's three solvers: global minimum, consistency, closest point.</summary>
    public static Study ConvergenceStudy() =>
        StudyOf(Griffith)
            .WithSolver(Solver.GlobalMinimum, Solver.GlobalReference(Griffith))
            .WithSolver(Solver.Consistency)
            .WithSolver(data => Solver.ClosestPoint(data, Toughness));

    private static Setup InMachine(Specimen specimen) => new(specimen, initialCrack: 3, machineCompliance: 2e-3);
}
