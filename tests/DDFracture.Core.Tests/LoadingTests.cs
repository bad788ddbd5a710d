namespace DDFracture.Core.Tests;

public class LoadingTests
{
    [Theory]
    [InlineData(0.1)]
    [InlineData(1.5e-3)]
    [InlineData(0.05)]
    [InlineData(1.0 / 3)]
    [InlineData(7e-7)]
    public void Rounding_never_adds_or_drops_a_step(double step) =>
        Assert.All(Enumerable.Range(1, 600), count => Assert.Equal(count, Loading.Ramp(count * step, step).Displacements.Count));

    [Fact]
    public void Steps_are_the_numbers_a_person_would_write() =>
        Assert.Equal([0.1, 0.2, 0.3, 0.2, 0.1, 0, 0.1, 0.2, 0.3, 0.35], Loading.Through([0.3, 0, 0, 0.35], 0.1).Displacements);

    [Fact]
    public void A_list_is_copied()
    {
        double[] displacements = [0.2, 0.1];
        var loading = Loading.From(displacements);
        displacements[0] = 9;

        Assert.Equal([0.2, 0.1], loading.Displacements);
    }
}
