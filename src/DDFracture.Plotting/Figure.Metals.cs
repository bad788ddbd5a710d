namespace DDFracture.Plotting;

public sealed partial class Figure
{
    /// <summary>A tensile curve as it was understood, with its proof stress and its ultimate strength.</summary>
    /// <exception cref="ArgumentException">The data are two strengths, with no curve.</exception>
    public static Figure Tensile(TensileData tensile) => new(MetalPanels.Tensile(Guard.NotNull(tensile)));

    /// <summary>The failure assessment diagram, with the path of the tearing crack under the failure load.</summary>
    /// <exception cref="ArgumentException">The strength has no tensile data.</exception>
    public static Figure Assessment(Strength strength) => new(MetalPanels.Assessment(Guard.NotNull(strength)));

    /// <summary>The same for a flaw, at the worst place of its front.</summary>
    /// <exception cref="ArgumentException">The flaw has no tensile data.</exception>
    public static Figure Assessment(FlawStrength strength) => new(MetalPanels.Assessment(Guard.NotNull(strength)));

    /// <summary>Where a drawn part has yielded, under a load in N and at a crack length in mm.</summary>
    /// <exception cref="ArgumentException">
    /// The setup is no drawn part with tensile data, or a number is outside its range.
    /// </exception>
    public static Figure Yielding(Setup setup, double load, double crack) =>
        new(YieldPanel.Of(Guard.NotNull(setup), Guard.Positive(load), crack, setup));

    /// <summary>The same as it fails.</summary>
    /// <exception cref="ArgumentException">The setup is no drawn part with tensile data.</exception>
    public static Figure Yielding(Strength strength) =>
        new(YieldPanel.Of(Guard.NotNull(strength).Setup, strength.Load, strength.Crack, strength));

    /// <summary>The J-R points of a test, with the lines that give its J_Q.</summary>
    public static Figure JResistance(UnloadingTest test) => new(ToughnessPanels.Construction(Guard.NotNull(test)));

    /// <summary>A test's record with its elastic line, its secant and P_Q.</summary>
    public static Figure Secant(SecantTest test) => new(ToughnessPanels.Record(Guard.NotNull(test).Record, test, test));

    /// <summary>A test's record and, if it has unloadings, its J-R points.</summary>
    public static Figure Toughness(ToughnessResults test)
    {
        var record = ToughnessPanels.Record(Guard.NotNull(test).Record, test.Secant, test);
        return test.Unloading is { } unloading ? new(record, ToughnessPanels.Construction(unloading)) : new(record);
    }
}
