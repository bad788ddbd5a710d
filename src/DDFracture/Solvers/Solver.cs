namespace DDFracture;

/// <summary>
/// A rule for where the crack goes in a load step. Derive from it, or use <see cref="FromStep"/>, for a rule of your own.
/// Ties between data points go to the shorter crack, then the lower resistance. Immutable, and compared by reference.
/// </summary>
public abstract class Solver
{
    /// <summary>Names the solver, for legends and summaries.</summary>
    protected Solver(string name) => Name = Guard.NotNull(name);

    /// <summary>The name in legends and summaries.</summary>
    public string Name { get; }

    /// <summary>
    /// The paper's Algorithm 1: the point ahead with the least free energy E + b·F_R. Data without energies have them
    /// integrated, and the history's notes say so.
    /// </summary>
    public static Solver GlobalMinimum(ResistanceData data) => new GlobalMinimumSolver(Guard.NotNull(data));

    /// <summary>
    /// The paper's Algorithm 2: once G reaches the tip's resistance, the point ahead nearest to the curve G(a).
    /// </summary>
    /// <param name="data">The resistance points.</param>
    /// <param name="toughnessScale">
    /// Divides G in the distance, in N/mm; positive. By default the data's median resistance.
    /// </param>
    /// <param name="lengthScale">Divides a in the distance, in mm; positive. By default the specimen's length.</param>
    /// <param name="tolerance">
    /// A dimensionless distance, positive or infinite, beyond which the crack is declared unstable, as in the paper. By
    /// default that takes more than 10 mean spacings of the data, and no point ahead that could arrest the crack.
    /// </param>
    /// <param name="initialResistance">
    /// G_R at the initial crack, in N/mm; zero is the paper's other choice. By default that of the point there, else the
    /// mean of its two neighbours, else that of its one neighbour.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Solver ClosestPoint(
        ResistanceData data,
        double? toughnessScale = null,
        double? lengthScale = null,
        double? tolerance = null,
        double? initialResistance = null
    ) => new ClosestPointSolver(Guard.NotNull(data), toughnessScale, lengthScale, tolerance, initialResistance);

    /// <summary>The paper's Algorithm 3: of the points ahead with G ≤ G_R, the one with the least (G_R − G)·Δa.</summary>
    public static Solver Consistency(ResistanceData data) => new ConsistencySolver(Guard.NotNull(data));

    /// <summary>
    /// The crack stops at the first place ahead where the data resist it. Not from the paper, and it smooths: the resistance
    /// is that of <see cref="ResistanceData.Smoothed"/>, linear between points.
    /// </summary>
    /// <param name="data">The resistance points.</param>
    /// <param name="window">The number of points in each median; odd and positive. By default it follows from the data.</param>
    /// <exception cref="ArgumentOutOfRangeException">The window is not odd and positive.</exception>
    public static Solver FirstArrest(ResistanceData data, int? window = null) =>
        new FirstArrestSolver(Guard.NotNull(data), window);

    /// <summary>First arrest on untouched data: the crack stops at the first data point ahead with G ≤ G_R.</summary>
    public static Solver RawFirstArrest(ResistanceData data) => new RawFirstArrestSolver(Guard.NotNull(data));

    /// <summary>Classical fracture mechanics: the crack stops at the first length ahead where G ≤ G_R.</summary>
    public static Solver LocalReference(Material material) => new LocalReferenceSolver(Guard.NotNull(material));

    /// <summary>The crack length ahead with the least free energy, whatever barrier lies between.</summary>
    /// <param name="material">The resistance law.</param>
    /// <param name="gridPoints">
    /// To search only this many equally spaced lengths (the paper takes 1,000); 2 to 20 million. By default, the true
    /// minimum.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The number of grid points is outside its range.</exception>
    public static Solver GlobalReference(Material material, int? gridPoints = null) =>
        new GlobalReferenceSolver(
            Guard.NotNull(material),
            gridPoints is { } count ? Guard.Count(count, 2, name: nameof(gridPoints)) : null
        );

    /// <summary>A solver from a step function of your own.</summary>
    /// <param name="name">The name in legends and summaries.</param>
    /// <param name="initialResistance">G_R at the initial crack, in N/mm; zero or positive.</param>
    /// <param name="step">A pure function of setup, state and displacement; see <see cref="Setup.Advance"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">The initial resistance is negative or not finite.</exception>
    public static Solver FromStep(string name, double initialResistance, Func<Setup, State, double, StepResult> step) =>
        new FunctionSolver(name, Guard.NotNegative(initialResistance), Guard.NotNull(step));

    /// <summary>The step function for a setup. Keep it for as many steps or runs as you need.</summary>
    public abstract Stepper Prepare(Setup setup);

    /// <summary>Loads a setup step by step, until the loading is complete or the run ends early.</summary>
    public History Run(Setup setup, Loading loading) => Prepare(Guard.NotNull(setup)).Run(loading);

    /// <summary>The solver's name.</summary>
    public override string ToString() => Name;
}
