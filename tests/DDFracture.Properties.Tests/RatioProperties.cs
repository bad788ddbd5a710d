using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Properties.Tests;

/// <summary>Bounds and intervals between and outside the measured load ratios.</summary>
public class RatioProperties
{
    /// <summary>Curves of one Walker law, each over drives of its own.</summary>
    private static readonly Gen<RateData> Ragged =
        from count in Gen.Choose(2, 5)
        from ratios in Gen.Shuffle(-1, -0.3, 0, 0.1, 0.4, 0.7, 0.85)
        from starts in Gen.Choose(20, 300).ArrayOf(count)
        from spans in Gen.Choose(15, 100).ArrayOf(count)
        select RateData.Merge(
            Enumerable.Range(0, count).Select(i => Walker(ratios[i], starts[i], starts[i] * spans[i] / 10.0, pace: 1))
        );

    private static readonly Arbitrary<double> Ratios = Gen.Choose(-150, 90).Select(percent => percent / 100.0).ToArbitrary();

    [Property(MaxTest = 300)]
    public Property At_one_range_a_lower_ratio_never_shortens_a_life() =>
        Prop.ForAll(Ragged.ToArbitrary(), Ratios, Ratios, (rates, one, other) =>
        {
            var (low, high) = (LifeAt(rates, Math.Min(one, other)), LifeAt(rates, Math.Max(one, other)));
            return (low.Cycles >= (1 - 1e-3) * high.Cycles).Label($"{low}\n{high}");
        });

    [Property(MaxTest = 300)]
    public Property A_bounded_life_is_never_longer_than_the_true_one() =>
        Prop.ForAll(Ragged.ToArbitrary(), Ratios, (rates, ratio) =>
        {
            var life = LifeAt(rates, ratio);
            var truth = LifeAt(Walker(ratio, 1, 1e4, pace: 1), ratio);

            // Between ratios the interpolation itself misses Walker's law by some percent.
            return (life.Cycles <= 1.02 * truth.Cycles || life.BoundedShare < 0.999).Label($"{life}\n{truth}");
        });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Between_ratios_and_under_a_spectrum_a_90_percent_interval_holds_90_percent(bool isSpectrum)
    {
        const int Series = 600;
        const double Scatter = 0.2;
        double[] ratios = [0, 0.1, 0.3, 0.5, 0.7];
        var cycling = isSpectrum ? Cycling.Spectrum([5, 50, 5, 50, 1, 50, 20, 50, 30, 50]) : Cycling.Force(50, 0.2);
        var normal = new MathNet.Numerics.Distributions.Normal(0, Scatter, new Random(1));
        Life LifeOf(IEnumerable<RateData> tests) => Life.Of(new(Plate, 5), RateData.Merge(tests), cycling, finalCrack: 20);

        var median = LifeOf(ratios.Select(ratio => Walker(ratio, 1, 1e4, pace: 1))).Cycles;
        double Held(int _)
        {
            var tests = ratios.SelectMany(
                _ => "ab",
                (ratio, name) => Walker(ratio, 1, 1e4, Math.Exp(normal.Sample())).WithSource($"{name}")
            );
            var interval = LifeOf([.. tests]).Interval();
            return normal.CumulativeDistribution(Math.Log(interval.Upper / median))
                - normal.CumulativeDistribution(Math.Log(interval.Lower / median));
        }

        Assert.InRange(Enumerable.Range(0, Series).Average(Held), 0.88, 0.92);
    }

    private static Life LifeAt(RateData rates, double ratio) =>
        Life.Of(new(Plate, 1), rates, Cycling.Force(50 / (1 - ratio), ratio), finalCrack: 30);

    private static RateData Walker(double ratio, double from, double to, double pace)
    {
        double[] ranges = [from, to];
        return RateData.FromPoints(
            ranges,
            ranges.Select(range => pace * 1e-11 * Math.Pow(range / Math.Pow(1 - ratio, 0.4), 3)),
            ratio
        );
    }
}
