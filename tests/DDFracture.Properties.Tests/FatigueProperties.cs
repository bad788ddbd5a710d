using DDFracture.Verification;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using MathNet.Numerics;

namespace DDFracture.Properties.Tests;

public class FatigueProperties
{
    /// <summary>
    /// Any specimen under cycles of force or displacement, with 5 to 3,000 readings that scatter by up to 3 steps.
    /// </summary>
    private static readonly Arbitrary<Test> Tests = (
        from setup in Trials.Setups().Generator
        from isForce in Gen.Elements(true, false)
        from count in Gen.Elements(5, 40, 300, 3000)
        from noise in Gen.Elements(0, 0.3, 3)
        from exponent in Gen.Elements(1.0, 2)
        from seed in Gen.Choose(0, 1000)
        let test = Test.Of(setup.WithMachineCompliance(0).AsElastic(), isForce, count, noise, exponent, seed)
        where !(count == 5 && noise == 3 && test.IsGarbled)
        select test
    ).ToArbitrary();

    [Property(MaxTest = 300)]
    public Property A_tests_own_life_comes_back() =>
        Prop.ForAll(Tests, test =>
            test.LifeOf(test.Rates) is var life && (Near(life.Cycles, test.Cycles[^1], 1e-3) || IsBound(life, test))
                ? true.ToProperty()
                : false.Label($"{life}, not {test.Cycles[^1]} from {test.Cracks.Length} readings")
        );

    [Property(MaxTest = 100)]
    public Property The_crack_never_shrinks_and_steps_add_up() => Prop.ForAll(Tests, test =>
        {
            var life = test.LifeOf(test.Rates);
            List<GrowthState> states = [life.States[0]];
            Enumerable.Range(0, 12).ToList().ForEach(_ => states.Add(life.Step(states[^1], life.Cycles / 10)));
            return states.Zip(states.Skip(1)).All(pair => pair.Second.Crack >= pair.First.Crack)
                && Near(states[5].Crack, life.Step(states[0], life.Cycles / 2).Crack, 1e-6)
                && Near(states[^1].Elapsed, life.Cycles, 1e-6);
        });

    [Property(MaxTest = 100)]
    public Property A_higher_load_never_lengthens_a_life() =>
        Prop.ForAll(Tests, Gen.Elements(1.001, 1.05, 1.5).ToArbitrary(), (test, factor) =>
        {
            var (high, low) = (test.LifeOf(test.Rates), test.LifeOf(test.Rates, 1 / factor));
            return high.ElapsedAt(Math.Min(high.Crack, low.Crack)) <= low.ElapsedAt(Math.Min(high.Crack, low.Crack)) * (1 + 1e-4);
        });

    [Property(MaxTest = 100)]
    public Property Lives_add_over_stretches_of_crack() => Prop.ForAll(Tests, test =>
        {
            var middle = double.Lerp(test.Cracks[0], test.Cracks[^1], 0.37);
            var (first, second) = (
                test.LifeOf(test.Rates, to: middle),
                Life.Of(test.Setup.WithInitialCrack(middle), test.Rates, test.Cycling(1), test.Cracks[^1])
            );
            return Near(first.Cycles + second.Cycles, test.LifeOf(test.Rates).Cycles, 1e-3);
        });

    [Property(MaxTest = 100)]
    public Property Units_and_the_order_of_the_rows_do_not_matter() => Prop.ForAll(Tests, test =>
        {
            // From mm and N to units 1024 and 1024² times as large, in which a modulus is still that of a solid.
            const double Force = 1 / 1024.0 / 1024;
            var specimen = new RescaledSpecimen(test.Setup.Specimen, test.Setup.Specimen.Length / 1024, 1 / 1024.0, Force);
            var cycling = test.Cycling(test.IsForce ? Force : 1 / 1024.0);
            var rates = RateData.FromTest(
                "other",
                test.Cycles.Reverse(),
                test.Cracks.Reverse().Select(crack => crack / 1024),
                specimen,
                cycling
            );
            return Near(
                Life.Of(new Setup(specimen, test.Cracks[0] / 1024).AsElastic(), rates, cycling, test.Cracks[^1] / 1024).Cycles,
                test.LifeOf(test.Rates).Cycles,
                1e-6
            );
        });

    [Property]
    public Property A_power_law_gives_its_closed_form() =>
        Prop.ForAll(Gen.Choose(21, 120).ToArbitrary(), Gen.Choose(1, 150).ToArbitrary(), (tenths, load) =>
        {
            var law = new PowerLaw(1e-3 / Math.Pow(500, tenths / 10.0), tenths / 10.0);
            var life = Life.Of(
                new(PowerLaw.Plate, 0.5),
                RateData.FromPoints(PowerLaw.Drives, law.Rates, 0),
                Cycling.Force(load, 0),
                finalCrack: 800
            );
            return Near(life.Cycles, law.Life(load, 0.5, 800), 1e-3);
        });

    /// <summary>Noise of three steps may leave too few readings that show growth.</summary>
    private static bool IsBound(Life life, Test test) =>
        life.Doubts.Any(doubt => doubt.Code == "lower-bound") && life.Cycles < test.Cycles[^1];

    private static bool Near(double one, double other, double tolerance) => Math.Abs(one / other - 1) <= tolerance;

    private sealed record Test(Setup Setup, bool IsForce, double[] Cycles, double[] Cracks)
    {
        public RateData Rates => RateData.FromTest("test", Cycles, Cracks, Setup.Specimen, Cycling(1));

        /// <summary>Five readings that are off by three quarters of all the growth may fall, or seem to wait.</summary>
        public bool IsGarbled =>
            Xunit.Record.Exception(() => Rates) is ArgumentException || Rates.Tests[0].Intervals[0].Start > 1.000001 * Cracks[0];

        /// <summary>The rate is a power of G.</summary>
        public static Test Of(Setup setup, bool isForce, int count, double noise, double exponent, int seed)
        {
            var (random, cracks) = (
                new Random(seed),
                Generate.LinearSpaced(count, setup.InitialCrack, double.Lerp(setup.InitialCrack, setup.Specimen.PathEnd, 0.7))
            );
            double Drive(double crack) =>
                isForce ? setup.Specimen.EnergyReleaseRate(1, crack) : setup.EnergyReleaseRate(1, crack);
            var (cycles, step) = (new double[count], cracks[1] - cracks[0]);

            // A metal's crack starts at ten times (ΔK/E)² a cycle, which is G / E.
            var load = isForce ? 100 : 1;
            var pace = 10 * load * load * Drive(cracks[0]) / setup.Specimen.Traits.IntensityModulus;
            var first = step / pace ?? 1e4;
            for (var i = 1; i < count; i++)
            {
                cycles[i] = cycles[i - 1] + first * Math.Pow(Drive(cracks[0]) / Drive(cracks[i] - step / 2), exponent);
            }

            double Read(double crack, int i) =>
                i == 0 || i == count - 1
                    ? crack
                    : Math.Clamp(crack + noise * step * (2 * random.NextDouble() - 1), cracks[0], cracks[^1] - step / 2);
            return new(setup, isForce, cycles, [.. cracks.Select(Read)]);
        }

        public Cycling Cycling(double factor) =>
            IsForce ? DDFracture.Cycling.Force(100 * factor, 0.1) : DDFracture.Cycling.Displacement(factor, 0.1);

        public Life LifeOf(RateData rates, double factor = 1, double? to = null) =>
            Life.Of(Setup, rates, Cycling(factor), to ?? Cracks[^1]);
    }
}
