using DDFracture.Parts;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.Properties.Tests;

/// <summary>A strength that is called a lower bound for a gap in its data is not above the one from the full data.</summary>
public class TensileBoundProperties
{
    // Both loads come from searches, and the two proof stresses from rows.
    private const double Tolerance = 1e-3;

    private const int Drawn = 8;

    private enum Gap
    {
        TwoStrengths,
        CutShort,
        TrueStresses,
        SmallTest,
    }

    [Property]
    public Property For_specimens_and_flaws() => Holds(Gen.Choose(0, Drawn - 1));

    [Property(MaxTest = 6)]
    public Property For_drawn_parts() => Holds(Gen.Constant(Drawn));

    /// <summary>A case without a bound is discarded, so the property cannot pass for want of bounds.</summary>
    private static Property Holds(Gen<int> kinds)
    {
        var cases =
            from kind in kinds
            from gap in Gen.Elements(Enum.GetValues<Gap>())
            from size in Gen.Choose(10, 25).Select(tenths => Math.Pow(10, tenths / 10.0))
            from share in Gen.Choose(3, 60)
            from isSteel in Gen.Elements(true, false)
            from proof in Gen.Choose(150, 900)
            from exponent in Gen.Choose(4, 25)
            from plateau in Gen.Choose(-100, 100)
            from cut in Gen.Choose(5, 70)
            from toughness in Gen.Choose(-5, 12).Select(tenths => Math.Pow(10, tenths / 10.0))
            let metal = isSteel
                ? new Metal(205_000, proof, exponent / 100.0, Math.Max(0, plateau / 100.0))
                : new Metal(70_000, 0.6 * proof, exponent / 100.0, Plateau: 0)
            select new Case(kind, gap, size, share / 100.0, metal, cut / 100.0, toughness);

        return Prop.ForAll(cases.ToArbitrary(), given =>
        {
            var (load, doubts) = given.Partial();
            var isBound = doubts.Any(doubt => doubt is { Code: "lower-bound", Subject: "Tensile" or "Plasticity" });
            var full = isBound ? given.Full() : load;
            return (load <= (1 + Tolerance) * full).When(isBound).Label($"{load} against {full}");
        });
    }

    /// <summary>Hollomon's law through the proof stress, after any plateau.</summary>
    /// <param name="Modulus">E.</param>
    /// <param name="Proof">The proof stress.</param>
    /// <param name="Exponent">That of the law, which is also the strain at which it necks.</param>
    /// <param name="Plateau">Its length, as a share of the one that BS 7910 estimates.</param>
    private sealed record Metal(double Modulus, double Proof, double Exponent, double Plateau)
    {
        public TensileData Whole => Of(Engineering(Necking + 0.2));

        public TensileData Strengths => TensileData.FromStrengths(Whole.Proof, Whole.Ultimate, Modulus);

        private double PlateauEnd => 0.002 + Plateau * 0.035 * (1 - Proof / 1000);

        private double Necking => PlateauEnd + Exponent;

        public TensileData CutAt(double share) => Of(Engineering(Math.Max(0.004, share * Necking)));

        public TensileData TrueUpTo(double share) => Of(True(Necking / share));

        private TensileData Of(List<(double Strain, double Stress)> rows) =>
            TensileData.FromPoints(rows.Select(row => row.Strain), rows.Select(row => row.Stress), Modulus);

        private List<(double Strain, double Stress)> Engineering(double end) =>
            True(end).ConvertAll(row => (Math.Exp(row.Strain) - 1, row.Stress / Math.Exp(row.Strain)));

