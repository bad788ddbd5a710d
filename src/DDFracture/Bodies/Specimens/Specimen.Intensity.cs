using MathNet.Numerics.Interpolation;
using MathNet.Numerics.Statistics;

namespace DDFracture;

public abstract partial class Specimen
{
    /// <summary>
    /// The compact tension specimen, for a / W from 0.2 to 0.95. The opening is that of the load line, and the gauge is on the
    /// front face.
    /// </summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="thickness">B, the length of the crack front, in mm; positive.</param>
    /// <param name="length">W, from the load line to the back face, in mm; positive.</param>
    /// <param name="planeStrainPoisson">Poisson's ratio, 0 to 0.5, for plane strain. The default, 0, is plane stress.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen CompactTension(double modulus, double thickness, double length, double planeStrainPoisson = 0) =>
        new IntensitySpecimen(
            Handbook.CompactTension(Guard.Positive(thickness), Guard.Positive(length)),
            modulus,
            planeStrainPoisson
        );

    /// <summary>
    /// The three-point bend specimen with a span of 4W, for a / W up to 0.95. The opening is the deflection, and the gauge is
    /// at the mouth.
    /// </summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="thickness">B, the length of the crack front, in mm; positive.</param>
    /// <param name="depth">W, the beam's size along the crack, in mm; positive.</param>
    /// <param name="planeStrainPoisson">Poisson's ratio, 0 to 0.5, for plane strain. The default, 0, is plane stress.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen ThreePointBend(double modulus, double thickness, double depth, double planeStrainPoisson = 0) =>
        new IntensitySpecimen(
            Handbook.ThreePointBend(Guard.Positive(thickness), Guard.Positive(depth)),
            modulus,
            planeStrainPoisson
        );

    /// <summary>
    /// A notched beam of any span in three-point bending, for a / W up to 0.95. The opening is the deflection, and the gauge is
    /// at the mouth.
    /// </summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="thickness">b, the length of the crack front, in mm; positive.</param>
    /// <param name="depth">W, the beam's size along the crack, in mm; positive.</param>
    /// <param name="span">S, between the supports, in mm; at least W. Under 2.5W it warns.</param>
    /// <param name="poisson">ν, 0 to 0.5. It enters only the shear deflection of the uncracked beam.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen NotchedBeam(double modulus, double thickness, double depth, double span, double poisson = 0.25) =>
        new IntensitySpecimen(
            Handbook.NotchedBeam(
                Guard.Positive(thickness),
                Guard.Positive(depth),
                Guard.Between(span, depth, double.MaxValue),
                Guard.Between(poisson, 0, 0.5)
            ),
            modulus
        );

