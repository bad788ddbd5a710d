namespace DDFracture;

/// <summary>
/// g(a) = G / Δ_T² for a setup, cut into monotone pieces so that its range over any interval costs two evaluations. A
/// wiggle narrower than about a thousandth of the path is seen only if the specimen lists it among its kinks.
/// </summary>
internal sealed class ReleaseRateCurve
{
    private const int Cells = 1024;

    // Past the specimen's end the nodes spread out geometrically, up to this many lengths.
    private const double Reach = 1000;
    private const double Spread = 1.05;

    private readonly Setup setup;
    private readonly double[] samples;
    private readonly double[] turns;
    private readonly double[] turnRates;

    public ReleaseRateCurve(Setup setup)
    {
        this.setup = setup;
        End = Math.Min(setup.Specimen.MaxCrack, Reach * setup.Specimen.Length);
        samples = Samples();
        var rates = Array.ConvertAll(samples, At);

        var found = new List<double>();
        for (var i = 1; i < samples.Length - 1; i++)
        {
            var (before, after) = (rates[i] - rates[i - 1], rates[i + 1] - rates[i]);
            if (before != 0 && Math.Sign(after) != Math.Sign(before))
            {
                found.Add(Extremum.Highest(crack => Math.Sign(before) * At(crack), samples[i - 1], samples[i + 1]));
            }
        }

        turns = SortedInRange([.. found, .. setup.Specimen.Kinks]);
        turnRates = Array.ConvertAll(turns, At);
    }

    /// <summary>The longest crack on the curve.</summary>
    public double End { get; }

    public double At(double crack) => setup.UnitReleaseRate(crack);

    /// <summary>Crack lengths between which g is monotone and nearly straight, in increasing order.</summary>
    public double[] Nodes() => SortedInRange([.. samples, .. turns]);

    /// <summary>The least and the greatest g between two crack lengths.</summary>
    public ValueRange Range(double from, double to)
    {
        var range = ValueRange.Between(At(from), At(to));
        for (var i = Bisect.FirstAtOrAbove(turns, from); i < turns.Length && turns[i] < to; i++)
        {
            range = range.Including(turnRates[i]);
        }

        return range;
    }

    /// <summary>An extremum or kink strictly between two crack lengths, if there is one.</summary>
    public double? TurnBetween(double from, double to)
    {
        var (first, afterLast) = (Bisect.FirstAbove(turns, from), Bisect.FirstAtOrAbove(turns, to));
        return first < afterLast ? turns[(first + afterLast) / 2] : null;
    }

    private double[] Samples()
    {
        var (start, pathEnd) = (setup.InitialCrack, setup.Specimen.PathEnd);
        var cell = (pathEnd - start) / Cells;
        var cracks = new List<double>(2 * Cells);
        cracks.AddRange(Enumerable.Range(0, Cells).Select(i => start + i * cell));

        // Near a short crack in a long specimen, g changes over the crack's length and not over a cell.
        for (var crack = start * Spread; (Spread - 1) * crack < cell; crack *= Spread)
        {
            cracks.Add(crack);
        }

        for (var crack = pathEnd; crack < End; crack *= Spread)
        {
            cracks.Add(crack);
        }

        // A close neighbour shows which way g leaves an end or a kink, and so reveals an extremum in the cell next to it.
        foreach (var place in setup.Specimen.Kinks.Append(start).Append(End))
        {
            cracks.AddRange(place - 1e-3 * cell, place, place + 1e-3 * cell);
        }

        return SortedInRange(cracks);
    }

    private double[] SortedInRange(List<double> cracks)
    {
        cracks.RemoveAll(crack => !(crack >= setup.InitialCrack && crack <= End));
        cracks.Sort();
        return [.. cracks.Where((crack, i) => i == 0 || crack != cracks[i - 1])];
    }
}
