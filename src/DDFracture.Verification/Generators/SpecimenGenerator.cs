using FsCheck;
using FsCheck.Fluent;
using static DDFracture.Verification.Draw;

namespace DDFracture.Verification;

internal static class SpecimenGenerator
{
    public static Gen<Made<Specimen>> Any { get; } =
        from modulus in PowerOfTen(3, 5.3)
        from width in Between(1, 30)
        from length in Between(20, 200)
        from slenderness in Between(0.02, 0.1)
        from specimen in Kinds(Math.Round(modulus), length * slenderness, width, length)
        select specimen;

    public static Gen<Setup> SetupOf(Specimen specimen) =>
        from share in Between(0.05, 0.5)
        from softness in Gen.OneOf(Gen.Constant(0.0), PowerOfTen(-1, 1.5), PowerOfTen(0.5, 3))
        let crack = double.Lerp(specimen.MinCrack, specimen.PathEnd, share)
        select new Setup(specimen, crack, softness * specimen.Compliance(crack));

    private static Gen<Made<Specimen>> Kinds(double e, double h, double b, double l) =>
        Gen.OneOf(
            from offset in Gen.OneOf(Gen.Constant(0.0), Between(0, 2 * h))
            select Specimen.Dcb(e, h, b, l, offset).By($"Dcb({e}, {h}, {b}, {l}, {offset})"),
            from end in Gen.OneOf(Between(0.3 * h, 2 * h), PowerOfTen(-12, -1).Select(change => h * (1 + change)))
            from start in Between(0, 0.6 * l)
            from run in Between(0.02 * l, 0.4 * l)
            select Specimen.TaperedDcb(e, h, end, start, run, b, l).By($"TaperedDcb({e}, {h}, {end}, {start}, {run}, {b}, {l})"),
            Gen.Constant(
                Specimen.OrthotropicDcb(e, e / 15, e / 30, h, b, l).By($"OrthotropicDcb({e}, {e / 15}, {e / 30}, {h}, {b}, {l})")
            ),
            Gen.Constant(Specimen.Enf(e, e / 30, h, b, l).By($"Enf({e}, {e / 30}, {h}, {b}, {l})")),
            from poisson in Gen.Elements(0, 0.3)
            select Specimen.CompactTension(e, b, l, poisson).By($"CompactTension({e}, {b}, {l}, {poisson})"),
            Gen.Constant(Specimen.ThreePointBend(e, b, l).By($"ThreePointBend({e}, {b}, {l})")),
            from span in Between(2.5, 16)
            select Specimen.NotchedBeam(e, b, l, span * l).By($"NotchedBeam({e}, {b}, {l}, {span * l})"),
            Gen.Elements(
                Specimen.MiddleTension(e, b, l, 2 * l).By($"MiddleTension({e}, {b}, {l}, {2 * l})"),
                Specimen.SingleEdgeTension(e, b, l, 3 * l).By($"SingleEdgeTension({e}, {b}, {l}, {3 * l})"),
                Specimen.DoubleEdgeTension(e, b, l, 2 * l).By($"DoubleEdgeTension({e}, {b}, {l}, {2 * l})")
            ),
            from lever in Between(0.34 * l, 2 * l)
            select Specimen
                .MixedModeBend(e, e / 15, e / 30, h, b, l, lever)
                .By($"MixedModeBend({e}, {e / 15}, {e / 30}, {h}, {b}, {l}, {lever})"),
            Gen.Elements(
                Specimen
                    .FromStressIntensity(a => Math.Sqrt(a) / (b * (l - a)), e, b, l, 3 / (e * b))
                    .By($"FromStressIntensity(a => Sqrt(a) / ({b} * ({l} - a)), {e}, {b}, {l}, {3 / (e * b)})"),
                Specimen
                    .FromStressIntensityTable(
                        [0.1 * l, 0.3 * l, 0.6 * l, 0.9 * l],
                        [0.1 / b, 0.3 / b, 0.25 / b, 1 / b],
                        e,
                        b,
                        l,
                        3 / (e * b)
                    )
                    .By($"a table of K with a dip, of modulus {e}, width {b} and length {l}")
            ),
            from rows in Gen.Choose(3, 30)
            select Tabulate(Specimen.CompactTension(e, b, l), rows)
                .By($"a table of {rows} rows of CompactTension({e}, {b}, {l})"),
            from power in Between(1.5, 4)
            select Specimen
                .FromCompliance(a => (1 + Math.Pow(a / h, power)) / (e * b), b, l)
                .By($"FromCompliance(a => (1 + Pow(a / {h}, {power})) / {e * b}, {b}, {l})")
        );

    private static Specimen Tabulate(Specimen specimen, int rows)
    {
        double[] cracks = [.. Enumerable.Range(0, rows).Select(row => specimen.Length * (0.25 + 0.6 * row / (rows - 1)))];
        return Specimen.FromTable(cracks, cracks.Select(specimen.Compliance), specimen.Width, specimen.Length);
    }
}
