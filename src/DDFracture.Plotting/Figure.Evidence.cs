namespace DDFracture.Plotting;

public sealed partial class Figure
{
    /// <summary>Predicted against measured values on logarithmic axes, with the lines of no error and of ±10 %.</summary>
    /// <param name="quantity">What the values are, with their unit, as in "load (N)".</param>
    /// <param name="values">At least one pair of positive values, each with the name of its series.</param>
    /// <exception cref="ArgumentException">There is no pair, or a value is not positive.</exception>
    public static Figure AgainstMeasured(string quantity, IEnumerable<(string Series, double Measured, double Predicted)> values)
    {
        var pairs = Guard.NotNull(values).ToList();
        var all = pairs.SelectMany(pair => new[] { pair.Measured, pair.Predicted }).ToList();
        if (all.Count == 0 || !all.TrueForAll(value => value > 0 && double.IsFinite(value)))
        {
            throw new ArgumentException("Give at least one pair of values, all positive and finite.", nameof(values));
        }

        Curve Line(string label, double factor) =>
            new(
                label,
                factor == 1 ? Palette.Black : Palette.Grey,
                [(all.Min(), factor * all.Min()), (all.Max(), factor * all.Max())]
            )
            {
                Width = 1,
            };
        var series = pairs
            .GroupBy(pair => pair.Series, pair => (pair.Measured, pair.Predicted))
            .Select((points, i) => new Markers(points.Key, Palette.Series(i), points) { Shape = Palette.Shape(i), Size = 7 });
        Axis Of(string origin) => new($"{origin} {Guard.NotNull(quantity)}") { IsLogarithmic = true };

        return new(
            new Panel(Of("Measured"), Of("Predicted"), [Line("", 1), Line("±10 %", 1.1), Line("", 0.9), .. series]) { Shows = [] }
        );
    }
}
