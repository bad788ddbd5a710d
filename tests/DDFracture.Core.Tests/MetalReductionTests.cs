namespace DDFracture.Core.Tests;

public class MetalReductionTests
{
    private const double TrueToughness = 41.4;

    private static readonly TensileData Alloy = TensileData.FromStrengths(282.4, 329.6, 69_000);
    private static readonly Specimen Compact = Specimen.CompactTension(69_000, 25, 50, planeStrainPoisson: 0.33);

    [Fact]
    public void A_test_that_finite_elements_simulated_gives_back_its_J_R_curve()
    {
        var test = Reduction.FromUnloadings(Samples.CompactTest().WithInitialCrack(26), Compact, Alloy);

        Expect.Close(TrueToughness, test.InitiationToughness, 0.04);
        Assert.All(test.Data.Where(point => point.Crack > 0.3), point =>
            Expect.Close(80 * Math.Sqrt(point.Crack), point.Resistance, 0.04)
        );
        Assert.Equal((CrackKind.Physical, 25, 24), (test.Data.CrackKind, test.Data.Thickness, Math.Round(test.Data.Ligament, 3)));
        Assert.True(test.IsValid);
        Assert.Empty(test.Doubts);
    }

    [Fact]
    public void Side_grooves_a_toe_and_a_front_face_gauge_are_allowed_for()
    {
        var plain = Reduction.FromUnloadings(Samples.CompactTest().WithInitialCrack(26), Compact, Alloy);
        var thinner = Samples.CompactTest((_, opening, load) => (opening + 0.1, 0.8 * load)).WithInitialCrack(26);
        var face = Compact.GaugeCompliance(26) / Compact.Compliance(26);

        var grooved = Reduction.FromUnloadings(thinner, Compact, Alloy, netThickness: 20);
        var gauged = Reduction.FromUnloadings(
            Samples.CompactTest((_, opening, load) => (face * opening, load)).WithInitialCrack(26).AsGauge(),
            Compact,
            Alloy
        );

        // The elastic part of J goes as P² / B_N, and the plastic part as P / B_N.
        Expect.Close(0.8 * plain.Points[0].J, grooved.Points[0].J, 0.02);
        Assert.InRange(grooved.Points[^1].J / plain.Points[^1].J, 0.85, 0.95);
        Expect.Close(0.8 / 0.96 * plain.Modulus, grooved.Modulus, 0.002);
        Expect.Close(plain.Points[5].J, gauged.Points[5].J, 0.01);
        Expect.Close(plain.Modulus, gauged.Modulus, 0.002);
    }

    [Fact]
    public void A_bend_bar_that_stays_elastic_has_the_G_of_its_load()
    {
        var bar = Specimen.ThreePointBend(69_000, 25, 50, planeStrainPoisson: 0.33);
        var cracks = Enumerable.Range(0, 12).Select(i => 26 + 0.2 * i).ToList();
        var rows = cracks
            .SelectMany(
                crack => new[] { 1, 0.9, 0.8, 0.7, 0.8, 0.9 },
                (crack, share) => (Crack: crack, Load: share * bar.CriticalLoad(crack, 10))
            )
            .ToList();
        var record = TestRecord.From(
            "bar",
            [0, .. rows.Select(row => row.Load * bar.GaugeCompliance(row.Crack))],
            [0, .. rows.Select(row => row.Load)]
        );

        var test = Reduction.FromUnloadings(record.AsGauge(), bar, Alloy);

        Assert.All(test.Points.Zip(cracks), each => Expect.Close(each.Second, each.First.Crack, 1e-6));
        Assert.All(test.Points, point => Expect.Close(10, point.J, 0.01));
        Expect.Doubted(test.Data, "crack-from-modulus");
    }

    [Fact]
    public void The_construction_and_the_turning_have_their_check_values()
    {
        var points = Enumerable.Range(1, 20).Select(i => (0.1 * i, 300 * Math.Sqrt(0.1 * i)));

        Expect.Close(186.5, new JConstruction(points, flow: 500, ligament: 25).Toughness, 5e-4);
        Expect.Close(1.01533, UnloadingCompliance.Turning(new(17.75, 2.5), opening: 2, radius: 37.5), 1e-5);
    }