    /// <summary>A panel in tension with a middle crack. The crack length is half of it, from the centre to a tip.</summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="thickness">B, in mm; positive.</param>
    /// <param name="panelWidth">W, the whole width, in mm; positive.</param>
    /// <param name="height">The whole length between the loaded ends, in mm; positive. Under 2W it warns.</param>
    /// <param name="planeStrainPoisson">Poisson's ratio, 0 to 0.5, for plane strain. The default, 0, is plane stress.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen MiddleTension(
        double modulus,
        double thickness,
        double panelWidth,
        double height,
        double planeStrainPoisson = 0
    ) => new IntensitySpecimen(Handbook.MiddleTension(thickness, panelWidth, height), modulus, planeStrainPoisson);

    /// <summary>A panel with one edge crack, pulled through ends that are free to turn.</summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="thickness">B, in mm; positive.</param>
    /// <param name="panelWidth">W, the whole width, in mm; positive.</param>
    /// <param name="height">The whole length between the loaded ends, in mm; positive. Under 2W it warns.</param>
    /// <param name="planeStrainPoisson">Poisson's ratio, 0 to 0.5, for plane strain. The default, 0, is plane stress.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen SingleEdgeTension(
        double modulus,
        double thickness,
        double panelWidth,
        double height,
        double planeStrainPoisson = 0
    ) => new IntensitySpecimen(Handbook.SingleEdgeTension(thickness, panelWidth, height), modulus, planeStrainPoisson);

    /// <summary>A panel in tension with a crack in each edge. The crack length is that of one.</summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="thickness">B, in mm; positive.</param>
    /// <param name="panelWidth">W, the whole width, in mm; positive.</param>
    /// <param name="height">The whole length between the loaded ends, in mm; positive. Under 2W it warns.</param>
    /// <param name="planeStrainPoisson">Poisson's ratio, 0 to 0.5, for plane strain. The default, 0, is plane stress.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen DoubleEdgeTension(
        double modulus,
        double thickness,
        double panelWidth,
        double height,
        double planeStrainPoisson = 0
    ) => new IntensitySpecimen(Handbook.DoubleEdgeTension(thickness, panelWidth, height), modulus, planeStrainPoisson);

    /// <summary>Any K(a), as from a handbook. Its mode mix is not known.</summary>
    /// <param name="intensity">K under a load of 1 N, in MPa·√mm, against the crack length in mm: pure, and not negative.</param>
    /// <param name="modulus">E, or E / (1 − ν²) in plane strain, in MPa; positive.</param>
    /// <param name="width">b, the length of all crack fronts together, in mm; positive.</param>
    /// <param name="length">L, the crack length at which the part separates, in mm; positive.</param>
    /// <param name="initialCompliance">
    /// C at the shortest crack, in mm/N; positive. Loads at failure and lives under a force do not depend on it.
    /// </param>
    /// <param name="minCrack">The shortest crack for which K holds, in mm.</param>
    /// <param name="maxCrack">The longest, in mm; 95 % of the length by default.</param>
    /// <exception cref="ArgumentException">A size is outside its range, or K is negative or not finite.</exception>
    public static Specimen FromStressIntensity(
        Func<double, double> intensity,
        double modulus,
        double width,
        double length,
        double initialCompliance,
        double minCrack = 0,
        double? maxCrack = null
    ) =>
        new IntensitySpecimen(
            Shape(Guard.NotNull(intensity), modulus, width, length, initialCompliance, minCrack, maxCrack ?? 0.95 * length),
            modulus
        );

    /// <summary>
    /// A table of K, as from another finite-element code. It is never extrapolated, and its mode mix is not known.
    /// </summary>
    /// <param name="cracks">
    /// At least three different crack lengths, in mm, in any order; positive, and not beyond the length.
    /// </param>
    /// <param name="intensities">K under a load of 1 N at each, in MPa·√mm; positive.</param>
    /// <param name="modulus">E, or E / (1 − ν²) in plane strain, in MPa; positive.</param>
    /// <param name="width">b, the length of all crack fronts together, in mm; positive.</param>
    /// <param name="length">L, the crack length at which the part separates, in mm; positive.</param>
    /// <param name="initialCompliance">C at the shortest crack, in mm/N; positive.</param>
    /// <exception cref="ArgumentException">
    /// The table is too short or repeats a crack, or a value is outside its range.
    /// </exception>
    public static Specimen FromStressIntensityTable(
        IEnumerable<double> cracks,
        IEnumerable<double> intensities,
        double modulus,
        double width,
        double length,
        double initialCompliance
    )
    {
        var knots = Guard.AllPositive(cracks);
        var values = Guard.SameLength(
            Guard.AllPositive(intensities),
            nameof(intensities),
            Guard.AtLeast(knots.Length, 3, "The number of cracks"),
            nameof(cracks)
        );
        Array.Sort(knots, values);

        var scale = new CrackScale(Math.Max(length, 1.001 * knots[^1]));
        var curve = CubicSpline.InterpolatePchipSorted(
            Guard.Increasing(knots, nameof(cracks)).Column(scale.PlaceOf),
            values.Column(Math.Log)
        );
        var shape = Shape(
            crack => Math.Exp(curve.Interpolate(scale.PlaceOf(crack))),
            modulus,
            width,
            length,
            initialCompliance,
            knots[0],
            knots[^1]
        );
        return new IntensitySpecimen(shape with { Kinks = [.. knots] }, modulus);
    }

    private static IntensityShape Shape(
        Func<double, double> intensity,
        double modulus,
        double width,
        double length,
        double initialCompliance,
        double minCrack,
        double maxCrack
    )
    {
        var shape = new IntensityShape(
            intensity,
            width,
            length,
            Guard.Between(minCrack, 0, Guard.Positive(length)),
            Guard.Between(maxCrack, Math.BitIncrement(minCrack), length),
            (minCrack, modulus * Guard.Positive(initialCompliance))
        )
        {
            Traits = SpecimenTraits.None,
            MayHavePeaks = true,
        };
        return shape.WithDoubt(ImplausibleIntensity(shape));
    }

    /// <summary>Compares K with σ√(πa), where σ is the load spread evenly over the section that the crack will part.</summary>
    private static Doubt? ImplausibleIntensity(IntensityShape shape)
    {
        const int Samples = 9;
        double Share(double crack) => shape.Intensity(crack) * shape.Width * shape.Length / Math.Sqrt(Math.PI * crack);

        var cracks = Enumerable.Range(0, Samples).Select(i => double.Lerp(shape.MinCrack, shape.MaxCrack, (i + 0.5) / Samples));
        var usual = cracks.Select(Share).Median();
        return usual < SpecimenDoubt.ImplausibleIntensity.Limit
            ? SpecimenDoubt.ImplausibleIntensity.Raise(
                Invariant($"Its K is only {usual:G2} times that of the same load spread evenly over its section of ")
                    + Invariant($"{shape.Width:G4} by {shape.Length:G4} mm. If it is in MPa√m, loads are 32 times too high.")
            )
            : null;
    }
}
