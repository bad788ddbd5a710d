using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using MathNet.Numerics;

namespace DDFracture.Properties.Tests;

/// <summary>What is called a lower bound is not above the result that fuller data give.</summary>
public class LowerBoundProperties
{
    private const double Modulus = 72_000;

    // A fall of the load by under 0.1 % counts as none, so two searches may differ by that.
    private const double Slack = 1.001;

    private static readonly Arbitrary<Case> Cases = (
        from size in Between(1.3, 3.3).Select(power => Math.Pow(10, power))
        from start in Between(0.1, 0.9)
        from rise in Between(-2.5, -1).Select(power => size * Math.Pow(10, power))
        from count in Gen.Elements(12, 19, 60, 300)
        from loss in Gen.Elements(Enum.GetValues<Loss>())
        from place in Between(0.03, 0.5)
        from factor in Between(1.3, 10)
        select new Case(size, start, rise, count, loss, place, factor)
    ).ToArbitrary();

    private static readonly Arbitrary<int> Kinds = Gen.Choose(0, 3).ToArbitrary();

    /// <summary>The ways in which data tell less than the whole curve.</summary>
    private enum Loss
    {
        CutShort,
        Gap,
        LateStart,
        StrayPoint,
        ShortToughTests,
        BackFace,
        ByCouponLength,
    }

    [Property(MaxTest = 300)]
    public Property A_strength() =>
        Prop.ForAll(Cases, Kinds, (each, kind) =>
        {
            var setup = new Setup(Body(kind, each.Size), initialCrack: 0.3 * each.Size).AsElastic();
            var (bound, fuller) = (Strength.Of(setup, each.Poorer), Strength.Of(setup, each.Fuller));
            return (bound.Load <= Slack * fuller.Load).Label($"{bound}\n{fuller}").When(bound.IsLowerBound);
        });

    [Property(MaxTest = 100)]
    public Property A_longest_crack() =>
        Prop.ForAll(Cases, Kinds, (each, kind) =>
        {
            var body = new Setup(Body(kind, each.Size), 0.3 * each.Size).AsElastic();
            var load = 0.9 * Strength.Of(body, each.Poorer).Load;
            if (Record.Exception(() => Longest(each.Poorer)) is ArgumentException)
            {
                return true.When(false);
            }

            var (bound, fuller) = (Longest(each.Poorer), Longest(each.Fuller));
            return (bound.Setup.InitialCrack <= Slack * fuller.Setup.InitialCrack)
                .Label($"{bound}\n{fuller}")
                .When(bound.IsLowerBound);

            // The lower end of an interval may fall with fuller data, which can show more scatter.
            Strength Longest(ResistanceData data) => Strength.AtLongestCrack(body, data, load, confidence: null);
        });

    [Property(MaxTest = 200)]
    public Property A_flaws_strength() =>
        Prop.ForAll(Cases, Gen.Elements(false, true).ToArbitrary(), (each, yields) =>
        {
            var elastic = Flaw.Surface(0.1 * each.Size, 0.2 * each.Size, 0.5 * each.Size, 10 * each.Size).WithModulus(Modulus);
            var flaw = yields ? elastic.WithTensile(Samples.Tensile(Modulus, 450, 520)) : elastic.AsElastic();
            var (bound, fuller) = (FlawStrength.Of(flaw, each.Poorer), FlawStrength.Of(flaw, each.Fuller));
            return (bound.Stress <= Slack * fuller.Stress).Label($"{bound}\n{fuller}").When(bound.IsLowerBound);
        });

    private static Specimen Body(int kind, double size) =>
        kind switch
        {
            0 => Specimen.MiddleTension(Modulus, thickness: 2, panelWidth: 2 * size, height: 6 * size),
            1 => Specimen.CompactTension(Modulus, thickness: 2, size),
            2 => Specimen.ThreePointBend(Modulus, thickness: 2, size),
            _ => Specimen.Dcb(Modulus, armHeight: size / 50, width: 2, size),
        };

    private static Gen<double> Between(double from, double to) =>
        Gen.Choose(0, 1_000_000).Select(step => double.Lerp(from, to, step / 1e6));

    /// <summary>An R-curve that rises to 40 N/mm, and what is lost of it.</summary>
    /// <param name="Size">That of the body.</param>
    /// <param name="Start">The first resistance over the last.</param>
    /// <param name="Rise">The growth over which it rises.</param>
    /// <param name="Count">The number of points.</param>
    /// <param name="Loss">What is wrong with the poorer data.</param>
    /// <param name="Place">Where, as a share of the points.</param>
    /// <param name="Factor">By how much a wrong resistance is too high.</param>
    private sealed record Case(double Size, double Start, double Rise, int Count, Loss Loss, double Place, double Factor)
    {
        public ResistanceData Fuller =>
            Loss == Loss.ShortToughTests ? ResistanceData.Merge(Whole, Tough(Whole), Tough(Whole)) : Whole;

        public ResistanceData Poorer =>
            Loss switch
            {
                Loss.CutShort => Head,
                Loss.Gap => Whole.Where(point => point.Crack <= At || point.Crack > At + 0.4 * Whole.MaxCrack),
                Loss.LateStart => Whole.Where(point => point.Crack >= At),
                Loss.StrayPoint => Curve(growth => growth == At ? Factor : 1),
                Loss.ShortToughTests => ResistanceData.Merge(Whole, Tough(Head), Tough(Head)),
                Loss.BackFace => Curve(growth => 1 + Factor * Math.Max(0, growth / At - 1)).WithLigament(2 * At),
                _ => ResistanceData.From(CouponCracks, Whole.Select(point => point.Resistance)),
            };

        private double[] Growths => Generate.LinearSpaced(Count, 0, 5 * Rise);

        private IEnumerable<double> CouponCracks => Growths.Select(growth => growth + 0.3 * Size - At);

        private double At => Growths[(int)Math.Ceiling(Place * Count)];

        private ResistanceData Whole => Curve(_ => 1);

        private ResistanceData Head => Whole.Where(point => point.Crack <= At);

        private static ResistanceData Tough(ResistanceData test) => test.Scale(resistanceFactor: 1.5);

        private ResistanceData Curve(Func<double, double> factor) =>
            ResistanceData.FromExtension(
                Growths,
                Growths.Select(growth => factor(growth) * 40 * (1 - (1 - Start) * Math.Exp(-growth / Rise)))
            );
    }
}
