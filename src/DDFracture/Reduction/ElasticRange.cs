namespace DDFracture;

/// <summary>The rows of first loading between two loads, and the line of opening on load through them.</summary>
internal sealed class ElasticRange
{
    public const double UsualLow = 0.2;
    public const double UsualHigh = 0.5;

    private const int MinRows = 3;

    // The search for a straight range comes down in these steps, as far as this share of the peak.
    private const double Descent = 0.85;
    private const double LowestHigh = 0.02;

    private const double StandardErrors = 3.5;
    private const double RoundOff = 1e-9;

    // A range that is straight only because it is short has to be this much stiffer to be preferred.
    private const double NotablyStiffer = 0.002;
    private const double MaxToeShare = 0.02;

    private readonly double meanLoad;
    private readonly double loadSpread;

    private ElasticRange(IReadOnlyList<Reading> rows, int end)
    {
        (Rows, End) = (rows, end);
        Line = LineFit.Through(rows.Select(row => (row.Load, row.Opening)));
        meanLoad = rows.Average(row => row.Load);
        loadSpread = Math.Sqrt(rows.Sum(row => Math.Pow(row.Load - meanLoad, 2)));
        Scatter = Math.Max(
            RoundOff * Line.Slope * meanLoad,
            Math.Sqrt(rows.Sum(row => Math.Pow(Excess(row), 2)) / (rows.Count - 2))
        );
    }

    public IReadOnlyList<Reading> Rows { get; }

    /// <summary>The record's first row after the range.</summary>
    public int End { get; }

    public LineFit Line { get; }

    /// <summary>C₀: the line's slope, or the surer secant if the line passes through the origin within its scatter.</summary>
    public double Compliance => PointsAtOrigin ? Line.At(meanLoad) / meanLoad : Line.Slope;

    /// <summary>By what share <see cref="Compliance"/> may be off through the scatter alone.</summary>
    public double Uncertainty => PointsAtOrigin ? LineError(meanLoad) / Line.At(meanLoad) : SlopeError / Line.Slope;

    private double Scatter { get; }

    private bool PointsAtOrigin => Math.Abs(Line.Intercept) <= LineError(0);

    private double SlopeError => StandardErrors * Scatter / loadSpread;

    public static ElasticRange? Between(IReadOnlyList<Reading> readings, double low, double high)
    {
        var end = readings.TakeWhile(row => row.Load <= high).Count();
        var rows = readings.Slice(0, end).Keep(i => readings[i].Load >= low);
        return rows.Count >= MinRows && new ElasticRange(rows, end) is { Line.Slope: > 0 } range ? range : null;
    }

    /// <summary>
    /// The usual range if it is straight. If it softens, the crack was growing in it: then the highest straight range below.
    /// </summary>
    public static ElasticRange? Find(IReadOnlyList<Reading> readings, double peak)
    {
        if (Between(readings, UsualLow * peak, UsualHigh * peak) is not { } usual)
        {
            // Few rows: all before the peak will do, if they point at the origin.
            return
                Between(readings, 0, Math.BitDecrement(peak)) is { } all
                && all.Rows.All(row => Math.Abs(row.Opening - all.Line.Slope * row.Load) < MaxToeShare * all.Line.Slope * peak)
                && !all.Softens()
                ? all
                : null;
        }

        var straight = usual.Softens() ? usual.StraightBelow(readings, peak) : usual;
        return straight.BeforeSteadyGrowth(readings, peak) ?? straight;
    }

    /// <summary>Whether a compliance is this range's, as far as its scatter can tell.</summary>
    public bool Has(double compliance) => Math.Abs(compliance / Compliance - 1) <= Uncertainty;

    /// <summary>
    /// Slight early growth hides in the noise, and only makes this range too soft. It shows where a range below is surely stiffer
    /// and has the compliance that the initial crack should give. Null if there is none.
    /// </summary>
    public ElasticRange? BelowWith(double compliance, IReadOnlyList<Reading> readings, double peak) =>
        LowerRanges(readings, peak)
            .FirstOrDefault(lower =>
                lower.PointsAtOrigin && lower.Has(compliance) && lower.Compliance * (1 + lower.Uncertainty) < Compliance
            );

