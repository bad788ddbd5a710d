namespace DDFracture.Parts.Tests;

/// <summary>Where along its line a crack is solved.</summary>
public class SweepPlaceTests
{
    private static readonly Contour Straight = Contour.Through([(0, 0), (100, 0)]);
    private static readonly Contour Kinked = Contour.Through([(0, 0), (40, 0), (100, 25)]);

    // A found path: the notch, and then steps of 4 mm.
    private static readonly Contour Found = Contour.Through([
        (0, 0),
        .. Enumerable.Range(5, 21).Select(i => new PlanePoint(4 * i, 0)),
    ]);

    [Theory]
    [InlineData(20, 5)]
    [InlineData(2, 2)]
    public void A_straight_line_is_covered_from_a_twentieth_or_from_its_first_tip(double tip, double start) =>
        Assert.Equal([new(start, start, 96)], Places(Plates.Cracked(tip), Straight).Stretches());

    [Fact]
    public void The_curves_start_afresh_just_past_a_kink()
    {
        // The line is 105 mm long, so it is covered to 100.8 mm.
        var stretches = Places(Plates.Cracked(20), Kinked).Stretches();

        Assert.Equal([40, 100.8], stretches.Select(stretch => stretch.Last));
        Expect.Close(40 + 0.002 * 60.8, stretches[1].First, 1e-12);
        Assert.Equal([stretches[1]], Places(Plates.Cracked(40), Kinked).Stretches());
    }

    [Fact]
    public void A_found_path_starts_afresh_only_if_it_turns_at_its_first_tip()
    {
        var turning = Contour.Through([(0, 0), (20, 0), (50, 0.1), (100, 0.1)]);

        Assert.Equal(20, Assert.Single(Places(Plates.Cracked(20), turning, isFound: true).Stretches()).Start);
        Assert.Equal(5, Assert.Single(Places(Plates.Cracked(20), Found, isFound: true).Stretches()).Start);
    }

    [Theory]
    [InlineData(5, 96, 10)]
    [InlineData(40, 50, 4)]
    public void The_first_cracks_are_evenly_spaced_and_at_least_five(double first, double last, int steps)
    {
        var places = Places(Plates.Cracked(), Straight);

        var cracks = places.FirstCracks(new(first, first, last), solved: [1, 99]).Order().ToList();

        Assert.Equal(steps + 1, cracks.Count);
        Assert.All(cracks.Zip(cracks.Skip(1), places.Distance), step =>
            Expect.Close(places.Distance(first, last) / steps, step, 1e-9)
        );
        Assert.Contains(43, places.FirstCracks(new(first, first, last), solved: [43]));
    }

    [Fact]
    public void The_first_cracks_hold_the_notable_bends_of_a_residual_stress()
    {
        // The corner at 31 mm changes too little, and that at 50.5 mm is too near the one before.
        var part = Plates.Cracked().WithResidualStress([0, 31, 50, 50.5, 70, 100], [100, 97, 60, 20, -50, -50]);

        var cracks = Places(part, Straight).FirstCracks(new(5, 5, 96), solved: []).ToList();

        Assert.Equal([50, 70], cracks.Intersect([31, 50, 50.5, 70]).Order());
    }

    [Theory]
    [InlineData(56, 64, false)]
    [InlineData(54, 66, true)]
    [InlineData(24, 36, false)]
    public void A_step_may_miss_a_hole_that_is_nearer_than_half_of_it(double from, double to, bool may) =>
        Assert.Equal(may, Places(Plates.Cracked().WithHole((60, 7), radius: 2), Straight).MayMissHole(from, to));

    [Theory]
    [InlineData(31, 51, true)]
    [InlineData(35, 55, false)]
    [InlineData(40, 41, false)]
    [InlineData(39, 40, false)]
    public void A_crack_goes_to_a_corner_within_a_tenth_of_its_step(double from, double to, bool isAtCorner)
    {
        var middle = new CrackScale(Kinked.Length).Between(from, to, 0.5);

        Assert.Equal(isAtCorner ? 40 : middle, Places(Plates.Cracked(), Kinked).Between(from, to, share: 0.5));
    }

