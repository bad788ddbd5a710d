using DDFracture.Parts;
using MathNet.Numerics;

namespace DDFracture.Core.Tests;

/// <summary>Inputs that give a plausible wrong number, beside their sound twins.</summary>
public class SilentResultTests
{
    private const double Modulus = 72_000;

    private static readonly Setup Wide =
        new Setup(Specimen.MiddleTension(Modulus, 2, panelWidth: 600, height: 1200), initialCrack: 60).AsElastic();
    private static readonly double[] Growths = Generate.LinearSpaced(19, 0, 60);

    [Fact]
    public void A_coupons_curve_by_crack_length_gives_its_true_strength_as_a_bound()
    {
        var coupon = ResistanceData.From(Growths.Select(growth => growth + 30), Growths.Select(Resistance));
        var run = Solver.FirstArrest(coupon).Run(Wide, Loading.Ramp(10, 0.1));

        Assert.True(Strength.Of(Wide, coupon).IsLowerBound && run.IsPeakLowerBound);
        Expect.Close(235_511, Strength.Of(Wide, coupon).Load, 0.002);
        Expect.Close(235_511, run.PeakLoad, 0.002);
        Expect.Close(235_511, Strength.Of(Wide, coupon.ToExtension(30)).Load, 0.002);
        Assert.Empty(Strength.Of(Wide.WithInitialCrack(30), coupon).Doubts);
    }

    [Fact]
    public void Data_remember_their_specimen_and_are_refused_for_a_far_thicker_one()
    {
        var thin = new Setup(Specimen.CompactTension(Modulus, thickness: 2, length: 200), initialCrack: 80);
        var run = Solver.LocalReference(Samples.Rising(80, 17, 167, riseLength: 10)).Run(thin, Loading.Ramp(12, step: 0.04));
        var test = Reduction.FromCompliance(TestRecord.Simulated("thin", run), thin.Specimen);
        Strength At(double thickness)
        {
            var setup = thin.WithSpecimen(Specimen.CompactTension(Modulus, thickness, 200)).AsElastic();
            return Strength.Of(setup, test.DataFor(setup));
        }

        Assert.Equal((2, 120, CrackKind.Equivalent), (test.Data.Thickness, test.Data.Ligament, test.Data.CrackKind));
        Assert.Empty(At(3).Doubts);
        Expect.Refusal<ArgumentException>(() => At(50), "2 mm", "50 mm", "AtAnyThickness");
        Assert.Equal(At(3).Summary.Notes.Count + 1, At(0.5).Summary.Notes.Count);
    }

    [Fact]
    public void The_thickness_of_a_middle_crack_is_that_of_one_front()
    {
        var data = ResistanceData.FromToughness(30 * Units.MPaSqrtM, Modulus);

        Assert.Empty(Strength.Of(Wide, data.WithThickness(1.1)).Doubts);
        Expect.Refusal<ArgumentException>(() => Strength.Of(Wide, data.WithThickness(0.9)), "is 2 mm");
    }

    [Fact]
    public void Rates_in_metres_and_a_range_in_MPa_root_metre_are_refused()
    {
        var setup = new Setup(Specimen.MiddleTension(Modulus, 2.5, panelWidth: 150, height: 500), initialCrack: 9);
        Life From(RateData rates) => Life.Of(setup, rates, Cycling.Force(20_000, 0.1), finalCrack: 35);

        Expect.Close(150_062, From(Rates(1, 1)).Cycles, 1e-4);
        Assert.Empty(From(Rates(1, 1)).Doubts);
        Expect.Refusal<ArgumentException>(() => From(Rates(1, 1 / Units.Metre)), "Units.Metre");
        Expect.Refusal<ArgumentException>(() => From(Rates(1 / Units.MPaSqrtM, 1)), "Units.MPaSqrtM");
    }

