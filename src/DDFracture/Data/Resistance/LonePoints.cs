namespace DDFracture;

/// <summary>
/// One or two points that stand above their neighbours on both sides. Few points are not smoothed, and so keep them.
/// </summary>
internal static class LonePoints
{
    private const int MinPoints = 4;

    // A single point among smooth ones stands out from this share above both neighbours. A pair or an end has to miss by more.
    private const double LeastPeak = 0.05;

    // A peak within this many deviations of the noise is left to the margin for noise.
    private const double Deviations = 2;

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

        var leastPeak = Math.Clamp(Deviations * CurveNoise.NoiseOf(curve), LeastPeak, SmoothingLoss.LeastMiss);
        double[]? lowered = null;
        for (var row = startsAtOnset ? 1 : 0; row <= last; row++)
        {
            var (expected, standIn) =
                row == 0 ? (AtEnd(0, 1, 2), resistances[1])
                : row == last ? (AtEnd(last, last - 1, last - 2), resistances[last - 1])
                : (Math.Max(resistances[row - 1], resistances[row + 1]), OnLine(row - 1, row + 1, row));
            if (IsPair(resistances, row))
            {
                lowered ??= [.. resistances];
                (lowered[row], lowered[row + 1]) = (OnLine(row - 1, row + 2, row), OnLine(row - 1, row + 2, row + 1));
                row++;
            }
            else if (resistances[row] > (1 + (row == 0 || row == last ? SmoothingLoss.LeastMiss : leastPeak)) * expected)
            {
                lowered ??= [.. resistances];
                lowered[row] = standIn;
            }
        }

        return lowered is null ? curve : curve with { Resistances = lowered };
    }

    /// <summary>Whether a point and the next both stand out, and one of them far.</summary>
    private static bool IsPair(double[] resistances, int row)
    {
        if (row == 0 || row + 2 >= resistances.Length)
        {
            return false;
        }

        var around = Math.Max(resistances[row - 1], resistances[row + 2]);
        var pair = ValueRange.Between(resistances[row], resistances[row + 1]);
        return pair.Min > (1 + LeastPeak) * around && pair.Max > (1 + SmoothingLoss.LeastMiss) * around;
    }
}
