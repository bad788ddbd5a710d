namespace DDFracture.Core.Tests;

public class SpecimenRuleTests
{
    [Fact]
    public void A_specimen_in_other_units_is_the_one_that_is_built_in_them()
    {
        // Lengths times 4 and forces times 2 make stresses an eighth.
        var converted = new RescaledSpecimen(
            Specimen.MiddleTension(72_000, 2, 100, 300, 0.3),
            200,
            lengthFactor: 4,
            forceFactor: 2
        );
        var built = Specimen.MiddleTension(9000, 8, 400, 1200, 0.3);
        Func<Specimen, double>[] facts =
        [
            specimen => specimen.Width,
            specimen => specimen.MaxCrack,
            specimen => specimen.Modulus,
            specimen => specimen.IntensityModulus,
            specimen => specimen.Compliance(60),
            specimen => specimen.ComplianceSlope(60),
            specimen => specimen.Traits.GrossArea!.Value,
            specimen => specimen.Traits.LimitLoad!(60),
        ];

        Assert.All(facts, fact => Expect.Close(fact(built), fact(converted), 1e-9));
    }

    [Fact]
    public void A_tapers_kinks_and_its_thinner_arm_are_known_in_any_unit()
    {
        var taper = Specimen.TaperedDcb(70_000, 3, 1.5, taperStart: 10, taperLength: 5, width: 1, length: 30, crackOffset: 2);
        var converted = new RescaledSpecimen(taper, 120, lengthFactor: 4);

        Assert.Equal([32, 52], converted.Kinks);
        Assert.Equal(6, converted.Traits.ArmHeight);
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e4)]
    public void A_numerical_slope_is_exact_to_both_ends_and_never_looks_beyond_them(double unit)
    {
        double Compliance(double crack) => crack >= unit && crack <= 3 * unit ? Math.Exp(crack / unit) : double.NaN;
        var specimen = Specimen.FromCompliance(Compliance, width: 1, length: 3 * unit, minCrack: unit);

        Assert.All([unit, 2 * unit, 3 * unit], crack =>
            Expect.Close(Compliance(crack) / unit, specimen.ComplianceSlope(crack), 1e-8)
        );
    }

    [Fact]
    public void A_beam_with_hardly_a_notch_bends_and_shears_as_a_whole_one()
    {
        var beam = Specimen.NotchedBeam(30_000, thickness: 50, depth: 100, span: 400, poisson: 0.2);

        Expect.Close((64.0 / 4 + 0.6 * 1.2 * 4) / (30_000 * 50), beam.Compliance(beam.MinCrack + 1e-6), 1e-6);
    }

    [Theory]
    [InlineData(10, 20)]
    [InlineData(-10, -20)]
    [InlineData(-400, 10)]
    [InlineData(-400, -10)]
    public void Under_a_mixed_constant_load_the_critical_load_makes_G_the_resistance(double opening, double sliding)
    {
        var constant = new ConstantLoad(_ => new(opening / 2, sliding / 4)).And(new(_ => new(opening / 2, 3 * sliding / 4)));
        var specimen = new Inclined();

        var load = constant.CriticalLoad(specimen, crack: 10, resistance: 1);

        Expect.Close(100, double.Hypot(Math.Max(0, 4 * load + opening), 3 * load + sliding), 1e-9);
        Expect.Close(1, constant.Rate(specimen, load, crack: 10), 1e-9);
        Assert.True(load > 0);
    }

    [Fact]
    public void A_constant_load_that_breaks_the_part_leaves_no_load() =>
        Assert.True(new ConstantLoad(_ => new(50, -200)).CriticalLoad(new Inclined(), crack: 10, resistance: 1) <= 0);

    [Fact]
    public void The_opening_under_a_constant_load_leaves_out_the_machine()
    {
        var setup = new Setup(PowerLaw.Plate, 10, machineCompliance: 1e-3).WithConstantIntensity(_ => 20);

        var state = Reached(setup.Hold(setup.Unloaded(resistance: 100), displacement: 0.01));

        Expect.Close(state.Load * PowerLaw.Plate.Compliance(10), state.Opening, 1e-9);
    }

    [Fact]
    public void A_step_of_ones_own_dissipates_the_mean_resistance_by_default()
    {
        var setup = new Setup(Samples.Dcb, 40);

        var state = Reached(setup.Advance(setup.Unloaded(resistance: 1), displacement: 8, crack: 44, resistance: 2));

        Expect.Close(25 * 4 * 1.5, state.DissipatedEnergy, 1e-12);
    }

    [Theory]
    [InlineData(210_000, 400, true)]
    [InlineData(70_000, 400, false)]
    [InlineData(210_000, 1400, false)]
    public void Only_a_mild_steel_may_have_a_plateau(double modulus, double proof, bool may) =>
        Assert.Equal(may, TensileData.FromStrengths(proof, 1.2 * proof, modulus).Gap == TensileGap.Plateau);

    [Fact]
    public void Without_a_limit_load_the_plastic_zone_has_to_fit_the_crack_and_the_ligament()
    {
        static double Needed(double crack) => new YieldState(new(new Inclined(), crack), crack, crack, Load: 10).LeastProof;

        Expect.Close(50 * Math.Sqrt(2.5 / 20), Needed(20), 1e-8);
        Expect.Close(50 * Math.Sqrt(2.5 / 10), Needed(90), 1e-8);
    }

    private static State Reached(StepResult result) => Assert.IsType<StepResult.Advanced>(result).State;

    /// <summary>Under 1 N it has K_I = 4 and K_II = 3.</summary>
    private sealed class Inclined() : Specimen(width: 1, length: 100)
    {
        public override double IntensityModulus => 10_000;

        protected override double ComplianceAt(double crack) => 1 + 2 * 25 * crack / IntensityModulus;

        protected override double ModeMixAt(double crack) => 9.0 / 25;
    }
}