    /// <summary>Whether a row has left the line by more than noise explains, taking that to grow with the load.</summary>
    public bool IsLeftBy(double opening, double load) =>
        opening - Line.Intercept - Line.Slope * load
        > StandardErrors * Scatter * Math.Max(1, load / meanLoad)
            + (PointsAtOrigin ? (Compliance * (1 + Uncertainty) * load - Line.At(load)) : LineError(load));

    /// <summary>Whether a row's secant is notably stiffer than both its neighbours', which no cracking can bring about.</summary>
    public bool IsSpike(IReadOnlyList<Reading> readings, int row)
    {
        double Stiffness(int at) => readings[at].Load / (readings[at].Opening - Line.Intercept);
        var margin = 1 + RecordDoubt.LoadSpike.Limit + 2 * StandardErrors * Scatter / (Line.Slope * readings[row].Load);
        return row > 0
            && row + 1 < readings.Count
            && Stiffness(row - 1) > 0
            && Stiffness(row) > margin * Math.Max(Stiffness(row - 1), Stiffness(row + 1));
    }

    /// <summary>The ranges below the usual one that are straight, highest first.</summary>
    private static IEnumerable<ElasticRange> LowerRanges(IReadOnlyList<Reading> readings, double peak)
    {
        for (var high = Descent * UsualHigh; high > LowestHigh; high *= Descent)
        {
            var lower = Between(readings, UsualLow / UsualHigh * high * peak, high * peak) ?? Between(readings, 0, high * peak);
            if (lower is not null && !lower.Softens())
            {
                yield return lower;
            }
        }
    }

    private ElasticRange StraightBelow(IReadOnlyList<Reading> readings, double peak)
    {
        if (LowerRanges(readings, peak).FirstOrDefault() is not { } lower)
        {
            return this;
        }

        var margin = lower.Scatter < Scatter / 100 ? 0 : NotablyStiffer * Line.Slope;
        return lower.Line.Slope + margin < Line.Slope ? lower : this;
    }

    /// <summary>
    /// Steady growth can look straight, but its line meets zero load at a negative opening. So does that of a gauge that was not
    /// zeroed; only after growth is there a stiffer range below that points at the origin. Null if there is none.
    /// </summary>
    private ElasticRange? BeforeSteadyGrowth(IReadOnlyList<Reading> readings, double peak)
    {
        if (PointsAtOrigin || Line.Intercept > -NotablyStiffer * Line.Slope * peak)
        {
            return null;
        }

        var lower = LowerRanges(readings, peak).FirstOrDefault(range => range.PointsAtOrigin);
        return lower?.Line.Slope + lower?.SlopeError < (1 - NotablyStiffer) * Line.Slope ? lower : null;
    }

    private double Excess(Reading row) => row.Opening - Line.At(row.Load);

    private double LineError(double load) =>
        StandardErrors * Scatter * Math.Sqrt(1.0 / Rows.Count + Math.Pow((load - meanLoad) / loadSpread, 2));

    /// <summary>
    /// Whether the upper rows lie beyond the line of the lower two thirds, by more than the scatter there explains.
    /// </summary>
    private bool Softens()
    {
        var split = Math.Max(MinRows, 2 * Rows.Count / 3);
        if (split == Rows.Count)
        {
            return Excess(Rows[1]) < -Scatter / 2 && Scatter > MaxToeShare / 4 * Line.At(meanLoad);
        }

        var (lower, upper) = (new ElasticRange(Rows.Slice(0, split), End), Rows.Slice(split, Rows.Count));
        var load = upper.Average(row => row.Load);
        var noise = lower.LineError(load) + StandardErrors * lower.Scatter / Math.Sqrt(upper.Count);
        var curvature = upper.Average(lower.Excess);

        // Growth that starts early bends the lower rows too, and then passes for their scatter; its residuals are smooth.
        var roughness = Math.Sqrt(Rows.Zip(Rows.Skip(1), (one, next) => Math.Pow(Excess(next) - Excess(one), 2)).Average() / 2);
        return curvature > noise * Math.Min(1, Math.Max(roughness, RoundOff * Line.At(load)) / lower.Scatter);
    }
}