        private List<(double Strain, double Stress)> True(double end)
        {
            double Stress(double strain) =>
                Proof
                * Math.Exp(Math.Min(strain, PlateauEnd))
                * Math.Pow(strain / Math.Clamp(strain, 0.002, PlateauEnd), Exponent);

            var elastic = Enumerable.Range(0, 20).Select(i => (Plastic: 0.0, Stress: Stress(1e-6) * i / 20));
            var plastic = Enumerable
                .Range(0, 290)
                .Select(i => 1e-6 * Math.Pow(1.05, i))
                .TakeWhile(strain => strain <= end)
                .Select(strain => (Plastic: strain, Stress: Stress(strain)));
            return [.. elastic.Concat(plastic).Select(row => (row.Plastic + row.Stress / Modulus, row.Stress))];
        }
    }

    private sealed record Case(int Kind, Gap Gap, double Size, double Share, Metal Metal, double Cut, double Toughness)
    {
        private double Crack => Size * (Kind == 0 ? Math.Max(0.25, Share) : Share);

        /// <summary>Its J is near the one that yields the section through.</summary>
        private ResistanceData Data
        {
            get
            {
                var j = Toughness * Math.PI * Crack * Metal.Proof * Metal.Proof / Metal.Modulus;
                var steps = Enumerable.Range(0, 21).ToList();
                return ResistanceData
                    .FromExtension(steps.Select(i => 0.005 * i * Size), steps.Select(i => j * Math.Sqrt(1 + i)))
                    .WithCrackKind(CrackKind.Physical);
            }
        }

        public double Full() => Solve(Metal.Whole, Data).Load;

        public (double Load, IReadOnlyList<Doubt> Doubts) Partial() =>
            Gap switch
            {
                Gap.TwoStrengths => Solve(Metal.Strengths, Data),
                Gap.CutShort => Solve(Metal.CutAt(Cut), Data),
                Gap.TrueStresses => Solve(Metal.TrueUpTo(Math.Max(0.3, Cut)), Data),
                _ => Solve(Metal.Whole, Data.WithLigament(0.2 * Cut * Size)),
            };

        private (double Load, IReadOnlyList<Doubt> Doubts) Solve(TensileData tensile, ResistanceData data)
        {
            if (Kind is > 4 and < Drawn)
            {
                var ofFlaw = FlawStrength.Of(Flaw().WithTensile(tensile), data);
                return (ofFlaw.Stress, ofFlaw.Doubts);
            }

            var strength = Strength.Of(new Setup(Specimen(), Crack).WithTensile(tensile), data);
            return (strength.Load, strength.Doubts);
        }

        private Flaw Flaw() =>
            Kind switch
            {
                5 => DDFracture.Flaw.Surface(Crack, 2 * Crack, Size, 20 * Size),
                6 => DDFracture.Flaw.Corner(Crack, Crack, Size, 10 * Size),
                _ => DDFracture.Flaw.InPipe(Crack, 2 * Crack, Size, innerRadius: 10 * Size),
            };

        private Specimen Specimen() =>
            Kind switch
            {
                0 => DDFracture.Specimen.CompactTension(Metal.Modulus, Size / 2, Size, planeStrainPoisson: 0.3),
                1 => DDFracture.Specimen.ThreePointBend(Metal.Modulus, Size / 2, Size),
                2 => DDFracture.Specimen.MiddleTension(Metal.Modulus, Size / 2, 2 * Size, 6 * Size),
                3 => DDFracture.Specimen.DoubleEdgeTension(Metal.Modulus, Size / 4, 2 * Size, 6 * Size, planeStrainPoisson: 0.3),
                4 => DDFracture.Specimen.SingleEdgeTension(Metal.Modulus, Size / 2, Size, 6 * Size),
                _ => Part.Polygon(
                        [(0, -Size), (Size, -Size), (Size, Size), (0, Size)],
                        Elasticity.Isotropic(Metal.Modulus, 0.3),
                        Size / 2
                    )
                    .WithEdgeLoad((0, Size), (Size, Size), (0, 1))
                    .WithEdgeLoad((0, -Size), (Size, -Size), (0, -1))
                    .WithCrack((0, 0), (Crack, 0))
                    .ToSpecimen(tolerance: 0.05),
            };
    }
}
