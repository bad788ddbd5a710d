namespace DDFracture.Parts.Tests;

/// <summary>The pieces of the plastic solution, each against what defines it.</summary>
public class PlasticRuleTests
{
    private static readonly TensileData Alloy = Samples.Tensile(70_000, proof: 300, ultimate: 400);
    private static readonly Resolution Coarse = new(new(order: 3, gaussPoints: 3), Grade: 0.8, Depth: 3e-2);

    [Theory]
    [InlineData(1e-3)]
    [InlineData(0.02)]
    [InlineData(0.5)]
    public void The_tangent_is_the_slope_of_the_stress_in_shear_too(double size)
    {
        const double Nudge = 1e-8;
        var law = new MisesLaw(Plates.Metal, Alloy.Hardening);
        Response At(double shear) => law.At(new((size, shear), (0, 0.7 * size)));

        Expect.Close((At(size + Nudge).Stress.Xy - At(size).Stress.Xy) / Nudge, At(size).Tangent.D66, 1e-4);
    }

    [Fact]
    public void Pure_shear_follows_the_tensile_curve_and_its_last_slope()
    {
        var law = new MisesLaw(Plates.Metal, new Hardening([0, 0.01], [300, 400]) with { LastSlope = 2000 });

        // At an equivalent stress of 500 MPa the plastic strain is 0.06.
        var response = law.At(new((0, Math.Sqrt(3) * (0.06 + 500 / (3 * Plates.Metal.ShearModulus))), (0, 0)));

        Expect.Close(500 / Math.Sqrt(3), response.Stress.Xy, 1e-9);
        Expect.Close(0.06, response.PlasticStrain, 1e-9);
    }

    [Fact]
    public void The_elastic_state_has_the_G_of_a_slanted_crack_and_its_plastic_zone()
    {
        var model = Plates.Pulled().WithCrack((0, 0), (16, 12)).Model;
        var tip = new CrackSolution(model, model.Crack, Resolution.Ladder[0]).Tip;

        var problem = new PlasticProblem(PartProblem.Cracked(model, model.Crack, Coarse));
        var intensity = problem.LoadForZone(share: 0.1, yieldStress: 300) * Math.Sqrt(70_000 * problem.UnitJ);

        Expect.Close(tip.ReleaseRate, problem.UnitJ, 0.01);
        Expect.Close(1, problem.Unit.Hardness, 1e-12);
        Expect.Close(0.1 * problem.Part.Clearance, Math.Pow(intensity / 300, 2) / (2 * Math.PI), 1e-12);
    }

    [Fact]
    public void A_curve_between_its_steps_is_the_solution_under_that_load()
    {
        var model = Plates.Cracked(40).Model;
        var problem = new PlasticProblem(PartProblem.Cracked(model, model.Crack, Coarse));
        var curve = new PlasticCurve(problem, Alloy, limitLoad: 100);
        double GaugeShare(PlasticState state) => problem.Part.GaugeOpening(state.Displacements) / state.Opening;

        foreach (var load in new[] { 500.0, 20_000, 32_000 })
        {
            var state = curve.Under(load);
            var j = problem.J(curve.Law, state.Displacements, state.Load);
            var (departure, linear) = (curve.At(j), Math.Sqrt(j / problem.UnitJ));

            Expect.Close(load, state.Load, 1e-4);
            Expect.Close(load, linear * Math.Exp(departure.Load), 0.003);
            Expect.Close(state.Opening, linear * problem.Unit.Opening * Math.Exp(departure.Opening), 0.005);
            Expect.Close(GaugeShare(state), GaugeShare(problem.Unit) + departure.Gauge, 0.01);
        }
    }

    [Fact]
    public void Between_its_knots_a_part_has_the_solution_of_that_very_crack()
    {
        const double Crack = 43;
        const double Load = 27_000;
        var specimen = Plates.Cracked(40).ToSpecimen(tolerance: 0.05);
        var body = new YieldingPart(specimen, specimen.Part.Model, specimen.Line, [38, 49], Alloy, progress: null);

        var (problem, law, state) = body.SolveAt(Crack, Load);
        var j = problem.J(law, state.Displacements, state.Load);

        Expect.Close(Load, body.Load(Crack, j), 0.01);
        Expect.Close(state.Opening, body.Openings(Crack, j).LoadLine, 0.01);
        Expect.Close(problem.Part.GaugeOpening(state.Displacements), body.Openings(Crack, j).Gauge, 0.015);
        Assert.Equal("across the ligament", body.PlaceOfCollapse(Crack));
        Assert.Null(body.DoubtAbout(Crack, yieldRatio: 1.1, collapses: true));
    }

    [Fact]
    public void Preparing_solves_just_the_knots_around_a_range_of_cracks()
    {
        // From 40 to 60 mm there are five knots, about 5 mm apart.
        var shares = new Shares();
        var specimen = Plates.Cracked(40).ToSpecimen(tolerance: 0.05);
        var body = new YieldingPart(specimen, specimen.Part.Model, specimen.Line, [40, 60], Alloy, shares);

        body.Prepare(new(46, 48), j: 1);

        Assert.Equal([0.25, 0.5, 0.75, 1], shares.Order());
    }
}
