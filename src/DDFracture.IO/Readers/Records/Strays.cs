namespace DDFracture.IO;

/// <summary>
/// Finds spikes and overrange values that would become a test's peak or make its later rows look like unloading. A stray is
/// a few rows that stand out from those on both sides, in a way that no cracking specimen could.
/// </summary>
internal static class Strays
{
    private const int LongestRun = 3;
    private const int MostRuns = 50;
    private const double Factor = 1.3;

    // With no loaded row before it, a high first load may be a real peak before a jump.
    private const double LoneFactor = 5;

    /// <summary>Rows whose load is the highest by far, and makes the specimen stiffer than it was.</summary>
    public static IEnumerable<int> Loads(double[] openings, double[] loads)
    {
        var found = new HashSet<int>();
        double Size(int row) => row < 0 || row >= loads.Length || found.Contains(row) ? 0 : Math.Abs(loads[row]);
        for (var runs = 0; runs < MostRuns && loads.Length - found.Count > 2 * LongestRun; runs++)
        {
            var (top, highest) = (0, 0.0);
            for (var row = 0; row < loads.Length; row++)
            {
                (top, highest) =
                    Math.Abs(loads[row]) > highest && !found.Contains(row) ? (row, Math.Abs(loads[row])) : (top, highest);
            }

            var (before, after) = (top - 1, top + 1);
            while (after - before <= LongestRun + 1 && Factor * Math.Max(Size(before), Size(after)) >= highest)
            {
                (before, after) = Size(before) > Size(after) ? (before - 1, after) : (before, after + 1);
            }

            // An elastic specimen would have gone on along its secant or, after a toe, along its tangent.
            var secant =
                Size(before) > 0 ? Size(before) * Math.Abs(openings[top] / openings[before]) : LoneFactor / Factor * Size(after);
            var tangent =
                before > 0 && openings[before] > openings[before - 1]
                    ? Size(before)
                        + (Size(before) - Size(before - 1))
                            * (openings[top] - openings[before])
                            / (openings[before] - openings[before - 1])
                    : 0;
            var standsOut = Math.Min(Size(before + 1), Size(after - 1)) > Factor * Math.Max(Size(before), Size(after));
            if (after - before > LongestRun + 1 || !standsOut || secant == 0 || !(highest > Factor * Math.Max(secant, tangent)))
            {
                break;
            }

            found.UnionWith(Enumerable.Range(before + 1, after - before - 1));
        }

        return found;
    }

    /// <summary>Rows whose opening leaps up and comes back, with no fall of the load to match.</summary>
    public static IEnumerable<int> Openings(double[] openings, double[] loads)
    {
        var (greatest, loaded) = (0.0, 0.05 * loads.Max());
        for (var row = 0; row < openings.Length - 1; row++)
        {
            var back = row + 1;
            while (
                openings[row] > Factor * greatest
                && back < Math.Min(row + LongestRun, openings.Length - 1)
                && Factor * openings[back] >= openings[row]
            )
            {
                back++;
            }

            // Around zero everything is noise, so the leap has to clear the first rows under load too.
            if (
                openings[row] > Factor * Math.Max(greatest, openings[back])
                && loads[back] * openings[row] > Factor * loads[row] * openings[back]
                && openings[row] > Factor * FirstLoaded(row)
            )
            {
                yield return row;
            }
            else
            {
                greatest = Math.Max(greatest, openings[row]);
            }
        }

        double FirstLoaded(int from) =>
            Array.FindIndex(loads, from + 1, load => load > loaded) is >= 0 and var row
                ? Math.Min(openings[row], openings[Math.Min(row + LongestRun, openings.Length - 1)])
                : double.PositiveInfinity;
    }

    /// <summary>Rows whose crack is far off two neighbouring readings that agree with each other.</summary>
    public static IEnumerable<int> Cracks(double[] cracks)
    {
        var (before, middle) = (-1, -1);
        for (var row = 0; row < cracks.Length; row++)
        {
            if (double.IsNaN(cracks[row]))
            {
                continue;
            }

            if (
                before >= 0
                && (
                    cracks[middle] > Factor * Math.Max(cracks[before], cracks[row])
                    || Factor * cracks[middle] < Math.Min(cracks[before], cracks[row])
                )
            )
            {
                yield return middle;
                middle = before;
            }

            (before, middle) = (middle, row);
        }
    }
}
