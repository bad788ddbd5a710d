using DDFracture.Plotting;
using DDFracture.Reports;
using DDFracture.Verification;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using MathNet.Numerics;

namespace DDFracture.Properties.Tests;

/// <summary>Every kind of result carries every doubt of its inputs. Each input here has one, whose text is its name.</summary>
public class CarriedDoubtProperties
{
    [Property(MaxTest = 25)]
    public Property Predictions_on_any_specimen_carry_them() =>
        Prop.ForAll(Trials.Setups(), setup => AllCarry(Predictions(setup)));

    [Property(MaxTest = 10)]
    public Property So_do_reductions_and_what_follows_from_them() =>
        Prop.ForAll(Gen.Choose(30, 60).ToArbitrary(), crack => AllCarry(Reductions(crack)));

    [Property(MaxTest = 1)]
    public Property So_do_metals_and_flaws() => AllCarry(Metals().Concat(Flaws()));

    [Fact]
    public void No_kind_of_result_of_the_core_is_left_out_here()
    {
        var tried = Predictions(new(Samples.Dcb, 40))
            .Concat(Reductions(40))
            .Concat(Metals())
            .Concat(Flaws())
            .Select(each => each.Result)
            .ToList();

        // Cycling is an input, and so is an ENF calibration, which takes only numbers.
        Type[] inputs = [typeof(Cycling), typeof(EnfCalibration)];
        var kinds = typeof(Doubt)
            .Assembly.GetExportedTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IDoubted)));
        Assert.Equal(inputs, kinds.Where(kind => !tried.Exists(kind.IsInstanceOfType)).OrderBy(kind => kind.Name));
    }

    private static Property AllCarry(IEnumerable<(IDoubted Result, string Inputs)> cases)
    {
        var lost =
            from each in cases
            where
                each.Inputs.Split(' ').Except(each.Result.Warnings).Any()
                || !each.Result.Doubts.Select(doubt => doubt.Message).SequenceEqual(each.Result.Warnings)
            select $"{each.Result.GetType().Name} lacks one of: {each.Inputs}";
        var names = lost.ToList();
        return (names.Count == 0).Label(string.Join('\n', names));
    }

    private static IEnumerable<(IDoubted Result, string Inputs)> Predictions(Setup given)
    {
        var specimen = Doubted(given.Specimen);
        var setup = new Setup(specimen, given.InitialCrack);
        var flat = Samples.Flat(1, specimen.Length, count: 11);
        var data = ResistanceData.Merge(
            flat.WithSource("a").WithWarning("data"),
            flat.Scale(resistanceFactor: 1.1).WithSource("b")
        );
        var loading = Loading.From([
            0.5 * setup.CriticalDisplacement(setup.InitialCrack, 1),
            1.2 * setup.CriticalDisplacement(setup.InitialCrack, 1),
        ]);
        var run = Solver.FirstArrest(data).Run(setup, loading);
        var strength = Strength.Of(setup, data);
        var band = ScatterBand.Predict(setup, loading, data);
        var study = new Study(setup, loading, Material.Griffith(1), 0, specimen.Length)
            .WithSolver(Solver.Consistency)
            .WithSampler((_, _, _) => data)
            .WithReplicates(2)
            .OverCounts([5]);

        IDoubted[] fromBoth =
        [
            run,
            run.WithLabel("other"),
            Solver.ClosestPoint(data).Run(setup, loading),
            Solver.GlobalMinimum(data).Run(setup, loading),
            Solver.RawFirstArrest(data).Run(setup, loading),
            strength,
            Strength.Residual(specimen, data, [setup.InitialCrack])[0],
            Strength.AtLongestCrack(specimen, data, strength.FirstInstabilityLoad / 1e3),
            band,
            study,
            TestRecord.Simulated("test", run),
            Figure.Response(run),
            Figure.Resistance(data, run),
            Figure.Tangent(strength),
            Figure.ResidualStrength([strength]),
            Figure.Envelope(study, 0),
            strength.Summary,
            new Report("title").WithResult(strength),
            new Report("title").WithResult(band),
            new Report("title").WithFigure(Figure.Load(run)),
        ];
        IDoubted[] fromData =
        [
            data.Smoothed(),
            data.ToLength(1),
            data.Where(point => point.Source == "b"),
            Solver.Consistency(data).Prepare(setup),
        ];
        IDoubted[] fromSpecimen = [specimen, setup, Solver.LocalReference(Material.Griffith(1)).Run(setup, loading)];
        return
        [
            .. fromBoth.Select(result => (result, "specimen data")),
            .. fromData.Select(result => (result, "data")),
            .. fromSpecimen.Select(result => (result, "specimen")),
            .. Lives(setup, data, strength.FirstInstabilityLoad / 10),
        ];
    }

    private static IEnumerable<(IDoubted Result, string Inputs)> Lives(Setup setup, ResistanceData data, double load)
    {
        RateData Points(string name, double ratio, double pace)
        {
            var drives = Generate.LogSpaced(12, -12, 12);
            return RateData
                .FromPoints(drives, drives.Select(drive => pace * Math.Sqrt(drive)), ratio, RateAxis.MaxReleaseRate)
                .WithSource(name);
        }

        var rates = RateData
            .Merge(Points("a", 0.1, 1), Points("b", 0.1, 1.1), Points("c", 0.1, 1.3), Points("d", 0, 1), Points("e", 0.5, 1))
            .WithWarning("rates");
        var speeds = RateData.FromSpeeds([1e-12, 1e12], [1e-9, 1e3], RateAxis.ReleaseRate).WithWarning("rates");
        var cycling = Cycling.Force(load, 0.1).WithDoubts(DoubtList.None.AndOwn("cycling"));
        var life = Life.Of(setup, rates, cycling, resistance: data);
        var middle = 0.5 * (setup.InitialCrack + life.Crack);
        var ramp = RampResponse.ToForce(setup, speeds, loadRate: load);

        IDoubted[] fromAll =
        [
            life,
            life.Left(middle, life.ElapsedAt(middle)),
            Figure.Growth(life),
            new Report("title").WithResult(life),
        ];
        IDoubted[] fromRates =
        [
            rates.WithSource("one"),
            RateLaw.Walker(rates),
            RateLaw.Paris(rates).Over(Points("f", 0.1, 1)),
            RatioCheck.Of(rates)[0],
            Figure.Rates(rates),
            FatigueResults.Of(new PowerLaw(1e-11, 3).Test("tested", 50, 5, 20).WithDoubts(rates.Doubts))[0],
        ];
        return
        [
            .. fromAll.Select(result => (result, "specimen data rates cycling")),
            .. fromRates.Select(result => (result, "rates")),
            (Life.UnderLoad(setup, speeds, load, resistance: data), "specimen data rates"),
            (ramp, "specimen rates"),
            (Figure.Ramps(ramp), "specimen rates"),
            (RateData.FromTest("test", [0, 1], [setup.InitialCrack, middle], setup.Specimen, cycling), "specimen cycling"),
        ];
    }

    private static IEnumerable<(IDoubted Result, string Inputs)> Reductions(double initialCrack)
    {
        var setup = new Setup(Samples.Dcb, initialCrack);
        History Run(double toughness) => Solver.LocalReference(Material.Griffith(toughness)).Run(setup, Loading.Ramp(20, 0.2));

        var record = TestRecord.Simulated("test", Run(1)).WithWarning("record");
        var test = Reduction.ModifiedBeamTheory(record.WithToeCorrection(), width: 25);
        var other = Reduction.ModifiedBeamTheory(TestRecord.Simulated("other", Run(1.1)), width: 25);
        var check = LeaveOneOut.Of([test, other]);
        var results = StandardResults.OfDcb(record, armHeight: 2.7, width: 25);

        IDoubted[] fromRecord =
        [
            test,
            test.Data,
            test.DataAtOnsets,
            test.ToSpecimen(150),
            results,
            check,
            .. check.Tests,
            Comparison.LoadError(Run(1), record),
            Figure.AgainstTest(record),
            Figure.Calibration(test),
            Figure.Initiation(results),
            new Report("title").WithSeries([results]),
        ];
        IDoubted[] fromBoth =
        [
            Reduction.FromCompliance(record, Doubted(Samples.Dcb)),
            Reduction.FromGrowthPoints(record, Doubted(Samples.Dcb)),
        ];
        return [.. fromRecord.Select(result => (result, "record")), .. fromBoth.Select(result => (result, "record specimen"))];
    }

    private static IEnumerable<(IDoubted Result, string Inputs)> Metals()
    {
        var tensile = Samples.Tensile(69_000, 282, 330).WithDoubts(DoubtList.None.AndOwn("tensile"));
        var specimen = Doubted(Specimen.CompactTension(69_000, 25, 50));
        var record = Samples.CompactTest().WithInitialCrack(26).WithWarning("record");
        var test = Reduction.FromUnloadings(record, specimen, tensile);
        var results = ToughnessResults.Of(record, specimen, tensile);
        var strength = Strength.Of(new Setup(specimen, 26).WithTensile(tensile), Samples.Flat(50, 2));
        IDoubted[] fromAll =
        [
            test,
            test.Data,
            Reduction.FromSecant(record, specimen, tensile),
            results,
            Figure.Toughness(results),
            new Report("title").WithToughnessSeries([results]),
        ];
        return
        [
            .. fromAll.Select(result => (result, "record specimen tensile")),
            (tensile, "tensile"),
            (strength, "specimen tensile"),
            (Figure.Assessment(strength), "specimen tensile"),
        ];
    }

    private static IEnumerable<(IDoubted Result, string Inputs)> Flaws()
    {
        var profile = new StressProfile([0, 10], [20, 0], DoubtList.None.AndOwn("profile"));
        var flaw = Flaw.Surface(1, 2, 10, 100).WithResidualStress(profile).AsElastic();
        var data = ResistanceData.FromToughness(400, 70_000).WithWarning("data");
        var cycling = Cycling.Stress(100, 0).WithDoubts(DoubtList.None.AndOwn("cycling"));
        var life = FlawLife.Of(
            flaw,
            RateData.FromPoints([1, 1e4], [1e-12, 1], 0).WithWarning("rates"),
            cycling,
            resistance: data
        );
        IDoubted[] fromAll =
        [
            life,
            life.LargestFlawSurviving(1000),
            Figure.Fronts(life),
            Figure.FlawGrowth(life),
            new Report("title").WithResult(life),
        ];
        return
        [
            .. fromAll.Select(result => (result, "profile data rates cycling")),
            (profile, "profile"),
            (flaw, "profile"),
            (Figure.AlongFront(flaw, 100), "profile"),
            (FlawStrength.Of(flaw, data), "profile data"),
        ];
    }

    private static RescaledSpecimen Doubted(Specimen specimen) =>
        new(specimen, specimen.Length, source: DoubtList.None.AndOwn("specimen"));
}
