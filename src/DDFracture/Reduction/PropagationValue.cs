namespace DDFracture;

/// <summary>
/// The median G over the crack's growth. A median over rows would favour wherever the machine logged most, which is where the
/// crack was slowest.
/// </summary>
internal static class PropagationValue
{
    public static double Of(IReadOnlyList<ReducedRow> rows)
    {
        var cracks = rows.Column(row => row.Crack);
        var resistances = rows.Column(row => row.Resistance);
        Array.Sort(cracks, resistances);
        var weights = Weights(cracks);
        Array.Sort(resistances, weights);

        // Each G stands in the middle of its own share, so that the median moves smoothly with the weights.
        var half = weights.Sum() / 2;
        var below = weights[0] / 2;
        for (var i = 1; i < weights.Length; i++)
        {
            var next = below + (weights[i - 1] + weights[i]) / 2;
            if (next >= half && next > below)
            {
                return double.Lerp(resistances[i - 1], resistances[i], Math.Clamp((half - below) / (next - below), 0, 1));
            }

            below = next;
        }

        return resistances[resistances.Length / 2];
    }

    /// <summary>
    /// Each crack has half of the steps to its neighbours, of which a jump counts as one ordinary step at most. Its rows share
    /// that.
    /// </summary>
    private static double[] Weights(double[] cracks)
    {
        var widest = Jumps.WidestStep(cracks);
        var weights = new double[cracks.Length];
        for (int start = 0, end = 1; start < cracks.Length; end++)
        {
            if (end < cracks.Length && cracks[end] == cracks[start])
            {
                continue;
            }

            var before = start == 0 ? 0 : Math.Min(widest, cracks[start] - cracks[start - 1]);
            var after = end == cracks.Length ? 0 : Math.Min(widest, cracks[end] - cracks[start]);
            weights.AsSpan(start..end).Fill((before + after) / 2 / (end - start));
            start = end;
        }

        return weights;
    }
}
