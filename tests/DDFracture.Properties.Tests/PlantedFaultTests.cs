using DDFracture.Verification;

namespace DDFracture.Properties.Tests;

/// <summary>A solver that misreports its ending, its resistance or its energy is caught by that invariant alone.</summary>
public class PlantedFaultTests
{
    private const double Toughness = 0.06;

    private static readonly Setup Beam = new(Specimen.Dcb(70_000, 3, 1, length: 30), initialCrack: 3, machineCompliance: 2e-3);
    private static readonly Invariant[] Checks = [Invariant.NoFalseFailure, Invariant.ResistanceOfData, Invariant.Dissipation];

    [Theory]
    [InlineData("none", -1)]
    [InlineData("breaks early", 0)]
    [InlineData("too tough", 1)]
    [InlineData("no energy", 2)]
    public void Each_fault_breaks_its_invariant(string fault, int broken)
    {
        var points = Material.Griffith(Toughness).Sample(count: 20, minCrack: 0, maxCrack: 33, noise: 0, seed: 1);
        var solver = Solver.FromStep("Planted", Toughness, (setup, state, displacement) =>
        {
            var crack = state.Crack;
            while (crack < 30 && setup.EnergyReleaseRate(displacement, crack) > Toughness)
            {
                crack += 0.03;
            }

            var energy = fault == "no energy" ? 0 : Toughness * (crack - state.Crack);
            var reported = fault == "too tough" ? 2 * Toughness : Toughness;
            return setup.Advance(state, displacement, fault == "breaks early" && crack > 15 ? 30 : crack, reported, energy);
        });

        var passed = Checks.Select(check =>
            Verifier.Check(Trials.LoadPaths(Beam, points), _ => solver, cases: 30, invariants: [check]).Passed
        );

        Assert.Equal(Checks.Select((_, index) => index != broken), passed);
    }
}
