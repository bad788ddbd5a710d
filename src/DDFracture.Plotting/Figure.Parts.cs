using DDFracture.Parts;

namespace DDFracture.Plotting;

public sealed partial class Figure
{
    /// <summary>A part as it was understood: its outline, and whichever loads, supports, gauge and crack it has so far.</summary>
    /// <exception cref="ArgumentException">The part is not sound.</exception>
    public static Figure Drawing(Part part) => new(PartPanels.Drawing(Guard.NotNull(part)));

    /// <summary>The part that was read from a drawing, with all the drawing's other curves in grey.</summary>
    public static Figure AsRead(IO.DxfDrawing drawing) => new(PartPanels.Drawing(Guard.NotNull(drawing)));

    /// <summary>A crack's path in its part, with the fan from any tolerance on the notch, over any measured points.</summary>
    public static Figure Route(CrackRoute route, IEnumerable<PlanePoint>? measured = null) =>
        new(PartPanels.Route(Guard.NotNull(route), measured ?? []));

    /// <summary>The mesh on which a part was solved, at a crack length in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is outside the specimen's range.</exception>
    public static Figure Mesh(PartSpecimen specimen, double crack) => new(PartPanels.Mesh(Guard.NotNull(specimen), crack));

    /// <summary>
    /// A part opened by a load in N, at a crack length in mm, and coloured by its greater principal stress. The greatest stress
    /// on its outline and holes is marked.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The crack is outside the specimen's range, or the load is not positive.
    /// </exception>
    public static Figure Stress(PartSpecimen specimen, double load, double crack) =>
        new(StressPanel.Of(Guard.NotNull(specimen).FieldAt(crack), Guard.Positive(load), "Peak away from the tip", specimen));

    /// <summary>The same for a part without a crack.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The load is not positive.</exception>
    public static Figure Stress(PartStress uncracked, double load) =>
        new(StressPanel.Of(Guard.NotNull(uncracked).Solution, Guard.Positive(load), "Peak", uncracked));

    /// <summary>A zoom on the tip: its opened faces, the stress around it, and its K_I and K_II.</summary>
    /// <param name="specimen">The part.</param>
    /// <param name="load">In N; positive.</param>
    /// <param name="crack">In mm.</param>
    /// <param name="radius">How far the view reaches, in mm; by default half the way to the nearest boundary.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Figure Tip(PartSpecimen specimen, double load, double crack, double? radius = null) =>
        new(
            StressPanel.AroundTip(
                Guard.NotNull(specimen),
                Guard.Positive(load),
                crack,
                radius is { } given ? Guard.Positive(given, nameof(radius)) : null
            )
        );

    /// <summary>K_I and K_II against the crack length, under a load in N, over the first 85 % of the ligament.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The load is not positive.</exception>
    public static Figure StressIntensity(PartSpecimen specimen, double load) =>
        new(PartPanels.Intensities(Guard.NotNull(specimen), Guard.Positive(load)));
}
