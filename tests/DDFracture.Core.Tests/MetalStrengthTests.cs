namespace DDFracture.Core.Tests;

public class MetalStrengthTests
{
    private const double Modulus = 69_000;

    private static readonly TensileData Alloy = Samples.Tensile(Modulus, proof: 300, ultimate: 340);

    private static readonly ResistanceData Tearing = ResistanceData.FromExtension(
        [0, 0.1, 0.25, 0.5, 1, 2, 3, 4, 5, 6],
        [10, 21.3, 32.2, 43.9, 60.0, 82.0, 98.4, 112.0, 123.8, 134.4]
    );

    private static readonly Setup Panel =
        new Setup(Specimen.MiddleTension(Modulus, thickness: 2, panelWidth: 50, height: 150), 10).AsElastic();

    private static readonly RateData Rates = RateData.FromPoints([10, 10_000], [1e-9, 1], ratio: 0);

    [Fact]
    public void A_linear_result_states_the_proof_stress_that_it_needs_and_holds_with_that()
    {
        var linear = Strength.Of(Panel, Tearing);
        var enough = TensileData.FromStrengths(linear.LeastProofStress, 1.1 * linear.LeastProofStress, Modulus);

        Expect.Mentions(linear.ToString(), $"at least {linear.LeastProofStress:F0} MPa");
        Assert.InRange(Strength.Of(Panel.WithTensile(enough), Tearing).Load / linear.Load, 0.95, 0.98);
        Assert.Equal((false, double.NaN), (linear.IsCollapse, linear.YieldRatio));
    }

    [Fact]
    public void Beams_and_tables_of_K_state_theirs_too()
    {
        var beam = Strength.Of(new(Samples.Dcb, 40), Samples.Flat(1, 50));
        var table = Specimen.FromStressIntensity(crack => Panel.Specimen.StressIntensity(1, crack), Modulus, 4, 25, 1e-5);
        var byTable = Strength.Of(new(table, 10), Samples.Flat(5, 10));

        Assert.InRange(beam.LeastProofStress / (6 * beam.Load * 40 / (25 * 2.7 * 2.7)), 1, 1.2);
        Expect.Close(Strength.Of(Panel, Samples.Flat(5, 10)).LeastProofStress, byTable.LeastProofStress, 0.1);
        Expect.Refusal<ArgumentException>(() => byTable.Setup.WithTensile(Alloy), "no limit load");
        Expect.Close(
            Strength.Of(Panel.WithTensile(Alloy), Tearing).Load,
            Strength.Of(new Setup(table.WithLimitLoad(crack => 4 * (25 - crack)), 10).WithTensile(Alloy), Tearing).Load,
            1e-6
        );
    }

    [Fact]
    public void A_tough_panel_collapses_and_a_large_one_tears()
    {
        var tough = Strength.Of(Panel.WithTensile(Alloy), Samples.Flat(5000, 5));
        var large = Strength.Of(
            new Setup(Specimen.MiddleTension(Modulus, 2, 2000, 6000), 400).WithTensile(Alloy),
            Samples.Flat(50, 100)
        );

        Expect.Close(Alloy.Flow * 4 * 15, tough.Load, 1e-9);
        Expect.Close(Alloy.Flow / Alloy.Proof, tough.YieldRatio, 1e-9);
        Assert.Equal((true, false), (tough.IsCollapse, large.IsCollapse));
        Expect.Mentions(tough.ToString(), "collapse across the ligament governs");
        Expect.Mentions(large.ToString(), "tearing governs");
        Assert.Empty(large.Doubts);
    }

