namespace DDFracture;

/// <summary>A tensile test up to its highest stress, with its elastic strain taken out and its noise pooled.</summary>
internal sealed class TensileRecord
{
    private const double ProofStrain = Hardening.ProofStrain;

    // An extensometer gives the modulus to within this share.
    private const double SlopeTolerance = 0.25;

    // Rows whose slope is within this share of the modulus have not yielded.
    private const double SameSlope = 0.03;

    // The elastic slope is fitted between these shares of the proof stress, or of a stress somewhat below it.
    private const double ElasticLow = 0.15;
    private const double ElasticHigh = 0.6;
    private const int FewestElastic = 3;

    // From this many rows on, one row alone decides nothing.
    private const int ManyRows = 50;

    // A point is kept if its plastic strain is this much beyond the last one's.
    private const double LeastFactor = 1.1;
    private const double LeastStrain = 2e-5;

    // An upper yield point lies before this plastic strain.
    private const double PastYieldPoint = 0.005;

    // Noise keeps a stress above this share of its greatest.
    private const double Nearly = 0.98;

    // No metal stretches evenly by more than this.
    private const double MostStrain = 1.5;

    private readonly double modulus;
    private readonly double[] plastic;

    /// <param name="strains">Engineering strains, in the order measured.</param>
    /// <param name="stresses">Engineering stresses.</param>
    /// <param name="modulus">E.</param>
    public TensileRecord(double[] strains, double[] stresses, double modulus)
    {
        this.modulus = modulus;
        var rows = UpToUltimate(strains, stresses, modulus);

        // A stress that falls while the strain goes back is an unloading, and no necking.
        HasFallen = stresses[^1] < Nearly * rows[^1].Stress && strains[^1] >= rows[^1].Strain;
        Stresses = NeverFalling(rows.Column(row => row.Stress));
        double[] recorded = rows.Column(row => row.Strain);
        if (recorded[^1] > MostStrain)
        {
            throw new ArgumentException(
                Invariant($"The highest stress is at a strain of {recorded[^1]:G4}, which no metal reaches. Is it in percent?"),
                nameof(strains)
            );
        }

        var elastic = ElasticRows(recorded);
        Slope = SlopeOf(elastic, recorded);
        if (Slope > (1 + SlopeTolerance) * modulus)
        {
            throw TooStiff(nameof(strains));
        }

        var slope = IsSoft ? Slope : modulus;
        plastic = PlasticStrains(recorded, slope, elastic);
        Proof = ProofOf(plastic) ?? throw NoProof(nameof(strains));
    }

    /// <summary>The engineering stress of each row; it never falls.</summary>
    public double[] Stresses { get; }

    public double[] Strains => [.. plastic.Zip(Stresses, (strain, stress) => Math.Max(0, strain) + stress / modulus)];

    public double Proof { get; }

    /// <summary>Whether the record goes on past its ultimate strength.</summary>
    public bool HasFallen { get; }

    public bool IsDense => Stresses.Length >= ManyRows;

    /// <summary>The elastic slope as it was recorded; the modulus if no row tells.</summary>
    public double Slope { get; }

    /// <summary>Whether its strains hold more than the specimen's own, as crosshead travel does.</summary>
    public bool IsSoft => Slope < (1 - SlopeTolerance) * modulus;

    /// <summary>The plastic strain of each row; it never falls.</summary>
    public double[] Plastic => plastic;

    /// <summary>The engineering stress at a plastic strain.</summary>
    public double StressAt(double strain) => Polyline.Beside(plastic, Stresses, strain, fromAbove: false);

    public double UniformStrain => plastic[^1];

    /// <summary>σ(1 + ε) against ln(1 + ε) less its elastic part, unless the rows are true values already.</summary>
    public Hardening ToHardening(bool areTrue)
    {
        var first = Bisect.FirstAbove(plastic, LeastStrain);
        var kept = first > 0 && Stresses[first - 1] > 0 ? [(0, Stresses[first - 1])] : UsualKnee(first);
        for (var row = first; row < plastic.Length; row++)
        {
            var (strain, stress) = areTrue ? AsTrue(row) : ToTrue(row);
            var wanted = row == plastic.Length - 1 ? kept[^1].Strain : LeastFactor * kept[^1].Strain;
            if (strain > wanted && stress > kept[^1].Stress)
            {
                kept.Add((strain, stress));
            }
        }

        return new(kept.Column(point => point.Strain), kept.Column(point => point.Stress));
    }

