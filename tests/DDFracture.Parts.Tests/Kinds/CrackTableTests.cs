using System.Reflection;

namespace DDFracture.Parts.Tests;

/// <summary>Every kind of crack against every rule. Each cell holds, or is refused for the cause that its row states.</summary>
public class CrackTableTests
{
    // The rates of all kinds go as this power of the load.
    private const double Exponent = 3;

    private static readonly ResistanceData Tough = ResistanceData.FromToughness(600, CrackKinds.Modulus);
    private static readonly TensileData Alloy = TensileData.FromStrengths(280, 320, CrackKinds.Modulus);

    public static TheoryData<string> Kinds => [.. CrackKinds.All.Keys];

    [Fact]
    public void Every_kind_has_its_row()
    {
        static bool IsBody(Type type) => type == typeof(Flaw) || type.IsAssignableTo(typeof(Specimen));

        var bodies = new[] { typeof(Specimen), typeof(Part) }.SelectMany(type => type.Assembly.GetExportedTypes()).Where(IsBody);
        var factories = bodies
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .Where(method => IsBody(method.ReturnType))
            .Select(method => method.Name);
        var classes = bodies.Where(type => type.IsSubclassOf(typeof(Specimen))).Select(type => type.Name);

        Assert.Equal(factories.Concat(classes).Distinct().Order(), CrackKinds.All.Keys.Order());
    }

    [Theory, MemberData(nameof(Kinds))]
    public void A_linear_strength_goes_as_the_root_of_the_resistance(string kind)
    {
        var body = CrackKinds.All[kind].Sample;

        Expect.Close(2 * StrengthOf(body), body.StrengthBy(Tough.Scale(resistanceFactor: 4)).Load, 1e-6);
    }

    [Theory, MemberData(nameof(Kinds))]
    public void A_life_goes_by_the_power_of_its_rates(string kind)
    {
        var body = CrackKinds.All[kind].Sample;
        double CyclesUnder(double share) => body.LifeBy(Rates(body), share * StrengthOf(body)).Cycles;

        Expect.Close(Math.Pow(2, Exponent) * CyclesUnder(0.4), CyclesUnder(0.2), 1e-6);
    }

    [Theory, MemberData(nameof(Kinds))]
    public void A_life_ends_where_the_strength_is_its_load(string kind) => EndsAtItsStrength(CrackKinds.All[kind].Sample);

    [Theory, MemberData(nameof(Kinds))]
    public void Yield_lowers_a_strength_and_collapse_caps_it(string kind)
    {
        var row = CrackKinds.All[kind];
        if (Unless(row.RefusesTensile, () => row.Sample.With(Alloy)) is not { } metal)
        {
            return;
        }

        Assert.InRange(StrengthOf(metal) / StrengthOf(row.Sample), 0.5, 0.9999);
        Expect.Close(metal.CollapseLoad, metal.StrengthBy(Tough.Scale(resistanceFactor: 1000)).Load, 1e-6);
        EndsAtItsStrength(metal);
    }

    [Theory, MemberData(nameof(Kinds))]
    public void A_constant_load_takes_its_share_of_the_strength(string kind)
    {
        var row = CrackKinds.All[kind];
        var whole = StrengthOf(row.Sample);
        if (Unless(row.RefusesConstant, () => row.Sample.WithConstant(0.25 * whole)) is { } loaded)
        {
            // A drawn part's K is only as exact as its mesh.
            Expect.Close(0.75 * whole, StrengthOf(loaded), 1e-4);
            EndsAtItsStrength(loaded);
        }
    }

    [Theory, MemberData(nameof(Kinds))]
    public void A_constant_load_lowers_the_strength_of_a_metal_but_not_its_collapse(string kind)
    {
        var row = CrackKinds.All[kind];
        var refusal = row.RefusesConstant ?? row.RefusesTensile ?? row.RefusesBoth;
        if (Unless(refusal, () => row.Sample.WithConstant(0.25 * StrengthOf(row.Sample)).With(Alloy)) is not { } loaded)
        {
            return;
        }

        var metal = row.Sample.With(Alloy);
        Assert.InRange(StrengthOf(loaded) / StrengthOf(metal), 0.5, 0.9);
        Assert.Equal(metal.CollapseLoad, loaded.CollapseLoad);
        EndsAtItsStrength(loaded);
    }

    [Theory, MemberData(nameof(Kinds))]
    public void Data_from_a_far_thinner_test_are_refused_for_a_plate_and_noted_for_a_beam_and_for_rates(string kind)
    {
        var body = CrackKinds.All[kind].Sample;
        var (thin, load) = (Tough.WithThickness(0.1 * body.Thickness), 0.8 * StrengthOf(body));
        static bool IsNoted(IResult result) =>
            result.Summary.Notes.Any(note => note.Contains("thickness", StringComparison.Ordinal));

        Assert.False(IsNoted(body.StrengthBy(Tough.WithThickness(body.Thickness)).Result));
        Assert.Equal(StrengthOf(body), body.StrengthBy(thin.AtAnyThickness()).Load);
        Assert.True(IsNoted(body.LifeBy(Rates(body), load, thin.AtAnyThickness())));
        Assert.True(IsNoted(body.LifeBy(Rates(body).WithThickness(0.1 * body.Thickness), load)));
        if (body is not CrackedSetup { Setup.Specimen.Traits: { IntensityModulus: null } or { ArmHeight: not null } })
        {
            Expect.Refusal<ArgumentException>(() => body.StrengthBy(thin), "AtAnyThickness");
            Expect.Refusal<ArgumentException>(() => body.LifeBy(Rates(body), load, thin), "AtAnyThickness");
        }
        else
        {
            Assert.True(IsNoted(body.StrengthBy(thin).Result));
        }
    }

