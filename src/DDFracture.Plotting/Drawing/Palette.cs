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

    private static readonly MarkerShape[] Shapes =
    [
        MarkerShape.FilledCircle,
        MarkerShape.FilledSquare,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown,
    ];

    public static Color Series(int index) => Cycle[index % Cycle.Length];

    public static MarkerShape Shape(int index) => Shapes[index % Shapes.Length];
}
