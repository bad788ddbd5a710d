namespace DDFracture.Core.Tests;

public class FlawTests
{
    // That of the thumbnail, by its formulas followed all the way.
    private const double LengthAtFarFace = 13.754;

    private static readonly Flaw Thumbnail = Flaw.Surface(depth: 1, halfLength: 2, thickness: 10, width: 100);
    private static readonly Cycling Pulsing = Cycling.Stress(100, 0);
    private static readonly RateData Cubic = Rates(1, ratio: 0);
    private static readonly ResistanceData Tough = Toughness(40);

    [Theory]
    [InlineData("surface", 2, 5, 2.46800, 1.85601, 1.73884, 1.60530)]
    [InlineData("surface", 6, 4, 2.28236, 0.17392, 3.30965, 2.54118)]
    [InlineData("embedded", 2, 5, 2.19624, 0, 1.38775, 0)]
    [InlineData("embedded", 6, 4, 2.26691, 0, 2.71557, 0)]
    [InlineData("corner", 2, 5, 2.64965, 2.00216, 1.69121, 1.56133)]
    [InlineData("corner", 6, 4, 2.74796, 0.29843, 3.48749, 2.67773)]
    [InlineData("one", 2, 5, 5.08061, 2.89841, 2.17408, 1.90864)]
    [InlineData("two", 6, 4, 6.02732, 0.49516, 5.34538, 3.79693)]
    [InlineData("pipe", 2, 5, 27.01882, 0, 19.03625, 0)]
    public void K_has_its_check_values(
        string kind,
        double a,
        double c,
        double deep,
        double deepBent,
        double surface,
        double surfaceBent
    )
    {
        var flaw = kind switch
        {
            "surface" => Flaw.Surface(a, c, 10, 100),
            "embedded" => Flaw.Embedded(a, c, 20, 100),
            "corner" => Flaw.Corner(a, c, 10, 50),
            "pipe" => Flaw.InPipe(a, c, 10, 100),
            _ => Flaw.AtHole(a, c, 10, 100, 5, cracks: kind == "one" ? 1 : 2),
        };

        Expect.Close(deep, flaw.StressIntensity(1), 1e-4);
        Expect.Close(surface, flaw.StressIntensity(1, angle: 180), 1e-4);
        Assert.Empty(flaw.Doubts);
        if (deepBent == 0)
        {
            Expect.Refusal<ArgumentException>(() => flaw.WithStresses(0, 1), "no formula for bending");
            return;
        }

        Expect.Close(deepBent, flaw.WithStresses(0, 1).StressIntensity(1), 1e-4);
        Expect.Close(surfaceBent, flaw.WithStresses(0, 1).StressIntensity(1, angle: 0), 1e-4);
    }

    [Fact]
    public void So_have_a_cosine_of_residual_stress_and_a_life()
    {
        double[] depths = [.. Enumerable.Range(0, 1001).Select(i => i / 100.0)];
        var welded = Flaw.Surface(2, 5, 10, 100).WithResidualStress(depths, depths.Select(x => double.CosPi(x / 5)));

        var life = FlawLife.Of(Thumbnail, Cubic, Pulsing, finalDepth: 8);

        Expect.Close(1.62084, welded.StressIntensity(0), 1e-4);
        Expect.Close(1.62991, welded.StressIntensity(0, angle: 0), 1e-4);
        Expect.Close(2_224_022, life.Cycles, 1e-4);
        Expect.Close(10.284, life.SurfaceLength, 1e-4);
        Assert.Equal(
            (8, LifeEnd.FinalCrack, LeakBeforeBreak.NotReached, 0),
            (life.Depth, life.End, life.LeakBeforeBreak, life.Doubts.Count)
        );
    }

    [Fact]
    public void The_margin_of_a_through_crack_is_over_the_greatest_load_of_a_spectrum()
    {
        var cycling = Cycling.Levels([new(Max: 50, Min: 0, Count: 1), new(Max: 100, Min: 0, Count: 1)]);
        var life = FlawLife.Of(Thumbnail.AsElastic(), Cubic, cycling, resistance: Tough);
        var strength = Strength.Of(new Setup(Specimen.MiddleTension(200_000, 10, 100, 400), LengthAtFarFace).AsElastic(), Tough);

        var margin = life.Summary.Facts.Single(fact => fact.Key == "through_crack_margin");

        Expect.Close(strength.Load / (10 * 100) / 100, (double)margin.Value, 0.01);
    }

