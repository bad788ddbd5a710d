namespace DDFracture;

/// <summary>
/// True stress against plastic strain, straight between points, of which the first is the elastic limit. Past the last point it
/// rises at a slope equal to that stress, as a curve does where it necks.
/// </summary>
/// <param name="Strains">Plastic strains that rise from zero.</param>
/// <param name="Stresses">Rising true stresses.</param>
internal sealed record Hardening(double[] Strains, double[] Stresses)
{
    /// <summary>The plastic strain at the proof stress.</summary>
    public const double ProofStrain = 0.002;

    /// <summary>A yield plateau rises by this share, so that each stress has one strain.</summary>
    private const double PlateauRise = 1e-3;

    public double LastSlope { get; init; } = Stresses[^1];

    public double PlasticStrain(double stress) =>
        stress > Stresses[^1]
            ? Strains[^1] + (stress - Stresses[^1]) / LastSlope
            : Polyline.Beside(Stresses, Strains, stress, fromAbove: false);

    /// <summary>
    /// The curve whose reference stress gives option 1 of BS 7910, by solving A = r + Lr² / 2r for r = E·ε / σ. With a plateau
    /// of some plastic strain, r jumps to 1 + E·plateau / proof at Lr = 1, as in the option for discontinuous yield.
    /// </summary>
    public static Hardening OfStrengths(double proof, double ultimate, double modulus, double plateau = 0)
    {
        const int PointsOnEachSide = 100;
        const double LeastRise = 1e-4;

        var top = Math.Max(ultimate / proof, 1 + LeastRise);
        var mu = Math.Min(0.001 * modulus / proof, 0.6);
        var exponent = 0.3 * (1 - 1 / top);
        double UpToYield(double ratio) => (1 + ratio * ratio / 2) / Math.Pow(0.3 + 0.7 * Math.Exp(-mu * Math.Pow(ratio, 6)), 2);
        static double Factor(double secantRatio) => secantRatio + 1 / (2 * secantRatio);

        var pastYield = Math.Max(UpToYield(1), Factor(1 + modulus * plateau / proof));
        double Strain(double ratio)
        {
            var factor = ratio <= 1 ? UpToYield(ratio) : pastYield * Math.Pow(ratio, (1 - exponent) / exponent);
            var secantRatio = (factor + Math.Sqrt(factor * factor - 2 * ratio * ratio)) / 2;
            return (secantRatio - 1) * ratio * proof / modulus;
        }

        var beyond = MathNet.Numerics.Generate.LogSpaced(PointsOnEachSide, 0, Math.Log10(top))[1..];
        double[] endOfPlateau = plateau > 0 && beyond[0] > 1 + 2 * PlateauRise ? [1 + PlateauRise] : [];
        double[] ratios = [.. MathNet.Numerics.Generate.LinearSpaced(PointsOnEachSide, 0.1, 1), .. endOfPlateau, .. beyond];

        // For a very soft metal the option's curve would reach the proof stress before the strain that defines it.
        var stretch = Math.Max(1, ProofStrain / Strain(1));
        return new([0, .. ratios.Skip(1).Select(ratio => stretch * Strain(ratio))], ratios.Column(ratio => ratio * proof));
    }

    /// <summary>
    /// The curve, level at the proof stress up to a plastic strain. On a plateau a metal yields in bands under a constant load,
    /// so the rise of its true stress there carries nothing.
    /// </summary>
    public Hardening WithPlateau(double proof, double plateau)
    {
        var start = (Strain: Math.Min(ProofStrain, PlasticStrain(proof)), Stress: proof);
        var end = (Strain: plateau, Stress: (1 + PlateauRise) * proof);
        List<(double Strain, double Stress)> points = [.. Strains.Zip(Stresses)];
        List<(double Strain, double Stress)> levelled =
        [
            .. points.Where(point => point.Strain < start.Strain && point.Stress < start.Stress),
            start,
            end,
            .. points.Where(point => point.Strain > end.Strain && point.Stress > end.Stress),
        ];
        return new(levelled.Column(point => point.Strain), levelled.Column(point => point.Stress));
    }
}
