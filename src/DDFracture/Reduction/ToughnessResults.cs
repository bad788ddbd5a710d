namespace DDFracture;

/// <summary>
/// All that a compact or a bend test of a metal gives: K_Q, and J-R points with J_Q if it has unloadings. Immutable, and compared
/// by reference.
/// </summary>
public sealed class ToughnessResults : IResult
{
    private ToughnessResults(SecantTest? secant, UnloadingTest? unloading, double initialCrack)
    {
        Secant = secant;
        Unloading = unloading;
        InitialCrack = initialCrack;
    }

    /// <summary>The test that was reduced.</summary>
    public TestRecord Record => Unloading?.Record ?? Secant!.Record;

    /// <summary>a₀, in mm.</summary>
    public double InitialCrack { get; }

    /// <summary>K_Q, in MPa·√mm.</summary>
    public double SecantToughness => Secant?.Toughness ?? double.NaN;

    /// <summary>J_Q, in N/mm; NaN without unloadings.</summary>
    public double InitiationToughness => Unloading?.InitiationToughness ?? double.NaN;

    /// <summary>Those of J if there are unloadings, since such a test is not meant to give K_Ic; else those of K_Q.</summary>
    public IReadOnlyList<Doubt> Doubts => Unloading?.Doubts ?? Secant!.Doubts;

    /// <inheritdoc/>
    public Summary Summary => ToughnessSummary.Of(this, Secant, Unloading);

    /// <summary>Null for a test with unloadings and no elastic line.</summary>
    internal SecantTest? Secant { get; }

    internal UnloadingTest? Unloading { get; }

    /// <summary>Reduces a test by whichever methods it allows.</summary>
    /// <inheritdoc cref="Reduction.FromUnloadings"/>
    public static ToughnessResults Of(
        TestRecord record,
        Specimen specimen,
        TensileData tensile,
        double? netThickness = null,
        CompactFixture? fixture = null
    )
    {
        // The one unloading at the end of a test is no sign that it was meant to give J.
        if (Unloadings.Of(Guard.NotNull(record)).Count < 2)
        {
            return new(Reduction.FromSecant(record, specimen, tensile, netThickness), unloading: null, record.InitialCrack);
        }

        var unloading = Reduction.FromUnloadings(record, specimen, tensile, netThickness, fixture);
        var measured = record.HasInitialCrack ? record : record.WithInitialCrack(unloading.InitialCrack);
        var secant = measured.Elastic is null ? null : Reduction.FromSecant(measured, specimen, tensile, netThickness);
        return new(secant, unloading, measured.InitialCrack);
    }

    /// <summary>The summary of J if there are unloadings, and else that of K_Q.</summary>
    public override string ToString() => Summary.ToString();
}
