namespace DDFracture.Core.Tests;

/// <summary>A result is refused where it may rest on a metal that has not yielded, or on a slip of units.</summary>
public class ElasticLimitTests
{
    private const double Steel = 207_000;

    private static readonly TensileData Mild = TensileData.FromStrengths(235, 360, Steel);
    private static readonly Setup Strip = new(Specimen.MiddleTension(Steel, thickness: 10, panelWidth: 100, height: 300), 10);
    private static readonly Flaw Thumbnail = Flaw.Surface(depth: 4, halfLength: 10, thickness: 10, width: 100);

    [Theory]
    [InlineData(199, false)]
    [InlineData(201, true)]
    public void A_strength_needs_tensile_data_once_its_net_section_passes_200_MPa(double netStress, bool isRefused)
    {
        var toughness = Toughness(Strip.Specimen.StressIntensity(netStress * 800, 10));

        Assert.Equal(isRefused, Record.Exception(() => Strength.Of(Strip, toughness)) is ArgumentException);
        Expect.Close(netStress * 800, Strength.Of(Strip.AsElastic(), toughness).Load, 1e-6);
    }

    [Fact]
    public void Every_kind_of_strength_names_both_ways_out()
    {
        var tough = Toughness(4700);
        Func<object>[] asked =
        [
            () => Strength.Of(Strip, tough),
            () => Strength.Residual(Strip, tough, [5, 20]),
            () => Strength.AtLongestCrack(Strip, tough, 400_000),
            () => FlawStrength.Of(Thumbnail, tough),
        ];

        Assert.All(asked, each => Expect.Refusal<ArgumentException>(each, "WithTensile", "AsElastic"));
        Assert.InRange(Strength.Of(Strip.WithTensile(Mild), tough).Load, 235 * 800 * 0.9, 360 * 800);
        Assert.InRange(FlawStrength.Of(Thumbnail.WithTensile(Mild), tough).Stress, 200, 337);
    }

    [Fact]
    public void A_diagram_is_cut_off_where_its_short_cracks_yield_the_section()
    {
        var diagram = Strength.Residual(Strip, Toughness(1000), [1, 20]);

        Expect.Close(200 * 10 * 98, diagram[0].Load, 1e-9);
        Assert.Equal(Strength.Of(Strip.WithInitialCrack(20), Toughness(1000)).Load, diagram[1].Load);
        Assert.Equal([true, false], diagram.Select(each => each.IsLowerBound));
    }

    [Fact]
    public void The_declaration_follows_the_setup_and_is_noted()
    {
        var strengths = Strength.Residual(Strip.AsElastic(), Toughness(4700), [5, 20]);

        Assert.All(strengths, each => Assert.Single(each.Summary.Notes));
        Assert.Single(FlawStrength.Of(Thumbnail.AsElastic().WithSize(3, 9), Toughness(4700)).Summary.Notes);
    }

    [Fact]
    public void A_soft_material_is_no_metal()
    {
        var plastic = new Setup(Specimen.MiddleTension(30_000, 10, 100, 300), 10);

        Assert.True(Strength.Of(plastic, ResistanceData.FromToughness(3000, 30_000)).Load > 200 * 800);
    }

    [Theory]
    [InlineData(11.5, false)]
    [InlineData(15, true)]
    public void A_life_needs_them_if_a_twentieth_of_it_is_spent_where_a_mild_metal_collapses(double finalCrack, bool isRefused)
    {
        // The net section has 240 MPa at a crack of 12.5 mm.
        Life Of(Setup setup) => Life.Of(setup, Paris.Rates, Cycling.Stress(180, 0), finalCrack);

        Assert.Equal(isRefused, Record.Exception(() => Of(Strip)) is ArgumentException);
        Assert.Equal(LifeEnd.FinalCrack, Of(Strip.AsElastic()).End);
    }

    [Fact]
    public void So_does_that_of_a_flaw()
    {
        FlawLife Under(double stress) =>
            FlawLife.Of(Thumbnail, Paris.Rates, Cycling.Stress(stress, 0), resistance: Toughness(2000));

        Assert.Equal(LifeEnd.Fracture, Under(100).End);
        Expect.Refusal<ArgumentException>(() => Under(300), "flaw.WithTensile", "flaw.AsElastic");
    }

    [Fact]
    public void Equivalent_cracks_need_only_the_proof_stress_of_their_net_section()
    {
        var equivalent = Samples.Flat(2, 30).WithCrackKind(CrackKind.Equivalent);

        var strength = Strength.Of(Strip, equivalent);

        Expect.Close(strength.Load / 800, strength.LeastProofStress, 1e-9);
    }

    [Fact]
    public void What_no_solid_has_is_refused()
    {
        var inPascals = new Setup(Specimen.MiddleTension(207e9, 10, 100, 300), 10);
        var inMetres = Flaw.Surface(0.002, 0.005, 0.01, 0.1);

        Expect.Refusal<ArgumentException>(() => Strength.Of(inPascals, Samples.Flat(1, 30)), "MPa");
        Expect.Refusal<ArgumentException>(() => Strength.Of(Strip.AsElastic(), Samples.Flat(50_000, 30)), "JPerM2");
        Expect.Refusal<ArgumentException>(() => FlawLife.Of(inMetres, Paris.Rates, Cycling.Stress(100, 0)), "in mm");
    }

    [Fact]
    public void What_few_have_is_only_doubted()
    {
        var rubber = new Setup(Specimen.MiddleTension(5, 2, 100, 300), 10);

        Expect.Doubted(Strength.Of(rubber, Samples.Flat(10, 30)), "implausible");
    }

    private static ResistanceData Toughness(double value) => ResistanceData.FromToughness(value, Steel);
}
