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
    /// The columns do not pair up, or the crack leaves the specimen or never grows.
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
        var cycle = Guard.NotNull(cycling).Cycles is [var only]
            ? only
            : throw new ArgumentException(
                "A spectrum gives no rate at one load; tests need cycles of one size.",
                nameof(cycling)
            );
        double MaxLoad(int _, double crack) =>
            cycle.Max * cycling.Scale(crack) / (cycling.IsDisplacement ? specimen.Compliance(crack) : 1);

        return FromReadings(name, cycles, Guard.AllPositive(cracks), specimen, cycle.Ratio, axis, MaxLoad)
            .WithDoubts(cycling.Doubts);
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
    /// The columns do not pair up, or the crack leaves the specimen or never grows.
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
        return FromReadings(name, cycles, lengths, specimen, Cycling.CheckedRatio(ratio), axis, (row, _) => loads[row]);
    }

    /// <summary>Bare points of da/dN at one ratio.</summary>
    /// <param name="intensityRanges">ΔK in MPa·√mm, or G_max in N/mm; positive.</param>
    /// <param name="growthRates">In mm per cycle; positive.</param>
    /// <param name="ratio">R; below 1.</param>
    /// <param name="axis">Which of the two the points are against.</param>
    /// <exception cref="ArgumentException">The columns do not pair up, or a value is outside its range.</exception>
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
    /// <exception cref="ArgumentException">The columns do not pair up, or a value is outside its range.</exception>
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
    ) =>
        new(
            axis,
            [
                RateTest.OfPoints(
                    "",
                    ratio,
                    [
                        .. drives.Zip(Guard.SameLength(rates, ratesName, drives.Length, drivesName), (drive, rate) =>
                            new RatePoint("", ratio, drive, rate, double.NaN)
                        ),
                    ]
                ),
            ],
            DoubtList.None
        );

    private static RateData FromReadings(
        string name,
        IEnumerable<double> cycles,
        double[] cracks,
        Specimen specimen,
        double ratio,
        RateAxis? axis,
        Func<int, double, double> maxLoad
    )
    {
        var counts = Guard.SameLength(Guard.AllFinite(cycles), nameof(cycles), cracks.Length, nameof(cracks));
        if (cracks.Min() < Guard.NotNull(specimen).MinCrack || cracks.Max() > specimen.PathEnd)
        {
            throw new ArgumentException(
                Invariant($"The cracks of {name} run from {cracks.Min():G5} to {cracks.Max():G5} mm, ")
                    + Invariant($"but the specimen's from {specimen.MinCrack:G5} to {specimen.PathEnd:G5} mm. ")
                    + "Are they total lengths, and half lengths for a middle crack?",
                nameof(cracks)
            );
        }

        var chosen = Checked(
            axis ?? (specimen.Traits.IntensityModulus is null ? RateAxis.MaxReleaseRate : RateAxis.IntensityRange),
            perSecond: false
        );
        var factor = chosen.LogFactor(1, ratio);
        return new(
            chosen,
            [
                RateTest.OfReadings(Guard.NotNull(name), ratio, counts, cracks, specimen.Kinks, (row, crack) =>
                    chosen.LogDrive(specimen, maxLoad(row, crack), crack) + factor
                ) with
                {
                    Facts = SourceFacts.Of(specimen, cracks.Min(), cracks.Max()) with { Ligament = null },
                },
            ],
            DoubtList.Of(specimen)
        );
    }
}
