namespace DDFracture.Parts.Tests;

public class PlasticityTests
{
    private const double Coarse = 0.01;

    private static readonly ResistanceData Tearing = ResistanceData.FromExtension(
        [0, 0.1, 0.25, 0.5, 1, 2, 3, 4, 5, 6],
        [10, 21.3, 32.2, 43.9, 60.0, 82.0, 98.4, 112.0, 123.8, 134.4]
    );

    private static readonly PlasticReference Panel = PlasticReference.Of("curves")[1];

    private static readonly Lazy<Setup> DrawnPanel = new(() =>
        Panel.Drawn(25, 5).ToSpecimen(Coarse).ToSetup().WithTensile(Panel.Tensile)
    );

    [Fact]
    public void Drawn_parts_give_the_reference_loads_at_equal_J() => Assert.All(PlasticReference.Of("curves"), reference =>
        {
            var setup = reference.Drawn(50, reference["a"]).ToSpecimen(Coarse).ToSetup().WithTensile(reference.Tensile);
            Assert.All(reference.Column("J").Zip(reference.Column("load")), point =>
                Expect.Close(point.Second, setup.CriticalLoad(setup.InitialCrack, point.First), 0.02)
            );
        });

    [Fact]
    public void Handbook_specimens_give_the_reference_failure_loads() => Assert.All(PlasticReference.Of("tearing"), reference =>
        {
            var (setup, tensile) = (new Setup(reference.Handbook(reference["W"]), reference["a0"]), reference.Tensile);
            var data = ResistanceData.FromExtension(reference.Column("growth"), reference.Column("J_R"));
            var nominal = TensileData.FromStrengths(tensile.Proof, tensile.Ultimate, tensile.Modulus).WithoutPlateau();

            var load = Strength.Of(setup.WithTensile(tensile), data).Load;

            Assert.InRange(load / reference["fe_load_with_cutoff"], 0.84, 1.05);

            // The reference has the plain options, which are too high for a short crack.
            var least = reference["a0"] < 0.3 * reference["W"] ? 0.94 : 0.985;
            Assert.InRange(load / reference["option2"], least, 1.015);
            Assert.InRange(Strength.Of(setup.WithTensile(nominal), data).Load / reference["option1"], least, 1.015);
        });

    [Fact]
    public void Drawn_parts_give_them_too() =>
        Assert.All(PlasticReference.Of("tearing").Where((_, row) => row % 5 == 0), reference =>
        {
            var setup = reference
                .Drawn(reference["W"], reference["a0"])
                .ToSpecimen(Coarse)
                .ToSetup()
                .WithTensile(reference.Tensile);
            var data = ResistanceData.FromExtension(reference.Column("growth"), reference.Column("J_R"));
            Expect.Close(reference["fe_load_with_cutoff"], Strength.Of(setup, data).Load, 0.025);
        });

    [Fact]
    public void The_handbooks_limit_loads_are_the_references() => Assert.All(PlasticReference.Of("limits"), reference =>
        {
            var crack = 50 * reference["a_over_W"];
            var setup = new Setup(reference.Handbook(50), crack).WithTensile(TensileData.FromStrengths(90, 110, 69_000));
            Expect.Close(reference["formula"], setup.CollapseLoad(crack) / (100 * 50), 0.001);
        });

    [Fact]
    public void A_drawn_panel_collapses_at_its_net_section() =>
        Assert.InRange(DrawnPanel.Value.CollapseLoad(7) / (Panel.Tensile.Flow * 2 * (25 - 7)), 1 / 1.03, 1);

    [Fact]
    public void The_opening_is_the_references() => Assert.All(PlasticReference.Of("curves").Take(2), reference =>
        {
            var setup = reference.Drawn(50, 25).ToSpecimen(Coarse).ToSetup().WithTensile(reference.Tensile);
            Assert.All(reference.Column("J").Zip(reference.Column("conjugate_displacement")).Take(10), point =>
                Expect.Close(point.Second, setup.CriticalDisplacement(25, point.First), 0.03)
            );
        });

    [Fact]
    public void First_arrest_peaks_at_the_strength_and_refuses_to_unload_after_yield()
    {
        var setup = DrawnPanel.Value.WithMachineCompliance(1e-5);

        var run = Solver.FirstArrest(Tearing).Run(setup, Loading.Ramp(1.6, step: 0.02));

        Expect.Close(Strength.Of(setup, Tearing).Load, run.PeakLoad, 1e-4);
        Assert.InRange(run.Final.Crack, 5.1, 11);
        Assert.InRange(run.GaugeOpening(run.Final) / (run.Final.Load * setup.Specimen.GaugeCompliance(run.Final.Crack)), 1.5, 10);
        Expect.Close(run.Final.MachineDisplacement - 1e-5 * run.Final.Load, run.Final.Opening, 1e-12);
        Expect.Refusal<InvalidOperationException>(
            () =>
                Solver
                    .FirstArrest(Tearing)
                    .Run(setup, Loading.From([run.States.MaxBy(state => state.Load)!.MachineDisplacement, 0.5])),
            "yielded"
        );
        Assert.Equal(2, Solver.FirstArrest(Tearing).Run(setup, Loading.From([0.01, 0])).Final.Step);
    }

