namespace DDFracture;

/// <summary>
/// A crack that does not go through: part of an ellipse, with a depth a and a length c. Its load is the stress in the gross
/// section, in MPa, or a pipe's pressure. Lengths are in mm, and widths and thicknesses are whole ones. Immutable, and compared
/// by reference.
/// </summary>
public sealed partial class Flaw : IDoubted
{
    private readonly Content content;

    private Flaw(Content content)
    {
        this.content = content;
        content.Tensile?.RequireModulus(content.Modulus ?? double.NaN);
        var (formula, size) = (content.Formula, content.Size);
        if (!(size.Depth < formula.Thickness && size.Length < formula.Room))
        {
            throw new ArgumentException(
                Invariant(
                    $"A flaw with a depth of {size.Depth:G5} and a length of {size.Length:G5} mm does not fit. Here the depth "
                ) + Invariant($"must be under {formula.Thickness:G5} mm, and the length under {Math.Max(0, formula.Room):G5} mm.")
            );
        }
    }

    /// <summary>a, in mm; half of the whole for an embedded flaw.</summary>
    public double Depth => Size.Depth;

    /// <summary>c, in mm; half of the whole for a flaw with two ends.</summary>
    public double SurfaceLength => Size.Length;

    /// <summary>Reasons to distrust its K at this size, and any bound that stands in for it.</summary>
    public IReadOnlyList<Doubt> Doubts => InputDoubts.And(ShapeBound(Size), ProfileBound(Size), ProfileEndBound(Depth));

    internal FlawFormula Formula => content.Formula;

    internal CrackSize Size => content.Size;

    internal (double Tension, double Bending) Shares => content.Shares;

    /// <summary>Its residual stress over the whole wall.</summary>
    internal StressProfile? Residual => content.Residual?.OverWall;

    internal Flaw Relaxed => new(content with { Residual = null });

    /// <summary>E′; null if none was given.</summary>
    internal double? Modulus => content.Modulus;

    internal TensileData? Tensile => content.Tensile;

    internal bool IsElastic => content.IsElastic && Tensile is null;

    /// <summary>Those that do not depend on its size.</summary>
    internal DoubtList InputDoubts =>
        DoubtList
            .Of(Residual, Tensile?.InputDoubts)
            .Noting(Formula.Note, IsElastic ? TensileData.NoneNeeded : null)
            .And(Plausibility.OfModulus(Modulus ?? double.NaN, "The flaw has"), Plausibility.OfWall(Formula.Wall));

    /// <summary>A half ellipse in the middle of a plate's face.</summary>
    /// <param name="depth">a; positive, and under the thickness.</param>
    /// <param name="halfLength">c, half its length on the face; positive.</param>
    /// <param name="thickness">The plate's; positive.</param>
    /// <param name="width">The plate's; positive.</param>
    /// <exception cref="ArgumentException">A size is not positive, or the flaw does not fit.</exception>
    public static Flaw Surface(double depth, double halfLength, double thickness, double width) =>
        Of(
            new SurfaceFlaw(Guard.Positive(thickness), Guard.Positive(width) / 2),
            Guard.Positive(depth),
            Guard.Positive(halfLength)
        );

    /// <summary>A quarter ellipse at a plate's edge.</summary>
    /// <param name="depth">a, along the edge; positive, and under the thickness.</param>
    /// <param name="length">c, along the face; positive.</param>
    /// <param name="thickness">The plate's; positive.</param>
    /// <param name="width">The plate's; positive.</param>
    /// <exception cref="ArgumentException">A size is not positive, or the flaw does not fit.</exception>
    public static Flaw Corner(double depth, double length, double thickness, double width) =>
        Of(new CornerFlaw(Guard.Positive(thickness), Guard.Positive(width)), Guard.Positive(depth), Guard.Positive(length));

