namespace DDFracture;

/// <summary>Single points that stand far above both their neighbours. Few points are not smoothed, and so keep them.</summary>
internal static class LonePoints
{
    private const int MinPoints = 4;

    /// <summary>The curve with each such point on the line between its neighbours, or at an end level with the one.</summary>
    /// <param name="curve">One test's curve, with each crack once.</param>
    /// <param name="startsAtOnset">Whether its first point is a measured onset, and so no stray.</param>
    public static PointColumns Without(PointColumns curve, bool startsAtOnset)
    {
        var (cracks, resistances, last) = (curve.Cracks, curve.Resistances, curve.Cracks.Length - 1);
        if (cracks.Length < MinPoints)
        {
            return curve;
        }

        double OnLine(int one, int other, int row) =>
            Polyline.Between(cracks[one], resistances[one], cracks[other], resistances[other], cracks[row]);

        // An end above its neighbour is what any sloping curve has, unless it leaves that curve's trend.
        double AtEnd(int row, int next, int further)
        {
            var byStep = 2 * resistances[next] - resistances[further];
            return Math.Max(resistances[next], Math.Max(byStep, OnLine(further, next, row)));
        }

        double[]? lowered = null;
        for (var row = startsAtOnset ? 1 : 0; row <= last; row++)
        {
            var (expected, standIn) =
                row == 0 ? (AtEnd(0, 1, 2), resistances[1])
                : row == last ? (AtEnd(last, last - 1, last - 2), resistances[last - 1])
                : (Math.Max(resistances[row - 1], resistances[row + 1]), OnLine(row - 1, row + 1, row));
            if (resistances[row] > (1 + SmoothingLoss.LeastMiss) * expected)
            {
                lowered ??= [.. resistances];
                lowered[row] = standIn;
            }
        }

        return lowered is null ? curve : curve with { Resistances = lowered };
    }
}
