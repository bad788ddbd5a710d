namespace DDFracture.IO.Tests;

public class TensileFileTests : TableFixture
{
    private const double Modulus = 200_000;

    private static readonly (double Strain, double Stress)[] Curve =
    [
        .. Samples.TensileCurve(Modulus, proof: 400, ultimate: 600),
    ];

    [Theory]
    [InlineData("Strain (%),Stress (MPa)", 100, 1)]
    [InlineData("Dehnung [%],Spannung [N/mm²]", 100, 1)]
    [InlineData("Tensile strain (mm/mm),Tensile stress (ksi)", 1, 0.14503774)]
    [InlineData("strain (µm/m),stress (GPa)", 1e6, 0.001)]
    public void Stress_and_strain_are_read_in_their_units(string header, double perStrain, double perStress) =>
        AssertStrengths(Of(header, row => [perStrain * row.Strain, perStress * row.Stress]).ToTensileData(Modulus));

    [Fact]
    public void True_values_are_converted_and_give_way_to_engineering_ones()
    {
        AssertStrengths(
            Of("True strain,True stress (MPa)", row => [Math.Log(1 + row.Strain), row.Stress * (1 + row.Strain)])
                .ToTensileData(Modulus)
        );
        AssertStrengths(
            Of("True stress (MPa),Stress (MPa),Strain", row => [2 * row.Stress, row.Stress, row.Strain]).ToTensileData(Modulus)
        );
    }

    [Fact]
    public void Load_and_extension_need_their_sizes_and_an_area_has_to_fit_a_stress()
    {
        var machine = Of("Extension (mm),Load (kN)", row => [50 * row.Strain, 0.02 * row.Stress]);
        var both = Of("Strain,Load (kN),Stress (MPa)", row => [row.Strain, 0.02 * row.Stress, row.Stress]);

        AssertStrengths(machine.ToTensileData(Modulus, area: 20, gaugeLength: 50));
        Expect.Refusal<TableException>(() => machine.ToTensileData(Modulus, area: 20), "gauge length");
        Expect.Refusal<TableException>(() => machine.ToTensileData(Modulus, gaugeLength: 50), "area");
        Expect.Refusal<TableException>(() => both.ToTensileData(Modulus, area: 25), "Correct the area");
    }

    [Theory]
    [InlineData("Stress (MPa)", true)]
    [InlineData("Engineering stress (MPa)", false)]
    public void A_curve_that_still_rises_is_read_as_true_unless_its_column_says_otherwise(string name, bool isReadAsTrue)
    {
        var rows = Array.FindAll(Curve, row => row.Strain < 0.03);

        var data = Of($"Strain,{name}", row => [row.Strain, row.Stress], rows).ToTensileData(Modulus);

        Expect.Close(rows[^1].Stress / (isReadAsTrue ? Math.Exp(rows[^1].Strain) : 1), data.Ultimate, 1e-4);
        Expect.Doubted(data, "lower-bound");
    }

    [Fact]
    public void Two_specimens_in_one_file_are_refused() =>
        Expect.Refusal<TableException>(
            () => Of("Strain,Stress (MPa)", row => [row.Strain, row.Stress], [.. Curve, .. Curve]).ToTensileData(Modulus),
            "starts over"
        );

    [Fact]
    public void A_stress_profile_is_read_either_way_round_and_two_in_one_file_are_refused()
    {
        var profile = Read("Depth (in),Stress (ksi)\n0.2,-10\n0.1,0\n0,20\n").ToStressProfile();

        Expect.Close(10 * Units.Ksi, profile.At(1.27), 1e-12);
        Expect.Refusal<TableException>(() => Read("Depth (mm),Stress (MPa)\n0,9\n1,5\n0,8\n1,4\n").ToStressProfile(), "one way");
    }

    [Fact]
    public void A_compressive_stress_needs_its_sign()
    {
        var table = Read("Depth (mm),Compressive stress (Pa)\n0,1e8\n1,5e7\n");

        Expect.Refusal<TableException>(() => table.ToStressProfile(), "which sign is tension");
        Expect.Close(-100, table.WithUnit(Quantity.Stress, "-Pa").ToStressProfile().At(0), 1e-12);
    }

    [MeasuredTheory]
    [InlineData("6061-t6", 69_000, 0.33, 301.8, 324.0, 32.2)]
    [InlineData("304l", 195_000, 0.3, 217.7, 574.9, 227.2)]
    public void Measured_curves_give_their_strengths_and_simulated_tests_their_J_Q(
        string name,
        double modulus,
        double poisson,
        double proof,
        double ultimate,
        double toughness
    )
    {
        var tensile = InRun(() => Measured(name, modulus));
        var record = InRun(() => Table.Read(Repository.Measured($"j-r-simulated/compact-{name}.csv")).ToTestRecord(26));

        var test = Reduction.FromUnloadings(record, Specimen.CompactTension(modulus, 25, 50, poisson), tensile);

        Expect.Close(proof, tensile.Proof, 0.015);
        Expect.Close(ultimate, tensile.Ultimate, 0.015);
        Expect.Close(toughness, test.InitiationToughness, 0.12);
        Assert.Empty(test.Doubts);
    }

    [MeasuredFact]
    public void A_small_aluminium_panel_carries_half_its_linear_load()
    {
        var data = ResistanceData.FromExtension(
            [0.1, 0.25, 0.5, 1, 2, 3, 4, 5, 6],
            [21.3, 32.2, 43.9, 60.0, 82.0, 98.4, 112.0, 123.8, 134.4]
        );
        var panel = new Setup(Specimen.MiddleTension(69_000, 2, 50, 150), 5);

        Expect.Close(24_500, Strength.Of(panel.WithTensile(InRun(() => Measured("6061-t6", 69_000))), data).Load, 0.02);
    }

    private static TensileData Measured(string name, double modulus) =>
        Table.Read(Repository.Measured($"tensile/{name}.csv")).WithUnit(Quantity.Stress, "ksi").ToTensileData(modulus);

    private static void AssertStrengths(TensileData data)
    {
        Expect.Close(400, data.Proof, 0.003);
        Expect.Close(600, data.Ultimate, 1e-6);
        Assert.Empty(data.Doubts);
    }

    private Table Of(string header, Func<(double Strain, double Stress), double[]> cells, (double, double)[]? rows = null) =>
        Read(
            string.Join(
                '\n',
                (rows ?? Curve)
                    .Select(row => string.Join(',', cells(row).Select(cell => FormattableString.Invariant($"{cell}"))))
                    .Prepend(header)
            )
        );
}