    [Fact]
    public void After_break_through_it_is_the_through_crack_of_its_length()
    {
        var life = FlawLife.Of(Thumbnail.WithStresses(0.5), Cubic, Cycling.Stress(200, 0), resistance: Tough);
        var atWall = FlawLife.Of(Thumbnail, Cubic, Pulsing, finalDepth: 10);
        var through = Life.Of(
            new(Specimen.MiddleTension(200_000, 10, 100, 400), atWall.SurfaceLength),
            Cubic,
            Pulsing,
            resistance: Tough
        );

        Expect.Close(atWall.Cycles, life.ElapsedAtBreakThrough, 1e-9);
        Expect.Close(atWall.Cycles + through.Cycles, life.Cycles, 1e-9);
        Expect.Close(through.Crack, life.SurfaceLength, 1e-9);
        Expect.Close(2_224_022, atWall.Cycles, 1e-4);
        Assert.Equal((LifeEnd.Fracture, LeakBeforeBreak.Leaks), (life.End, life.LeakBeforeBreak));
        Assert.True(life.IsLowerBound);
    }

    [Fact]
    public void The_far_face_as_the_final_depth_is_a_break_through()
    {
        var atWall = FlawLife.Of(Thumbnail, Cubic, Pulsing, finalDepth: 10);

        Assert.Equal((atWall.Cycles, LeakBeforeBreak.Unknown), (atWall.ElapsedAtBreakThrough, atWall.LeakBeforeBreak));
    }