    private (double Strain, double Stress) ToTrue(int row)
    {
        var elastic = Stresses[row] / modulus;
        return (Math.Log(1 + plastic[row] / (1 + elastic)), Stresses[row] * (1 + plastic[row] + elastic));
    }

    /// <summary>Its elastic part is that of <see cref="ToTrue"/>. Level rows rise a little, to keep their strain.</summary>
    private (double Strain, double Stress) AsTrue(int row)
    {
        const double LeastSlope = 1e-3;
        var strain = plastic[row] + Stresses[row] / modulus;
        var elastic = Math.Log(1 + Stresses[row] / Math.Exp(strain) / modulus);
        return (strain - elastic, Stresses[row] * (1 + LeastSlope * plastic[row]));
    }

    /// <summary>
    /// Many rows are pooled, as noise. Of few, a stress above a later one is an upper yield point, which does not count.
    /// </summary>
    private static double[] NeverFalling(double[] stresses) =>
        stresses.Length >= ManyRows ? Isotonic.Fit(stresses) : [.. stresses.Select((_, row) => stresses[row..].Min())];

    /// <summary>The rows of first loading, up to the last one with the highest stress after any yield point.</summary>
    private static List<(double Strain, double Stress)> UpToUltimate(double[] strains, double[] stresses, double modulus)
    {
        double WithoutSpike(int row) =>
            stresses.Length < ManyRows || row == 0 || row == stresses.Length - 1
                ? stresses[row]
                : Math.Clamp(
                    stresses[row],
                    Math.Min(stresses[row - 1], stresses[row + 1]),
                    Math.Max(stresses[row - 1], stresses[row + 1])
                );

        var steady = Enumerable.Range(0, stresses.Length).Select(WithoutSpike).ToArray();
        var yielded = Array.FindIndex([.. strains.Zip(steady, (strain, stress) => strain - stress / modulus)], strain =>
            strain > PastYieldPoint
        );
        var hardens = yielded >= 0 && steady[yielded..].Max() > steady[yielded];
        var last = Array.LastIndexOf(steady, steady[(hardens ? yielded : 0)..].Max());
        if (!(steady[last] > 0 && strains.Max() > 0))
        {
            throw new ArgumentException("The stresses and strains of a tensile test have to rise above zero.", nameof(stresses));
        }

        var furthestRow = Array.IndexOf(strains, strains[..(last + 1)].Max());
        if (steady[furthestRow] < Nearly * steady[last])
        {
            throw new ArgumentException(
                Invariant(
                    $"The strain stops at {strains[furthestRow]:P2}, while the stress rises on from {steady[furthestRow]:G4} to "
                )
                    + Invariant(
                        $"{steady[last]:G4} MPa. Was the extensometer taken off? Give the rows up to there, or the two strengths."
                    ),
                nameof(strains)
            );
        }

        // In an unloading the stress is well below its earlier maximum, and the strain is not beyond its own.
        var rows = new List<(double Strain, double Stress)>();
        var (furthest, highest) = (double.NegativeInfinity, 0.0);
        for (var row = 0; row <= last; row++)
        {
            if (strains[row] > furthest || (steady[row] >= Nearly * highest && row < furthestRow))
            {
                rows.Add((strains[row], steady[row]));
            }

            furthest = Math.Max(furthest, strains[row]);
            highest = Math.Max(highest, steady[row]);
        }

        return rows;
    }

    private double? ProofOf(double[] strains)
    {
        var next = Bisect.FirstAtOrAbove(strains, ProofStrain);
        var startsThere = next == 0 && strains[0] <= 1.1 * ProofStrain;
        var endsThere = next == strains.Length && strains[^1] >= 0.9 * ProofStrain;
        var isBetween = next > 0 && next < strains.Length && Stresses[next - 1] > 0;
        var followsOrigin = next > 0 && next < strains.Length && strains[next] <= 1.1 * ProofStrain;
        return isBetween || startsThere || endsThere ? Polyline.Beside(strains, Stresses, ProofStrain, fromAbove: false)
            : followsOrigin ? Stresses[next]
            : null;
    }

