namespace DDFracture;

/// <summary>Rainflow counting of a block that repeats. Started at its highest peak, it leaves no half cycle.</summary>
internal static class Rainflow
{
    /// <summary>The cycles, in the order of their peaks. A crack grows on the way up to a peak.</summary>
    public static IEnumerable<(double Max, double Min)> Count(double[] loads)
    {
        var valleyOfPeak = new double?[loads.Length];
        var open = new List<(double Load, int Place)>();
        var start = Array.IndexOf(loads, loads.Max());
        for (var i = 0; i <= loads.Length; i++)
        {
            var place = (start + i) % loads.Length;
            var load = loads[place];

            // A load that carries on in the same direction replaces the last, which was no turning point.
            if (open is [.., var before, var last] && (load - last.Load) * Math.Sign(last.Load - before.Load) >= 0)
            {
                open[^1] = (load, place);
            }
            else if (open.Count == 0 || load != open[^1].Load)
            {
                open.Add((load, place));
            }

            while (
                open is [.., var first, var second, var third]
                && Math.Abs(third.Load - second.Load) >= Math.Abs(second.Load - first.Load)
            )
            {
                var (peak, valley) = first.Load > second.Load ? (first, second) : (second, first);
                valleyOfPeak[peak.Place] = valley.Load;
                open.RemoveRange(open.Count - 3, 2);
            }
        }

        return Enumerable
            .Range(0, loads.Length)
            .Where(place => valleyOfPeak[place] is not null)
            .Select(place => (loads[place], valleyOfPeak[place]!.Value));
    }
}
