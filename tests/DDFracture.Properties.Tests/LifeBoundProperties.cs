using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.Properties.Tests;

/// <summary>A life that is called a lower bound is not above the one that fuller loads or stresses give.</summary>
public class LifeBoundProperties
{
    // The order of cycles is followed to 1 %.
    private const double Slack = 1.01;

    private static readonly PowerLaw Law = new(1e-11, 3);

    // Only the part of a cycle that opens the crack drives it.
    private static readonly RateData Rates = RateData.Merge(
        new[] { -30, -10, -3, -1, 0, 0.9 }.Select(ratio =>
            RateData.FromPoints(PowerLaw.Drives.Select(drive => drive * Math.Max(1, 1 - ratio)), Law.Rates, ratio)
        )
    );

    [Property(MaxTest = 60)]
    public Property Levels_last_no_longer_than_any_order_of_them() =>
        Prop.ForAll(Gen.Zip(Between(30, 200), Gen.Choose(1, 4000)).ArrayOf(4).ToArbitrary(), stages =>
        {
            var levels = Cycling.Levels(stages.Select(stage => new CycleCount(stage.Item1, 0, stage.Item2)));
            var peaks = stages.SelectMany(stage => Enumerable.Repeat(stage.Item1, stage.Item2));
            Life Under(Cycling cycling) => Life.Of(new(PowerLaw.Plate, 5), Rates, cycling, finalCrack: 20);

            var (bound, fuller) = (Under(levels), Under(Cycling.Spectrum(peaks.SelectMany(peak => new[] { 0, peak }))));
            return (bound.Cycles <= Slack * fuller.Cycles).Label($"{bound}\n{fuller}");
        });

    [Property(MaxTest = 60)]
    public Property A_profile_that_ends_early_lasts_no_longer_than_the_whole_one() =>
        Prop.ForAll(Arb(50, 400), Arb(0.1, 2), Arb(0.1, 0.9), (compression, layer, share) =>
        {
            const double Wall = 20;
            var flaw = Flaw.Surface(1.5, 7, Wall, 400);
            FlawLife With(double[] depths, double[] stresses) =>
                FlawLife.Of(flaw.WithResidualStress(depths, stresses), Rates, Cycling.Stress(200, 0), finalDepth: 6);

            // A compressed layer, and the even tension that balances it.
            var tension = compression * layer / 2 / (Wall - layer);
            var bound = With([0, share * layer], [-compression, -(1 - share) * compression]);
            var fuller = With([0, layer, layer, Wall], [-compression, 0, tension, tension]);
            return (bound.IsLowerBound && bound.Cycles <= Slack * fuller.Cycles)
                .Label($"{bound}\n{fuller}")
                .When(!fuller.IsLowerBound);
        });

    private static Arbitrary<double> Arb(double from, double to) => Between(from, to).ToArbitrary();

    private static Gen<double> Between(double from, double to) =>
        Gen.Choose(0, 1000).Select(step => double.Lerp(from, to, step / 1000.0));
}
