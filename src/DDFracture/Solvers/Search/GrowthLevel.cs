namespace DDFracture;

/// <summary>
/// Where the level that keeps a crack growing first stops rising. Up to there the crack grows stably, and from there it runs.
/// </summary>
/// <param name="Crack">The crack length.</param>
/// <param name="Level">The load or the displacement there.</param>
/// <param name="FallenAt">The crack at which the level was seen to have fallen from it; null if the search ended first.</param>
internal readonly record struct FirstPeak(double Crack, double Level, double? FallenAt)
{
    public bool HasFallen => FallenAt is not null;
}

/// <summary>The level at which G = G_R along a crack's way, and the one rule for whether that makes it run.</summary>
/// <param name="Critical">The level against the crack length.</param>
/// <param name="OfTrend">The same for the trend of the data, without their noise.</param>
/// <param name="Scatter">The share by which both have to fall.</param>
/// <param name="FirstPoint">The crack length at which the data start.</param>
internal sealed record GrowthLevel(Func<double, double> Critical, Func<double, double> OfTrend, double Scatter, double FirstPoint)
{
    /// <summary>The share of a constant load that keeps a crack growing with no other load; null without such a load.</summary>
    public Func<double, double>? ConstantShare { get; init; }

    /// <param name="stations">The crack lengths to look at, in increasing order; at least one.</param>
    /// <param name="enough">A level at which to stop looking.</param>
    public FirstPeak FirstPeak(IEnumerable<double> stations, double enough = double.PositiveInfinity)
    {
        var passed = new List<double>();
        var best = 0;
        var highest = double.NegativeInfinity;
        var highestTrend = double.NegativeInfinity;
        var highestShare = 0.0;
        var hasFallen = false;
        foreach (var station in stations)
        {
            var level = Critical(station);
            if (level >= enough)
            {
                return new(station, level, FallenAt: null);
            }

            // A constant load that tears the crack by itself does so stably only while ever more of it is needed.
            if (ConstantShare is not null && level <= 0 && highest <= 0)
            {
                var share = ConstantShare(station);
                if (Bound.HasFallen(share, highestShare, Scatter))
                {
                    return new(passed[0], Level: 0, FallenAt: station);
                }

                highestShare = Math.Max(highestShare, Math.Min(1, share));
            }

            if (level > highest)
            {
                best = passed.Count;
                highest = level;
            }

            // Before the data start, their first resistance only stands in, so the fall down to that point is no finding.
            var trend = OfTrend(station);
            highestTrend = Math.Max(highestTrend, station < FirstPoint ? Math.Min(trend, OfTrend(FirstPoint)) : trend);
            hasFallen = Bound.HasFallen(level, highest, Scatter) && Bound.HasFallen(trend, highestTrend, Scatter);
            passed.Add(station);
            if (hasFallen)
            {
                break;
            }
        }

        var crack = Extremum.Near(Critical, passed, best);
        return new(crack, Critical(crack), hasFallen ? passed[^1] : null);
    }
}
