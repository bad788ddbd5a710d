namespace DDFracture.Core.Tests;

/// <summary>Mostly with the K of a constant force, so that each result is that of a shifted load.</summary>
public class ConstantLoadTests
{
    private const double Modulus = 72_000;

    private static readonly Specimen Compact = Specimen.CompactTension(Modulus, 25, 50);
    private static readonly Setup Plain =
        new Setup(Compact, 20, machineCompliance: 1e-6).AsElastic();
    private static readonly ResistanceData Rising = ResistanceData.FromExtension([0, 2, 5, 25], [5, 8, 9, 9]);

    private static readonly RateData Rates = RateData.Merge(
        new[] { -0.5, 0.1, 0.4, 0.7 }.Select(ratio =>
            RateData.FromPoints([10, 1e4], [1e-9 * Math.Exp(ratio), Math.Exp(ratio)], ratio)
        )
    );

    [Theory]
    [InlineData(3000)]
    [InlineData(-3000)]
    public void It_shifts_a_strength(double force)
    {
        var (plain, shifted) = (Strength.Of(Plain, Rising), Strength.Of(With(force), Rising));

        Expect.Close(plain.Load - force, shifted.Load, 1e-9);
        Expect.Close(plain.OnsetLoad - force, shifted.OnsetLoad, 1e-9);
        Assert.Equal(force < 0, shifted.ToString().Contains("holds the crack shut up to 3000 N", StringComparison.Ordinal));
        Expect.Close(
            Strength.AtLongestCrack(Plain, Rising, 12_000 + force).Setup.InitialCrack,
            Strength.AtLongestCrack(With(force), Rising, 12_000).Setup.InitialCrack,
            1e-7
        );
    }

    [Fact]
    public void It_shifts_a_run_whose_displacement_counts_from_the_initial_crack()
    {
        const double Force = 3000;
        var start = Force * (Compact.Compliance(20) + 1e-6);
        var loading = Loading.Ramp(0.8, 0.05);

        var run = Solver.FirstArrest(Rising).Run(With(Force), loading);
        var plain = Solver.FirstArrest(Rising).Run(Plain, Loading.From(loading.Displacements.Select(each => each + start)));

        Assert.True(run.Final.Crack > 30);
        Expect.Close(plain.Final.Crack, run.Final.Crack, 1e-8);
        Expect.Close(plain.Final.Load - Force, run.Final.Load, 1e-7);
        Expect.Close(plain.PeakLoad - Force, run.PeakLoad, 1e-7);
    }

    [Theory]
    [InlineData(2500)]
    [InlineData(-1000)]
    [InlineData(30_000)]
    public void It_shifts_the_ratio_of_a_life(double force)
    {
        var shifted = Life.Of(With(force), Rates, Cycling.Force(5000, 0.1), finalCrack: 25);
        var plain = Life.Of(Plain, Rates, Cycling.Force(5000 + force, (500 + force) / (5000 + force)), finalCrack: 25);

        Expect.Close(plain.Cycles, shifted.Cycles, 1e-4);
        Assert.Equal(plain.IsLowerBound, shifted.IsLowerBound);
    }

    [Fact]
    public void It_opens_cycles_in_compression_adds_to_a_held_load_and_ends_a_life_sooner()
    {
        var speeds = RateData.FromSpeeds([10, 1e4], [1e-9, 1]);
        var lifted = Life.Of(With(4000), Rates, Cycling.Levels([new(1000, -1000, 1), new(-500, -3000, 20)]), finalCrack: 25);

        Expect.Close(
            Life.Of(Plain, Rates, Cycling.Levels([new(5000, 3000, 1), new(3500, 1000, 20)]), finalCrack: 25).Cycles,
            lifted.Cycles,
            1e-4
        );
        Expect.Close(Life.UnderLoad(Plain, speeds, 7000, 25).Seconds, Life.UnderLoad(With(2000), speeds, 5000, 25).Seconds, 1e-5);
        Expect.Close(
            Life.Of(Plain, Rates, Cycling.Force(7000, 0.4), resistance: Rising).Crack,
            Life.Of(With(2000), Rates, Cycling.Force(5000, 0.1), resistance: Rising).Crack,
            1e-7
        );
    }

    [Fact]
    public void It_may_hold_a_crack_shut_or_break_the_part_alone_and_says_so()
    {
        var arrested = Life.Of(Plain.WithConstantIntensity(crack => -100 * (crack - 20)), Rates, Cycling.Force(5000, 0.1));
        var broken = Strength.Of(With(50_000), Rising);

        Assert.Equal((LifeEnd.HeldShut, double.PositiveInfinity), (arrested.End, arrested.Cycles));
        Expect.Close(Compact.StressIntensity(5000, arrested.Crack), 100 * (arrested.Crack - 20), 1e-6);
        Assert.Equal((0, false), (broken.Load, broken.IsLowerBound));
        Assert.Single(broken.Summary.Notes.Except([TensileData.NoneNeeded]));
        var run = Solver.FirstArrest(Rising).Run(With(50_000), Loading.Ramp(0.1, 0.05));
        Assert.Single(run.Summary.Notes.Except([TensileData.NoneNeeded]));
    }

    [Fact]
    public void It_is_never_dropped()
    {
        var setup = With(1000);
        var twice = setup
            .WithConstantIntensity(crack => Compact.StressIntensity(500, crack))
            .WithInitialCrack(22)
            .WithMachineCompliance(0);

        Expect.Close(Compact.CriticalLoad(22, 5) - 1500, twice.CriticalLoad(22, 5), 1e-9);
        Expect.Refusal<ArgumentException>(() => Solver.GlobalMinimum(Rising).Prepare(setup), "a constant load");
        Expect.Refusal<ArgumentException>(
            () => RampResponse.ToForce(setup, RateData.FromSpeeds([10, 1e4], [1e-9, 1]), 1),
            "a constant load"
        );
        Expect.Refusal<ArgumentException>(
            () => new Setup(Specimen.Enf(4e4, 2e3, 3, 25, 50), 20).WithConstantIntensity(_ => 1),
            "no isotropic modulus"
        );
    }

    private static Setup With(double force) => Plain.WithConstantIntensity(crack => force * Compact.StressIntensity(1, crack));
}
