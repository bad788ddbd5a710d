namespace DDFracture;

/// <summary>A moment of a ramp. Equality is by value.</summary>
/// <param name="Time">In s.</param>
/// <param name="MachineDisplacement">Δ_T, in mm.</param>
/// <param name="Load">In N.</param>
/// <param name="Crack">In mm.</param>
public readonly record struct RampState(double Time, double MachineDisplacement, double Load, double Crack);

/// <summary>
/// The response to a steady ramp of a material whose crack speed depends on K or G: the paper's rate-dependent case. It runs
/// until the specimen, its known compliance or the speed data end. Immutable, and compared by reference.
/// </summary>
public sealed class RampResponse : IDoubted
{
    private const int Cells = 2000;

    // The first cell is halved this many times, since the load does most of its rising in it.
    private const int Halvings = 30;
    private const double NotableShare = 0.01;

    private RampResponse(Setup setup, RateData speeds, double pace, bool isDisplacement)
    {
        var (specimen, axis, curve) = (Guard.NotNull(setup).Specimen, Life.PerSecond(speeds).Axis, speeds.Levels[0].Mean);
        var power = axis.IsIntensity() ? 1 : 2;
        double Force(double level, double crack) => isDisplacement ? setup.Load(level, crack) : level;
        RampState State(double level, double crack) =>
            new(level / pace, isDisplacement ? level : level / setup.Load(1, crack), Force(level, crack), crack);

        // In a cell the unit drive k is taken as constant, and then Δa = ∫ v(k·level) d level / pace exactly, however steep v is.
        var travel = new Travel(curve, power);
        var cracks = Cracks(setup);
        var (states, level, bounded) = (new List<RampState> { State(0, cracks[0]) }, 0.0, 0.0);
        End = specimen.PathEnd < specimen.Length ? LifeEnd.ComplianceExhausted : LifeEnd.SpecimenSeparated;
        foreach (var (from, to) in cracks.Zip(cracks.Skip(1)))
        {
            var unit = Math.Exp(axis.LogDrive(specimen, Force(1, 0.5 * (from + to)), 0.5 * (from + to)) / power);
            var (before, needed) = (travel.To(unit * level), unit * pace * (to - from));
            var share = Math.Clamp((travel.Top - before) / needed, 0, 1);
            bounded += Math.Clamp((travel.Bottom - before) / needed, 0, 1) * (to - from);
            level = share > 0 ? Math.Max(level, travel.Inverse(before + share * needed) / unit) : level;
            states.Add(State(level, double.Lerp(from, to, share)));
            if (share < 1)
            {
                End = LifeEnd.AboveRates;
                break;
            }
        }

        (States, var peak) = ([.. states], states.MaxBy(state => state.Load));
        PeakLoad = peak.Load;

        // Above the data the crack is at least as fast as their top, which bounds what the load can still gain.
        var gain = Force(pace * (specimen.Length - states[^1].Crack) / Math.Exp(curve.Rates[^1]), states[^1].Crack);
        IsPeakLowerBound =
            End != LifeEnd.SpecimenSeparated
            && peak == states[^1]
            && (End != LifeEnd.AboveRates || gain > NotableShare * PeakLoad);
        Doubts = DoubtList.Of(setup, speeds).And(RateDoubts.OfUse(speeds, setup, states[^1].Crack)).And(
            IsPeakLowerBound ? ResultDoubt.LowerBound.Raise(Invariant($"The load was still rising at the end of what is known, so {PeakLoad:G5} N is a lower bound. There are {speeds.Extent}.")).About("Ramp") : null,
            bounded > NotableShare * setup.InitialCrack ? ResultDoubt.RatesBounded.Raise(Invariant($"{bounded:G3} mm of the growth was below the speed data, and was given their lowest speed, so the true load may be higher.")).About("Ramp") : null
        );
    }

    /// <summary>From the unloaded state on.</summary>
    public IReadOnlyList<RampState> States { get; }

    /// <summary>The highest load, in N: the strength at this speed.</summary>
    public double PeakLoad { get; }

    /// <summary>Whether the load may go over 1 % higher, beyond what is known.</summary>
    public bool IsPeakLowerBound { get; }

    /// <summary>Why it ended.</summary>
    public LifeEnd End { get; }

    /// <summary>Reasons to distrust the response, with those of its specimen and its data.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Doubts.Messages();

    /// <summary>The response to a machine displacement that rises at a speed in mm/s.</summary>
    /// <exception cref="ArgumentException">The speed is not positive, or the rates are per cycle.</exception>
    public static RampResponse ToDisplacement(Setup setup, RateData speeds, double speed) =>
        new(setup, speeds, Guard.Positive(speed), isDisplacement: true);

    /// <summary>The response to a force that rises at a rate in N/s.</summary>
    /// <exception cref="ArgumentException">The rate is not positive, or the rates are per cycle.</exception>
    public static RampResponse ToForce(Setup setup, RateData speeds, double loadRate) =>
        new(setup, speeds, Guard.Positive(loadRate), isDisplacement: false);

    /// <summary>The peak and the end, with any warnings.</summary>
    public override string ToString() =>
        Doubts.Below(
            [
                Invariant($"Ramp: peak load {(IsPeakLowerBound ? "at least " : "")}{PeakLoad:G5} N; ")
                    + Invariant($"ends after {States[^1].Time:G4} s, at a crack of {States[^1].Crack:G5} mm ({End})"),
            ]
        );

    private static double[] Cracks(Setup setup)
    {
        var even = CrackGrid.Graded(setup.Specimen, setup.InitialCrack, setup.Specimen.PathEnd, Cells);
        return
        [
            .. Enumerable
                .Range(1, Halvings)
                .Select(i => double.Lerp(even[0], even[1], Math.Pow(0.5, i)))
                .Concat(even)
                .Distinct()
                .Order(),
        ];
    }

    /// <summary>∫₀ˣ v dx, where x is K or √G, and so proportional to the load. Below the data v is their lowest.</summary>
    private sealed class Travel
    {
        private readonly RateCurve integrand;
        private readonly double[] sums;

        public Travel(RateCurve curve, int power)
        {
            // v dx = v·x d ln x.
            var logs = curve.Drives.Column(drive => drive / power);
            integrand = new(logs, [.. curve.Rates.Zip(logs, (rate, log) => rate + log)]);
            sums = new double[logs.Length];
            sums[0] = Math.Exp(integrand.Rates[0]);
            for (var i = 1; i < sums.Length; i++)
            {
                sums[i] = Beyond(i - 1, logs[i]);
            }
        }

        public double Bottom => sums[0];

        public double Top => sums[^1];

        public double To(double x) =>
            Bisect.FirstAbove(integrand.Drives, Math.Log(x)) is > 0 and var next
                ? Beyond(next - 1, Math.Log(x))
                : Bottom * x / Math.Exp(integrand.First);

        public double Inverse(double sum) =>
            Bisect.FirstAtOrAbove(sums, Math.Min(sum, Top)) is > 0 and var next
                ? Math.Exp(
                    Bisect.Threshold(log => Beyond(next - 1, log) >= sum, integrand.Drives[next - 1], integrand.Drives[next])
                )
                : sum / Bottom * Math.Exp(integrand.First);

        private double Beyond(int node, double log) =>
            sums[node] + (log - integrand.Drives[node]) * integrand.Mean(integrand.Drives[node], log, 1);
    }
}
