namespace DDFracture.IO.Tests;

/// <summary>K-R curves of one aluminium sheet in three widths; docs/validation.md names the source.</summary>
public class MeasuredPanelTests
{
    private const double Modulus = 72_000;

    [MeasuredTheory]
    [InlineData(60, 16, 43, 0.015)]
    [InlineData(60, 6.3, 20, 0.069)]
    [InlineData(16, 6.3, 20, -0.038)]
    public void A_wider_panel_predicts_a_narrower_one(double fromInches, double toInches, double heightInches, double error)
    {
        var (width, thickness) = (toInches * Units.Inch, 0.063 * Units.Inch);
        var panel = Specimen.MiddleTension(Modulus, thickness, width, heightInches * Units.Inch);

        // No loads were published. By the secant formula, each of the panel's own points tells the stress that it carried.
        var measured = Points(toInches).Max(point =>
        {
            var crack = width / 8 + point.Growth;
            return point.Intensity / Math.Sqrt(Math.PI * crack / double.CosPi(crack / width));
        });
        var source = Points(fromInches);
        var data = ResistanceData
            .FromExtension(source.Select(point => point.Growth), source.Select(point => Math.Pow(point.Intensity, 2) / Modulus))
            .WithCrackKind(CrackKind.Equivalent);

        var strength = Strength.Of(new Setup(panel, width / 8).AsElastic(), data);

        Assert.Equal(error, strength.Load / (width * thickness) / measured - 1, 0.005);
    }

    private static List<(double Growth, double Intensity)> Points(double widthInches)
    {
        var table = Table.Read(Repository.Measured("c188-panels/kr.csv"));
        return
        [
            .. table
                .Numbers("panel_width_in")
                .Zip(table.Numbers("effective_half_extension_in"), table.Numbers("K_R_ksi_sqrt_in"))
                .Where(row => row.First == widthInches)
                .Select(row => (row.Second * Units.Inch, row.Third * Units.KsiSqrtIn)),
        ];
    }
}
