namespace DDFracture;

/// <summary>
/// What a crack does along a path as the displacement rises without steps. With D(a) the displacement at which G = G_R, it
/// grows stably where D sets a new record, and runs from each record until D is back at that level.
/// </summary>
internal sealed class PathTrace
{
    // A smaller fall of the load is within the scatter of any data.
    private const double NotableDrop = 0.005;

    // Round-off in D, as on a specimen of constant G, is no instability.
    private const double RoundOff = 1e-9;

    private readonly CrackPath path;
    private readonly List<Instability> snapBacks = [];

    /// <param name="path">The path.</param>
    /// <param name="from">The crack at the start.</param>
    /// <param name="reach">The greatest displacement applied.</param>
    public PathTrace(CrackPath path, double from, double reach)
    {
        (this.path, PeakCrack) = (path, from);
        var stations = path.Stations(from);
        var (record, level, peak) = (0, 0.0, -1);
        for (var i = 0; i < stations.Length; i++)
        {
            var needed = path.CriticalDisplacement(stations[i]);
            if (needed < level * (1 - RoundOff))
            {
                continue;
            }

            if (i > record + 1)
            {
                AddSnapBack(stations, record, i, reach);
            }

            if (needed > reach)
            {
                record = stations.Length;
                break;
            }

            (record, level) = (i, Math.Max(level, needed));
            if (path.Setup.Load(needed, stations[i]) is var load && load > PeakLoad)
            {
                (PeakLoad, PeakCrack, peak) = (load, stations[i], i);
            }
        }

        if (record + 1 < stations.Length)
        {
            AddSnapBack(stations, record, stations.Length, reach);
        }

        // The load is highest a little before D is, so a better peak between the neighbours is on the stable path too.
        if (peak >= 0 && Refined(path.CriticalLoad, stations, peak) is var crack && path.CriticalDisplacement(crack) <= reach)
        {
            (PeakLoad, PeakCrack) = (path.CriticalLoad(crack), crack);
        }
    }

    /// <summary>The highest load under which the crack grew; zero if it never did.</summary>
    public double PeakLoad { get; }

    public double PeakCrack { get; }

    public IEnumerable<Instability> Instabilities =>
        snapBacks.Where(each => each.ArrestLoad < (1 - NotableDrop) * each.StartLoad || IsRunaway(each));

    /// <summary>The instability that nothing on the known path arrests, if there is one.</summary>
    public Instability? Runaway => snapBacks is [.., var last] && IsRunaway(last) ? last : null;

    /// <summary>The peak, and both ends of each instability.</summary>
    public IEnumerable<(double Displacement, double Crack)> Corners() =>
        Instabilities
            .SelectMany(each =>
                new[] { each.StartCrack, each.ArrestCrack }
                    .Take(each.IsArrested ? 2 : 1)
                    .Select(crack => (each.MachineDisplacement, crack))
            )
            .Concat(PeakLoad > 0 ? [(path.CriticalDisplacement(PeakCrack), PeakCrack)] : []);

    /// <summary>What the snap-backs up to a crack released beyond what they dissipated, in N·mm.</summary>
    public double ExcessEnergy(double upTo) =>
        snapBacks
            .Where(each => each.IsArrested && each.StartCrack < upTo)
            .Sum(each =>
                Math.Max(
                    0,
                    0.5 * each.MachineDisplacement * (each.StartLoad - each.ArrestLoad)
                        - path.Setup.Specimen.Width * path.Energy(each.StartCrack, each.ArrestCrack)
                )
            );

    /// <summary>The best station, or a better place between its neighbours.</summary>
    public static double Refined(Func<double, double> function, double[] stations, int best)
    {
        var found = Extremum.Highest(
            function,
            stations[Math.Max(0, best - 1)],
            stations[Math.Min(stations.Length - 1, best + 1)]
        );
        return function(found) > function(stations[best]) ? found : stations[best];
    }

    /// <summary>D has to fall clearly by the end. Over a last sliver, noise in the data would decide.</summary>
    private bool IsRunaway(Instability each) =>
        !each.IsArrested && path.CriticalDisplacement(each.ArrestCrack) < (1 - 2 * NotableDrop) * each.MachineDisplacement;

    private void AddSnapBack(double[] stations, int record, int regained, double reach)
    {
        var start = Refined(path.CriticalDisplacement, stations, record);
        var level = Math.Min(reach, path.CriticalDisplacement(start));
        var arrest = path.FirstArrest(stations[regained - 1], level);
        var end = arrest ?? stations[^1];
        snapBacks.Add(new(level, start, path.Setup.Load(level, start), end, path.Setup.Load(level, end), arrest is not null));
    }
}
