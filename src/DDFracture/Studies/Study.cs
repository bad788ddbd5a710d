namespace DDFracture;

/// <summary>
/// Solves one problem on many random data sets and measures each solver against its reference. Replicates run on all
/// cores; each depends only on the seed and its own index, so the numbers never depend on the threads. Immutable.
/// </summary>
public sealed class Study
{
    private const int MaxReplicates = 100_000;

    private readonly Plan plan;

    /// <summary>A study of 100 replicates with seed 1, and no solver yet.</summary>
    /// <param name="setup">The setup.</param>
    /// <param name="loading">The loading.</param>
    /// <param name="material">The law that is sampled, and that the references solve.</param>
    /// <param name="minCrack">The start of the sampled range, in mm.</param>
    /// <param name="maxCrack">Its end, in mm. Let it pass the specimen's end, or runs will exhaust their data.</param>
    /// <exception cref="ArgumentOutOfRangeException">The range is negative or not finite.</exception>
    public Study(Setup setup, Loading loading, Material material, double minCrack, double maxCrack)
    {
        Guard.Between(maxCrack, Guard.NotNegative(minCrack), double.MaxValue);
        plan = new(Guard.NotNull(setup), Guard.NotNull(loading), Guard.NotNull(material), (count, noise, seed) =>
            material.Sample(count, minCrack, maxCrack, noise, seed)
        );
    }

    private Study(Plan plan) => this.plan = plan;

    /// <summary>The study with one more solver.</summary>
    /// <param name="solver">Makes the solver from a data set.</param>
    /// <param name="reference">What it is measured against; the local reference by default.</param>
    public Study WithSolver(Func<ResistanceData, Solver> solver, Solver? reference = null) =>
        new(
            plan with
            {
                Entries = [.. plan.Entries, new(Guard.NotNull(solver), reference ?? Solver.LocalReference(plan.Material))],
            }
        );

    /// <summary>The study with another number of data sets per level; 2 to 100,000.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is outside its range.</exception>
    public Study WithReplicates(int replicates) => new(plan with { Replicates = Guard.Count(replicates, 2, MaxReplicates) });

    /// <summary>The study with another seed.</summary>
    public Study WithSeed(int seed) => new(plan with { Seed = seed });

    /// <summary>The study on at most this many threads; at least 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are fewer than 1.</exception>
    public Study WithThreads(int threads) => new(plan with { Threads = Guard.AtLeast(threads, 1) });

    /// <summary>The study with data made your own way, by a pure function of count, noise and seed.</summary>
    public Study WithSampler(Func<int, double, int, ResistanceData> sampler) =>
        new(plan with { Sampler = Guard.NotNull(sampler) });

    /// <summary>The data set that every solver gets in one replicate, counted from 0.</summary>
    public ResistanceData Data(int count, double noise, int replicate) =>
        plan.Sampler(count, noise, ReplicateSeed(plan.Seed, Guard.AtLeast(replicate, 0)));

    /// <summary>Convergence in the number of points, at one noise amplitude.</summary>
    /// <param name="counts">The numbers of points; each 1 to 20 million.</param>
    /// <param name="noise">The amplitude, as in <see cref="Material.Sample"/>.</param>
    /// <param name="progress">Told the share of the work done, from any thread.</param>
    /// <exception cref="InvalidOperationException">The study has no solver.</exception>
    public StudyResult OverCounts(IEnumerable<int> counts, double noise = 0, IProgress<double>? progress = null) =>
        Run(
            StudyVariable.Count,
            [.. Guard.NotEmpty(counts).Select(count => (Guard.Count(count, 1), Guard.Between(noise, 0, 1)))],
            progress
        );

    /// <summary>Convergence in the noise amplitude, at one number of points.</summary>
    /// <param name="noises">The amplitudes, as in <see cref="Material.Sample"/>; each positive and at most 1.</param>
    /// <param name="count">The number of points; 1 to 20 million.</param>
    /// <param name="progress">Told the share of the work done, from any thread.</param>
    /// <exception cref="InvalidOperationException">The study has no solver.</exception>
    public StudyResult OverNoise(IEnumerable<double> noises, int count, IProgress<double>? progress = null) =>
        Run(
            StudyVariable.Noise,
            [.. Guard.AllPositive(noises).Select(noise => (Guard.Count(count, 1), Guard.Between(noise, 0, 1)))],
            progress
        );

    /// <summary>The finaliser of SplitMix64, so that neighbouring seeds and replicates share no data sets.</summary>
    private static int ReplicateSeed(int seed, int replicate)
    {
        var bits = ((ulong)(uint)seed << 32 | (uint)replicate) + 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return (int)(bits ^ bits >> 31);
    }

    private StudyResult Run(StudyVariable variable, (int Count, double Noise)[] levels, IProgress<double>? progress)
    {
        if (plan.Entries.Count == 0)
        {
            throw new InvalidOperationException("The study has no solver. Add one with WithSolver.");
        }

        History[] references = [.. plan.Entries.Select(entry => entry.Reference.Run(plan.Setup, plan.Loading))];
        var done = 0;
        var trials = Array.ConvertAll(levels, level =>
        {
            var replicates = new StudyTrial[plan.Replicates][];
            Parallel.For(0, plan.Replicates, new() { MaxDegreeOfParallelism = plan.Threads }, replicate =>
            {
                var data = Data(level.Count, level.Noise, replicate);
                replicates[replicate] =
                [
                    .. plan.Entries.Zip(references, (entry, reference) =>
                        StudyTrial.Of(entry.Solver(data).Run(plan.Setup, plan.Loading), reference)
                    ),
                ];
                progress?.Report((double)Interlocked.Increment(ref done) / (levels.Length * plan.Replicates));
            });
            return replicates;
        });

        StudySeries SeriesOf(History reference, int entry)
        {
            var own = levels.Zip(trials, (level, replicates) =>
                new StudyLevel(level.Count, level.Noise, [.. replicates.Select(trial => trial[entry])])
            );
            return new(variable, trials[0][0][entry].Label, reference, [.. own]);
        }

        var runs = trials.SelectMany(level => level).SelectMany(replicate => replicate);
        return new(variable, [.. references.Select(SeriesOf)], DoubtList.Of([plan.Setup, .. runs.Select(run => run.Doubts)]));
    }

    private sealed record Entry(Func<ResistanceData, Solver> Solver, Solver Reference);

    private sealed record Plan(Setup Setup, Loading Loading, Material Material, Func<int, double, int, ResistanceData> Sampler)
    {
        public IReadOnlyList<Entry> Entries { get; init; } = [];

        public int Replicates { get; init; } = 100;

        public int Seed { get; init; } = 1;

        public int Threads { get; init; } = -1;
    }
}
