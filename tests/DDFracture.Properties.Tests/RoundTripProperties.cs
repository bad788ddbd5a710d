using DDFracture.Verification;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using MathNet.Numerics;

namespace DDFracture.Properties.Tests;

public class RoundTripProperties
{
    /// <summary>Every kind of specimen, 0.1 mm to 10 m long, with a level or a rising resistance.</summary>
    private static readonly Arbitrary<(Setup Setup, Material Material, int Seed)> Tests = (
        from given in Trials.Setups().Generator
        from size in Gen.Choose(-10, 40).Select(tenths => Math.Pow(10, tenths / 10.0))
        from start in Gen.Elements(1, 0.7, 0.3, 0.05)
        from rise in Gen.Elements(0.02, 0.1, 0.3)
        from seed in Gen.Choose(0, 1000)
        let factor = size / given.Specimen.Length
        let setup = new Setup(new RescaledSpecimen(given.Specimen, size, factor, factor * factor), given.InitialCrack * factor)
        select (setup, Samples.Rising(setup.InitialCrack, start, 1, rise * (setup.Specimen.PathEnd - setup.InitialCrack)), seed)
    ).ToArbitrary();

    [Property(MaxTest = 300)]
    public Property A_test_reduced_with_the_defaults_gives_back_its_peak_and_no_warning() =>
        Prop.ForAll(Tests, test => RoundTrip(test, noise: 0, HasNoFalseWarning, tolerance: 0.01));

    [Property(MaxTest = 300)]
    public Property So_it_does_with_a_noisy_load() =>
        Prop.ForAll(Tests, test => RoundTrip(test, noise: 0.005, (_, _) => true, tolerance: 0.03));

    [Property]
    public Property Peak_and_instabilities_do_not_depend_on_the_step() =>
        Prop.ForAll(Trials.Any(), Gen.Elements(true, false).ToArbitrary(), (trial, fromData) =>
        {
            var solver = fromData ? Solver.FirstArrest(trial.Data) : Solver.LocalReference(trial.Material);
            var reach = trial.Loading.Displacements.Max();
            var (coarse, fine) = (
                solver.Run(trial.Setup, Loading.From([reach])),
                solver.Run(trial.Setup, Loading.From(Generate.LinearSpaced(500, 0, reach)))
            );
            return (
                Math.Abs(coarse.PeakLoad - fine.PeakLoad) <= 1e-6 * fine.PeakLoad
                && coarse.Instabilities.SequenceEqual(fine.Instabilities)
                && coarse.Outcome == fine.Outcome
                && fine.ReleasedEnergy >= fine.DissipatedEnergy
            ).Label($"{coarse}\n{fine}");
        });

    [Property]
    public Property The_load_after_an_arrest_is_the_peak_of_a_run_in_a_very_soft_machine() => Prop.ForAll(Trials.Any(), trial =>
        {
            // The highest state of the run owes nothing to the search for a peak between steps.
            // A window is given, since by default only the strength would keep single weak points.
            var strength = Strength.Of(trial.Setup, trial.Data, window: 5);
            var highest = strength.LoadAfterArrest;
            var soft = trial.Setup.WithMachineCompliance(1e7 * trial.Setup.Specimen.Compliance(trial.Setup.Specimen.PathEnd));
            var run = Solver
                .FirstArrest(trial.Data, window: 5)
                .Run(
                    soft,
                    Loading.From(
                        Generate.LinearSpaced(400, 0.99, 1.01).Select(share => share * highest * soft.MachineCompliance)
                    )
                );
            return (
                Math.Abs(run.Final.Load / highest - 1) < 1e-4 && Math.Abs(run.PeakLoad / highest - 1) < 1e-5
            ).Label($"{strength}\n{run}");
        });

    /// <summary>
    /// A record that stops in a jump cannot be told from one that stops as the specimen breaks, so its data may end there.
    /// </summary>
    private static bool HasNoFalseWarning(History truth, History replay)
    {
        var stopsInJump = truth.Instabilities is [.., var last] && last.StartCrack >= truth.States[^2].Crack;
        return replay.Doubts.All(doubt => stopsInJump && doubt.Code == "lower-bound");
    }

    private static Property RoundTrip(
        (Setup Setup, Material Material, int Seed) test,
        double noise,
        Func<History, History, bool> holds,
        double tolerance
    )
    {
        var (setup, material) = (test.Setup, test.Material);
        double Critical(double share)
        {
            var crack = double.Lerp(setup.InitialCrack, setup.Specimen.PathEnd, share);
            return setup.CriticalDisplacement(crack, material.Resistance(crack));
        }

        // Even steps up to the onset, and then steps of an even share.
        var (onset, end) = (Critical(0), Math.Max(Critical(0), Critical(0.9)));
        var loading = Loading.From([
            .. Generate.LinearSpaced(200, 0, 0.997 * onset),
            .. Generate.LogSpaced(800, Math.Log10(1.002 * onset), Math.Log10(1.003 * end)),
        ]);
        var truth = Solver.LocalReference(material).Run(setup, loading);

        // A specimen that breaks at once leaves nothing to reduce, and one that is still rising has no peak.
        if (
            truth.States.Count(state => state.Kind == StepKind.Dissipative && state.Load > 0.1 * truth.PeakLoad) < 50
            || truth.Final.Load > 0.95 * truth.PeakLoad
        )
        {
            return true.When(false);
        }

        var random = new Random(test.Seed);
        var record = TestRecord.From(
            "test",
            truth.States.Select(state => state.Opening),
            truth.States.Select(state => state.Load * (1 + noise * (2 * random.NextDouble() - 1)))
        );
        var replay = Solver
            .FirstArrest(Reduction.FromCompliance(record.WithInitialCrack(setup.InitialCrack), setup.Specimen).Data)
            .Run(setup, loading);
        return (Math.Abs(replay.PeakLoad / truth.PeakLoad - 1) <= tolerance && holds(truth, replay)).Label($"{truth}\n{replay}");
    }
}
