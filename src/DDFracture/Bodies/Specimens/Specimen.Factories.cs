namespace DDFracture;

public abstract partial class Specimen
{
    /// <summary>The double cantilever beam: C = 8(a + offset)³ / (E·b·h³).</summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="armHeight">h, the height of one arm, in mm; positive.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="length">L, from the load line, in mm; positive.</param>
    /// <param name="crackOffset">The length added to the crack for root rotation, in mm; zero or positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen Dcb(double modulus, double armHeight, double width, double length, double crackOffset = 0) =>
        new CubicSpecimen(BeamTheory.DcbCoefficient(modulus, armHeight, width), Guard.NotNegative(crackOffset), width, length)
        {
            Stated = SpecimenTraits.Opening with { Modulus = modulus, IntensityModulus = modulus, ArmHeight = armHeight },
        };

    /// <summary>A DCB known only by its elastic slope: C = C₀·((a + offset) / (a₀ + offset))³.</summary>
    /// <param name="initialCompliance">C₀, the measured Δ / P before the crack grows, in mm/N; positive.</param>
    /// <param name="initialCrack">a₀, in mm; positive.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="length">L, in mm; positive.</param>
    /// <param name="crackOffset">The length added to the crack for root rotation, in mm; above −a₀.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen CalibratedDcb(
        double initialCompliance,
        double initialCrack,
        double width,
        double length,
        double crackOffset = 0
    ) =>
        Guard.Positive(initialCrack) + Guard.Finite(crackOffset) is > 0 and var effective
            ? new CubicSpecimen(Guard.Positive(initialCompliance) / BeamTheory.Cube(effective), crackOffset, width, length)
            {
                Stated = SpecimenTraits.Opening,
            }
            : throw Guard.OutOfRange(nameof(crackOffset), crackOffset, Invariant($"above {-initialCrack}"));

    /// <summary>A DCB whose arm height changes linearly over a part of its length.</summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="startHeight">The arm height before the taper, in mm; positive.</param>
    /// <param name="endHeight">The arm height after the taper, in mm; positive.</param>
    /// <param name="taperStart">Where the taper starts, from the load line, in mm; zero or positive.</param>
    /// <param name="taperLength">The length of the taper, in mm; positive, and ending inside the specimen.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="length">L, in mm; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen TaperedDcb(
        double modulus,
        double startHeight,
        double endHeight,
        double taperStart,
        double taperLength,
        double width,
        double length
    ) => TaperedDcb(modulus, startHeight, endHeight, taperStart, taperLength, width, length, crackOffset: 0);

    /// <summary>
    /// A tapered DCB with root rotation: the arms bend as if the crack were longer by an offset.
    /// </summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="startHeight">The arm height before the taper, in mm; positive.</param>
    /// <param name="endHeight">The arm height after the taper, in mm; positive.</param>
    /// <param name="taperStart">Where the taper starts, from the load line, in mm; zero or positive.</param>
    /// <param name="taperLength">The length of the taper, in mm; positive, and ending inside the specimen.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="length">L, in mm; positive.</param>
    /// <param name="crackOffset">The length added to the crack, in mm; zero or positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen TaperedDcb(
        double modulus,
        double startHeight,
        double endHeight,
        double taperStart,
        double taperLength,
        double width,
        double length,
        double crackOffset
    ) => new TaperedDcbSpecimen(modulus, startHeight, endHeight, taperStart, taperLength, width, length, crackOffset);

    /// <summary>A DCB of an orthotropic material, by corrected beam theory: C = 8(a + χh)³ / (E₁·b·h³).</summary>
    /// <param name="modulus">E₁, along the arms, in MPa; positive.</param>
    /// <param name="transverseModulus">E₂, across the arms, in MPa; positive.</param>
    /// <param name="shearModulus">G₁₃, in MPa; positive.</param>
    /// <param name="armHeight">h, the height of one arm, in mm; positive.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="length">L, in mm; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen OrthotropicDcb(
        double modulus,
        double transverseModulus,
        double shearModulus,
        double armHeight,
        double width,
        double length
    ) =>
        new CubicSpecimen(
            BeamTheory.DcbCoefficient(modulus, armHeight, width),
            BeamTheory.RootRotation(modulus, transverseModulus, shearModulus) * armHeight,
            width,
            length
        )
        {
            Stated = SpecimenTraits.Opening with { Modulus = modulus, ArmHeight = armHeight },
        };

    /// <summary>
    /// The end-notched flexure specimen (mode II): C = (3a³ + 2L³) / (8·E·b·h³) + 3L / (10·G₁₃·b·h), with L the half span.
    /// It holds until the crack reaches the loading roller.
    /// </summary>
    /// <param name="modulus">E, the flexural modulus, in MPa; positive.</param>
    /// <param name="shearModulus">G₁₃, in MPa; positive.</param>
    /// <param name="armHeight">h, half the beam's height, in mm; positive.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="halfSpan">From a support to the loading roller, in mm; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen Enf(double modulus, double shearModulus, double armHeight, double width, double halfSpan) =>
        new EnfSpecimen(modulus, shearModulus, armHeight, width, Guard.Positive(halfSpan))
        {
            Stated = SpecimenTraits.Sliding with { Modulus = modulus, ArmHeight = armHeight },
        };

    /// <summary>
    /// The mixed-mode bending specimen, with a weightless lever. Load and opening are those at the lever's end. It holds until
    /// the crack reaches the middle roller.
    /// </summary>
    /// <param name="modulus">E₁, along the arms, in MPa; positive.</param>
    /// <param name="transverseModulus">E₂, in MPa; positive.</param>
    /// <param name="shearModulus">G₁₃, in MPa; positive.</param>
    /// <param name="armHeight">h, the height of one arm, in mm; positive.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="halfSpan">L, in mm; positive.</param>
    /// <param name="lever">c, in mm; at least L / 3, which is pure mode II.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen MixedModeBend(
        double modulus,
        double transverseModulus,
        double shearModulus,
        double armHeight,
        double width,
        double halfSpan,
        double lever
    ) =>
        new MixedModeBendSpecimen(
            modulus,
            BeamTheory.RootRotation(modulus, transverseModulus, shearModulus),
            Guard.Positive(armHeight),
            width,
            Guard.Positive(halfSpan),
            Guard.Between(lever, halfSpan / 3, double.MaxValue)
        )
        {
            Stated = new() { Modulus = modulus, ArmHeight = armHeight },
        };

    /// <summary>
    /// A table of compliances, as from finite elements. It is interpolated so that C grows and G is continuous. A table
    /// that scatters enough to disturb G is smoothed instead, with a warning; if no smooth curve fits, G is bounded from
    /// above. It is never extrapolated: a run that leaves it ends with <see cref="Outcome.ComplianceExhausted"/>.
    /// </summary>
    /// <param name="cracks">At least three different crack lengths, in mm, in any order.</param>
    /// <param name="compliances">Δ / P at each crack, in mm/N; positive, and growing with the crack.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="length">L, in mm; positive.</param>
    /// <exception cref="ArgumentException">The table is too short, repeats a crack, or its compliance does not grow.</exception>
    public static Specimen FromTable(IEnumerable<double> cracks, IEnumerable<double> compliances, double width, double length) =>
        new TabulatedSpecimen(cracks, compliances, width, length);

    /// <summary>Any compliance function. Its slope is taken numerically, to about ten digits.</summary>
    /// <param name="compliance">C(a), in mm/N: pure, positive, and growing with a.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <param name="length">L, in mm; positive.</param>
    /// <param name="minCrack">The shortest crack for which the function holds, in mm.</param>
    /// <param name="maxCrack">The longest, in mm; the length by default. It may be infinite.</param>
    /// <exception cref="ArgumentException">A size is outside its range, or the compliance is not finite or falls.</exception>
    public static Specimen FromCompliance(
        Func<double, double> compliance,
        double width,
        double length,
        double minCrack = 0,
        double? maxCrack = null
    ) => new FunctionSpecimen(compliance, width, length, minCrack, maxCrack ?? length);
}