    [Fact]
    public void Turning_lengthens_the_late_cracks()
    {
        var record = Samples.CompactTest().WithInitialCrack(26);

        var gain =
            Reduction.FromUnloadings(record, Compact, Alloy, fixture: new(17.75, 2.5)).Points[^1].Crack
            - Reduction.FromUnloadings(record, Compact, Alloy).Points[^1].Crack;

        Assert.InRange(gain, 0.08, 0.16);
    }

    [Fact]
    public void K_Q_of_the_wrong_thickness_is_doubted_and_a_record_that_just_stops_gives_no_K_Ic()
    {
        var straight = Samples.CompactTest((row, opening, load) => row < 12 ? (opening, load) : null).WithInitialCrack(26);

        Expect.Doubted(
            Reduction.FromSecant(straight, Specimen.CompactTension(69_000, 12.5, 50), Alloy),
            "compliance-off-modulus"
        );
        Expect.Mentions(Assert.Single(Reduction.FromSecant(straight, Compact, Alloy).Warnings), "crossings of the secant");
    }

    [Fact]
    public void Bad_records_get_their_cause()
    {
        var furthest = -1.0;
        var envelope = Samples.CompactTest((_, opening, load) => opening > furthest ? (furthest = opening, load) : null);
        var stiffening = Samples.CompactTest((row, opening, load) => (opening, load * (1 + row / 300.0)));

        Expect.Refusal<ArgumentException>(() => Reduction.FromUnloadings(envelope, Compact, Alloy), "no unloadings");
        Expect.Refusal<ArgumentException>(
            () =>
                Reduction.FromUnloadings(
                    Samples.CompactTest((row, opening, load) => row < 46 ? (opening, load) : null),
                    Compact,
                    Alloy
                ),
            "only 3"
        );
        Expect.Refusal<ArgumentException>(() => Reduction.FromUnloadings(stiffening, Compact, Alloy), "shrinks");
        Expect.Refusal<ArgumentException>(() => Reduction.FromUnloadings(envelope, Samples.Dcb, Alloy), "CompactTension");
    }

    [Theory]
    [InlineData(10_500, 400, true)]
    [InlineData(11_500, 400, false)]
    [InlineData(10_500, 150, false)]
    public void K_Q_is_that_of_a_pop_in_and_counts_only_if_each_check_is_met(double peak, double proof, bool isValid)
    {
        double[] loads = [.. Enumerable.Range(0, 101).Select(i => 100.0 * i), 9000, 9500, 10_000, peak];
        var openings = loads.Select((load, row) => 0.01 + load * (row <= 100 ? 2e-5 : 2.3e-5));
        var record = TestRecord.From("pop", openings, loads).WithInitialCrack(25);

        var test = Reduction.FromSecant(record, Compact, TensileData.FromStrengths(proof, 500, 69_000));

        Expect.Close(546.4, test.Toughness, 2e-4);
        Assert.Equal((isValid, isValid), (test.IsValid, test.Doubts.All(doubt => doubt.Code != "not-valid")));
        Expect.Close(546.4 / Math.Sqrt(0.8), Reduction.FromSecant(record, Compact, Alloy, netThickness: 20).Toughness, 2e-4);
    }

    [Fact]
    public void P_Q_of_a_smooth_record_is_where_the_secant_crosses_it()
    {
        double[] loads = [.. Enumerable.Range(0, 101).Select(i => 100.0 * i)];
        var record = TestRecord
            .From("smooth", loads.Select(load => 2e-5 * (load + Math.Max(0, load - 8000))), loads)
            .WithInitialCrack(25);

        Expect.Close(8000 / (2 - 1 / 0.95), Reduction.FromSecant(record, Compact, Alloy).Load, 1e-9);
    }
}
