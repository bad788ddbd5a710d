namespace DDFracture.Plotting;

public sealed partial class Figure
{
    /// <summary>Two panels: load and crack length against machine displacement. References are drawn in black.</summary>
    /// <exception cref="ArgumentException">There is no history.</exception>
    public static Figure Response(params IEnumerable<History> histories)
    {
        var runs = Guard.NotEmpty(histories);
        return Grid(2, Load(runs), Crack(runs));
    }

    /// <summary>Load against machine displacement.</summary>
    /// <exception cref="ArgumentException">There is no history.</exception>
    public static Figure Load(params IEnumerable<History> histories) =>
        new(ResponsePanels.Of(Axis.Displacement, Axis.Load, Guard.NotEmpty(histories)));

    /// <summary>Crack length against machine displacement.</summary>
    /// <exception cref="ArgumentException">There is no history.</exception>
    public static Figure Crack(params IEnumerable<History> histories) =>
        new(ResponsePanels.Of(Axis.Displacement, Axis.Crack, Guard.NotEmpty(histories)));

    /// <summary>Load against opening: a measurement, with any predictions laid over it.</summary>
    public static Figure AgainstTest(TestRecord measured, params IEnumerable<History> histories) =>
        new(ResponsePanels.AgainstTest(Guard.NotNull(measured), [.. Guard.NotNull(histories)]));

    /// <summary>
    /// A whole run in terms of G: the data, the points chosen, the path of the crack tip and the curve of G at three steps.
    /// </summary>
    /// <param name="data">The data that the run used.</param>
    /// <param name="history">The run.</param>
    /// <param name="material">The law behind synthetic data, to draw it too.</param>
    public static Figure Resistance(ResistanceData data, History history, Material? material = null) =>
        new(new RatePanels(Guard.NotNull(data), Guard.NotNull(history), material).Run());

    /// <summary>A whole run in terms of energy: the data's F_R, and E, F_R and Φ along the way.</summary>
    /// <param name="data">The data that the run used.</param>
    /// <param name="history">The run.</param>
    /// <param name="material">The law behind synthetic data, to draw it too.</param>
    public static Figure Energy(ResistanceData data, History history, Material? material = null) =>
        new(new EnergyPanels(Guard.NotNull(data), Guard.NotNull(history), material).Run());

    /// <summary>The search at one step in terms of G: its curve, the candidates, and the previous and the chosen point.</summary>
    /// <param name="data">The data that the run used.</param>
    /// <param name="history">The run.</param>
    /// <param name="step">One of its steps after the first state.</param>
    /// <param name="material">The law behind synthetic data, to draw it too.</param>
    /// <exception cref="ArgumentOutOfRangeException">The run has no such step.</exception>
    public static Figure ResistanceSearch(ResistanceData data, History history, int step, Material? material = null) =>
        new(new RatePanels(Guard.NotNull(data), Guard.NotNull(history), material).Search(StepOf(history, step)));

    /// <summary>
    /// The search at one step in terms of energy: E, F_R, Φ, what irreversibility rules out, and the previous and the chosen
    /// point.
    /// </summary>
    /// <param name="data">The data that the run used.</param>
    /// <param name="history">The run.</param>
    /// <param name="step">One of its steps after the first state.</param>
    /// <param name="material">The law behind synthetic data, to draw it too.</param>
    /// <exception cref="ArgumentOutOfRangeException">The run has no such step.</exception>
    public static Figure EnergySearch(ResistanceData data, History history, int step, Material? material = null) =>
        new(new EnergyPanels(Guard.NotNull(data), Guard.NotNull(history), material).Search(StepOf(history, step)));

    /// <summary>The mean error of each solver, ± one standard deviation, on log axes, with its fitted slope.</summary>
    public static Figure Convergence(StudyResult result) => new(StudyPanels.Convergence(Guard.NotNull(result)));

    /// <summary>
    /// Each solver's errors at one level, counted from 0, in bins of a tenth of their mean up to twice the mean.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The study has no such level.</exception>
    public static Figure ErrorHistogram(StudyResult result, int level) =>
        new(StudyPanels.Histogram(Guard.NotNull(result), Level(result, level)));

    /// <summary>One panel per solver: the range of its solutions at one level, counted from 0, around its reference.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The study has no such level.</exception>
    public static Figure Envelope(StudyResult result, int level) =>
        new([.. Guard.NotNull(result).Series.Select((_, index) => StudyPanels.Envelope(result, index, Level(result, level)))]);

    /// <summary>The points and fitted lines behind tests that were reduced by one method.</summary>
    /// <exception cref="ArgumentException">There is no test, or the methods differ.</exception>
    public static Figure Calibration(params IEnumerable<ReducedTest> tests) => new(LabPanels.Calibration(Guard.NotEmpty(tests)));

    /// <summary>
    /// Resistance against crack length or extension, one colour per test, with the median that first arrest uses.
    /// </summary>
    public static Figure RCurves(ResistanceData data) => new(LabPanels.RCurves(Guard.NotNull(data)));

    /// <summary>A test's record with its elastic line, the line of 5 % more compliance, and its initiation points.</summary>
    public static Figure Initiation(StandardResults results) => new(LabPanels.Initiation(Guard.NotNull(results)));

    /// <summary>One test under its prediction from the others, with their band.</summary>
    public static Figure LeftOut(LeftOutTest test) =>
        Guard
            .NotNull(test)
            .Bands.Aggregate(AgainstTest(test.Test.Record, test.History).WithTitle(test.Test.Record.Name), (figure, band) =>
                figure.WithBand(band)
            );

    /// <summary>The tangent construction: the R-curve, with the curves of G at the onset and at failure.</summary>
    public static Figure Tangent(Strength strength) => new(StrengthPanels.Tangent(Guard.NotNull(strength)));

    /// <summary>Load against machine displacement along the whole equilibrium path, with its snap-backs.</summary>
    public static Figure EquilibriumPath(Strength strength) => new(StrengthPanels.Equilibria(Guard.NotNull(strength)));

    /// <summary>
    /// The loads at onset and at failure against the initial crack, as from <see cref="Strength.Residual(Specimen,
    /// ResistanceData, IEnumerable{double})"/>.
    /// </summary>
    /// <exception cref="ArgumentException">There is no strength.</exception>
    public static Figure ResidualStrength(IEnumerable<Strength> strengths) =>
        new(StrengthPanels.Residual(Guard.NotEmpty(strengths)));

    private static Jump StepOf(History history, int step) =>
        new(After: StateAt(history, step, first: 1), Before: StateAt(history, step - 1, first: 0));

    private static int Level(StudyResult result, int level) => (int)Guard.Between(level, 0, result.Series[0].Levels.Count - 1);
}