    [Fact]
    public void Equivalent_cracks_get_the_cap_only_also_in_their_interval()
    {
        ResistanceData Test(double resistance) =>
            Samples.Flat(resistance, 5).WithSource($"{resistance}").WithCrackKind(CrackKind.Equivalent);
        var data = ResistanceData.Merge(Test(9), Test(10), Test(11));

        var (linear, capped) = (Strength.Of(Panel, data), Strength.Of(Panel.WithTensile(Alloy), data));

        Assert.Equal((linear.Load, linear.Interval()), (capped.Load, capped.Interval()));
        Assert.True(Strength.Of(capped.Setup, data.WithCrackKind(CrackKind.Physical)).Load < 0.95 * linear.Load);
        Expect.Close(capped.Setup.CollapseLoad(10), Strength.Of(capped.Setup, Test(100)).Load, 1e-9);
    }

    [Fact]
    public void The_longest_crack_the_residual_strength_and_the_end_of_a_life_agree()
    {
        const double Load = 12_000;
        var setup = Panel.WithTensile(Alloy);

        var longest = Strength.AtLongestCrack(setup, Tearing, Load);
        var life = Life.Of(setup, Rates, Cycling.Force(Load, 0), resistance: Tearing);

        Expect.Close(Load, Strength.Residual(setup, Tearing, [longest.Setup.InitialCrack])[0].Load, 1e-6);
        Expect.Close(longest.Setup.InitialCrack, life.Crack, 1e-6);
        Assert.True(life.Crack < Life.Of(Panel, Rates, Cycling.Force(Load, 0), resistance: Tearing).Crack - 3);
        Expect.Mentions(life.ToString(), "governs");
    }

    [Fact]
    public void A_life_without_resistance_data_ends_in_collapse_and_a_linear_one_states_its_proof_stress()
    {
        var collapsing = Life.Of(Panel.WithTensile(Alloy), Rates, Cycling.Force(12_000, 0));
        var linear = Life.Of(Panel, Rates, Cycling.Force(12_000, 0), resistance: Samples.Flat(20, 10));

        Expect.Close(25 - 12_000 / (4 * Alloy.Flow), collapsing.Crack, 1e-6);
        Assert.Equal((LifeEnd.Fracture, false), (collapsing.End, collapsing.IsLowerBound));
        Expect.Mentions(collapsing.ToString(), "only collapse");
        Expect.Close(12_000 / (0.4 * 4 * (25 - linear.Crack)), linear.LeastProofStress, 1e-3);
        Expect.Mentions(linear.ToString(), "proof stress of at least");
    }

    [Fact]
    public void What_needs_linearity_or_displacements_is_refused()
    {
        var setup = Panel.WithTensile(Alloy);
        Solver[] linear =
        [
            Solver.GlobalMinimum(Tearing),
            Solver.ClosestPoint(Tearing),
            Solver.Consistency(Tearing),
            Solver.RawFirstArrest(Tearing),
            Solver.GlobalReference(Material.Griffith(1)),
        ];

        Assert.All(linear, solver => Expect.Refusal<ArgumentException>(() => solver.Prepare(setup), "needs a linear setup"));
        Expect.Refusal<InvalidOperationException>(
            () => Solver.FirstArrest(Tearing).Run(setup, Loading.Ramp(1, 0.1)),
            "draw it as a part"
        );
        Assert.All(Strength.Of(setup, Tearing).Path, point => Assert.Equal(double.NaN, point.MachineDisplacement));
    }

    [Fact]
    public void The_tensile_data_stay_through_other_changes() =>
        Expect.Close(
            Alloy.Flow * 8 * 13,
            Panel
                .WithTensile(Alloy)
                .WithInitialCrack(12)
                .WithMachineCompliance(1)
                .WithSpecimen(Specimen.MiddleTension(Modulus, 4, 50, 150))
                .CollapseLoad(12),
            1e-12
        );

    [Theory]
    [InlineData(160)]
    [InlineData(320)]
    public void A_notched_beam_collapses_at_the_moment_that_its_ligament_carries(double span)
    {
        var beam = new Setup(Specimen.NotchedBeam(Modulus, thickness: 10, depth: 40, span), initialCrack: 15);

        Expect.Close(1.072 * Alloy.Flow * 10 * 25 * 25 / span, beam.WithTensile(Alloy).CollapseLoad(15), 1e-12);
    }
}
