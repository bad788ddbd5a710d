namespace DDFracture.Parts.Tests;

/// <summary>
/// Faces that touch under the load alone. The reference values are from half models on a grid of biquadratic rectangles, with
/// contact by non-negative least squares, and G from the difference of two compliances. They are good to about 0.5 % in K.
/// </summary>
public class ContactTests
{
    private const double Modulus = 200_000;

    private static readonly Elasticity Steel = Elasticity.Isotropic(Modulus, 0.3);

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    public void A_mouth_that_is_pinched_shut_props_the_tip_open(double size)
    {
        var specimen = Pinched(size).ToSpecimen();

        Expect.Close(2.559 / Math.Sqrt(size), specimen.OpeningIntensity(1, 40 * size), 0.003);
        Expect.Close(5.901e-4, specimen.Compliance(40 * size), 0.002);
        Assert.InRange(Math.Abs(specimen.GaugeCompliance(40 * size)), 0, 1e-3 * specimen.Compliance(40 * size));
        Assert.Empty(specimen.Doubts);
    }

    [Fact]
    public void A_deep_crack_opens_at_its_tip_under_a_moment_that_shuts_its_mouth()
    {
        var specimen = Bent(way: -1, crack: 28).ToSpecimen();

        Expect.Close(0.1270, specimen.OpeningIntensity(1, 28), 0.006);
        Expect.Close(0.2482, specimen.OpeningIntensity(1, 32), 0.006);
        Expect.Refusal<ArgumentException>(() => Bent(way: -1, crack: 15).ToSpecimen(), "closes");
    }

    [Fact]
    public void A_reversed_load_that_opens_the_tip_again_is_a_cycle_of_its_own()
    {
        var forward = Bent(way: 1, crack: 28).ToSpecimen().ToSetup();
        var backward = Bent(way: -1, crack: 28).ToSpecimen().ToSetup();
        double Cycles(Setup setup, Cycling cycling) =>
            Life.Of(setup.AsElastic(), RatesByMaximum(), cycling, finalCrack: 28.2).Cycles;

        var paces = 1 / Cycles(forward, Cycling.Force(50, 0)) + 1 / Cycles(backward, Cycling.Force(1000, 0));

        Expect.Close(1 / paces, Cycles(forward, Cycling.Force(50, ratio: -20)), 0.01);
    }

    [Fact]
    public void So_it_is_under_a_displacement_which_then_meets_a_stiffer_part()
    {
        var forward = Bent(way: 1, crack: 28).ToSpecimen().ToSetup();
        var backward = Bent(way: -1, crack: 28).ToSpecimen().ToSetup();
        double Cycles(Setup setup, Cycling cycling) =>
            Life.Of(setup.AsElastic(), RatesByMaximum(), cycling, finalCrack: 28.2).Cycles;

        var paces = 1 / Cycles(forward, Cycling.Displacement(0.03, 0)) + 1 / Cycles(backward, Cycling.Displacement(0.15, 0));

        Expect.Close(1 / paces, Cycles(forward, Cycling.Displacement(0.03, ratio: -5)), 0.01);
    }

    [Fact]
    public void A_reversed_load_that_only_shuts_the_crack_keeps_its_ratio()
    {
        var specimen = Bent(way: 1, crack: 8).ToSpecimen();

        var tip = Cycling.Force(100, ratio: -1).On(specimen.ToSetup(), isIntensity: true).Tip(10);

        Assert.Null(tip.Touching);
    }

    [Fact]
    public void An_end_notched_beam_passes_its_load_through_the_faces_and_slides()
    {
        var specimen = Part.Polygon([(-5, -2), (105, -2), (105, 2), (-5, 2)], Steel, 1)
            .WithEdgeLoad((49, 2), (51, 2), (0, -1))
            .WithHinge((-1, -2), (1, -2))
            .WithRoller((99, -2), (101, -2))
            .WithCrack((-5, 0), (25, 0))
            .ToSpecimenAlong([(26, 0)]);

        // Beam theory, with the 0.208·h of Andrews and Massabò (2007) for the turn of the root.
        Expect.Close(9 * Math.Pow(25 + 0.208 * 2, 2) / (16 * Modulus * 8), specimen.EnergyReleaseRate(1, 30), 0.005);
        Assert.InRange(specimen.ModeMix(30), 0.999, 1);
        Assert.True(specimen.MaxCrack > 80);
    }

