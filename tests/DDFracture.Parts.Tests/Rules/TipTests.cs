namespace DDFracture.Parts.Tests;

/// <summary>The fields at a crack's tip, after Sih, Paris and Irwin (1965).</summary>
public class TipTests
{
    [Fact]
    public void Along_the_fibres_G_goes_by_the_orthotropic_moduli()
    {
        var (along, across, shear) = (1 / 160_000.0, 1 / 10_000.0, 1 / 5000.0 - 2 * 0.3 / 160_000);
        var root = Math.Sqrt(Math.Sqrt(across / along) + shear / (2 * along));

        var field = new TipField(Plates.Laminate(30), double.DegreesToRadians(30));

        Expect.Close(Math.Sqrt(along * across / 2) * root, field.Opening, 1e-9);
        Expect.Close(along / Math.Sqrt(2) * root, field.Sliding, 1e-9);
        Assert.Equal(0, field.Coupling, 15);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(50, 0.3)]
    [InlineData(-20, 1)]
    public void Each_unit_field_has_its_own_stress_ahead_and_free_faces(double fibres, double direction)
    {
        var material = Plates.Laminate(fibres);
        var (field, law) = (new TipField(material, direction), material.Stiffness(direction));
        PlanePoint Across(Gradient gradient) => law.Of(gradient).Traction((0, 1));

        var ahead = field.At((1 / (2 * Math.PI), 0));
        var behind = field.At((-1, 1e-12));

        Assert.Equal(0, Across(ahead.Opening).DistanceTo((0, 1)), 9);
        Assert.Equal(0, Across(ahead.Sliding).DistanceTo((1, 0)), 9);
        Assert.Equal(0, Across(behind.Opening).Length + Across(behind.Sliding).Length, 9);
    }

    [Fact]
    public void At_an_angle_to_the_fibres_the_two_K_give_J_with_their_coupling()
    {
        var material = Plates.Laminate(5);
        var model = Plates.Pulled(material).WithCrack((0, 0), (16, 12)).Model;
        var field = new TipField(material, model.Crack.Tangent(0).Angle);

        var tip = new CrackSolution(model, model.Crack, Resolution.Ladder[0]).Tip;
        var ofOpening = tip.Opening * (field.Opening * tip.Opening + field.Coupling * tip.Sliding);
        var ofSliding = tip.Sliding * (field.Sliding * tip.Sliding + field.Coupling * tip.Opening);

        Expect.Close(tip.ReleaseRate, ofOpening + ofSliding, 0.002);
        Assert.Equal(ofSliding / (ofOpening + ofSliding), tip.ModeMix, 9);
    }

    [Fact]
    public void Turning_the_fibres_and_the_crack_together_changes_nothing()
    {
        var (one, other) = (new TipField(Plates.Laminate(25), 0), new TipField(Plates.Laminate(65), double.DegreesToRadians(40)));

        Expect.Close(one.Opening, other.Opening, 1e-9);
        Expect.Close(one.Coupling, other.Coupling, 1e-9);
    }

    [Theory]
    [InlineData(0, 5, -70.5288)]
    [InlineData(5, 5, -53.1301)]
    [InlineData(5, -5, 53.1301)]
    public void A_crack_kinks_towards_the_greatest_hoop_stress(double opening, double sliding, double degrees) =>
        Assert.Equal(degrees, double.RadiansToDegrees(new TipIntegrals(1, opening, sliding, 0).Kink), 3);

    [Theory]
    [InlineData(0, false)]
    [InlineData(45, false)]
    [InlineData(55, true)]
    public void A_tip_is_closed_once_it_is_pressed_harder_than_it_slides(double pressing, bool isClosed) =>
        Assert.Equal(isClosed, new TipIntegrals(1, Opening: 0, Sliding: -50, ModeMix: 1) { Pressing = pressing }.IsClosed);

    [Fact]
    public void The_strain_under_a_pressure_gives_that_pressure_back()
    {
        var law = Plates.Laminate(30).Stiffness(0);

        var stress = law.Of(law.UnderPressure(7));

        Assert.Equal([-7, -7, 0], new[] { stress.Xx, stress.Yy, stress.Xy }.Select(each => Math.Round(each, 9) + 0));
    }

    [Fact]
    public void A_residual_stress_adds_its_own_K_to_both_modes()
    {
        var slanted = Plates.Pulled().WithCrack((0, 0), (16, 12));

        var specimen = slanted.WithResidualStress([0, 25], [50, 50]).ToSpecimenAlong([], tolerance: 0.05);
        var (opening, sliding) = (specimen.OpeningIntensity(1000, 20), specimen.SlidingIntensity(1000, 20));

        Assert.InRange(specimen.OpeningIntensity(0, 20) / (50 * Math.Sqrt(Math.PI * 20)), 1.1, 1.8);
        Expect.Close(specimen.StressIntensity(1000, 20), double.Hypot(opening, sliding), 1e-9);
    }

    [Fact]
    public void Results_say_when_their_load_is_a_pressure()
    {
        var ring = Part.Of(Outline.Circle((0, 0), 20), Plates.Metal, 5).WithHole((0, 0), 10).WithPressure((0, 0), pressure: 2);

        var setup = ring.WithCrack((10, 0), (12, 0)).ToSpecimen(tolerance: 0.05).ToSetup();

        Expect.Mentions($"{ring.SolveUncracked()}", "for each 2 MPa of pressure");
        Expect.Mentions($"{Strength.Of(setup, Samples.Flat(10, 5))}", "each N stands for 2 MPa");
    }

    [Fact]
    public void A_plate_collapses_across_its_ligament_at_the_rate_of_its_limit_load()
    {
        var resolution = new Resolution(new(order: 3, gaussPoints: 3), Grade: 0.8, Depth: 3e-2);
        Collapse At(double crack)
        {
            var model = Plates.Cracked(crack).Model;
            return Collapse.Of(new(PartProblem.Cracked(model, model.Crack, resolution)));
        }

        var (shorter, longer) = (At(40), At(50));

        Expect.Close(Math.Log(shorter.LimitLoad / longer.LimitLoad) / 10, (shorter.Sensitivity + longer.Sensitivity) / 2, 0.05);
        Assert.InRange(shorter.Place.X, 39, 100);
        Assert.InRange(shorter.Place.Y, -20, 20);
    }
}
