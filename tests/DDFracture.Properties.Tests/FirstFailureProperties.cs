using DDFracture.Verification;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using MathNet.Numerics;

namespace DDFracture.Properties.Tests;

public class FirstFailureProperties
{
    // Wide enough for any drive here, so that only fracture ends a life.
    private static readonly RateData Rates = RateData.FromPoints([1e-12, 1e12], [1e-9, 1e3], ratio: 0, RateAxis.MaxReleaseRate);

    /// <summary>A strip of 1 mm to 10 m with a peak of K, whose whole width is 1 to 30 % of the crack there.</summary>
    private static readonly Gen<Peaked> Peaks =
        from length in Between(0, 4).Select(power => Math.Pow(10, power))
        from place in Between(-2.5, -0.3).Select(power => length * Math.Pow(10, power))
        from width in Between(-2, -0.5).Select(power => place * Math.Pow(10, power))
        from height in Between(0.2, 2)
        select new Peaked(length, place, width, height);

    private static readonly Gen<Setup> Setups = Gen.OneOf(
        Trials.Setups().Generator,
        from peak in Peaks
        from start in Between(0.3, 0.8)
        select new Setup(peak.Specimen, start * peak.Place)
    );

    [Property(MaxTest = 300)]
    public Property The_first_failure_is_where_K_first_reaches_a_plain_toughness() =>
        Prop.ForAll(Peaks.ToArbitrary(), Between(0.05, 0.98).ToArbitrary(), (peak, share) =>
        {
            // Between the K at the foot of the peak and that at its top.
            var foot = peak.Place - peak.Width / 2;
            var toughness = double.Lerp(peak.Intensity(foot), peak.Intensity(peak.Place), share);
            var expected = MathNet.Numerics.RootFinding.Bisection.FindRoot(
                along => peak.Intensity(double.Lerp(foot, peak.Place, along)) / toughness - 1,
                lowerBound: 0,
                upperBound: 1,
                accuracy: 1e-10
            );
            var crack = double.Lerp(foot, peak.Place, expected);
            var data = ResistanceData.FromToughness(toughness, Peaked.Modulus);

            var longest = Strength.AtLongestCrack(peak.Specimen, data, load: 1).Setup.InitialCrack;
            var life = Life.Of(new(peak.Specimen, peak.Place / 3), Rates, Cycling.Force(1, 0), resistance: data);

            return (Near(longest, crack, 1e-7) && Near(life.Crack, crack, 1e-7)).Label($"{crack}, not {longest} or {life.Crack}");
        });

    [Property(MaxTest = 300)]
    public Property A_strength_a_run_in_a_soft_machine_and_a_life_agree_on_the_first_instability() =>
        Prop.ForAll(
            Setups.ToArbitrary(),
            Gen.Elements(0, 0.003, 0.03, 0.3).ToArbitrary(),
            Between(0.3, 0.9).ToArbitrary(),
            Agree
        );

    private static Property Agree(Setup any, double riseShare, double loadShare)
    {
        var given = any.AsElastic();
        var data = Rising(riseShare * given.InitialCrack, given.Specimen.Length);
        var load = loadShare * Strength.Of(given, data).FirstInstabilityLoad;
        var life = Life.Of(given, Rates, Cycling.Force(load, 0), resistance: data);
        if (life.End != LifeEnd.Fracture || life.IsLowerBound)
        {
            return true.When(false);
        }

        // A crack may also tear stably out of the specimen's end, with no instability.
        var setup = given.WithInitialCrack(life.Crack);
        var strength = Strength.Of(setup, data);
        if (strength.Path[^1].Load > 0.998 * strength.Load && !strength.RunsEarlier)
        {
            return true.When(false);
        }

        var soft = setup.WithMachineCompliance(1e7 * setup.Specimen.Compliance(setup.Specimen.PathEnd));
        var run = Solver.FirstArrest(data).Run(soft, Loading.From([1.01 * load * soft.MachineCompliance]));

        // No shorter crack runs under that load, and this one just does, in the strength and in the run.
        var shorter = Generate
            .LinearSpaced(20, given.InitialCrack, 0.999 * life.Crack)
            .Where(crack => crack >= given.InitialCrack);
        var shorterHold = shorter.All(crack =>
            Strength.Of(given.WithInitialCrack(crack), data).FirstInstabilityLoad > 0.999 * load
        );
        var inRun = run.Instabilities is [var first, ..] ? first.StartLoad : double.NaN;
        return (shorterHold && Near(strength.FirstInstabilityLoad, load, 1e-4) && Near(inRun, load, 1e-4)).Label(
            $"{load} N\n{life}\n{strength}\n{run}"
        );
    }

    /// <summary>A resistance that doubles over some growth, or a level one.</summary>
    private static ResistanceData Rising(double riseLength, double length)
    {
        double[] growths = [.. Generate.LinearSpaced(50, 0, 5 * riseLength).Distinct(), length];
        return ResistanceData.FromExtension(
            growths,
            growths.Select(growth => riseLength == 0 ? 1 : 2 - Math.Exp(-growth / riseLength))
        );
    }

    private static Gen<double> Between(double from, double to) =>
        Gen.Choose(0, 1_000_000).Select(step => double.Lerp(from, to, step / 1e6));

    private static bool Near(double one, double other, double tolerance) => Math.Abs(one / other - 1) <= tolerance;

    private sealed record Peaked(double Length, double Place, double Width, double Height)
    {
        public const double Modulus = 70_000;

        public Specimen Specimen => Specimen.FromStressIntensity(Intensity, Modulus, width: 1, Length, initialCompliance: 1e-4);

        /// <summary>The peak is one arch of a cosine, so nothing of it shows outside its width.</summary>
        public double Intensity(double crack)
        {
            var off = (crack - Place) / Width;
            var peak = Math.Abs(off) < 0.5 ? Height * Math.Pow(double.CosPi(off), 2) : 0;
            return Math.Sqrt(Math.PI * crack) / Length * (1 + peak);
        }
    }
}
