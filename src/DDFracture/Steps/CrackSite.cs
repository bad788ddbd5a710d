namespace DDFracture;

/// <summary>Where a crack is, as far as that decides whether data from another body hold for it.</summary>
/// <param name="Thickness">The length of a through crack's front, or the wall that a flaw can grow through.</param>
/// <param name="Modulus">E′ in G = K² / E′; null if the material has none.</param>
/// <param name="ModeMixes">Finds the G_II / G on the crack's way, which few data ask for; null if that is not known.</param>
internal sealed record CrackSite(double Thickness, double? Modulus, Func<ValueRange>? ModeMixes)
{
    private const int PathSamples = 65;

    /// <summary>That of a through crack, from its start to the longest length that a prediction reached.</summary>
    public static CrackSite Of(Setup setup, double reached)
    {
        var traits = setup.Specimen.Traits;
        ValueRange MixesBy(Func<double, double> mixAt)
        {
            var cracks = MathNet.Numerics.Generate.LinearSpaced(PathSamples, setup.InitialCrack, reached);
            return ValueRange.Of(cracks.Column(crack => mixAt(Math.Min(crack, reached))));
        }

        return new(setup.Specimen.Thickness, traits.IntensityModulus, traits.ModeMix is { } mix ? () => MixesBy(mix) : null);
    }

    /// <summary>That of a flaw, whose front only opens.</summary>
    public static CrackSite Of(Flaw flaw, double modulus) => new(flaw.Formula.Thickness, modulus, () => new(0, 0));
}
