using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.Parts.Tests;

[Seeded]
public class ResidualStressTests
{
    private static readonly Elasticity Steel = Elasticity.Isotropic(200_000, 0.3);
    private static readonly ResistanceData Toughness = ResistanceData.FromToughness(40 * Units.MPaSqrtM, 200_000);

    [Property(MaxTest = 5)]
    public Property In_a_plain_strip_an_even_stress_across_the_crack_is_so_much_remote_tension() =>
        Prop.ForAll(
            Gen.Choose(-10, 30).ToArbitrary(),
            Gen.Choose(10, 70).ToArbitrary(),
            Gen.Choose(-200, 200).ToArbitrary(),
            (tenths, percent, stress) =>
            {
                var width = Math.Pow(10, tenths / 10.0);
                var plain = Strip(width, percent * width / 100);
                var (with, without) = (plain.WithResidualStress([0, width], [stress, stress]).ToSpecimen(), plain.ToSpecimen());
                double[] shares = [percent / 100.0, 0.75, 0.9];
                return shares.All(share =>
                    Math.Abs(
                        with.OpeningIntensity(0, share * width) / without.OpeningIntensity(2 * width, share * width) - stress
                    ) < 0.3
                );
            }
        );

    [Fact]
    public void A_narrow_band_on_a_centre_crack_has_its_closed_form()
    {
        var panel = Strip(400, 5)
            .WithSymmetry((0, -400), (0, 400))
            .WithResidualStress([0, 8, 8, 9, 9, 30], [0, 0, 100, 100, 0, 0]);
        static double Exact(double a) =>
            200 * Math.Sqrt(a / Math.PI) * (Math.Asin(Math.Min(1, 9 / a)) - Math.Asin(Math.Min(1, 8 / a)));

        var specimen = panel.ToSpecimen();

        Assert.All([6, 8.5, 10, 25], crack => Assert.Equal(Exact(crack), specimen.OpeningIntensity(0, crack), 0.005 * Exact(9)));
        Assert.Equal(30, specimen.MaxCrack);
    }

    [Fact]
    public void It_counts_in_every_K_and_in_a_strength()
    {
        var plain = Strip(40, 10);
        var specimen = plain.WithResidualStress([0, 40], [50, 50]).ToSpecimen();

        Expect.Close(
            Strength.Of(plain.ToSpecimen().ToSetup().AsElastic(), Toughness).Load - 4000,
            Strength.Of(new Setup(specimen, 10).AsElastic(), Toughness).Load,
            0.001
        );
        Expect.Close(specimen.OpeningIntensity(1000, 12), specimen.StressIntensity(1000, 12), 1e-6);
        Expect.Close(specimen.ToSetup().CriticalLoad(12, 8), specimen.CriticalLoad(12, 8), 1e-12);
    }

    [Fact]
    public void What_cannot_take_it_refuses()
    {
        var welded = Strip(40, 10).WithResidualStress([0, 40], [50, -50]);

        Expect.Refusal<InvalidOperationException>(() => welded.FindPath(), "no path");
        Expect.Refusal<InvalidOperationException>(welded.SolveUncracked, "greatest stress");
        Expect.Refusal<ArgumentException>(
            () => welded.ToSpecimen(0.05).ToSetup().WithTensile(TensileData.FromStrengths(300, 400, 2e5)),
            "cannot be combined"
        );
        Expect.Refusal<ArgumentException>(
            () => Strip(40, 10).WithResidualStress([0, 9], [1, 1]).ToSpecimen(),
            "ahead of the tip"
        );
    }

    private static Part Strip(double width, double crack) =>
        Part.Polygon([(0, -2 * width), (width, -2 * width), (width, 2 * width), (0, 2 * width)], Steel, thickness: 2)
            .WithEdgeLoad((0, 2 * width), (width, 2 * width), (0, 1))
            .WithEdgeLoad((0, -2 * width), (width, -2 * width), (0, -1))
            .WithCrack((0, 0), (crack, 0));
}
