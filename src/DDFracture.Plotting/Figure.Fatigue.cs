namespace DDFracture.Plotting;

public sealed partial class Figure
{
    /// <summary>Growth rates on log axes, by ratio, with their pooled curves and the range that a life needed.</summary>
    public static Figure Rates(RateData rates, Life? life = null) => new(FatiguePanels.Rates(Guard.NotNull(rates), life));

    /// <summary>Each fatigue test's crack length against its cycles.</summary>
    /// <exception cref="ArgumentException">There is no test.</exception>
    public static Figure Readings(params IEnumerable<FatigueResults> tests) =>
        new(FatigueTestPanels.Readings(Guard.NotEmpty(tests)));

    /// <summary>Each fatigue test's rates on log axes, with its Paris fit and its threshold.</summary>
    /// <exception cref="ArgumentException">There is no test.</exception>
    public static Figure RateFits(params IEnumerable<FatigueResults> tests) => new(FatigueTestPanels.Fits(Guard.NotEmpty(tests)));

    /// <summary>
    /// Crack length against cycles or time, with its 90 % band, over any tests of the same specimen and cycles.
    /// </summary>
    public static Figure Growth(Life life, RateData? measured = null) => new(FatiguePanels.Growth(Guard.NotNull(life), measured));

    /// <summary>The life that each test gives, on log-normal probability axes.</summary>
    /// <exception cref="InvalidOperationException">There are not two tests that cover the same range.</exception>
    public static Figure Lives(Life life) => new(FatiguePanels.Probability(Guard.NotNull(life)));

    /// <summary>Load against machine displacement for ramps at different speeds.</summary>
    /// <exception cref="ArgumentException">There is no response.</exception>
    public static Figure Ramps(params IEnumerable<RampResponse> responses) => new(FatiguePanels.Ramps(Guard.NotEmpty(responses)));
}