    /// <summary>A quarter ellipse at an open hole in the middle of a plate, or one on each side of it.</summary>
    /// <param name="depth">a, along the bore; positive, and under the thickness.</param>
    /// <param name="length">c, along the face from the hole's edge; positive.</param>
    /// <param name="thickness">The plate's; positive.</param>
    /// <param name="width">The plate's; positive.</param>
    /// <param name="radius">The hole's; positive.</param>
    /// <param name="cracks">1 or 2.</param>
    /// <exception cref="ArgumentException">A number is outside its range, or the flaw does not fit.</exception>
    public static Flaw AtHole(double depth, double length, double thickness, double width, double radius, int cracks = 1) =>
        Of(
            new HoleFlaw(
                Guard.Positive(thickness),
                Guard.Positive(width) / 2,
                Guard.Positive(radius),
                Guard.Count(cracks, 1, max: 2)
            ),
            Guard.Positive(depth),
            Guard.Positive(length)
        );

    /// <summary>An ellipse in the middle of a plate's section.</summary>
    /// <param name="halfDepth">a, towards the faces; positive, and under half the thickness.</param>
    /// <param name="halfLength">c, along the width; positive.</param>
    /// <param name="thickness">The plate's; positive.</param>
    /// <param name="width">The plate's; positive.</param>
    /// <exception cref="ArgumentException">A size is not positive, or the flaw does not fit.</exception>
    public static Flaw Embedded(double halfDepth, double halfLength, double thickness, double width) =>
        Of(
            new EmbeddedFlaw(Guard.Positive(thickness) / 2, Guard.Positive(width) / 2),
            Guard.Positive(halfDepth),
            Guard.Positive(halfLength)
        );

    /// <summary>A half ellipse along the inside of a pipe. Its load is the pressure, which acts in the crack too.</summary>
    /// <param name="depth">a; positive, and under the thickness.</param>
    /// <param name="halfLength">c, half its length along the pipe; positive.</param>
    /// <param name="thickness">The wall's; positive.</param>
    /// <param name="innerRadius">The pipe's; positive.</param>
    /// <exception cref="ArgumentException">A size is not positive, or the flaw does not fit.</exception>
    public static Flaw InPipe(double depth, double halfLength, double thickness, double innerRadius) =>
        Of(
            new PipeFlaw(Guard.Positive(thickness), Guard.Positive(innerRadius)),
            Guard.Positive(depth),
            Guard.Positive(halfLength)
        );

    /// <summary>The flaw with other shares of its load as tension and as bending. By default it is all tension.</summary>
    /// <param name="tension">The even stress, for each MPa of the load.</param>
    /// <param name="bending">The bending stress at the cracked face, for each MPa of the load.</param>
    /// <exception cref="ArgumentException">The two do not pull on that face, or the flaw has no formula for bending.</exception>
    public Flaw WithStresses(double tension, double bending = 0)
    {
        if (Guard.Finite(bending) != 0 && !Formula.HasBending)
        {
            throw new ArgumentException($"{Formula.Name}: there is no formula for bending.", nameof(bending));
        }

        return Guard.Finite(tension) + bending > 0
            ? new(content with { Shares = (tension, bending) })
            : throw new ArgumentException("Tension and bending together have to pull on the cracked face.", nameof(tension));
    }

    /// <summary>A surface crack with a stress that stays, straight between points. It replaces any that the flaw has.</summary>
    /// <param name="depths">At least two, in mm from the cracked face.</param>
    /// <param name="stresses">Across the crack's plane in the uncracked plate, in MPa; tension is positive.</param>
    /// <exception cref="ArgumentException">The flaw is of another kind, or the columns do not pair up.</exception>
    public Flaw WithResidualStress(IEnumerable<double> depths, IEnumerable<double> stresses) =>
        WithResidualStress(new StressProfile(depths, stresses));

    /// <summary>The same with a profile, as from a file.</summary>
    /// <exception cref="ArgumentException">
    /// The flaw is no surface crack in a plate, or the profile is deeper than the plate.
    /// </exception>
    public Flaw WithResidualStress(StressProfile profile)
    {
        if (Formula is not SurfaceFlaw)
        {
            throw new ArgumentException(
                $"{Formula.Name}: only a surface crack in a plate has a formula for a residual stress. For a plate under "
                    + "tension alone, you can bound it by adding its greatest value to both ends of the cycle.",
                nameof(profile)
            );
        }

        return Guard.NotNull(profile).End <= 1.05 * Formula.Thickness
            ? new(content with { Residual = (profile, profile.Over(Formula.Thickness), profile.WithoutCompression()) })
            : throw new ArgumentException(
                Invariant($"The profile reaches {profile.End:G4} mm, but the plate is {Formula.Thickness:G4} mm thick."),
                nameof(profile)
            );
    }