    [Theory, MemberData(nameof(Kinds))]
    public void Data_with_less_sliding_are_a_bound_and_those_with_more_are_refused_wherever_the_mix_is_known(string kind)
    {
        var (body, known) = (CrackKinds.All[kind].Sample, CrackKinds.All[kind].ModeMix);
        var load = 0.8 * StrengthOf(body);
        Func<double, IDoubted>[] uses =
        [
            mix => body.StrengthBy(Tough.WithModeMix(mix)).Result,
            mix => body.LifeBy(Rates(body).WithModeMix(known ?? 0), load, Tough.WithModeMix(mix)),
            mix => body.LifeBy(Rates(body).WithModeMix(mix), load),
        ];
        static bool IsMixBound(Doubt doubt) => doubt.Message.Contains("WithModeMix", StringComparison.Ordinal);

        Assert.All(uses, use =>
        {
            Assert.DoesNotContain(use(known ?? 0).Doubts, IsMixBound);
            Assert.Equal(known > 0.05, use(0).Doubts.Any(IsMixBound));
            Assert.Equal(known < 0.95, Record.Exception(() => use(1)) is ArgumentException);
        });
    }

    [Theory, MemberData(nameof(Kinds))]
    public void The_doubts_of_data_are_carried(string kind)
    {
        var body = CrackKinds.All[kind].Sample;

        AllAreDoubtedIf(true, "own", body, Tough.WithWarning("Made up."), Rates(body).WithWarning("Made up."));
    }

    [Theory, MemberData(nameof(Kinds))]
    public void Intervals_come_from_the_result_of_each_test(string kind)
    {
        var body = CrackKinds.All[kind].Sample;
        double[] factors = [0.9, 1, 1.2];
        var data = ResistanceData.Merge(factors.Select(factor => Tough.Scale(resistanceFactor: factor).WithSource($"{factor}")));
        var rates = RateData.Merge(factors.Select(factor => Rates(body, factor).WithSource($"{factor}")));
        var load = StrengthOf(body);
        var cycles = body.LifeBy(Rates(body), load / 2).Cycles;

        var ofLoads = PredictionInterval.OfLogarithms([.. factors.Select(factor => load * Math.Sqrt(factor))], 0.9);
        var ofLives = PredictionInterval.OfLogarithms([.. factors.Select(factor => cycles / factor)], 0.9);
        var facts = body.StrengthBy(data).Result.Summary.Facts;
        var lowerLoad = facts.Single(fact => fact.Key.StartsWith("lower_", StringComparison.Ordinal));
        Expect.Close(ofLoads.Lower, (double)lowerLoad.Value, 1e-6);
        Expect.Close(ofLives.Lower, body.LifeBy(rates, load / 2).Interval().Lower, 1e-6);
    }

    private static double StrengthOf(Cracked body) => body.StrengthBy(Tough).Load;

    private static RateData Rates(Cracked body, double factor = 1)
    {
        double[] intensities = [10, 10_000];
        var drives = intensities.Select(each => body.Axis == RateAxis.IntensityRange ? each : each * each / CrackKinds.Modulus);
        return RateData.FromPoints(drives, intensities.Select(each => factor * 1e-11 * Math.Pow(each, Exponent)), 0, body.Axis);
    }

    private static void EndsAtItsStrength(Cracked body)
    {
        var load = 0.8 * StrengthOf(body);
        var life = body.LifeBy(Rates(body), load, Tough);

        Assert.Equal(LifeEnd.Fracture, life.End);
        Expect.Close(load, StrengthOf(body.AtEndOf(life)), 1e-6);
    }

    /// <summary>Each use of the data by itself: for a strength, for the end of a life, and for growth.</summary>
    private static void AllAreDoubtedIf(bool expected, string code, Cracked body, ResistanceData data, RateData rates)
    {
        var load = 0.8 * StrengthOf(body);

        Expect.DoubtedIf(expected, body.StrengthBy(data).Result, code);
        Expect.DoubtedIf(expected, body.LifeBy(Rates(body), load, data), code);
        Expect.DoubtedIf(expected, body.LifeBy(rates, load), code);
    }

    /// <summary>The changed body, or null once it has been refused as its row says.</summary>
    private static Cracked? Unless(string? refusal, Func<Cracked> change)
    {
        if (refusal is null)
        {
            return change();
        }

        Expect.Refusal<ArgumentException>(change, refusal);
        return null;
    }
}
