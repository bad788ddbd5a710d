using DDFracture.Verification;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.Properties.Tests;

public class EnergyProperties
{
    [Property(MaxTest = 1000)]
    public Property G_is_the_fall_of_the_elastic_energy_per_area() =>
        Prop.ForAll(Trials.Setups(), Gen.Choose(0, 997).ToArbitrary(), (setup, place) =>
            ReleasesItsEnergy(setup, double.Lerp(setup.InitialCrack, setup.Specimen.PathEnd, place / 1000.0))
                .Collect(setup.Specimen.GetType().Name)
        );

    [Fact]
    public void So_it_is_for_specimens_calibrated_from_a_test()
    {
        var test = TestRecord.Simulated(
            "test",
            Solver.LocalReference(PaperCase.RCurve).Run(PaperCase.Dcb.WithMachineCompliance(0), Loading.Ramp(0.2, 1e-4))
        );
        ReducedTest[] reductions =
        [
            Reduction.ModifiedBeamTheory(test, 1),
            Reduction.ComplianceCalibration(test, 1),
            Reduction.ModifiedComplianceCalibration(test, 3, 1),
            Reduction.CbbmDcb(test, 700_000, 270_000, 3, 1),
        ];

        Assert.All(reductions, reduced => Assert.True(ReleasesItsEnergy(reduced.ToSetup(40), 20), reduced.Method));
    }

    /// <summary>
    /// From the state after any first jump, along a path that can only be stable: the critical displacement rises.
    /// </summary>
    [Property]
    public Property Stable_growth_dissipates_the_work_that_is_not_stored() => Prop.ForAll(Trials.Setups(), setup =>
        {
            var material = Material.RCurve(toughness: 0.5, riseLength: setup.InitialCrack);
            double[] critical =
            [
                .. MathNet
                    .Numerics.Generate.LinearSpaced(
                        400,
                        double.Lerp(setup.InitialCrack, setup.Specimen.PathEnd, 0.6),
                        0.98 * setup.Specimen.PathEnd
                    )
                    .Select(crack => setup.CriticalDisplacement(crack, material.Resistance(crack))),
            ];
            var stepper = Solver.LocalReference(material).Prepare(setup);
            var start = stepper.Run(Loading.From([critical[0]])).Final;
            var growth = stepper.Resume(start, Loading.From(critical));
            var isStable =
                critical.SequenceEqual(critical.Order())
                && growth.Final.Step == 401
                && growth.DissipatedEnergy > 0
                && growth.JumpsOver(0.002 * setup.Specimen.PathEnd).Count == 0;

            // The work is a trapezoid sum, whose error is of second order in the 400 steps.
            return (Math.Abs(growth.ReleasedEnergy - growth.DissipatedEnergy) <= 1e-3 * growth.DissipatedEnergy).When(isStable);
        });

    private static bool ReleasesItsEnergy(Setup setup, double crack)
    {
        // An interval short enough for the trapezoid rule even across a kink.
        var h = 1e-6 * crack;
        var fall = (setup.ElasticEnergy(1, crack) - setup.ElasticEnergy(1, crack + h)) / (setup.Specimen.Width * h);
        var rate = 0.5 * (setup.EnergyReleaseRate(1, crack) + setup.EnergyReleaseRate(1, crack + h));

        // In a very soft machine the two energies share most of their digits.
        var roundOff = 1e-15 * setup.ElasticEnergy(1, crack) / (setup.Specimen.Width * h);
        return Math.Abs(fall - rate) <= 1e-5 * rate + roundOff;
    }
}
