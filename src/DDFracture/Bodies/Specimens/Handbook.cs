using MathNet.Numerics;

namespace DDFracture;

/// <summary>Handbook solutions for K and for the opening of the crack's mouth. x is the crack length over L.</summary>
internal static class Handbook
{
    // Each formula has a pole at x = 1.
    private const double MaxRatio = 0.95;
    private const double RoundOff = 1e-9;

    /// <summary>K = P·f / (b√W), and the front face's opening by the method of ASTM E647.</summary>
    public static IntensityShape CompactTension(double thickness, double length)
    {
        static double Factor(double x) =>
            (2 + x) * Polynomial.Evaluate(x, 0.886, 4.64, -13.32, 14.72, -5.6) / Math.Pow(1 - x, 1.5);

        // The standard gives x against u = 1 / (√(E·b·v / P) + 1).
        var u = new MonotoneInverse(
            u => 2 - Polynomial.Evaluate(u, 1.0010, -4.6695, 18.460, -236.82, 1214.9, -2143.6),
            0.005,
            0.25
        );
        return new(
            a => Factor(a / length) / (thickness * Math.Sqrt(length)),
            thickness,
            length,
            0.2 * length,
            MaxRatio * length,
            (0.5 * length, 36.989 / thickness)
        )
        {
            Gauge = a => Math.Pow(1 / u.At(2 - a / length) - 1, 2) / thickness,
            LimitLoad = (a, isPlaneStrain) => thickness * length * LimitLoads.Compact(a / length, isPlaneStrain),
            Traits = SpecimenTraits.Opening with { Standard = StandardShape.Compact, Section = Section.Compact },
        };
    }

    /// <summary>Srawley's K = P·S·f / (b·W^1.5), for S = 4W.</summary>
    public static IntensityShape ThreePointBend(double thickness, double depth)
    {
        static double Factor(double x) =>
            3
            * Math.Sqrt(x)
            * (1.99 - x * (1 - x) * Polynomial.Evaluate(x, 2.15, -3.93, 2.7))
            / (2 * (1 + 2 * x) * Math.Pow(1 - x, 1.5));
        return NotchedBeam(thickness, depth, 4 * depth, poisson: 0) with
        {
            Intensity = a => 4 * Factor(a / depth) / (thickness * Math.Sqrt(depth)),
            Anchor = (0.5 * depth, 55.84 / thickness),
        };
    }

    /// <summary>Guinea, Pastor, Planas and Elices (1998): K = σ√W·k and v = 4σaV / E, with σ = 3PS / (2bW²).</summary>
    public static IntensityShape NotchedBeam(double thickness, double depth, double span, double poisson)
    {
        var (ratio, stress) = (span / depth, 1.5 * span / (thickness * depth * depth));
        if (ratio < (1 - RoundOff) * ShortSpecimens.Spans[0])
        {
            throw new ArgumentOutOfRangeException(
                nameof(span),
                Invariant($"The span is {ratio:G3} times the depth. Under {ShortSpecimens.Spans[0]} times, K depends on how ")
                    + "far the beam overhangs its supports. Draw it as a Part."
            );
        }

        var (onIntensity, onMouth) = (ShortSpecimens.BeamIntensity.At(ratio), ShortSpecimens.BeamMouth.At(ratio));
        double Factor(double x) =>
            Math.Sqrt(x)
            / (Math.Pow(1 - x, 1.5) * (1 + 3 * x))
            * double.Lerp(
                Polynomial.Evaluate(x, 1.99, 0.83, -0.31, 0.14),
                Polynomial.Evaluate(x, 1.9, 0.41, 0.51, -0.17),
                4 / ratio
            );
        double Mouth(double x) =>
            Polynomial.Evaluate(x, 0.8, -1.7, 2.4)
            + 0.66 / ((1 - x) * (1 - x))
            + 4 / ratio * Polynomial.Evaluate(x, -0.04, -0.58, 1.47, -2.04);

        var uncracked = (BeamTheory.Cube(ratio) / 4 + 0.6 * (1 + poisson) * ratio) / thickness;
        double Intensity(double crack) => stress * Math.Sqrt(depth) * Factor(crack / depth) * onIntensity(crack / depth);
        return new(Intensity, thickness, depth, 0, MaxRatio * depth, (0, uncracked))
        {
            Gauge = a => 4 * stress * a * Mouth(a / depth) * onMouth(a / depth),
            LimitLoad = (a, isPlaneStrain) =>
                thickness
                * depth
                / ratio
                * LimitLoads.Bend(a / depth, isPlaneStrain)
                * LeftByShear(a / depth, ratio, isPlaneStrain),
            Traits = SpecimenTraits.Opening with
            {
                Standard = Math.Abs(ratio / 4 - 1) < 0.01 ? StandardShape.Bend : null,
                Section = Section.Bend,
            },
        };
    }

