using DDFracture.Parts;

namespace DDFracture.Plotting;

/// <summary>A drawn part, in bands of its plastic strain.</summary>
internal static class YieldPanel
{
    private static readonly (double Strain, string Label)[] Bands =
    [
        (double.NegativeInfinity, "Plastic strain: under 0.02 %"),
        (0.0002, "over 0.02 %"),
        (0.002, "over 0.2 %"),
        (0.01, "over 1 %"),
        (0.05, "over 5 %"),
    ];

    private static readonly ScottPlot.Color[] Colours =
    [
        new("#E8ECF0"),
        Palette.Sky,
        Palette.Blue,
        Palette.Orange,
        Palette.Vermilion,
    ];

    public static Panel Of(Setup setup, double load, double crack, IDoubted shown)
    {
        var part =
            setup.Drive.Plasticity as YieldingPart
            ?? throw new ArgumentException("Only a drawn part with tensile data shows where it yields.", nameof(setup));
        var (problem, law, state) = part.SolveAt(crack, load);
        var space = problem.Part.Space;
        double StrainAt(int element, ShapeSample sample) =>
            law.At(space.GradientOf(state.Displacements, element, sample)).PlasticStrain;

        var field = new PartField(
            space,
            problem.Part.Model.Mirror,
            new PlanePoint[space.Places.Length],
            StrainAt,
            Enumerable.Range(0, space.Mesh.TriangleCount)
        );
        var bands = Bands.Zip(Colours, (band, colour) => field.Above(band.Strain, band.Label, colour));
        return PartPanels.Plane([.. bands, field.Edges], shown) with
        {
            Title = Invariant($"At {PartPanels.LoadOn(problem.Part.Model, load)}, with a crack of {crack:G4} mm"),
        };
    }
}
