namespace DDFracture;

/// <summary>Rainflow counting of a block that repeats. Started at its highest peak, it leaves no half cycle.</summary>
internal static class Rainflow
{
    public static List<(double Max, double Min)> Count(double[] loads)
    {
        var (cycles, open, start) = (
            new List<(double, double)>(loads.Length / 2),
            new List<double>(),
            Array.IndexOf(loads, loads.Max())
        );
        for (var i = 0; i <= loads.Length; i++)
        {
            var load = loads[(start + i) % loads.Length];

            // A load that carries on in the same direction replaces the last, which was no turning point.
            if (open is [.., var before, var last] && (load - last) * Math.Sign(last - before) >= 0)
            {
                open[^1] = load;
            }
            else if (open.Count == 0 || load != open[^1])
            {
                open.Add(load);
            }

            while (open is [.., var first, var second, var third] && Math.Abs(third - second) >= Math.Abs(second - first))
            {
                cycles.Add((Math.Max(first, second), Math.Min(first, second)));
                open.RemoveRange(open.Count - 3, 2);
            }
        }

        return cycles;
    }
}
