using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>What the panels of a run against the crack length share.</summary>
internal abstract class PathPanels(ResistanceData data, History history)
{
    private const int CurveSamples = 500;

    protected History History => history;

    protected Setup Setup => history.Setup;

    /// <summary>The data, by crack length.</summary>
    protected ResistanceData Data { get; } = data.AsPointsIn(history.Setup);

    /// <summary>The points at which the specimen's compliance is known.</summary>
    protected IEnumerable<ResistancePoint> Reachable =>
        Data.AsEnumerable().Where(point => point.Crack > Setup.Specimen.MinCrack && point.Crack <= Setup.Specimen.MaxCrack);

    /// <summary>Just short of the shortest crack, where a rigid machine would make G infinite.</summary>
    protected double Start => double.Lerp(Setup.Specimen.MinCrack, Setup.InitialCrack, 1e-3);

    protected double End => Math.Min(Setup.Specimen.MaxCrack, Math.Max(Data.MaxCrack, history.Final.Crack * 1.02));

    protected static IEnumerable<(double X, double Y)> Sampled(double from, double to, Func<double, double> function) =>
        MathNet.Numerics.Generate.LinearSpaced(CurveSamples + 1, from, to).Select(crack => (crack, function(crack)));

    /// <summary>A curve that is solid ahead of the crack tip and dashed behind it.</summary>
    protected IEnumerable<Layer> AroundTip(string label, Color color, double tip, Func<double, double> function) =>
        [
            new Curve("", color, Sampled(Start, tip, function)) { Width = 1.3f, Pattern = LinePattern.DenselyDashed },
            new Curve(label, color, Sampled(tip, End, function)) { Width = 1.5f },
        ];

    protected Layer RuledOut(double tip, double top) =>
        new Area(
            "Ruled out (behind the tip)",
            Palette.Grey.Lighten(0.3),
            [(Start, 0), (tip, 0), (tip, 2 * top), (Start, 2 * top)]
        );

    protected static IEnumerable<Layer> Ends((double, double) previous, (double, double) chosen) =>
        [
            new Markers("Previous", Palette.Black, [previous]) { Shape = MarkerShape.OpenSquare, Size = 13 },
            new Markers("Chosen", Palette.Vermilion, [chosen]) { Shape = MarkerShape.OpenCircle, Size = 13 },
        ];
}
