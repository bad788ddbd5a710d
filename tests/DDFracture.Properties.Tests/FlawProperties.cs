using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.Properties.Tests;

public class FlawProperties
{
    private static readonly Arbitrary<Case> Cases = (
        from kind in Gen.Choose(0, 5)
        from thickness in Gen.Choose(0, 25).Select(tenths => Math.Pow(10, tenths / 10.0))
        from depth in Gen.Choose(2, 40)
        from aspect in Gen.Choose(2, 20)
        from bending in Gen.Elements(0, 0.3, 0.7)
        from ratio in Gen.Elements(-1, 0, 0.3, 0.8)
        from exponent in Gen.Elements(2, 3, 4.5)
        select new Case(kind, thickness, depth / 100.0, aspect / 10.0, bending, ratio, exponent)
    ).ToArbitrary();

    [Property]
    public Property Neither_axis_shrinks_and_a_higher_stress_never_lengthens_a_life() => Prop.ForAll(Cases, given =>
        {
            var life = given.Life(given.Flaw, stress: 50);
            var grows = life
                .States.Zip(life.States.Skip(1))
                .All(step =>
                    step.Second.Depth >= step.First.Depth
                    && step.Second.SurfaceLength >= step.First.SurfaceLength
                    && step.Second.Elapsed >= step.First.Elapsed
                );
            return grows.Label("grows").And((given.Life(given.Flaw, stress: 52).Cycles < life.Cycles).Label("stress"));
        });

    [Property]
    public Property Lives_add_over_stretches() => Prop.ForAll(Cases, given =>
        {
            var whole = given.Life(given.Flaw, stress: 50);
            var first = FlawLife.Of(given.Flaw, whole.Data, whole.Cycling, finalDepth: Math.Sqrt(given.Flaw.Depth * whole.Depth));
            var second = given.Life(given.Flaw.WithSize(first.Depth, first.SurfaceLength), stress: 50);
            return Math.Abs((first.Cycles + second.Cycles) / whole.Cycles - 1) < 1e-3;
        });

    [Property(MaxTest = 60)]
    public Property A_tensile_residual_stress_never_lengthens_a_life() =>
        Prop.ForAll(Cases, Gen.Choose(5, 100).ToArbitrary(), Gen.Choose(5, 100).ToArbitrary(), (given, face, back) =>
        {
            var flaw = (given with { Kind = 0 }).Flaw;
            return given.Life(flaw.WithResidualStress([0, given.Thickness], [face, back]), 50).Cycles
                <= (1 + 1e-4) * given.Life(flaw, 50).Cycles;
        });

    [Property]
    public Property A_straight_profile_is_the_same_tension_and_bending() =>
        Prop.ForAll(Cases, Gen.Choose(0, 180).ToArbitrary(), (given, angle) =>
        {
            var flaw = (given with { Kind = 0 }).Flaw;
            var profiled = flaw.WithResidualStress([0, given.Thickness], [70, 70 * (1 - 2 * given.Bending)]);
            return Math.Abs(profiled.StressIntensity(0, angle) / flaw.StressIntensity(70, angle) - 1) < 1e-8;
        });

    private sealed record Case(
        int Kind,
        double Thickness,
        double Share,
        double Aspect,
        double Bending,
        double Ratio,
        double Exponent
    )
    {
        public Flaw Flaw
        {
            get
            {
                var (t, a) = (Thickness, Share * Thickness);
                return Kind switch
                {
                    0 => Flaw.Surface(a, a / Aspect, t, 40 * t).WithStresses(1 - Bending, Bending),
                    1 => Flaw.Corner(a, a / Aspect, t, 20 * t).WithStresses(1 - Bending, Bending),
                    2 or 3 => Flaw.AtHole(a, a / Aspect, t, 40 * t, t, Kind - 1).WithStresses(1 - Bending, Bending),
                    4 => Flaw.Embedded(a, a / Aspect, 2 * t, 40 * t),
                    _ => Flaw.InPipe(a, a / Aspect, t, 8 * t),
                };
            }
        }

        /// <summary>To six tenths of the wall, by rates that rise with the ratio.</summary>
        public FlawLife Life(Flaw flaw, double stress)
        {
            double[] ranges = [0.01, 1e6];
            var rates = new[] { -0.5, 0.1, 0.5 }.Select(ratio =>
                RateData.FromPoints(
                    ranges,
                    ranges.Select(range => 1e-6 * Math.Exp(ratio) * Math.Pow(range / 100, Exponent)),
                    ratio
                )
            );
            return FlawLife.Of(flaw, RateData.Merge(rates), Cycling.Stress(stress, Ratio), finalDepth: 0.6 * Thickness);
        }
    }
}
