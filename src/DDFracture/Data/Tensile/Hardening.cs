namespace DDFracture;

/// <summary>
/// True stress against plastic strain, straight between points, of which the first is the elastic limit. Past the last point it
/// rises at a slope equal to that stress, as a curve does where it necks.
/// </summary>
/// <param name="Strains">Plastic strains that rise from zero.</param>
/// <param name="Stresses">Rising true stresses.</param>
internal sealed record Hardening(double[] Strains, double[] Stresses)
{
    public double LastSlope { get; init; } = Stresses[^1];

    public double PlasticStrain(double stress) =>
        stress > Stresses[^1]
            ? Strains[^1] + (stress - Stresses[^1]) / LastSlope
            : Polyline.Beside(Stresses, Strains, stress, fromAbove: false);

    /// <summary>
    /// The curve whose reference stress gives option 1 of BS 7910, by solving A = r + Lr² / 2r for r = E·ε / σ.
    /// </summary>
    public static Hardening OfStrengths(double proof, double ultimate, double modulus)
    {
        const int PointsOnEachSide = 100;
        const double LeastRise = 1e-4;

        var top = Math.Max(ultimate / proof, 1 + LeastRise);
        var mu = Math.Min(0.001 * modulus / proof, 0.6);
        var exponent = 0.3 * (1 - 1 / top);
        double UpToYield(double ratio) => (1 + ratio * ratio / 2) / Math.Pow(0.3 + 0.7 * Math.Exp(-mu * Math.Pow(ratio, 6)), 2);
        double Strain(double ratio)
        {
            var factor = ratio <= 1 ? UpToYield(ratio) : UpToYield(1) * Math.Pow(ratio, (1 - exponent) / exponent);
            var secantRatio = (factor + Math.Sqrt(factor * factor - 2 * ratio * ratio)) / 2;
            return (secantRatio - 1) * ratio * proof / modulus;
        }

        double[] ratios =
        [
            .. MathNet.Numerics.Generate.LinearSpaced(PointsOnEachSide, 0.1, 1),
            .. MathNet.Numerics.Generate.LogSpaced(PointsOnEachSide, 0, Math.Log10(top)).Skip(1),
        ];
        return new([0, .. ratios.Skip(1).Select(Strain)], ratios.Column(ratio => ratio * proof));
    }
}
