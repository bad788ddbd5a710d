using MathNet.Numerics.Integration;

namespace DDFracture;

/// <summary>
/// A resistance G_R(a) along a setup's path, searched for the places where G ≤ G_R. The search looks at fixed stations, the
/// resistance's own knots and the nodes of the curve of G, so what it finds does not depend on the load step.
/// </summary>
/// <param name="setup">The setup.</param>
/// <param name="resistance">G_R(a).</param>
/// <param name="energy">∫G_R da between two crack lengths.</param>
/// <param name="knots">Where G_R has a corner or a jump, in increasing order.</param>
/// <param name="knotResistances">G_R at the knots.</param>
/// <param name="dataEnd">The longest crack at which G_R is known.</param>
/// <param name="control">What is prescribed. The stations hold the peaks and valleys of G under it.</param>
internal sealed class CrackPath(
    Setup setup,
    Func<double, double> resistance,
    Func<double, double, double> energy,
    double[] knots,
    double[] knotResistances,
    double dataEnd,
    Control control
)
{
    private const double NoisyScatter = 0.003;
    private const double LastShare = 0.05;

    // A crack that runs unstably over this share of the specimen has broken it.
    private const double AlmostThrough = 0.9;

    private readonly double[] nodes = CrackGrid.WithTurns(
        CrackGrid.Between(setup.Specimen, setup.InitialCrack, setup.Specimen.PathEnd),
        crack => setup.Elastic.At(control, level: 1, crack)
    );
    private readonly double end = Math.Min(dataEnd, setup.Specimen.PathEnd);

    public Setup Setup => setup;

    /// <summary>The share by which a load has to fall before that is more than the scatter of the data.</summary>
    public double Scatter => Measured?.Scatter ?? CurveNoise.LeastScatter;

    /// <summary>See <see cref="CurveAhead.FirstMeasured"/>.</summary>
    public double? FirstMeasured => Measured?.FirstMeasured;

    /// <summary>The curve behind the resistance; null for a law.</summary>
    public CurveAhead? Measured { get; private init; }

    /// <summary>The longest crack at which both the resistance and the compliance are known.</summary>
    public double End => end;

    public State Start => setup.Unloaded(Resistance(setup.InitialCrack));

    public static CrackPath Through(CurveAhead ahead, Setup setup, Control control)
    {
        var (cracks, resistances) = (ahead.ByLength.Cracks, ahead.Points.Resistances);
        var line = new Polyline(cracks, resistances);
        setup.Drive.Prepare(new(setup.InitialCrack, cracks[^1]), resistances.Max());
        return new(setup, line.At, line.Integral, cracks, resistances, cracks[^1], control) { Measured = ahead };
    }

    public static CrackPath Through(Material material, Setup setup)
    {
        // Each side of an interface is a station: either may be the only place that arrests the crack.
        double[] sides =
        [
            .. material.Interfaces.SelectMany(place => new[] { Math.BitDecrement(place), place, Math.BitIncrement(place) }),
        ];
        return new(
            setup,
            material.Resistance,
            material.EnergyBetween,
            sides,
            Array.ConvertAll(sides, material.Resistance),
            double.PositiveInfinity,
            Control.Displacement
        );
    }

    /// <summary>The first place from a crack length on where G ≤ G_R, if there is one.</summary>
    public double? FirstArrest(double from, double displacement) => First(from, displacement, arrested: true);

    /// <summary>Every place from a crack length on where G ≤ G_R starts to hold.</summary>
    public IEnumerable<double> Arrests(double from, double displacement)
    {
        for (double? start = from; start is { } driven && FirstArrest(driven, displacement) is { } arrest;)
        {
            yield return arrest;

            // Right after an arrest, round-off decides between G and G_R; look again from the next node.
            var next = Bisect.FirstAbove(nodes, arrest);
            start = next < nodes.Length ? First(nodes[next], displacement, arrested: false) : null;
        }
    }

    public StepResult MoveTo(double crack, State state, double displacement)
    {
        var ahead = Resistance(crack);
        if (crack == state.Crack)
        {
            return setup.Advance(state, displacement, crack, ahead, energy: 0);
        }

        // An interface that stops the crack resists with just as much as it takes, between the values on its two sides.
        var behind = Math.Min(ahead, Resistance(Math.BitDecrement(crack)));
        var used = Math.Clamp(setup.EnergyReleaseRate(displacement, crack), behind, ahead);
        return setup.Advance(state, displacement, crack, used, Energy(state.Crack, crack));
    }

    public double Uncapped(double crack) => resistance(crack);

    /// <summary>As much of G_R as counts.</summary>
    public double Resistance(double crack) => setup.Drive.Usable(crack, resistance(crack));

    public double Energy(double from, double to)
    {
        const int Order = 16;
        var unused =
            setup.Drive.Plasticity is not null
                ? GaussLegendreRule.Integrate(crack => resistance(crack) - Resistance(crack), from, to, Order)
                : 0;
        return energy(from, to) - unused;
    }

    /// <summary>D(a), the machine displacement at which G = G_R.</summary>
    public double CriticalDisplacement(double crack) => setup.CriticalDisplacement(crack, Resistance(crack));

    /// <summary>The load at which G = G_R.</summary>
    public double CriticalLoad(double crack) => setup.CarriedLoad(crack, resistance(crack));

    /// <summary>
    /// Whether what is known ends before the specimen does, and before the load has clearly fallen from a peak. More resistance
    /// would change nothing where collapse caps it already.
    /// </summary>
    public bool EndsNear(double peakLoad)
    {
        // The last of noisy points is the least smoothed, so it does not decide alone.
        var from = Scatter > NoisyScatter ? double.Lerp(end, setup.InitialCrack, LastShare) : end;
        return end < setup.Specimen.Length
            && Resistance(end) == Uncapped(end)
            && !Bound.RunsAtEnd(Measured?.Noise?.RiseAtRun, setup.Specimen, end)
            && !Stations(from).All(crack => Bound.HasFallen(CriticalLoad(crack), peakLoad, Scatter));
    }

    /// <summary>The level under this path's control at which G = G_R.</summary>
    public GrowthLevel Level
    {
        get
        {
            double Critical(double crack) => setup.Drive.Carried(control, crack, resistance(crack));

            return Measured?.Level(setup.Drive, control, setup.Specimen.PathEnd)
                ?? new(Critical, OfTrend: Critical, Scatter, FirstPoint: 0);
        }
    }

    /// <summary>Where that level first stops rising, from the initial crack on.</summary>
    public FirstPeak FindFirstPeak() => Level.FirstPeak(Stations(setup.InitialCrack));

    /// <summary>Where the load at which G = G_R is highest, anywhere ahead.</summary>
    public double CrackAtHighestLoad()
    {
        var stations = Stations(setup.InitialCrack);
        var best = Enumerable.Range(0, stations.Length).MaxBy(i => CriticalLoad(stations[i]));
        return Extremum.Near(CriticalLoad, stations, best);
    }

    /// <summary>A crack length, and the stations after it up to the end of what is known.</summary>
    public double[] Stations(double from)
    {
        if (from >= end)
        {
            return from == end ? [end] : [];
        }

        double[] Ahead(double[] places) => places[Bisect.FirstAbove(places, from)..Bisect.FirstAtOrAbove(places, end)];

        return CrackGrid.Union(Ahead(knots), [from, .. Ahead(nodes), end]);
    }

    /// <summary>Says whether the specimen failed or what is known of it did, whatever step led there.</summary>
    public StepResult Unarrested(State state)
    {
        if (new PathTrace(this, state.Crack, double.PositiveInfinity).Runaway is not { } runaway)
        {
            return Ending.AtEndOfPath(setup, dataEnd);
        }

        // Past the data, their last resistance is all there is to go by.
        var specimen = setup.Specimen;
        var mayArrest =
            specimen.PathEnd < AlmostThrough * specimen.Length
            || nodes.Any(node =>
                node > end
                && node <= specimen.PathEnd
                && setup.Drive.Carried(Control.Displacement, node, resistance(end)) >= runaway.MachineDisplacement
            );
        return mayArrest ? Ending.UnstableBeyond(Ending.AtEndOfPath(setup, dataEnd), runaway) : Ending.Failure(runaway);
    }

    private double? First(double from, double displacement, bool arrested)
    {
        bool Matches(double crack, double against) =>
            (setup.EnergyReleaseRate(displacement, crack) <= setup.Drive.Usable(crack, against)) == arrested;
        bool MatchesAt(double crack) => Matches(crack, resistance(crack));

        if (from > end)
        {
            return null;
        }

        if (MatchesAt(from))
        {
            return from;
        }

        var (knot, node) = (Bisect.FirstAbove(knots, from), Bisect.FirstAbove(nodes, from));
        for (var previous = from; previous < end;)
        {
            var nextNode = node < nodes.Length ? Math.Min(nodes[node], end) : end;
            var atKnot = knot < knots.Length && knots[knot] <= nextNode;
            var station = atKnot ? knots[knot] : nextNode;
            if (Matches(station, atKnot ? knotResistances[knot] : resistance(station)))
            {
                return Bisect.Threshold(MatchesAt, previous, station);
            }

            (previous, knot, node) = atKnot ? (station, knot + 1, node) : (station, knot, node + 1);
        }

        return null;
    }
}
