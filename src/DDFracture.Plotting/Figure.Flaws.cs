namespace DDFracture.Plotting;

public sealed partial class Figure
{
    /// <summary>The section through a flaw, with its front at equal shares of its life.</summary>
    /// <param name="life">The life.</param>
    /// <param name="shares">Into how many the life is divided; 1 to 100.</param>
    /// <exception cref="ArgumentOutOfRangeException">The number of shares is outside its range.</exception>
    public static Figure Fronts(FlawLife life, int shares = 10) =>
        new(FlawPanels.Fronts(Guard.NotNull(life), Guard.Count(shares, 1, max: 100)));

    /// <summary>A flaw's depth and length against cycles or time, with their 90 % bands.</summary>
    public static Figure FlawGrowth(FlawLife life) => new(FlawPanels.Growth(Guard.NotNull(life)));

    /// <summary>K along a flaw's front under a stress in MPa, with the share of any residual stress.</summary>
    public static Figure AlongFront(Flaw flaw, double load) => new(FlawPanels.Intensity(Guard.NotNull(flaw), Guard.Finite(load)));
}
