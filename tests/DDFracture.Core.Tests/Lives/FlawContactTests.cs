namespace DDFracture.Core.Tests;

public class FlawContactTests
{
    // A compressed layer of 3 mm behind the tip of a long flaw, in a thick wall.
    private static readonly Flaw Plain = Flaw.Surface(depth: 10, halfLength: 50, thickness: 400, width: 1e5);
    private static readonly Flaw Worked = Plain.WithResidualStress([0, 3, 4, 400], [-400, -400, 0, 0]);

    [Fact]
    public void Faces_that_touch_do_not_pass_on_the_compression_behind_them()
    {
        // A middle crack with this layer has 328 of its 560 MPa·√mm by displacement discontinuities, and 49 without contact.
        var share = Worked.StressIntensity(100) / Plain.StressIntensity(100);

        Expect.Close(328 / 560.0, share, 0.1);
    }

    [Fact]
    public void Once_they_have_parted_K_is_straight_in_the_load()
    {
        Expect.Close(Plain.StressIntensity(100), Worked.StressIntensity(500) - Worked.StressIntensity(400), 1e-9);
    }

    [Fact]
    public void A_strength_and_the_end_of_a_life_go_by_that_K()
    {
        var toughness = Paris.Toughness(Worked.StressIntensity(100));
        double Cycles(double stress) => FlawLife.Of(Worked, Paris.Rates, Cycling.Stress(stress, 0), 11, toughness).Cycles;

        Expect.Close(100, FlawStrength.Of(Worked, toughness).Stress, 0.01);
        Assert.Equal([false, true], [Cycles(102) > 0, Cycles(97) > 0]);
    }
}