    [Fact]
    public void A_residual_tension_counts_towards_yield()
    {
        var plain = FlawStrength.Of(Thumbnail.AsElastic(), Tough);

        Expect.Close(
            plain.LeastProofStress,
            FlawStrength.Of(Thumbnail.WithResidualStress([0, 10], [600, 600]).AsElastic(), Tough).LeastProofStress,
            1e-3
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Every_flaw_under_the_largest_that_survives_does_so_too(double depth)
    {
        FlawLife From(double a) =>
            FlawLife.Of(
                Flaw.Surface(a, 5 * a, 10, 400).WithResidualStress([0, 10], [100, -900]),
                Cubic,
                Pulsing,
                7.9,
                Toughness(10.5)
            );
        var wanted = 1.1 * From(1).Cycles;

        Assert.True(From(3).Cycles > wanted);
        Assert.InRange(From(depth).LargestFlawSurviving(wanted).Flaw.Depth, 0.5, 1);
    }

    [Fact]
    public void Without_a_formula_for_the_through_crack_it_ends_and_says_so()
    {
        Flaw[] flaws =
        [
            Flaw.AtHole(1, 1, 10, 100, 5),
            Flaw.InPipe(1, 2, 10, 50),
            Thumbnail.WithStresses(0.9, 0.1),
        ];

        Assert.All(flaws.Select(flaw => FlawLife.Of(flaw, Cubic, Cycling.Stress(20, 0), resistance: Tough)), life =>
        {
            Assert.Equal((LifeEnd.BreakThrough, LeakBeforeBreak.Unknown, 10), (life.End, life.LeakBeforeBreak, life.Depth));
            Expect.Mentions(life.ToString(), "no formula for the through crack");
        });
    }

    [Fact]
    public void Fracture_comes_where_K_reaches_the_toughness_anywhere_on_the_front()
    {
        var bent = Thumbnail.WithStresses(0.5, 0.5);
        var life = FlawLife.Of(bent, Cubic, Pulsing, resistance: Toughness(10));
        var last = bent.WithSize(life.Depth, life.SurfaceLength);

        var strength = FlawStrength.Of(last, Toughness(10));

        Expect.Close(10 * Units.MPaSqrtM, Enumerable.Range(0, 181).Max(angle => last.StressIntensity(100, angle / 2.0)), 1e-5);
        Expect.Close(100, strength.Stress, 1e-6);
        Expect.Close(strength.LeastProofStress, life.LeastProofStress, 1e-6);
        Assert.Equal((LeakBeforeBreak.Breaks, 0), (life.LeakBeforeBreak, Math.Round(strength.Angle)));
        Expect.Refusal<ArgumentException>(() => FlawStrength.Of(bent, Samples.Flat(5, 2)), "WithModulus");
        Expect.Close(
            FlawStrength.Of(bent, Toughness(10)).Stress,
            FlawStrength.Of(bent.WithModulus(200_000), Samples.Flat(0.5, 2)).Stress,
            1e-9
        );
    }

    [Fact]
    public void Replicates_give_the_interval_the_inspections_and_the_largest_flaw()
    {
        double[] paces = [0.8, 1, 1.25];
        var rates = RateData.Merge(paces.Select(pace => Rates(pace, 0).WithSource($"{pace}")));
        var life = FlawLife.Of(Thumbnail, rates, Pulsing, finalDepth: 8);
        var lower = 2_224_022 / Math.Exp(2.919986 * Math.Log(1.25) * Math.Sqrt(4 / 3.0));

        var largest = life.LargestFlawSurviving(5e5, confidence: 0.9);

        Assert.All(life.TestLives.Zip(paces), each => Expect.Close(2_224_022 / each.Second, each.First, 1e-4));
        Expect.Close(lower, life.Interval().Lower, 1e-4);
        Expect.Close(
            lower / 4,
            life.InspectionInterval(detectableDepth: 1, inspections: 4, surfaceLength: 2),
            1e-4
        );
        Expect.Close(5e5, largest.Interval().Lower, 1e-5);
        Expect.Close(2, largest.Flaw.SurfaceLength / largest.Flaw.Depth, 1e-12);
        Expect.Close(5e6, life.LargestFlawSurviving(5e6, confidence: null).Cycles, 1e-5);
        Expect.Refusal<InvalidOperationException>(
            () => FlawLife.Of(Thumbnail, Cubic, Pulsing, finalDepth: 8).InspectionInterval(2),
            "no scatter"
        );
    }

    [Fact]
    public void A_spectrum_and_a_held_stress_work_as_for_a_through_crack()
    {
        var spectrum = FlawLife.Of(Thumbnail, Cubic, Cycling.Spectrum([0, 100, 0, 50, 0, 50]), finalDepth: 8);
        var held = FlawLife.UnderLoad(Thumbnail, RateData.FromSpeeds([1, 1e4], [2e-13, 0.2]), 100, finalDepth: 8);

        Expect.Close(2_224_022 / 1.25, spectrum.Blocks, 1e-4);
        Expect.Close(2_224_022, held.Seconds, 1e-4);
        Expect.Refusal<ArgumentException>(() => FlawLife.Of(Thumbnail, Cubic, Cycling.Force(100, 0)), "Cycling.Stress");
    }

    [Fact]
    public void The_rates_end_a_life_and_a_residual_stress_can_hold_a_flaw_shut()
    {
        var cut = FlawLife.Of(Thumbnail, RateData.FromPoints([1, 300], [2e-13, 2e-13 * 27e6], 0), Pulsing, finalDepth: 8);
        var shut = FlawLife.Of(Thumbnail.WithResidualStress([0, 10], [-150, -150]), Cubic, Pulsing);

        Assert.Equal((LifeEnd.AboveRates, true), (cut.End, cut.IsLowerBound));
        Expect.Close(300, Thumbnail.WithSize(cut.Depth, cut.SurfaceLength).StressIntensity(100, angle: 0), 0.01);
        Assert.Equal((LifeEnd.HeldShut, double.PositiveInfinity), (shut.End, shut.Cycles));
        Expect.Doubted(shut, "held-shut");
    }

    [Fact]
    public void Steps_lead_along_the_life_and_on_through_the_wall()
    {
        var life = FlawLife.Of(Thumbnail, Cubic, Pulsing, resistance: Tough);

        var states = Enumerable
            .Range(0, 30)
            .Aggregate(new List<FlawState> { life.States[0] }, (done, _) => [.. done, life.Step(done[^1], 1e5)]);

        Expect.Close(1e6, life.ElapsedAt(states[10].Depth), 1e-3);
        Expect.Close(life.Cycles, states[^1].Elapsed, 1e-3);
        Expect.Close(life.SurfaceLength, states[^1].SurfaceLength, 1e-6);
    }

    [Fact]
    public void What_does_not_fit_is_refused()
    {
        Expect.Refusal<ArgumentException>(() => Flaw.Surface(10, 2, 10, 100), "does not fit");
        Expect.Refusal<ArgumentException>(() => Flaw.Embedded(6, 2, 10, 100), "under 5 mm");
        Expect.Refusal<ArgumentException>(
            () => Flaw.Corner(1, 1, 10, 100).WithResidualStress([0, 10], [1, 1]),
            "only a surface crack"
        );
        Expect.Refusal<ArgumentException>(() => FlawLife.Of(Thumbnail, Cubic, Pulsing, finalDepth: 11), "finalDepth");
    }

    private static RateData Rates(double pace, double ratio) => RateData.FromPoints([1, 1e4], [pace * 2e-13, pace * 0.2], ratio);

    private static ResistanceData Toughness(double rootMetres) =>
        ResistanceData.FromToughness(rootMetres * Units.MPaSqrtM, 200_000);
}
