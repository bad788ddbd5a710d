using DDFracture.Parts;
using DDFracture.Verification;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.Properties.Tests;

public class PlasticityProperties
{
    private const double Modulus = 100_000;

    private static readonly Arbitrary<Case> Cases = (
        from kind in Gen.Choose(0, 4)
        from size in Gen.Choose(0, 40).Select(tenths => Math.Pow(10, tenths / 10.0))
        from share in Gen.Choose(25, 75)
        from poisson in Gen.Elements(0, 0.3)
        from proof in Gen.Choose(100, 1200)
        from hardening in Gen.Elements(1.02, 1.3, 2.5)
        from toughness in Gen.Elements(1.0, 30, 500)
        from hasCurve in Gen.Elements(true, false)
        select new Case(kind, size, share / 100.0, poisson, proof, hardening, toughness, hasCurve)
    ).ToArbitrary();

    [Property]
    public Property Plasticity_never_raises_a_failure_load_and_a_very_high_proof_stress_leaves_it() => Prop.ForAll(Cases, given =>
        {
            var setup = given.Handbook;
            var linear = Strength.Of(setup.AsElastic(), given.Data);
            var yielding = Strength.Of(setup.WithTensile(given.Tensile(given.Proof)), given.Data);
            var strong = Strong(setup, given.Data, linear);
            return (
                yielding.Load <= linear.Load
                && yielding.Load <= (1 + 1e-9) * yielding.Setup.CollapseLoad(setup.InitialCrack)
                && Math.Abs(strong - 1) < 1e-5
            ).Label($"{linear}\n{yielding}\n{strong}");
        });

    [Property(MaxTest = 3)]
    public Property So_it_is_for_a_drawn_part_whose_runs_meet_the_conditions_with_J() => Prop.ForAll(Cases, given =>
        {
            var setup = given.Drawn;
            var yielding = setup.WithTensile(given.Tensile(given.Proof));
            var linear = Strength.Of(setup.AsElastic(), given.Data);
            var strong = Strong(setup, given.Data, linear);
            var report = Verifier.Check(
                Trials.LoadPaths(yielding, given.Data),
                trial => Solver.FirstArrest(trial.Data),
                cases: 3
            );

            // A part that breaks before its crack grows tests no invariant, so another is drawn in its place.
            var isTested = report.Results.Any(result => result.Grew > 0 || result.Counterexample != "");
            return (Strength.Of(yielding, given.Data).Load <= linear.Load && Math.Abs(strong - 1) < 1e-4)
                .Label("loads")
                .And(report.Passed.When(isTested).Label($"{report}"));
        });

    /// <summary>
    /// The load with plasticity over the linear one, a thousand times below yield. No metal is that strong, so the toughness is
    /// scaled down in its place.
    /// </summary>
    private static double Strong(Setup setup, ResistanceData data, Strength linear)
    {
        const double Proof = 1000;
        var scale = Proof / (1000 * linear.LeastProofStress);
        var metal = TensileData.FromStrengths(Proof, 1.1 * Proof, Modulus);
        return Strength.Of(setup.WithTensile(metal), data.Scale(resistanceFactor: scale * scale)).Load / (scale * linear.Load);
    }

    private sealed record Case(
        int Kind,
        double Size,
        double Share,
        double Poisson,
        double Proof,
        double Hardening,
        double Toughness,
        bool HasCurve
    )
    {
        public ResistanceData Data =>
            ResistanceData.FromExtension(
                Enumerable.Range(0, 11).Select(i => 0.01 * i * Size),
                Enumerable.Range(0, 11).Select(i => Toughness * Math.Sqrt(0.1 + i))
            );

        public Setup Handbook =>
            new(
                Kind switch
                {
                    0 => Specimen.CompactTension(Modulus, Size / 2, Size, Poisson),
                    1 => Specimen.ThreePointBend(Modulus, Size / 2, Size, Poisson),
                    2 => Specimen.MiddleTension(Modulus, Size / 2, 2 * Size, 6 * Size, Poisson),
                    3 => Specimen.DoubleEdgeTension(Modulus, Size / 2, 2 * Size, 6 * Size, Poisson),
                    _ => Specimen.SingleEdgeTension(Modulus, Size / 2, Size, 6 * Size, Poisson),
                },
                Share * Size
            );

        public Setup Drawn =>
            Part.Polygon(
                    [(0, -Size), (Size, -Size), (Size, Size), (0, Size)],
                    Poisson == 0 ? Elasticity.Isotropic(Modulus, 0.3) : Elasticity.PlaneStrain(Modulus, 0.3),
                    Size / 2
                )
                .WithHole((0.7 * Size, (0.3 + 0.1 * Kind) * Size), 0.1 * Size)
                .WithEdgeLoad((0, Size), (Size, Size), (0, 1))
                .WithEdgeLoad((0, -Size), (Size, -Size), (0, -1))
                .WithCrack((0, 0), (Share * Size, 0))
                .ToSpecimen(tolerance: 0.02)
                .ToSetup();

        public TensileData Tensile(double proof) =>
            HasCurve
                ? Samples.Tensile(Modulus, proof, Hardening * proof)
                : TensileData.FromStrengths(proof, Hardening * proof, Modulus);
    }
}
