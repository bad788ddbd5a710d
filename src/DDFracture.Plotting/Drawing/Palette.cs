using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>
/// The colours of Okabe and Ito, which stay apart for colour-blind readers. Their yellow is too faint for a line.
/// </summary>
internal static class Palette
{
    public static readonly Color Blue = new("#0072B2");
    public static readonly Color Vermilion = new("#D55E00");
    public static readonly Color Green = new("#009E73");
    public static readonly Color Purple = new("#CC79A7");
    public static readonly Color Orange = new("#E69F00");
    public static readonly Color Sky = new("#56B4E9");
    public static readonly Color Black = new("#000000");
    public static readonly Color Grey = new("#8C8C8C");

    private static readonly Color[] Cycle = [Blue, Vermilion, Green, Purple, Orange, Sky];

    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle,
        MarkerShape.FilledSquare,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown,
    ];

    private static readonly LinePattern[] Patterns =
    [
        LinePattern.Solid,
        LinePattern.Dashed,
        LinePattern.Dotted,
        LinePattern.DenselyDashed,
    ];

    /// <summary>Past the six, hues a golden angle apart, which never repeat; shape and pattern then help to tell them.</summary>
    public static Color Series(int index) =>
        index < Cycle.Length
            ? Cycle[index]
            : Color.FromHSL((float)(0.618034 * index % 1), saturation: 0.75f, index % 2 == 0 ? 0.27f : 0.42f);

    public static LinePattern Pattern(int index) => Patterns[index / Cycle.Length % Patterns.Length];

    public static MarkerShape Shape(int index) => Markers[index % Markers.Length];
}