    [Fact]
    public void A_K_in_MPa_root_metre_is_refused()
    {
        Strength Of(double unit)
        {
            double Intensity(double crack) => Math.Sqrt(Math.PI * crack / 1000) / 375 * unit;

            var plate = Specimen.FromStressIntensity(Intensity, Modulus, width: 5, length: 75, initialCompliance: 1e-5);
            return Strength.Of(new Setup(plate, 9).AsElastic(), ResistanceData.FromExtension([0, 1], [12.5, 12.5]));
        }

        Expect.Close(66_905, Of(Units.MPaSqrtM).Load, 1e-4);
        Assert.Empty(Of(Units.MPaSqrtM).Doubts);
        Expect.Refusal<ArgumentException>(() => Of(unit: 1), "MPaSqrtM");
    }

    [Theory]
    [InlineData(72, true)]
    [InlineData(72e9, true)]
    [InlineData(900, false)]
    [InlineData(1.1e6, false)]
    public void So_is_a_modulus_in_GPa_or_in_Pa(double modulus, bool isDoubted) =>
        Assert.Equal(
            isDoubted,
            Specimen.CompactTension(modulus, 10, 50).Doubts.Any(doubt => doubt.Code == "implausible")
        );

    [Fact]
    public void A_toughness_in_joules_per_square_metre_is_refused_until_it_is_converted()
    {
        var inJoules = Samples.Flat(resistance: 90_000, growth: 10);

        Expect.Refusal<ArgumentException>(() => Strength.Of(Wide, inJoules), "N/mm");
        Assert.Empty(inJoules.Scale(resistanceFactor: Units.JPerM2).Doubts);
    }

    [Fact]
    public void A_wrapper_forgets_nothing()
    {
        var part = Part.Polygon([(0, -40), (40, -40), (40, 40), (0, 40)], Elasticity.Isotropic(Modulus, 0.33), thickness: 5)
            .WithEdgeLoad((0, 40), (40, 40), (0, 1))
            .WithEdgeLoad((0, -40), (40, -40), (0, -1))
            .WithCrack((0, -15), (8, -7))
            .ToSpecimen(tolerance: 0.02);
        var doubled = new RescaledSpecimen(part, 2 * part.Length, lengthFactor: 2, forceFactor: 4);

        Assert.Empty(part.Doubts);
        Assert.Equal(2 * part.Traits.DrawnCrack, doubled.Traits.DrawnCrack);
        Assert.Equal((part.ModeMix(15), part.GaugeCompliance(15) / 2), (doubled.ModeMix(30), doubled.GaugeCompliance(30)));
        Expect.Close(4 * part.Traits.NetSection!(15), doubled.Traits.NetSection!(30), 1e-9);
    }

    [Theory]
    [InlineData(1, 0.9995, 1273.2393)]
    [InlineData(2, 0.999999, 999.99925)]
    [InlineData(10, 0.9, 1.8124611)]
    [InlineData(1000, 0.95, 1.9623391)]
    public void Students_t_holds_far_out_in_its_tail(int freedom, double confidence, double expected) =>
        Expect.Close(expected, PredictionInterval.Student(freedom, confidence), 1e-7);

    [Fact]
    public void Walkers_law_is_refused_where_it_has_no_single_solution()
    {
        var rates = RateData.Merge(
            RateData.FromPoints([300, 300], [1e-4, 1.2e-4], ratio: 0.1),
            RateData.FromPoints([400, 400], [5e-4, 6e-4], ratio: 0.5)
        );

        Expect.Refusal<ArgumentException>(() => RateLaw.Walker(rates), "two drives");
    }

    private static double Resistance(double growth) => 17 + 150 * (1 - Math.Exp(-growth / 10));

    /// <summary>da/dN = 1e-7·ΔK³ from 5 to 40 MPa√m, with each column times a factor.</summary>
    private static RateData Rates(double rangeFactor, double rateFactor) =>
        RateData.FromPoints(
            [5 * Units.MPaSqrtM * rangeFactor, 40 * Units.MPaSqrtM * rangeFactor],
            [1.25e-5 * rateFactor, 6.4e-3 * rateFactor],
            ratio: 0.1
        );
}