    [Fact]
    public void A_result_does_not_depend_on_what_was_asked_before()
    {
        var asked = DrawnPanel.Value;
        _ = asked.CriticalLoad(9, 900);

        Assert.Equal(
            Strength.Of(asked.Specimen is PartSpecimen part ? part.ToSetup().WithTensile(Panel.Tensile) : asked, Tearing).Load,
            Strength.Of(asked, Tearing).Load
        );
        Expect.Refusal<ArgumentException>(() => asked.CriticalLoad(5, 1e8), "3 times the collapse load");
    }

    [Fact]
    public void Progress_is_shown_up_to_the_end()
    {
        var shown = new Listener();

        _ = Strength.Of(((PartSpecimen)DrawnPanel.Value.Specimen).ToSetup().WithTensile(Panel.Tensile, shown), Tearing);

        Assert.True(shown.Shares.Count > 3);
        Assert.Equal(1, shown.Shares.Max());
    }

    [Fact]
    public void A_beam_that_collapses_under_its_narrow_load_says_where()
    {
        var beam = Part.Polygon([(-50, 0), (50, 0), (50, 40), (-50, 40)], Elasticity.Isotropic(69_000, 0.33), 1)
            .WithEdgeLoad((9.5, 40), (10.5, 40), (0, -1))
            .WithHinge((-45, 0), (-35, 0))
            .WithRoller((35, 0), (45, 0))
            .WithCrack((0, 0), (0, 5));

        var strength = Strength.Of(beam.ToSpecimen(Coarse).ToSetup().WithTensile(Panel.Tensile), Samples.Flat(100, growth: 1));

        Assert.True(strength.IsCollapse);
        Assert.InRange(strength.Load / Panel.Tensile.Flow, 1, 1.3);
        Assert.Matches(@"near \((9\.\d+|10(\.\d)?), (39\.\d|40)\)", Expect.Doubted(strength, "collapse-elsewhere").Message);
    }

    [Fact]
    public void A_found_path_from_a_slanted_crack_fails_as_a_straight_crack_of_its_depth_does()
    {
        var strip = Part.Polygon([(0, -80), (40, -80), (40, 80), (0, 80)], Elasticity.Isotropic(69_000, 0.33), 2)
            .WithEdgeLoad((0, 80), (40, 80), (0, 1))
            .WithEdgeLoad((0, -80), (40, -80), (0, -1));
        double Load(PartSpecimen specimen) => Strength.Of(specimen.ToSetup().WithTensile(Panel.Tensile), Tearing).Load;

        Expect.Close(
            Load(strip.WithCrack((0, 0), (12, 0)).ToSpecimen(Coarse)),
            Load(strip.WithCrack((0, 0), (12, 5)).FindPath().ToSpecimen(Coarse)),
            0.015
        );
    }

    [Fact]
    public void An_orthotropic_part_has_no_limit_load() =>
        Expect.Refusal<ArgumentException>(
            () => ReferenceParts.FromJson("ortho30", 8).ToSpecimen(0.05).ToSetup().WithTensile(Panel.Tensile),
            "no limit load"
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void J_is_the_derivative_of_the_work_with_the_crack(bool isPressed)
    {
        var plate = Part.Polygon([(-30, -25), (30, -25), (30, 25), (-30, 25)], Elasticity.PlaneStrain(69_000, 0.33), 3)
            .WithHole((0, 0), 8)
            .WithCrack((8, 0), (16, 1));
        var part = isPressed
            ? plate.WithPressure((0, 0))
            : plate.WithGrip((-30, 25), (30, 25), (0, 1)).WithClamp((-30, -25), (30, -25));
        var (model, law) = (part.Model, new MisesLaw(part.Model.Material, Panel.Tensile.Hardening));
        var line = model.ToBoundary(model.Crack).Line;
        PlasticProblem At(double crack) => new(PartProblem.Cracked(model, line.UpTo(crack), new(new(4), 0.6, 1e-2)));

        var middle = At(8);
        var opening = middle.LoadForZone(2, Panel.Tensile.Proof) * middle.Unit.Opening;
        PlasticState Solved(PlasticProblem problem) =>
            Enumerable.Range(1, 4).Aggregate(problem.Unit, (state, step) => problem.Solve(law, state, opening * step / 4));
        double Work(PlasticProblem problem)
        {
            var form = new TangentForm(problem.Points, law);
            form.MoveTo(Solved(problem).Displacements);
            return form.Energy;
        }

        var state = Solved(middle);

        Assert.True(state.Hardness < 0.7);
        Expect.Close(Work(At(7.5)) - Work(At(8.5)), middle.J(law, state.Displacements, state.Load), 0.02);
    }

    private sealed class Listener : IProgress<double>
    {
        public System.Collections.Concurrent.ConcurrentBag<double> Shares { get; } = [];

        public void Report(double value) => Shares.Add(value);
    }
}