    /// <summary>The flaw with its material's E′, in MPa, by which resistance data become a toughness.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The modulus is not positive and finite.</exception>
    public Flaw WithModulus(double modulus) => new(content with { Modulus = Guard.Positive(modulus) });

    /// <summary>
    /// The flaw in a metal that yields: J takes the place of G, a rising resistance lets the front tear, and no load passes the
    /// collapse load. Growth rates still go by the linear K.
    /// </summary>
    public Flaw WithTensile(TensileData tensile) => new(content with { Tensile = Guard.NotNull(tensile) });

    /// <summary>
    /// The flaw in a material that does not yield, such as a ceramic or a hard steel. Without this or <see cref="WithTensile"/>,
    /// a strength or a life is refused where a common metal would yield.
    /// </summary>
    public Flaw AsElastic() => new(content with { IsElastic = true });

    /// <summary>The stress, or a pipe's pressure, in MPa, at which the section yields through at the flow stress.</summary>
    /// <exception cref="InvalidOperationException">The flaw has no tensile data.</exception>
    public double CollapseLoad() =>
        Tensile is { } tensile
            ? new YieldingFront(this, tensile, Size, Formula.YieldMargin(Size)).CollapseLoad
            : throw new InvalidOperationException("A collapse load needs tensile data. Use WithTensile.");

    /// <summary>The same flaw with another depth a and length c, in mm.</summary>
    /// <exception cref="ArgumentException">A size is not positive, or the flaw does not fit.</exception>
    public Flaw WithSize(double depth, double surfaceLength) =>
        new(content with { Size = new(Guard.Positive(depth), Guard.Positive(surfaceLength)) });

    /// <summary>K, in MPa·√mm, with that of any residual stress. It is negative where the front is held shut.</summary>
    /// <param name="load">The stress or the pressure, in MPa.</param>
    /// <param name="angle">The ellipse's angle, in degrees: 0 at the tip of the length, and 90 at the deepest point.</param>
    /// <exception cref="ArgumentOutOfRangeException">The angle is outside 0 to 180.</exception>
    public double StressIntensity(double load, double angle = 90) =>
        FrontAt(Size).At(double.DegreesToRadians(90 - Math.Abs(90 - Guard.Between(angle, 0, 180)))).Under(Guard.Finite(load));

    /// <summary>Its kind and size, with any warnings.</summary>
    public override string ToString() => Doubts.Below(Description);

    internal string Description => Invariant($"{Formula.Name}, a = {Depth:G4} and c = {SurfaceLength:G4} mm");

    /// <summary>What a checker needs to work out a result again, with <see cref="InputTables"/>.</summary>
    internal IReadOnlyList<Fact> Inputs =>
        [
            new("initial_depth_mm", "Depth a", Depth, "mm"),
            new("initial_surface_length_mm", "Length c", SurfaceLength, "mm"),
            .. Formula.Body,
            new("tension_share", "Share of the load as tension", Shares.Tension),
            new("bending_share", "Share of the load as bending", Shares.Bending),
            .. Tensile?.Inputs ?? [],
            new("modulus_MPa", "Modulus", Tensile?.Modulus ?? double.NaN, "MPa"),
        ];

    internal Sentence? LoadMeaning => Formula.LoadMeaning is { } words ? Sentence.OfLoadMeaning(words) : null;

    internal IReadOnlyList<ResultTable> InputTables => content.Residual is var (given, _, _) ? [given.Table] : [];

    internal FlawFront FrontAt(CrackSize size) => new(Formula, size, Shares, ResidualAt(size));

    private static Flaw Of(FlawFormula formula, double depth, double length) => new(new(formula, new(depth, length)));

    private sealed record Content(FlawFormula Formula, CrackSize Size)
    {
        public (double Tension, double Bending) Shares { get; init; } = (1, 0);

        public (StressProfile Given, StressProfile OverWall, StressProfile Tension)? Residual { get; init; }

        public double? Modulus { get; init; }

        public TensileData? Tensile { get; init; }

        public bool IsElastic { get; init; }
    }
}
