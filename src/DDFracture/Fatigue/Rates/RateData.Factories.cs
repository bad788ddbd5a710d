namespace DDFracture;

// From measurements to rates.
public sealed partial class RateData
{
    /// <summary>The rates of one test under cycles of one size. A test that was stopped early counts like any other.</summary>
    /// <param name="name">The test's name.</param>
    /// <param name="cycles">N at each reading, in any order.</param>
    /// <param name="cracks">The crack length at each, in mm, as the specimen counts it.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="cycling">Its cycles; no spectrum. A displacement is taken to be the specimen's own opening.</param>
    /// <param name="axis">ΔK if the specimen gives K, and else G_max, by default.</param>
    /// <exception cref="ArgumentException">
    /// The columns do not pair up, the crack leaves the specimen or never grows, or its rates fall as the drive rises.
    /// </exception>
    public static RateData FromTest(
        string name,
        IEnumerable<double> cycles,
        IEnumerable<double> cracks,
        Specimen specimen,
        Cycling cycling,
        RateAxis? axis = null
    )
    {
        var ratio = Guard.NotNull(cycling).OnlyCycle(nameof(cycling)).Ratio;
        var applied = new TestCycles(
            specimen,
            AxisFor(specimen, axis),
            (_, crack) => cycling.MaxForceOfTest(specimen, crack),
            _ => ratio
        );
        return FromReadings(name, cycles, Guard.AllPositive(cracks), applied).WithDoubts(cycling.Doubts);
    }

    /// <summary>The rates of one test whose greatest force was measured at each reading.</summary>
    /// <param name="name">The test's name.</param>
    /// <param name="cycles">N at each reading, in any order.</param>
    /// <param name="cracks">The crack length at each, in mm, as the specimen counts it.</param>
    /// <param name="maxLoads">The greatest force at each, in N; positive.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="ratio">R; below 1.</param>
    /// <param name="axis">ΔK if the specimen gives K, and else G_max, by default.</param>
    /// <exception cref="ArgumentException">
    /// The columns do not pair up, the crack leaves the specimen or never grows, or its rates fall as the drive rises.
    /// </exception>
    public static RateData FromMeasuredLoads(
        string name,
        IEnumerable<double> cycles,
        IEnumerable<double> cracks,
        IEnumerable<double> maxLoads,
        Specimen specimen,
        double ratio,
        RateAxis? axis = null
    )
    {
        var lengths = Guard.AllPositive(cracks);
        var loads = Guard.SameLength(Guard.AllPositive(maxLoads), nameof(maxLoads), lengths.Length, nameof(cracks));
        Cycling.CheckedRatio(ratio);
        var applied = new TestCycles(specimen, AxisFor(specimen, axis), (row, _) => loads[row], _ => ratio);
        return FromReadings(name, cycles, lengths, applied with { Steps = LoadSteps.Unknown });
    }

    /// <summary>
    /// The rates of one test whose greatest force and ratio are known at each reading, as in load shedding or at a constant
    /// K_max. A ratio that only drifts counts as one; a test at a changing ratio gives a set of rates for each 0.02 of it.
    /// </summary>
    /// <param name="name">The test's name.</param>
    /// <param name="cycles">N at each reading, in any order.</param>
    /// <param name="cracks">The crack length at each, in mm, as the specimen counts it.</param>
    /// <param name="maxLoads">The greatest force at each, in N; positive.</param>
    /// <param name="ratios">R at each; below 1.</param>
    /// <param name="specimen">The specimen that was tested.</param>
    /// <param name="steps">What the load was between the readings.</param>
    /// <param name="axis">ΔK if the specimen gives K, and else G_max, by default.</param>
    /// <exception cref="ArgumentException">
    /// The columns do not pair up, the crack leaves the specimen or never grows, or its rates fall as the drive rises.
    /// </exception>
    public static RateData FromLoadHistory(
        string name,
        IEnumerable<double> cycles,
        IEnumerable<double> cracks,
        IEnumerable<double> maxLoads,
        IEnumerable<double> ratios,
        Specimen specimen,
        LoadSteps steps = LoadSteps.Unknown,
        RateAxis? axis = null
    )
    {
        var lengths = Guard.AllPositive(cracks);
        var loads = Guard.SameLength(Guard.AllPositive(maxLoads), nameof(maxLoads), lengths.Length, nameof(cracks));
        var shares = Guard.SameLength(Guard.AllFinite(ratios), nameof(ratios), lengths.Length, nameof(cracks));
        Cycling.CheckedRatio(shares.Max());
        if (!Enum.IsDefined(steps))
        {
            throw Guard.OutOfRange(nameof(steps), (int)steps, "a defined LoadSteps");
        }

        var applied = new TestCycles(specimen, AxisFor(specimen, axis), (row, _) => loads[row], row => shares[row]);
        return FromReadings(name, cycles, lengths, applied with { Steps = steps });
    }

