namespace DDFracture;

/// <summary>
/// What a crack does along a path as the displacement rises without steps. With D(a) the displacement at which G = G_R, it
/// grows stably where D sets a new record, and runs from each record until D is back at that level.
/// </summary>
internal sealed class PathTrace
{
    // A jump in which the load falls by more than this is an instability, however little D dips.
    private const double NotableDrop = 0.005;

    // Round-off in D, as on a specimen of constant G, is no instability.
    private const double RoundOff = 1e-9;

    private readonly CrackPath path;
    private readonly double[] stations;
    private readonly double reach;
    private readonly List<SnapBack> snapBacks = [];

    /// <param name="path">The path.</param>
    /// <param name="from">The crack at the start.</param>
    /// <param name="reach">The greatest displacement applied.</param>
    public PathTrace(CrackPath path, double from, double reach)
    {
        this.path = path;
        this.reach = reach;
        stations = path.Stations(from);
        (PeakLoad, PeakCrack) = Follow() is { } station ? PeakNear(station) : (0, from);
    }

    /// <summary>The highest load under which the crack grew; zero if it never did.</summary>
    public double PeakLoad { get; }

    public double PeakCrack { get; }

    public IEnumerable<Instability> Instabilities => snapBacks.Where(IsNotable).Select(each => each.Jump);

    /// <summary>The instability that nothing on the known path arrests, if there is one.</summary>
    public Instability? Runaway => snapBacks is [.., var last] && IsRunaway(last.Jump) ? last.Jump : null;

    /// <summary>The peak, and both ends of each instability.</summary>
    public IEnumerable<(double Displacement, double Crack)> Corners()
    {
        foreach (var each in Instabilities)
        {
            yield return (each.MachineDisplacement, each.StartCrack);
            if (each.IsArrested)
            {
                yield return (each.MachineDisplacement, each.ArrestCrack);
            }
        }

        if (PeakLoad > 0)
        {
            yield return (path.CriticalDisplacement(PeakCrack), PeakCrack);
        }
    }

    /// <summary>What the snap-backs up to a crack released beyond what they dissipated, in N·mm.</summary>
    public double ExcessEnergy(double upTo)
    {
        double Excess(Instability jump)
        {
            var released = Released(jump);
            var dissipated = path.Setup.Specimen.Width * path.Energy(jump.StartCrack, jump.ArrestCrack);
            return Math.Max(0, released - dissipated);
        }

        return snapBacks.Select(each => each.Jump).Where(jump => jump.IsArrested && jump.StartCrack < upTo).Sum(Excess);
    }

    /// <summary>b·∫G da at the jump's displacement, which for a linear setup is a triangle under the load.</summary>
    private double Released(Instability jump)
    {
        const int Order = 32;
        var setup = path.Setup;
        double Rate(double crack) => setup.EnergyReleaseRate(jump.MachineDisplacement, crack);

        return setup.Drive.IsLinear
            ? 0.5 * jump.MachineDisplacement * (jump.StartLoad - jump.ArrestLoad)
            : setup.Specimen.Width
                * MathNet.Numerics.Integration.GaussLegendreRule.Integrate(Rate, jump.StartCrack, jump.ArrestCrack, Order);
    }

    /// <summary>Goes from record to record, notes the snap-backs between them, and gives the one with the highest load.</summary>
    private int? Follow()
    {
        var record = 0;
        var level = 0.0;
        int? peak = null;
        var peakLoad = 0.0;
        for (var i = 0; i < stations.Length; i++)
        {
            var needed = path.CriticalDisplacement(stations[i]);
            if (needed < level * (1 - RoundOff))
            {
                continue;
            }

            if (i > record + 1)
            {
                AddSnapBack(record, regained: i);
            }

            if (needed > reach)
            {
                return peak;
            }

            record = i;
            level = Math.Max(level, needed);
            var load = path.Setup.Load(needed, stations[i]);
            if (load > peakLoad)
            {
                peak = i;
                peakLoad = load;
            }
        }

        if (record + 1 < stations.Length)
        {
            AddSnapBack(record, regained: stations.Length);
        }

        return peak;
    }

    /// <summary>
    /// The load is highest a little before D is, so a better peak between the neighbours is on the stable path too.
    /// </summary>
    private (double Load, double Crack) PeakNear(int station)
    {
        var better = Extremum.Near(path.CriticalLoad, stations, station);
        var crack = path.CriticalDisplacement(better) <= reach ? better : stations[station];
        return (path.CriticalLoad(crack), crack);
    }

    /// <summary>In a soft machine the load hardly falls in a jump, but D dips as a strength's load does.</summary>
    private bool IsNotable(SnapBack each) =>
        each.Jump.ArrestLoad < (1 - NotableDrop) * each.Jump.StartLoad || path.Level.FirstPeak(stations[each.Stations]).HasFallen;

    /// <summary>D has to fall clearly by the end. Over a last sliver, noise in the data would decide.</summary>
    private bool IsRunaway(Instability jump) =>
        !jump.IsArrested
        && Bound.HasFallen(path.CriticalDisplacement(jump.ArrestCrack), jump.MachineDisplacement, CurveNoise.MostScatter);

    private void AddSnapBack(int record, int regained)
    {
        var start = Extremum.Near(path.CriticalDisplacement, stations, record);
        var level = Math.Min(reach, path.CriticalDisplacement(start));
        var arrest = path.FirstArrest(stations[regained - 1], level);
        var end = arrest ?? stations[^1];
        var jump = new Instability(
            level,
            start,
            path.Setup.Load(level, start),
            end,
            path.Setup.Load(level, end),
            arrest is not null
        );
        snapBacks.Add(new(jump, record..regained));
    }

    /// <param name="Jump">Where it starts and arrests.</param>
    /// <param name="Stations">The stations from its start to the last one that it passes.</param>
    private sealed record SnapBack(Instability Jump, Range Stations);
}
