using System.Globalization;

namespace DDFracture.Verification;

/// <summary>One case to try a solver on. Its parts are compared by reference.</summary>
/// <param name="Setup">The setup.</param>
/// <param name="Material">A resistance law, for reference solvers.</param>
/// <param name="Data">Resistance points, for data-driven solvers.</param>
/// <param name="Loading">The load path.</param>
public sealed record Trial(Setup Setup, Material Material, ResistanceData Data, Loading Loading)
{
    private const int MostListed = 12;

    /// <summary>How the specimen and the material were made.</summary>
    internal string Recipe { get; init; } = "as given";

    /// <summary>The case in full, if it is small enough to read.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            $"specimen and material: {Recipe}",
            Invariant($"initial crack {Setup.InitialCrack} mm, machine compliance {Setup.MachineCompliance} mm/N"),
            $"data: {Data}{(Data.Count <= MostListed ? $": {List(Data.Select(Describe))}" : "")}",
            $"displacements: {List(Loading.Displacements.Select(value => value.ToString(CultureInfo.InvariantCulture)))}"
        );

    /// <summary>The same case with every length and force written in other units.</summary>
    internal Trial InUnits(double length, double force) =>
        new(
            new(
                new RescaledSpecimen(Setup.Specimen, Setup.Specimen.Length * length, length, force),
                Setup.InitialCrack * length,
                Setup.MachineCompliance * length / force
            ),
            Material.FromFunction(
                crack => Material.Resistance(crack / length) * force / length,
                crack => Material.Energy(crack / length) * force,
                Material.Interfaces.Select(place => place * length)
            ),
            Data.Scale(length, force / length)
                .WithFacts(known =>
                    known with
                    {
                        Thickness = known.Thickness * length,
                        IntensityModulus = known.IntensityModulus * force / (length * length),
                    }
                ),
            Loading.From(Loading.Displacements.Select(displacement => displacement * length))
        );

    /// <summary>Each test is smoothed by itself, so a case cannot be rebuilt without its points' sources.</summary>
    private string Describe(ResistancePoint point) =>
        Invariant($"({point.Crack}, {point.Resistance}{(Data.Sources.Count > 1 ? $", {point.Source}" : "")})");

    private static string List(IEnumerable<string> items) =>
        $"[{string.Join(", ", items.Take(MostListed))}{(items.Skip(MostListed).Any() ? ", …" : "")}]";
}
