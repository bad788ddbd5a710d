namespace DDFracture.Parts.Tests;

internal static class Plates
{
    public static Elasticity Metal { get; } = Elasticity.Isotropic(70_000, poisson: 0.3);

    public static Elasticity Laminate(double degrees) => Elasticity.Orthotropic(160_000, 10_000, 5000, 0.3, degrees);

    /// <summary>100 mm wide and 200 mm high, with the middle of its left edge at the origin.</summary>
    public static Part Blank(Elasticity? material = null) =>
        Part.Polygon([(0, -100), (100, -100), (100, 100), (0, 100)], material ?? Metal, thickness: 4);

    public static Part Pulled(Elasticity? material = null) =>
        Blank(material).WithEdgeLoad((0, 100), (100, 100), (0, 1)).WithEdgeLoad((0, -100), (100, -100), (0, -1));

    /// <summary>Its model, although it may lack a crack or loads that balance.</summary>
    public static PartModel ToModel(this Part part) => new(part.Plan);

    public static Part Cracked(double crack = 20, Elasticity? material = null) => Pulled(material).WithCrack((0, 0), (crack, 0));
}
