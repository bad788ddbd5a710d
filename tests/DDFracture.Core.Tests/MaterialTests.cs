using static DDFracture.Testing.PaperCase;

namespace DDFracture.Core.Tests;

public class MaterialTests
{
    [Fact]
    public void Energies_are_the_papers()
    {
        Expect.Close(0.2 * (10 * 0.7 - Math.Log(8)), RCurve.Energy(21) / (Toughness * Length), 1e-14);
        Expect.Close(5 * 0.7 - 2, StableBimaterial.Energy(21) / (Toughness * Length), 1e-14);
        Expect.Close(0.7 + 2, UnstableBimaterial.Energy(21) / (Toughness * Length), 1e-14);
        Expect.Close(Toughness, RCurve.Resistance(3), 1e-15);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(15.01)]
    [InlineData(29)]
    public void A_function_is_integrated_across_jumps_it_does_not_declare(double crack)
    {
        Expect.Close(StableBimaterial.Energy(crack), Material.FromFunction(StableBimaterial.Resistance).Energy(crack), 1e-9);
        Expect.Close(RCurve.Energy(crack), Material.FromFunction(RCurve.Resistance).Energy(crack), 1e-9);
    }

    [Fact]
    public void Noise_is_one_factor_per_point_and_leaves_the_cracks_alone()
    {
        var (noisy, exact) = (RCurve.Sample(2000, noise: 0.1, seed: 7), RCurve.Sample(2000, noise: 0, seed: 7));
        double[] factors = [.. noisy.Zip(exact, (point, truth) => point.Resistance / truth.Resistance)];

        Assert.Equal(exact.Select(point => point.Crack), noisy.Select(point => point.Crack));
        Assert.All(noisy.Index(), each =>
            Expect.Close(factors[each.Index], each.Item.Energy / RCurve.Energy(each.Item.Crack), 1e-9)
        );
        Assert.InRange(factors.Min(), 0.9, 0.901);
        Assert.InRange(factors.Max(), 1.099, 1.1);
    }

    /// <summary>Published results rest on these numbers, so no release or platform may change them.</summary>
    [Fact]
    public void A_seed_always_gives_the_same_points()
    {
        var point = Griffith.Sample(1, noise: 0.025, seed: 1)[0];

        Assert.Equal((23.196420494242066, 0.060061309859816565), (point.Crack, point.Resistance));
        Assert.Equal(1.7394854355910907, StudyOf(Griffith).Data(count: 1, noise: 0, replicate: 5)[0].Crack);
    }
}
