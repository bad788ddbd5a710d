namespace DDFracture;

/// <summary>
/// The crack lengths at which every search looks. They are close enough to find any peak of K that is at least 1 % of the
/// crack's length wide, and they hold every kink that the specimen lists.
/// </summary>
internal static class CrackGrid
{
    /// <summary>The longest step, as a share of the crack. It puts two places or more into any such peak.</summary>
    public const double LongestStep = 0.004;

    private const int LeastCells = 1024;

    // A close neighbour shows which way a function leaves an end or a kink, and so reveals a turn in the cell next to it.
    private const double NeighbourShare = 1e-3;

    /// <summary>From one crack length to another, both included, in increasing order.</summary>
    public static double[] Between(Specimen specimen, double from, double to)
    {
        var cell = (to - from) / LeastCells;
        double StepAt(double crack) => Math.Max(Math.Min(cell, LongestStep * crack), Math.BitIncrement(crack) - crack);

        var even = new List<double>(2 * LeastCells);
        for (var crack = from; crack < to - StepAt(crack) / 2; crack += StepAt(crack))
        {
            even.Add(crack);
        }

        var corners = new List<double>();
        foreach (var corner in specimen.Kinks.Append(from).Append(to))
        {
            var near = NeighbourShare * StepAt(corner);
            corners.AddRange(corner - near, corner, corner + near);
        }

        return Union([.. even], [.. corners.Where(crack => crack >= from && crack <= to).Order()]);
    }

    /// <summary>
    /// The same for an integral over the crack: at least some cells, even in ln(a / (L − a)), in which ln K is nearly straight.
    /// </summary>
    public static double[] Graded(Specimen specimen, double from, double to, int leastCells)
    {
        var scale = new CrackScale(Math.Max(specimen.Length, 1.02 * to));
        var cells = Math.Max(leastCells, (int)Math.Ceiling(scale.Distance(from, to) / LongestStep));
        var places = MathNet.Numerics.Generate.LinearSpaced(cells + 1, scale.PlaceOf(from), scale.PlaceOf(to));
        bool IsInside(double crack) => crack > from && crack < to;

        double[] inner = [.. places[1..^1].Select(scale.CrackAt).Where(IsInside)];
        return Union(inner, [from, .. specimen.Kinks.Where(IsInside).Order(), to]);
    }

    /// <summary>Where a function has its peaks and valleys, from its values on a grid.</summary>
    public static double[] Turns(Func<double, double> function, double[] grid, double[] values)
    {
        var turns = new List<double>();
        for (var i = 1; i < grid.Length - 1; i++)
        {
            var rises = values[i].CompareTo(values[i - 1]);
            if (rises != 0 && values[i + 1].CompareTo(values[i]) != rises)
            {
                turns.Add(Extremum.Highest(crack => rises * function(crack), grid[i - 1], grid[i + 1]));
            }
        }

        return [.. turns.Order()];
    }

    /// <summary>A grid with the turns of a function on it.</summary>
    public static double[] WithTurns(double[] grid, Func<double, double> function) =>
        Union(grid, Turns(function, grid, grid.Column(function)));

    /// <summary>The places of two sorted lists in order, each once.</summary>
    public static double[] Union(double[] one, double[] other)
    {
        var all = new List<double>(one.Length + other.Length);
        var (i, j) = (0, 0);
        while (i < one.Length || j < other.Length)
        {
            var next = j == other.Length || (i < one.Length && one[i] <= other[j]) ? one[i++] : other[j++];
            if (all.Count == 0 || next > all[^1])
            {
                all.Add(next);
            }
        }

        return [.. all];
    }
}
