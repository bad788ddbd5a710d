namespace DDFracture;

/// <summary>A partial unloading of a test.</summary>
/// <param name="Opening">Where it starts.</param>
/// <param name="Load">The load there.</param>
/// <param name="Compliance">Its slope, of opening on load.</param>
/// <param name="Work">The area under the record up to there, without the loops of earlier unloadings.</param>
internal sealed record Unloading(double Opening, double Load, double Compliance, double Work);

/// <summary>Finds the unloadings of a record: wherever the opening goes back, and the load falls with it.</summary>
internal static class Unloadings
{
    // An unloading takes off at least this share of its load, and starts above this share of the peak.
    private const double LeastDrop = 0.05;
    private const double LeastLoad = 0.05;

    // The load relaxes at the top of an unloading, and the fixture lets go at its very bottom. Those shares are left out.
    private const double TopShare = 0.05;
    private const double BottomLoad = 0.1;

    private const int FewestRows = 3;

    // Noise alone does not give so straight a line.
    private const double LeastRSquared = 0.9;

    public static List<Unloading> Of(TestRecord record)
    {
        var rows = record.Readings;
        var found = new List<Unloading>();
        var work = 0.0;
        for (var top = 0; top < rows.Count;)
        {
            var next = top + 1;
            while (next < rows.Count && rows[next].Opening <= rows[top].Opening)
            {
                next++;
            }

            if (
                next - top >= FewestRows
                && rows[top].Load > LeastLoad * record.PeakLoad
                && SlopeOf(rows.Slice(top, next)) is { } slope
            )
            {
                found.Add(new(rows[top].Opening, rows[top].Load, slope, work));
            }

            work += next < rows.Count ? 0.5 * (rows[top].Load + rows[next].Load) * (rows[next].Opening - rows[top].Opening) : 0;
            top = next;
        }

        return found;
    }

    /// <summary>Null unless the rows are an unloading.</summary>
    private static double? SlopeOf(IReadOnlyList<Reading> loop)
    {
        var high = loop[0].Load;
        var drop = high - loop.Min(row => row.Load);
        var middle = loop.Keep(i => loop[i].Load < high - TopShare * drop && loop[i].Load > BottomLoad * high);
        var used = middle.Count >= FewestRows ? middle : loop;
        return
            drop >= LeastDrop * high
            && LineFit.Through(used.Select(row => (row.Load, row.Opening))) is { Slope: > 0, RSquared: >= LeastRSquared } line
            ? line.Slope
            : null;
    }
}
