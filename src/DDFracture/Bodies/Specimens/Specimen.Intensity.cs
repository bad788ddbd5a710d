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
    /// <param name="span">S, between the supports, in mm; at least 1.5W.</param>
    /// <param name="poisson">ν, 0 to 0.5. It enters only the shear deflection of the uncracked beam.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen NotchedBeam(double modulus, double thickness, double depth, double span, double poisson = 0.25) =>
        new IntensitySpecimen(
            Handbook.NotchedBeam(
                Guard.Positive(thickness),
                Guard.Positive(depth),
                Guard.Positive(span),
                Guard.Between(poisson, 0, 0.5)
            ),
            modulus
        );

    /// <summary>A panel in tension with a middle crack. The crack length is half of it, from the centre to a tip.</summary>
    /// <param name="modulus">E, in MPa; positive.</param>
    /// <param name="thickness">B, in mm; positive.</param>
    /// <param name="panelWidth">W, the whole width, in mm; positive.</param>
    /// <param name="height">The whole length between the ends, which are pulled evenly, in mm; at least W / 4.</param>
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
    /// <param name="height">The whole length between the ends, which are pulled evenly, in mm; at least W / 4.</param>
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
    /// <param name="height">The whole length between the ends, which are pulled evenly, in mm; at least W / 4.</param>
    /// <param name="planeStrainPoisson">Poisson's ratio, 0 to 0.5, for plane strain. The default, 0, is plane stress.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Specimen DoubleEdgeTension(
        double modulus,
        double thickness,
        double panelWidth,
        double height,
        double planeStrainPoisson = 0
    ) => new IntensitySpecimen(Handbook.DoubleEdgeTension(thickness, panelWidth, height), modulus, planeStrainPoisson);
}
