namespace DDFracture.Core.Tests;

public class RampTests
{
    private static readonly Setup Bar = new(Specimen.ThreePointBend(70_000, 5, 10), initialCrack: 4, machineCompliance: 1e-4);
    private static readonly RateData Speeds = RateData.FromSpeeds([8, 24], [1e-7, 10]);

    [Fact]
    public void Under_either_control_each_state_is_in_equilibrium_at_its_time()
    {
        var moved = RampResponse.ToDisplacement(Bar, Speeds, 1e-3);
        var pulled = RampResponse.ToForce(Bar, Speeds, loadRate: 2);

        Assert.All(moved.States.Skip(1), state => Expect.Close(1e-3 * state.Time, state.MachineDisplacement, 1e-12));
        Assert.All(pulled.States.Skip(1), state => Expect.Close(2 * state.Time, state.Load, 1e-12));
        Assert.All(moved.States.Skip(1).Concat(pulled.States.Skip(1)), state =>
            Expect.Close(state.Load, Bar.Load(state.MachineDisplacement, state.Crack), 1e-12)
        );
    }

    [Fact]
    public void A_summary_has_the_speed_and_says_why_the_ramp_ended()
    {
        Expect.Mentions($"{RampResponse.ToDisplacement(Bar, Speeds, 1e-3)}", "Ramp at 0.001 mm/s: ", "mm, where ");
        Expect.Mentions($"{RampResponse.ToForce(Bar, Speeds, 2)}", "Ramp at 2 N/s: ", "where K rises above the rate data");
    }

    [Theory]
    [InlineData(2)] // below the data
    [InlineData(12)]
    public void The_travel_up_to_a_drive_can_be_inverted(double drive)
    {
        var travel = new RampTravel(Speeds.Levels[0].Mean, power: 1);

        Expect.Close(drive, travel.Inverse(travel.At(drive)), 1e-9);
    }
}
