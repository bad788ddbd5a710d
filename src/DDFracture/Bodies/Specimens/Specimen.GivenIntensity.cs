namespace DDFracture;

// The specimens of a user's own K.
public abstract partial class Specimen
{
    /// <summary>Any K(a), as from a handbook. Its mode mix is not known.</summary>
    /// <param name="intensity">K under a load of 1 N, in MPa·√mm, against the crack length in mm: pure, and not negative.</param>
    /// <param name="modulus">E, or E / (1 − ν²) in plane strain, in MPa; positive.</param>
    /// <param name="width">b, the length of all crack fronts together, in mm; positive.</param>
    /// <param name="length">L, the crack length at which the part separates, in mm; positive.</param>
    /// <param name="initialCompliance">
    /// C at the shortest crack, in mm/N; positive. Only displacements need it: strengths and lives under a force do not.
    /// </param>
    /// <param name="minCrack">The shortest crack for which K holds, in mm.</param>
    /// <param name="maxCrack">The longest, in mm; 95 % of the length by default.</param>
    /// <param name="loadMeaning">What a load of 1 is, if it is no force through the section, such as "1 N·mm of torque".</param>
    /// <exception cref="ArgumentException">
    /// A size is outside its range, or K is negative, not finite, or far too small for its section.
    /// </exception>
    public static Specimen FromStressIntensity(
        Func<double, double> intensity,
        double modulus,
        double width,
        double length,
        double? initialCompliance = null,
        double minCrack = 0,
        double? maxCrack = null,
        string? loadMeaning = null
    )
    {
        var shape = Given(Guard.NotNull(intensity), width, length, minCrack, maxCrack ?? 0.95 * length, loadMeaning);
        return new IntensitySpecimen(Anchored(WithSection(shape), modulus, initialCompliance), modulus);
    }

    /// <summary>
    /// A table of K, as from another finite-element code. It is never extrapolated, and its mode mix is not known.
    /// </summary>
    /// <param name="cracks">
    /// At least three different crack lengths, in mm, in any order; positive, and not beyond the length.
    /// </param>
    /// <param name="intensities">K under a load of 1 N at each, in MPa·√mm; positive.</param>
    /// <param name="modulus">E, or E / (1 − ν²) in plane strain, in MPa; positive.</param>
    /// <param name="width">
    /// b, the length of all crack fronts together, in mm; positive. Without it and the length, neither yield, nor the thickness,
    /// nor the unit of K is checked.
    /// </param>
    /// <param name="length">L, the crack length at which the part separates, in mm; positive. It goes with the width.</param>
    /// <param name="initialCompliance">C at the shortest crack, in mm/N; positive. Only displacements need it.</param>
    /// <param name="loadMeaning">What a load of 1 is, if it is no force through the section, such as "1 N·mm of torque".</param>
    /// <exception cref="ArgumentException">
    /// The table is too short or repeats a crack, a value is outside its range, or K is far too small for its section.
    /// </exception>
    public static Specimen FromStressIntensityTable(
        IEnumerable<double> cracks,
        IEnumerable<double> intensities,
        double modulus,
        double? width = null,
        double? length = null,
        double? initialCompliance = null,
        string? loadMeaning = null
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
        Guard.Increasing(knots, nameof(cracks));
        if (width.HasValue != length.HasValue || (width is null && initialCompliance is not null))
        {
            throw new ArgumentException("Give both width and length, or neither. An initialCompliance needs both.");
        }

        // Under a force the width cancels, and any length beyond the table will do.
        var end = length ?? 2 * knots[^1];
        var intensity = IntensityTable.Through(knots, values, Math.Max(end, 1.001 * knots[^1]));
        var shape = Given(intensity, width ?? 1, end, knots[0], knots[^1], loadMeaning) with { Kinks = [.. knots] };
        shape = width is null ? WithoutSection(shape) : WithSection(shape);
        return new IntensitySpecimen(Anchored(shape, modulus, initialCompliance), modulus);
    }

    private static IntensityShape Given(
        Func<double, double> intensity,
        double width,
        double length,
        double minCrack,
        double maxCrack,
        string? loadMeaning
    ) =>
        new(
            intensity,
            Guard.Positive(width),
            length,
            Guard.Between(minCrack, 0, Guard.Positive(length)),
            Guard.Between(maxCrack, Math.BitIncrement(minCrack), length),
            Anchor: (minCrack, 0)
        )
        {
            Traits = new() { LoadMeaning = loadMeaning is null ? null : $"each N of the load stands for {loadMeaning}" },
            MayHavePeaks = true,
        };

    private static IntensityShape Anchored(IntensityShape shape, double modulus, double? initialCompliance) =>
        initialCompliance is { } given
            ? shape with
            {
                Anchor = (shape.MinCrack, modulus * Guard.Positive(given, nameof(initialCompliance))),
            }
            : shape with
            {
                Traits = shape.Traits with { HasCompliance = false },
            };

    private static IntensityShape WithSection(IntensityShape shape)
    {
        var section = new GivenSection(shape.Intensity, shape.Width, shape.Length);
        var note = shape.Traits.LoadMeaning is null ? section.CheckUnit(shape.MinCrack, shape.MaxCrack) : null;
        return shape with { Traits = shape.Traits with { NetSection = section.LimitLoad, Doubts = DoubtList.None.Noting(note) } };
    }

    private static IntensityShape WithoutSection(IntensityShape shape)
    {
        const string Note = "The table of K has no width and length, so yield, the thickness and the unit of K are not checked.";
        return shape with { Traits = shape.Traits with { HasSection = false, Doubts = DoubtList.None.Noting(Note) } };
    }
}