    [Fact]
    public void On_a_found_path_cracks_stand_only_at_its_points()
    {
        var places = Places(Plates.Cracked(), Found, isFound: true);

        Assert.Equal(48, places.Between(40, 57, share: 0.5));
        Assert.Equal(44, places.Between(40, 48, share: 0.05));
        Assert.Equal(44, places.Between(40, 48, share: 0.95));
        Assert.Null(places.Between(40, 44, share: 0.5));
        Assert.NotNull(places.Between(10, 14, share: 0.5));
    }

    [Fact]
    public void A_curve_through_exact_samples_gives_their_functions_between_them()
    {
        var curve = CurveThrough(Samples());

        Expect.Close(ComplianceAt(37), curve.Compliance(37), 1e-4);
        Expect.Close(ComplianceAt(9), curve.Compliance(9), 1e-4);
        Expect.Close(2 * Math.Sqrt(RateAt(37)), curve.Constant(37).Sliding, 1e-4);
        Assert.InRange(curve.Error(4), 0, 1e-4);
    }

    [Fact]
    public void The_error_of_a_curve_counts_a_compliance_that_its_G_does_not_explain()
    {
        var samples = Samples();
        samples[5] = samples[5] with { Compliance = 1.02 * samples[5].Compliance, Gauge = 1.02 * samples[5].Gauge };

        Expect.Close(0.02 / 1.02 / 2, CurveThrough(samples).Error(4), 0.01);
    }

    [Fact]
    public void The_error_of_a_curve_counts_a_rough_gauge_or_constant_K_by_its_share()
    {
        double Error(Func<CrackSample, CrackSample> change) =>
            CurveThrough([.. Samples().Select((sample, i) => i == 5 ? change(sample) : sample)]).Error(4);

        var ofGauge = Error(sample => sample with { Gauge = 1.05 * sample.Gauge });
        var ofConstant = Error(sample => sample with { Constant = new(1.05 * sample.Constant.Opening, 0) });

        Assert.InRange(ofGauge, 0.002, 0.02);
        Expect.Close(ofGauge, ofConstant, 1e-3);
    }

    [Fact]
    public void A_sweep_meets_its_tolerance_with_the_least_that_it_needs()
    {
        var shares = new Shares();
        SweptLine Swept(double tolerance, IProgress<double>? progress) =>
            new CrackSweep(
                Plates.Cracked().WithResidualStress([0, 30], [0, 0]).Model,
                Straight,
                false,
                tolerance,
                progress
            ).Run();

        var (rough, fine) = (Swept(0.02, shares), Swept(1e-4, progress: null));

        Assert.Equal(Resolution.Ladder[0], rough.Resolution);
        Assert.NotEqual(Resolution.Ladder[0], fine.Resolution);
        Assert.InRange(fine.Error, 1e-6, 1e-4);
        Assert.InRange(rough.Curves[0].Samples.Length, 5, 8);
        Assert.Equal(1 - Math.Exp(-1 / 20.0), shares.Min());
        Assert.Equal(1, shares.Max());
    }

    private static SweepPlaces Places(Part part, Contour line, bool isFound = false) => new(part.Model, line, isFound);

    private static double ComplianceAt(double crack) => 1e-5 * (1 + crack * crack / 400);

    private static double RateAt(double crack) => 1e-5 * crack / 200 / (2 * 4);

    private static CrackSample[] Samples() =>
        [
            .. Enumerable
                .Range(2, 10)
                .Select(i => 5.0 * i)
                .Select(crack => new CrackSample(
                    crack,
                    ComplianceAt(crack),
                    3 * ComplianceAt(crack),
                    new(RateAt(crack), 1, 0, 0)
                )
                {
                    Constant = new(40 * Math.Sqrt(RateAt(crack)), 2 * Math.Sqrt(RateAt(crack))),
                }),
        ];

    private static CrackCurve CurveThrough(CrackSample[] samples) => new(samples, start: 9, null, length: 100, width: 4);
}
