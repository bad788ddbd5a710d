using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>A partial unloading of a test.</summary>
/// <param name="Opening">Where it starts.</param>
/// <param name="Load">The load there.</param>
/// <param name="Compliance">Its slope, of opening on load.</param>
/// <param name="Work">The area under the record up to there, without the loops of earlier unloadings.</param>
internal sealed record Unloading(double Opening, double Load, double Compliance, double Work)
{
    /// <summary>The state from which the crack jumped before the next unloading; null if it did not.</summary>
    public Unloading? PopIn { get; init; }

    /// <summary>The standard error of its slope, as a share.</summary>
    public double Error { get; init; }
}

/// <summary>Finds the unloadings of a record: wherever the opening goes back, and the load falls with it.</summary>
internal static class Unloadings
{
    // An unloading takes off at least this share of its load, and starts above this share of the peak.
    private const double LeastDrop = 0.05;
    private const double LeastLoad = 0.05;

    // The load relaxes while the opening is held at the top, and the fixture lets go at the very bottom. Those shares are left
    // out.
    private const double TopShare = 0.1;
    private const double BottomLoad = 0.1;

    private const int FewestRows = 3;

    // Noise alone does not give so straight a line.
    private const double LeastRSquared = 0.9;

    // A slope that is this unsure, and this many times less sure than most, tells no crack. That is so under the lowest loads.
    private const double NotableError = 0.003;
    private const double WorstError = 2;

    // In a pop-in the load drops at once by this share.
    private const double PopInDrop = 0.02;

    // Right before an unloading a drop may be the load relaxing, so there only this rise in compliance shows a jump.
    private const double SureJump = 0.08;

    public static List<Unloading> Of(TestRecord record)
    {
        var rows = record.Readings;
        var found = new List<Unloading>();
        var work = 0.0;
        Unloading? beforeDrop = null;
        foreach (var (top, next) in Advances(rows))
        {
            var goesOn = next < rows.Count;
            if (goesOn && found.Count > 0 && DropsAtOnce(rows[top], rows[next], found[^1].Compliance))
            {
                beforeDrop ??= new(rows[top].Opening, rows[top].Load, found[^1].Compliance, work);
            }

            var mayUnload = next - top >= FewestRows && rows[top].Load > LeastLoad * record.PeakLoad;
            if (mayUnload && Fitted(rows.Slice(top, next), work) is { } unloading)
            {
                if (beforeDrop is not null && HasJumped(beforeDrop, unloading))
                {
                    found[^1] = found[^1] with { PopIn = beforeDrop };
                }

                found.Add(unloading);
                beforeDrop = null;
            }

            work += goesOn ? WorkBetween(rows[top], rows[next]) : 0;
        }

        return WithSureSlopes(found);
    }

    /// <summary>Each row that opens further than any before, with the next such row. Those between them are a loop.</summary>
    private static IEnumerable<(int Top, int Next)> Advances(IReadOnlyList<Reading> rows)
    {
        var top = 0;
        for (var row = 1; row < rows.Count; row++)
        {
            if (rows[row].Opening > rows[top].Opening)
            {
                yield return (top, row);
                top = row;
            }
        }

        yield return (top, rows.Count);
    }

    private static double WorkBetween(Reading from, Reading to) => 0.5 * (from.Load + to.Load) * (to.Opening - from.Opening);

    private static List<Unloading> WithSureSlopes(List<Unloading> found)
    {
        var allowed = Math.Max(NotableError, WorstError * found.Select(each => each.Error).DefaultIfEmpty(0).Median());
        return found.FindAll(each => each.Error <= allowed || each.PopIn is not null);
    }

    private static bool HasJumped(Unloading before, Unloading after)
    {
        var wasHeld = after.Opening - before.Opening < 0.5 * PopInDrop * before.Load * before.Compliance;
        return after.Compliance > (1 + (wasHeld ? SureJump : PopInDrop / 2)) * before.Compliance;
    }

    /// <summary>Stable tearing lets the load fall far less steeply than it rose.</summary>
    private static bool DropsAtOnce(Reading from, Reading to, double compliance) =>
        from.Load - to.Load is var drop
        && drop > PopInDrop * from.Load
        && drop * compliance > 0.5 * (to.Opening - from.Opening);

    /// <summary>Null unless the rows are an unloading.</summary>
    private static Unloading? Fitted(IReadOnlyList<Reading> loop, double work)
    {
        var high = loop[0].Load;
        var drop = high - loop.Min(row => row.Load);
        var held = double.Lerp(loop[0].Opening, loop.Min(row => row.Opening), TopShare);
        var middle = loop.Keep(i => loop[i].Opening < held && loop[i].Load > BottomLoad * high);
        var used = middle.Count >= FewestRows ? middle : loop;
        return
            drop >= LeastDrop * high
            && LineFit.Through(used.Select(row => (row.Load, row.Opening))) is { Slope: > 0, RSquared: >= LeastRSquared } line
            ? new(loop[0].Opening, high, line.Slope, work)
            {
                Error = Math.Sqrt(Math.Max(0, 1 / line.RSquared - 1) / (used.Count - 2)),
            }
            : null;
    }
}
