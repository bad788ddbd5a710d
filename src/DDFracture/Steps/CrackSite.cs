namespace DDFracture;

/// <summary>Where a crack is, as far as that decides whether data from another body hold for it.</summary>
/// <param name="Thickness">The length of a through crack's front, or the wall that holds a flaw.</param>
/// <param name="Modulus">E′ in G = K² / E′; null if the material has none.</param>
/// <param name="ModeMixes">Finds the G_II / G on the crack's way; null if that is not known.</param>
internal sealed record CrackSite(double Thickness, double? Modulus, Func<ValueRange>? ModeMixes)
{
    private const int PathSamples = 65;

    /// <summary>The setup of a through crack; null for a flaw.</summary>
    public Setup? Setup { get; private init; }

    /// <summary>That of its metal, if it has tensile data.</summary>
    public double? ProofStress { get; private init; }

    /// <summary>Whether a longer front constrains the tip more, as in an isotropic plate. The width of a beam does not.</summary>
    public bool IsPlate => Modulus is not null && Setup?.Specimen.Traits.ArmHeight is null;

    /// <summary>That of a through crack, from its start to the longest length that a prediction reached.</summary>
    public static CrackSite Of(Setup setup, double reached)
    {
        var traits = setup.Specimen.Traits;
        ValueRange MixesBy(Func<double, double> mixAt)
        {
            var count = reached > setup.InitialCrack ? PathSamples : 1;
            var cracks = MathNet.Numerics.Generate.LinearSpaced(count, setup.InitialCrack, reached);
            return ValueRange.Of(cracks.Column(crack => mixAt(Math.Min(crack, reached))));
        }

        return new(setup.Specimen.Thickness, traits.IntensityModulus, traits.ModeMix is { } mix ? () => MixesBy(mix) : null)
        {
            Setup = setup,
            ProofStress = setup.Drive.Plasticity?.Tensile.Proof,
        };
    }

    /// <summary>That of a through crack before it grows.</summary>
    public static CrackSite Of(Setup setup) => Of(setup, setup.InitialCrack);

    /// <summary>That of a flaw, whose front only opens.</summary>
    public static CrackSite Of(Flaw flaw, double modulus) =>
        new(flaw.Formula.Wall, modulus, () => new(0, 0)) { ProofStress = flaw.Tensile?.Proof };
}