    private ArgumentException TooStiff(string parameter) =>
        new(
            Invariant($"The curve starts at a slope of {Slope:G4} MPa, over {1 + SlopeTolerance} times the modulus of ")
                + Invariant($"{modulus:G6} MPa. Check the strain's unit and the gauge length, ")
                + "and give the stresses and the modulus in MPa.",
            parameter
        );

    private ArgumentException NoProof(string parameter) =>
        new(
            plastic[^1] < ProofStrain
                ? Invariant($"The plastic strain reaches only {Math.Max(0, plastic[^1]):P3} at the highest ")
                    + "stress, so there is no 0.2 % proof "
                    + "stress. Check the units of the strains, the stresses and the modulus."
                : "The first point under load is already past 0.2 % of plastic strain, so there is no proof stress. "
                    + "Give the curve from its elastic part on, with strains as fractions and stresses in MPa.",
            parameter
        );

    /// <summary>
    /// A rounded curve yields far below its proof stress, and shows the modulus only in a low window. If none shows it, the
    /// highest counts, which has the least noise.
    /// </summary>
    private int[] ElasticRows(double[] strains)
    {
        var windows = Windows(strains);
        return windows.FirstOrDefault(rows => Math.Abs(SlopeOf(rows, strains) / modulus - 1) <= SameSlope)
            ?? windows.FirstOrDefault([]);
    }

    /// <summary>From the highest down, the windows of rows that lie well below the proof stress that their slope gives.</summary>
    private IEnumerable<int[]> Windows(double[] strains)
    {
        for (var proof = Stresses[^1]; proof > 0.05 * Stresses[^1]; proof *= 0.85)
        {
            int[] rows =
            [
                .. Enumerable
                    .Range(0, strains.Length)
                    .Where(row => Stresses[row] >= ElasticLow * proof && Stresses[row] <= ElasticHigh * proof),
            ];
            if (
                rows.Length >= FewestElastic
                && SlopeOf(rows, strains) is > 0 and var slope
                && ProofOf(PlasticStrains(strains, slope, rows)) >= proof
            )
            {
                yield return rows;
            }
        }
    }

    /// <summary>
    /// Of few points, the first can only show that the record is too stiff, or that it is nowhere near elastic.
    /// </summary>
    private double SlopeOf(int[] elastic, double[] strains)
    {
        if (elastic.Length > 0)
        {
            return 1 / LineFit.Through(elastic.Select(row => (Stresses[row], strains[row]))).Slope;
        }

        var first = Enumerable.Range(0, strains.Length).First(row => Stresses[row] > 0 && strains[row] > 0);
        return Math.Max(modulus, Stresses[first] / strains[first]);
    }

    /// <summary>The strain beyond a line of some slope through the elastic rows, or else through the origin.</summary>
    private double[] PlasticStrains(double[] strains, double slope, int[] elastic)
    {
        double Beyond(int row) => strains[row] - Stresses[row] / slope;

        var toe = elastic.Select(Beyond).DefaultIfEmpty(0).Average();
        var lastElastic = elastic.DefaultIfEmpty(-1).Max();
        return Isotonic.Fit(Enumerable.Range(0, strains.Length).Select(row => row <= lastElastic ? 0 : Beyond(row) - toe));
    }

    /// <summary>
    /// Where no row shows how the curve leaves its line, it does so as that of two strengths does, which is cautious.
    /// </summary>
    private List<(double Strain, double Stress)> UsualKnee(int firstPlastic)
    {
        var usual = Hardening.OfStrengths(Proof, Stresses[^1], modulus);
        var knee = usual
            .Strains.Zip(usual.Stresses)
            .TakeWhile(point => LeastFactor * point.First < plastic[firstPlastic] && point.Second < Stresses[firstPlastic]);
        return [.. knee.DefaultIfEmpty((0, Stresses[firstPlastic] / 2))];
    }
}
