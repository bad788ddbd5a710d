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

    /// <summary>A part opened by a load in N, at a crack length in mm, and coloured by its greater principal stress.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The crack is outside the specimen's range, or the load is not positive.
    /// </exception>
    public static Figure Stress(PartSpecimen specimen, double load, double crack) =>
        new(StressPanel.Of(Guard.NotNull(specimen), crack, Guard.Positive(load)));

    /// <summary>K_I and K_II against the crack length, under a load in N, over the first 85 % of the ligament.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The load is not positive.</exception>
    public static Figure StressIntensity(PartSpecimen specimen, double load) =>
        new(PartPanels.Intensities(Guard.NotNull(specimen), Guard.Positive(load)));
}
