namespace DDFracture.Core.Tests;

public class TensileDataTests
{
    private const double Modulus = 200_000;

    private static readonly (double Strain, double Stress)[] Curve =
    [
        .. Samples.TensileCurve(Modulus, proof: 400, ultimate: 600),
    ];

    [Theory]
    [InlineData(45, 900, 30, 1)]
    [InlineData(500, 900, 300, 2)]
    [InlineData(45, 250, 25, 1)]
    public void Stray_rows_change_neither_strength(int rows, double stray, int first, int count)
    {
        var strains = Enumerable.Range(0, rows).Select(i => 0.12 * Math.Pow((double)i / rows, 2.5)).ToList();
        var stresses = strains.ConvertAll(strain => Math.Min(69_000 * strain, 280 + 50 * Math.Sin(strain / 0.09 * Math.PI / 2)));
        var withStrays = stresses.Select((own, i) => i >= first && i < first + count ? stray : own);
        var clean = TensileData.FromPoints(strains, stresses, 69_000);

        var read = TensileData.FromPoints(strains, withStrays, 69_000);

        Expect.Close(clean.Proof, read.Proof, 1e-9);
        Expect.Close(clean.Ultimate, read.Ultimate, 1e-9);
    }

    [Fact]
    public void An_unloading_at_the_end_is_no_necking()
    {
        List<(double Strain, double Stress)> rising =
        [
            .. Enumerable.Range(0, 40).Select(i => (i * 5e-5, i * 10.0)),
            .. Enumerable.Range(0, 100).Select(i => (0.002 + i * 1.82e-4, 400 + i * 0.24)),
        ];
        var unloading = Enumerable.Range(1, 20).Select(i => (rising[^1].Strain - i * 1e-4, rising[^1].Stress - i * 20));
        static TensileData Of(List<(double Strain, double Stress)> rows) =>
            TensileData.FromPoints(rows.Select(row => row.Strain), rows.Select(row => row.Stress), 200_000);

        Expect.Close(Of(rising).Ultimate, Of([.. rising, .. unloading]).Ultimate, 1e-3);
        Expect.Doubted(Of([.. rising, .. unloading]), "lower-bound");
    }

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    public void A_rounded_curve_keeps_its_proof_stress(double exponent)
    {
        // Ramberg and Osgood's curve of an annealed stainless steel.
        var stresses = Enumerable.Range(0, 201).Select(i => 2.0 * i).ToList();
        var strains = stresses.Select(stress => stress / 200_000 + 0.002 * Math.Pow(stress / 170, exponent));

        Expect.Close(170, TensileData.FromPoints(strains, stresses, 200_000).AsEngineering().Proof, 2e-3);
    }

    [Fact]
    public void Slack_noise_a_spike_an_unloading_and_necking_leave_the_strengths()
    {
        var random = new Random(4);
        var rows = Curve
            .Select(row =>
                (Strain: row.Strain + 0.003 + 1e-5 * random.NextDouble(), Stress: row.Stress + random.NextDouble() - 0.5)
            )
            .ToList();
        rows[250] = (rows[250].Strain, 900);
        rows.InsertRange(
            200,
            Enumerable.Range(1, 20).Select(i => (rows[199].Strain - 15 * i / Modulus, rows[199].Stress - 15 * i)).ToList()
        );
        rows.AddRange([(0.2, 550), (0.25, 400), (0.25, 0)]);

        var data = Of(rows);

        Expect.Close(400, data.Proof, 0.005);
        Expect.Close(600, data.Ultimate, 0.002);
        Assert.Empty(data.Doubts);
    }

    [Fact]
    public void The_curve_that_is_used_is_the_true_one()
    {
        var (strain, stress) = Curve[^20];

        Expect.Close(
            Math.Log(1 + strain) - stress * (1 + strain) / Modulus,
            Of(Curve).Hardening.PlasticStrain(stress * (1 + strain)),
            0.01
        );
    }

    [Fact]
    public void Crosshead_travel_is_taken_out_and_noted()
    {
        var data = Of([.. Curve.Select(row => (row.Strain + 3 * row.Stress / Modulus, row.Stress))]);

        Expect.Close(400, data.Proof, 0.005);
        Assert.Empty(data.Doubts);
        Expect.Mentions(Assert.Single(data.Doubts.Notes()), "5E+04");
    }

    [Fact]
    public void A_few_points_of_a_data_sheet_will_do()
    {
        var data = Of([(0, 0), (0.004, 400), (0.05, 560), (0.12, 600)]).AsEngineering();

        Assert.Equal((400, 600, 500), (Math.Round(data.Proof, 6), data.Ultimate, Math.Round(data.Flow, 6)));
        Assert.InRange(data.Hardening.PlasticStrain(320), 1e-4, 1e-3);
    }

    [Fact]
    public void What_is_no_tensile_curve_is_refused()
    {
        Expect.Refusal<ArgumentException>(() => Of(Curve.Select(row => (100 * row.Strain, row.Stress))), "percent");
        Expect.Refusal<ArgumentException>(() => Of(Curve.Where(row => row.Stress < 330)), "no 0.2 % proof");
        Expect.Refusal<ArgumentException>(() => Of([(0, 0), (0.02, 450), (0.1, 600)]), "already past");
        Expect.Refusal<ArgumentException>(() => Of(Curve.Select(row => (-row.Strain, -row.Stress))), "above zero");
        Expect.Refusal<ArgumentException>(
            () => Of(Curve.Select(row => (Math.Min(row.Strain, 0.02), row.Stress))),
            "extensometer"
        );
        Expect.Refusal<ArgumentException>(() => TensileData.FromStrengths(proof: 600, ultimate: 400, Modulus), "ultimate");
    }

    [Fact]
    public void An_upper_yield_point_counts_for_neither_strength()
    {
        var data = Of([(0, 0), (0.0021, 420), (0.003, 340), (0.02, 340), (0.1, 400), (0.2, 350)]);

        Assert.Equal((340, 400), (data.Proof, data.Ultimate));
    }

    [Fact]
    public void The_reference_stress_has_its_check_values()
    {
        var measured = TensileData.FromPoints([0, 238.6 / 69_000, 0.002 + 301.8 / 69_000, 0.07], [0, 238.6, 301.8, 324], 69_000);

        Expect.Close(2.0426, ReferenceStress.Factor(TensileData.FromStrengths(301.8, 324, 69_000), 301.8), 1e-4);

        // The check value takes the proof stress for a true one, which is 0.6 % higher.
        Expect.Close(1.8004, ReferenceStress.Factor(measured.AsEngineering(), 301.8 * 1.00637), 0.002);
    }

    private static TensileData Of(IEnumerable<(double Strain, double Stress)> rows) =>
        TensileData.FromPoints(rows.Select(row => row.Strain), rows.Select(row => row.Stress), Modulus);
}