    public static IntensityShape MiddleTension(double thickness, double width, double height) =>
        Panel(thickness, width, height, tips: 2, ShortSpecimens.Middle, Section.Middle, (x, angle) =>
            (1 - 0.025 * x * x + 0.06 * Math.Pow(x, 4)) / Math.Sqrt(Math.Cos(angle))
        );

    public static IntensityShape SingleEdgeTension(double thickness, double width, double height) =>
        Panel(thickness, width, height, tips: 1, ShortSpecimens.OneEdge, Section.OneEdge, (x, angle) =>
            RootOfTangent(angle) / Math.Cos(angle) * (0.752 + 2.02 * x + 0.37 * BeamTheory.Cube(1 - Math.Sin(angle)))
        );

    public static IntensityShape DoubleEdgeTension(double thickness, double width, double height) =>
        Panel(thickness, width, height, tips: 2, ShortSpecimens.BothEdges, Section.BothEdges, (_, angle) =>
            (1 + 0.122 * Math.Pow(Math.Cos(angle), 4)) * RootOfTangent(angle)
        );

    /// <summary>
    /// The share of a beam's limit load that its shear leaves, by Drucker's M / M₀ + (V / V₀)⁴ = 1. The formula is left as it is
    /// for a long beam.
    /// </summary>
    private static double LeftByShear(double x, double spanOverDepth, bool isPlaneStrain)
    {
        double Left(double ratio)
        {
            var shear = Math.Sqrt(3) / 2 * LimitLoads.Bend(x, isPlaneStrain) / ratio;
            return Rising.Inverse(share => share + Math.Pow(share * shear, 4), 1, guess: 1);
        }

        var longSpan = ShortSpecimens.Spans[^1];
        return spanOverDepth < longSpan ? Left(spanOverDepth) / Left(longSpan) : 1;
    }

    private static double RootOfTangent(double angle) => angle == 0 ? 1 : Math.Sqrt(Math.Tan(angle) / angle);

    /// <summary>K = σ√(πa)·F(x, πx / 2), with σ = P / (B·W).</summary>
    private static IntensityShape Panel(
        double thickness,
        double panelWidth,
        double height,
        int tips,
        PanelCorrections corrections,
        Section section,
        Func<double, double, double> factor
    )
    {
        var (area, length) = (Guard.Positive(thickness) * Guard.Positive(panelWidth), panelWidth / tips);
        var ratio = Guard.Positive(height) / panelWidth;
        if (ratio < (1 - RoundOff) * ShortSpecimens.Heights[0])
        {
            throw new ArgumentOutOfRangeException(
                nameof(height),
                Invariant($"The height is {ratio:G3} times the panel's width, and its K is known from ")
                    + Invariant($"{ShortSpecimens.Heights[0]} times. Draw it as a Part.")
            );
        }

        var onIntensity = corrections.Intensity.At(ratio);
        var (inPlaneStress, inPlaneStrain) = (corrections.PlaneStress.At(ratio), corrections.PlaneStrain.At(ratio));
        return new(
            a => Math.Sqrt(Math.PI * a) * factor(a / length, Math.PI / 2 * a / length) / area * onIntensity(a / length),
            tips * thickness,
            length,
            0,
            MaxRatio * length,
            (0, height / area)
        )
        {
            Traits = SpecimenTraits.Opening with { CrackFronts = tips, GrossArea = area, Section = section },
            LimitLoad = (a, isPlaneStrain) =>
                thickness
                * length
                * LimitLoads.Of(section, a / length, isPlaneStrain)
                * (isPlaneStrain ? inPlaneStrain : inPlaneStress)(a / length),
        };
    }
}
