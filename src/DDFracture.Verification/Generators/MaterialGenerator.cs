using FsCheck;
using FsCheck.Fluent;
using static DDFracture.Verification.Draw;

namespace DDFracture.Verification;

internal static class MaterialGenerator
{
    public static Gen<Made<Material>> For(Setup setup) =>
        PowerOfTen(-2, 1).SelectMany(toughness => Kinds(toughness, setup.InitialCrack, setup.Specimen.PathEnd));

    private static Gen<Made<Material>> Kinds(double toughness, double start, double end) =>
        Gen.OneOf(
            Gen.Constant(Material.Griffith(toughness).By($"Griffith({toughness})")),
            from rise in Between(0.02 * end, end)
            select Material.RCurve(toughness, rise).By($"RCurve({toughness}, {rise})"),
            from places in Between(start, end).ArrayOf(3)
            from contrasts in PowerOfTen(-0.7, 0.7).ArrayOf(4)
            let interfaces = places.Distinct().Order().ToArray()
            let layers = contrasts.Take(interfaces.Length + 1).Select(contrast => contrast * toughness).ToArray()
            select Material.Piecewise(layers, interfaces).By($"Piecewise([{List(layers)}], [{List(interfaces)}])"),
            from depth in Between(0.05, 0.6)
            from k in Between(5 / end, 40 / end)
            select Material
                .FromFunction(a => toughness * (1 + depth * Math.Cos(k * a)), a => toughness * (a + depth * Math.Sin(k * a) / k))
                .By($"FromFunction(a => {toughness} * (1 + {depth} * Cos({k} * a)))")
        );

    private static string List(double[] values) => string.Join(", ", values.Select(value => Invariant($"{value}")));
}