    /// <summary>Bare points of da/dN at one ratio.</summary>
    /// <param name="intensityRanges">ΔK in MPa·√mm, or G_max in N/mm; positive.</param>
    /// <param name="growthRates">In mm per cycle; positive.</param>
    /// <param name="ratio">R; below 1.</param>
    /// <param name="axis">Which of the two the points are against.</param>
    /// <exception cref="ArgumentException">The columns do not pair up, a value is out of range, or the rates fall.</exception>
    public static RateData FromPoints(
        IEnumerable<double> intensityRanges,
        IEnumerable<double> growthRates,
        double ratio,
        RateAxis axis = RateAxis.IntensityRange
    ) =>
        FromBare(
            Guard.AllPositive(intensityRanges),
            nameof(intensityRanges),
            Guard.AllPositive(growthRates),
            nameof(growthRates),
            Cycling.CheckedRatio(ratio),
            Checked(axis, perSecond: false)
        );

    /// <summary>Bare points of crack speed, for growth under a held or a rising load.</summary>
    /// <param name="intensities">K in MPa·√mm, or G in N/mm; positive.</param>
    /// <param name="speeds">In mm/s; positive.</param>
    /// <param name="axis">Which of the two the points are against.</param>
    /// <exception cref="ArgumentException">The columns do not pair up, a value is out of range, or the rates fall.</exception>
    public static RateData FromSpeeds(
        IEnumerable<double> intensities,
        IEnumerable<double> speeds,
        RateAxis axis = RateAxis.Intensity
    ) =>
        FromBare(
            Guard.AllPositive(intensities),
            nameof(intensities),
            Guard.AllPositive(speeds),
            nameof(speeds),
            ratio: 0,
            Checked(axis, perSecond: true)
        );

    private static RateAxis Checked(RateAxis axis, bool perSecond) =>
        Enum.IsDefined(axis) && axis.IsPerSecond() == perSecond
            ? axis
            : throw new ArgumentException(
                $"axis must be one for growth per {(perSecond ? "second" : "cycle")}, but is {axis}.",
                nameof(axis)
            );

    private static RateData FromBare(
        double[] drives,
        string drivesName,
        double[] rates,
        string ratesName,
        double ratio,
        RateAxis axis
    )
    {
        var data = OfPoints(drives, Guard.SameLength(rates, ratesName, drives.Length, drivesName), ratio, axis);
        return FallingRates.Of(data.Points, axis) is { } fall ? throw new ArgumentException($"The {fall}", ratesName) : data;
    }

    /// <summary>Positive points as they stand, for a reader that checks them itself.</summary>
    internal static RateData OfPoints(double[] drives, double[] rates, double ratio, RateAxis axis)
    {
        var points = drives.Zip(rates, (drive, rate) => new RatePoint("", ratio, drive, rate, double.NaN));
        return new(axis, [RateTest.OfPoints("", Cycling.CheckedRatio(ratio), [.. points])], DoubtList.None);
    }

    internal static void RequireInside(string name, double[] cracks, Specimen specimen)
    {
        if (cracks.Min() < specimen.MinCrack || cracks.Max() > specimen.PathEnd)
        {
            throw new ArgumentException(
                Invariant($"The cracks of {name} run from {cracks.Min():G5} to {cracks.Max():G5} mm, ")
                    + Invariant($"but the specimen's from {specimen.MinCrack:G5} to {specimen.PathEnd:G5} mm. ")
                    + "They count from the load line in a compact specimen, and from the centre for a middle crack. "
                    + "For readings from the notch, add its length with a unit such as mm+10.",
                nameof(cracks)
            );
        }
    }

    private static RateAxis AxisFor(Specimen specimen, RateAxis? given)
    {
        if (Guard.NotNull(specimen).Traits.Constant is not null)
        {
            throw new ArgumentException(
                "A specimen with a constant load has no one ratio, so it gives no rates.",
                nameof(specimen)
            );
        }

        var usual = specimen.Traits.IntensityModulus is null ? RateAxis.MaxReleaseRate : RateAxis.IntensityRange;
        return Checked(given ?? usual, perSecond: false);
    }

    private static RateData FromReadings(string name, IEnumerable<double> cycles, double[] cracks, TestCycles applied)
    {
        var specimen = applied.Specimen;
        var counts = Guard.SameLength(Guard.AllFinite(cycles), nameof(cycles), cracks.Length, nameof(cracks));
        RequireInside(name, cracks, specimen);

        // Against G the modulus may be that of a joint's arms, which says nothing of what cracks.
        var modulus = applied.Axis.IsIntensity() ? specimen.Traits.IntensityModulus : null;
        var facts = specimen.FactsOfTest(cracks.Min(), cracks.Max()) with { Ligament = null, IntensityModulus = modulus };
        var tests = new GrowthReduction(Guard.NotNull(name), new(counts, cracks), applied).Tests();
        return new(applied.Axis, tests.ConvertAll(test => test with { Facts = facts }), DoubtList.Of(specimen));
    }
}
