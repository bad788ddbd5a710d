namespace DDFracture;

/// <summary>What a tensile record says of its metal, once its stresses are taken for engineering or for true ones.</summary>
/// <param name="Proof">The engineering 0.2 % proof stress.</param>
/// <param name="Ultimate">The highest engineering stress.</param>
/// <param name="Hardening">The true curve.</param>
/// <param name="Points">The engineering curve up to its highest stress; empty for two strengths.</param>
internal sealed record TensileCurve(
    double Proof,
    double Ultimate,
    Hardening Hardening,
    IReadOnlyList<(double Strain, double Stress)> Points
)
{
    // A curve has a plateau if it rises by under this share from the proof strain to this one, and hardens notably later.
    private const double PlateauRise = 0.015;
    private const double PlateauStrain = 0.008;
    private const double LaterRise = 0.1;

    // A curve has levelled off if its slope is under this share of its stress. Past this strain a true curve can be as flat, so
    // the limit tightens from there on.
    private const double LevelSlope = 0.2;
    private const double LargeStrain = 0.3;

    // The end of a curve is judged on stretches that span at least this ratio of strains.
    private const double StretchRatio = 0.9;

    public static TensileCurve OfEngineering(TensileRecord record) =>
        new(
            record.Proof,
            record.Stresses[^1],
            WithAnyPlateau(record.ToHardening(areTrue: false), record.Proof, PlateauOf(record)),
            [.. record.Strains.Zip(record.Stresses)]
        );

    /// <summary>The lower of the two readings: its engineering stress is σ / exp(ε).</summary>
    public static TensileCurve OfTrue(TensileRecord record, double modulus)
    {
        var points = record
            .Strains.Zip(record.Stresses, (strain, stress) => (Strain: Math.Exp(strain) - 1, Stress: stress / Math.Exp(strain)))
            .ToList();
        var offsets = Isotonic.Fit(points.Select(point => point.Strain - point.Stress / modulus));
        var stresses = points.Column(point => point.Stress);
        var between = Polyline.Beside(offsets, stresses, Hardening.ProofStrain, fromAbove: false);

        // If the row before the proof strain is the origin, a line from there says nothing.
        var converted = record.Proof / Math.Exp(Hardening.ProofStrain + record.Proof / modulus);
        var isFirstRow = record.Stresses[Math.Max(0, Bisect.FirstAtOrAbove(offsets, Hardening.ProofStrain) - 1)] <= 0;
        var proof = isFirstRow ? converted : Math.Min(converted, between);
        var highest = points.IndexOf(points.MaxBy(point => point.Stress));
        return new(
            proof,
            Math.Max(proof, points[highest].Stress),
            WithAnyPlateau(record.ToHardening(areTrue: true), proof, LevelUpTo(offsets, stresses, proof)),
            points[..(highest + 1)]
        );
    }

    /// <summary>The plastic strain up to which a record stays at its proof stress; zero if it has no plateau.</summary>
    public static double PlateauOf(TensileRecord record)
    {
        var end = LevelUpTo(record.Plastic, record.Stresses, record.Proof);
        var hardensLater = record.Stresses[^1] > (1 + LaterRise) * record.Proof && end < record.UniformStrain / 2;
        return hardensLater || StillRises(record) ? end : 0;
    }

    /// <summary>
    /// Whether a record ends while it still rises. An engineering curve is level at the ultimate strength, so this one was cut
    /// short or is a true one.
    /// </summary>
    public static bool StillRises(TensileRecord record) =>
        !record.HasFallen && ExponentAtEnd(record) > LevelSlope * Math.Min(record.UniformStrain, LargeStrain);

    /// <summary>The plastic strain up to which engineering stresses stay at the proof stress; zero if that is short.</summary>
    private static double LevelUpTo(double[] plastic, double[] stresses, double proof)
    {
        var level = stresses.TakeWhile(stress => stress < (1 + PlateauRise) * proof).Count();
        var end = plastic[Math.Max(0, level - 1)];
        return end > PlateauStrain ? end : 0;
    }

    private static Hardening WithAnyPlateau(Hardening hardening, double proof, double plateau) =>
        plateau > 0 ? hardening.WithPlateau(proof, plateau) : hardening;

    /// <summary>
    /// d ln σ / d ln ε at the last row. It is about constant on a true curve, and falls to zero on an engineering one. Few rows
    /// give it only between them, so it is carried on to the end from the last two stretches.
    /// </summary>
    private static double ExponentAtEnd(TensileRecord record)
    {
        double RowBefore(double strain)
        {
            var row = Math.Max(0, Bisect.FirstAbove(record.Plastic, StretchRatio * strain) - 1);
            return Math.Max(Hardening.ProofStrain, record.Plastic[row]);
        }

        (double Strain, double Exponent) Stretch(double from, double to) =>
            ((to - from) / Math.Log(to / from), Math.Log(record.StressAt(to) / record.StressAt(from)) / Math.Log(to / from));

        var end = record.UniformStrain;
        var middle = RowBefore(end);
        if (record.IsDense || middle == Hardening.ProofStrain)
        {
            return (1 - record.StressAt(StretchRatio * end) / record.Stresses[^1]) / (1 - StretchRatio);
        }

        var (earlier, last) = (Stretch(RowBefore(middle), middle), Stretch(middle, end));
        return Polyline.Between(earlier.Strain, earlier.Exponent, last.Strain, last.Exponent, end);
    }
}
