namespace DDFracture;

/// <summary>
/// g(a) = G / Δ_T² for a linear setup, cut into monotone pieces so that its range over any interval costs two evaluations. It
/// goes on past the specimen's end, as the paper's closest point needs.
/// </summary>
internal sealed class ReleaseRateCurve
{
    // Past the specimen's end the samples spread out geometrically, up to this many lengths.
    private const double MostLengths = 1000;
    private const double Spread = 1.05;

    private readonly LinearDrive drive;
    private readonly double[] turns;
    private readonly double[] turnRates;

    public ReleaseRateCurve(Setup setup)
    {
        var specimen = setup.Specimen;
        drive = setup.Elastic;
        End = Math.Min(specimen.MaxCrack, MostLengths * specimen.Length);

        double[] samples = [.. CrackGrid.Between(specimen, setup.InitialCrack, specimen.PathEnd), .. Beyond(specimen.PathEnd)];
        double[] kinks = [.. specimen.Kinks.Where(kink => kink >= setup.InitialCrack && kink <= End).Order()];
        turns = CrackGrid.Union(CrackGrid.Turns(At, samples, Array.ConvertAll(samples, At)), kinks);
        turnRates = Array.ConvertAll(turns, At);
    }

    /// <summary>The longest crack on the curve.</summary>
    public double End { get; }

    public double At(double crack) => drive.UnitReleaseRate(crack);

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

    private IEnumerable<double> Beyond(double pathEnd)
    {
        for (var crack = pathEnd; crack < End;)
        {
            crack = Math.Min(End, crack * Spread);
            yield return crack;
        }
    }
}