    [Fact]
    public void With_plasticity_the_faces_still_touch_and_J_is_the_derivative_of_the_work()
    {
        var model = Bent(way: -1, crack: 32).Model;
        var law = new MisesLaw(model.Material, Samples.Tensile(Modulus, 300, 600).Hardening);
        var line = model.ToBoundary(model.Crack).Line;
        (double Work, double J, double Linear) Solved(double crack)
        {
            var problem = new PlasticProblem(PartProblem.Cracked(model, line.UpTo(crack), new(new(3), 0.6, 1e-2)));
            var state = Enumerable.Range(1, 4).Aggregate(problem.Unit, (from, step) => problem.Solve(law, from, 0.1 * step));
            var form = new TangentForm(problem.Points, law);
            form.MoveTo(state.Displacements);
            var gaps = problem.Part.Faces.Gaps(state.Displacements);
            Assert.InRange(gaps.Min() / gaps.Max(), -1e-6, 1e-6);
            return (form.Energy, problem.J(law, state.Displacements, state.Load), problem.UnitJ * state.Load * state.Load);
        }

        var middle = Solved(32);

        Expect.Close(Solved(31.5).Work - Solved(32.5).Work, middle.J, 0.03);
        Assert.True(middle.J > 1.1 * middle.Linear);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    public void Forces_act_only_across_shut_gaps_and_leave_none_negative(int count)
    {
        double[] Row(int i) => [.. Enumerable.Range(0, count).Select(k => Math.Exp(-0.2 * Math.Abs(i - k)))];
        double[][] flexibility = [.. Enumerable.Range(0, count).Select(Row)];
        double[] free = [.. Enumerable.Range(0, count).Select(i => Math.Cos(1.7 * i) + 0.3)];

        var forces = new Complementarity(flexibility).Forces(free);

        Assert.Contains(forces, force => force > 0);
        Assert.All(Enumerable.Range(0, count), i =>
        {
            var gap = free[i] + Complementarity.Dot(flexibility[i], forces);
            Assert.Equal(0, Math.Min(gap, forces[i]), 1e-9);
        });
    }

    /// <summary>da/dN = 1.65e-8·Kmax³, in mm and MPa√m, at ratios from −3 to 0.</summary>
    internal static RateData RatesByMaximum() =>
        RateData.Merge(
            from quarters in Enumerable.Range(0, 13)
            let range = (1 + quarters / 4.0) * Units.MPaSqrtM
            select RateData.FromPoints([0.1 * range, 100 * range], [1.65e-11, 1.65e-2], ratio: -quarters / 4.0)
        );

    private static Part Pinched(double size)
    {
        PlanePoint At(double x, double y) => (size * x, size * y);

        return Part.Polygon([At(0, -5), At(60, -5), At(60, 5), At(0, 5)], Steel, thickness: 1)
            .WithEdgeLoad(At(0, 5), At(2, 5), (0, -0.35))
            .WithEdgeLoad(At(0, -5), At(2, -5), (0, 0.35))
            .WithEdgeLoad(At(24, 5), At(26, 5), (0, 1))
            .WithEdgeLoad(At(24, -5), At(26, -5), (0, -1))
            .WithCrack(At(0, 0), At(40, 0));
    }

    private static Part Bent(double way, double crack) =>
        Part.Polygon([(0, -80), (40, -80), (40, 80), (0, 80)], Steel, thickness: 1)
            .WithEdgeLoad((0, 80), (10, 80), (0, way))
            .WithEdgeLoad((0, -80), (10, -80), (0, -way))
            .WithEdgeLoad((30, 80), (40, 80), (0, -way))
            .WithEdgeLoad((30, -80), (40, -80), (0, way))
            .WithCrack((0, 0), (crack, 0));
}
