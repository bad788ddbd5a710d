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
public sealed class RampResponse : IResult
{
    private const int Cells = 2000;

    // The first cell is halved this many times, since the load does most of its rising in it.
    private const int Halvings = 30;
    private const double NotableShare = 0.01;
    private const string Subject = "Ramp";

    private readonly Setup setup;
    private readonly RateData speeds;
    private readonly Control control;

    // How fast the level, a force or a displacement, rises each second.
    private readonly double pace;

    private RampResponse(Setup setup, RateData speeds, Control control, double pace)
    {
        this.setup = Guard.NotNull(setup).RequireLinear("A ramp");
        this.speeds = Life.Fitting(Life.PerSecond(speeds), setup);
        this.control = control;
        this.pace = pace;

        (States, End, var belowData) = Follow();
        PeakLoad = States.Max(state => state.Load);
        IsPeakLowerBound = MayGoHigher();
        var site = CrackSite.Of(setup, States[^1].Crack);
        RateDoubts.RequireUse(speeds, site);
        Doubts = DoubtList.Of(setup, speeds, RateDoubts.OfUse(speeds, site)).And(LowerBound(), Bounded(belowData));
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
    public Summary Summary
    {
        get
        {
            Fact rate = control == Control.Force
                ? new("load_rate_N_per_s", "Rate of loading", pace, "N/s")
                : new("speed_mm_per_s", "Speed of the machine", pace, "mm/s");
            var peak = new Fact("peak_load_N", "Peak load", PeakLoad, "N") { IsLowerBound = IsPeakLowerBound };
            var time = new Fact("time_s", "Time at the end", States[^1].Time, "s");
            var crack = new Fact("crack_mm", "Last crack", States[^1].Crack, "mm");
            var end = new Sentence(End.InWords(speeds.Axis), new Fact("end", "End", End));
            Sentence text =
                $"Ramp at {rate:G4} {rate.Unit}: peak load {peak:G5} N; "
                + $"ends after {time:G4} s, at a crack of {crack:G5} mm, where {end}";
            return new(this, Subject, [text, setup.LoadMeaning])
            {
                Inputs = [.. setup.Inputs, rate, speeds.Input],
                Table = ResultTable.Of("Ramp, states", () => States, [
                    new("time_s", state => state.Time),
                    new("machine_displacement_mm", state => state.MachineDisplacement),
                    new("load_N", state => state.Load),
                    new("crack_mm", state => state.Crack),
                ]),
            };
        }
    }

    /// <summary>The response to a machine displacement that rises at a speed in mm/s.</summary>
    /// <exception cref="ArgumentException">The speed is not positive, or the rates are per cycle.</exception>
    public static RampResponse ToDisplacement(Setup setup, RateData speeds, double speed) =>
        new(setup, speeds, Control.Displacement, Guard.Positive(speed));

    /// <summary>The response to a force that rises at a rate in N/s.</summary>
    /// <exception cref="ArgumentException">The rate is not positive, or the rates are per cycle.</exception>
    public static RampResponse ToForce(Setup setup, RateData speeds, double loadRate) =>
        new(setup, speeds, Control.Force, Guard.Positive(loadRate));

    /// <summary>The speed, the peak and the end, with any warnings.</summary>
    public override string ToString() => Summary.ToString();

    /// <summary>
    /// Takes the crack through cell after cell, and finds the level at the end of each. Inside a cell, x = unit·level with a
    /// constant unit, and then Δa = ΔT / (unit·pace) exactly, however steeply the speed rises.
    /// </summary>
    /// <returns>The states, why they end, and the growth that was below the data.</returns>
    private (IReadOnlyList<RampState> States, LifeEnd End, double BelowData) Follow()
    {
        var power = speeds.Axis.IsIntensity() ? 1 : 2;
        var travel = new RampTravel(speeds.Levels[0].Mean, power);
        var cracks = Cracks();
        List<RampState> states = [StateAt(level: 0, cracks[0])];
        var level = 0.0;
        var belowData = 0.0;
        foreach (var (from, to) in cracks.Zip(cracks.Skip(1)))
        {
            var middle = 0.5 * (from + to);
            var unit = Math.Exp(speeds.Axis.LogDrive(setup.Specimen, Force(level: 1, middle), middle) / power);
            var atStart = travel.At(unit * level);
            var needed = unit * pace * (to - from);
            double ShareBefore(double sum) => Math.Clamp((sum - atStart) / needed, 0, 1);

            belowData += ShareBefore(travel.Bottom) * (to - from);
            var withinData = ShareBefore(travel.Top);
            if (withinData > 0)
            {
                level = Math.Max(level, travel.Inverse(atStart + withinData * needed) / unit);
            }

            states.Add(StateAt(level, double.Lerp(from, to, withinData)));
            if (withinData < 1)
            {
                return ([.. states], LifeEnd.AboveRates, belowData);
            }
        }

        return ([.. states], GrowthPath.AtEndOf(setup.Specimen), belowData);
    }

    private double[] Cracks()
    {
        var grid = CrackGrid.Graded(setup.Specimen, setup.InitialCrack, setup.Specimen.PathEnd, Cells);
        var halves = Enumerable.Range(1, Halvings).Select(times => double.Lerp(grid[0], grid[1], Math.Pow(0.5, times)));
        return CrackGrid.Union(grid, [.. halves.Order()]);
    }

    private double Force(double level, double crack) => control == Control.Force ? level : setup.Load(level, crack);

    private RampState StateAt(double level, double crack)
    {
        var displacement = control == Control.Displacement ? level : level / setup.Load(displacement: 1, crack);
        return new(Time: level / pace, displacement, Force(level, crack), crack);
    }

    private bool MayGoHigher()
    {
        var last = States[^1];
        if (End == LifeEnd.SpecimenSeparated || Bound.HasFallen(last.Load, PeakLoad, CurveNoise.LeastScatter))
        {
            return false;
        }

        // Above the data the crack is at least as fast as their top, which bounds what the load can still gain.
        var secondsLeft = (setup.Specimen.Length - last.Crack) / Math.Exp(speeds.Levels[0].Mean.Rates[^1]);
        return End != LifeEnd.AboveRates || Force(pace * secondsLeft, last.Crack) > NotableShare * PeakLoad;
    }

    private Doubt? LowerBound()
    {
        var finding =
            Invariant($"The load had not begun to fall at the end of what is known, so {PeakLoad:G5} N is a lower bound. ")
            + $"There are {speeds.Extent}.";
        return IsPeakLowerBound
            ? ResultDoubt.LowerBound.Raise(finding).WithRemedy(new("Add faster speeds.")).About(Subject)
            : null;
    }

    private Doubt? Bounded(double belowData)
    {
        var finding =
            Invariant($"{belowData:G3} mm of the growth was below the speed data, and was given their lowest speed, ")
            + "so the true load may be higher.";
        return belowData > NotableShare * setup.InitialCrack ? ResultDoubt.RatesBounded.Raise(finding).About(Subject) : null;
    }
}
