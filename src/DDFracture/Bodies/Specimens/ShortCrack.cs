namespace DDFracture;

/// <summary>
/// What the reference stress misses where a crack is short, or a section starts to yield well before its limit load. The default
/// adds nothing.
/// </summary>
/// <remarks>
/// The table was fitted to drawn parts of each section, for five hardening curves from 6061-T6 to 304L and a steel with a
/// plateau. It keeps the load at equal J at most about 2 % above theirs, and 4 % with a plateau. It is zero where the plain
/// method is within 3 %.
/// </remarks>
/// <param name="Strain">By what share the plastic strain counts more.</param>
/// <param name="EarlyYield">The factor on min(Lr, 1)⁴.</param>
internal readonly record struct ShortCrack(double Strain, double EarlyYield)
{
    // Up to the proof stress, the curve for two strengths has strain to spare. This much of it is counted.
    private const double MostSpare = 0.4;

    // The a / W of each column. A row is level beyond its ends.
    private static readonly double[] Shares = [0.005, 0.015, 0.03, 0.06, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 0.9];

    // A row leaves out all but the first of the zeros at its end.
    private static readonly Dictionary<(Section, bool IsPlaneStrain), (double[] Strain, double[] EarlyYield)> Rows = new()
    {
        [(Section.Middle, false)] = ([2.2, 2, 1.8, 1.4, 1.2, 0.8, 0.4, 0], [0.7, 0.6, 0.5, 0.3, 0.1, 0.1, 0]),
        [(Section.Middle, true)] = ([1.4, 1, 1, 1, 0.8, 0.8, 0.1, 0], [1, 0.8, 0.6, 0.3, 0.2, 0, 0.2, 0]),
        [(Section.BothEdges, false)] = ([1.8, 1.6, 1.6, 1.4, 1.2, 1.2, 1, 0.6, 0], [0.7, 0.8, 0.6, 0.4, 0.3, 0.1, 0, 0.2, 0]),
        [(Section.BothEdges, true)] = (
            [1, 1, 1, 0.8, 0.8, 0.6, 0.6, 0],
            [0.6, 0.6, 0.5, 0.3, 0.1, 0.1, 0, 0, 0, 0.5, 1.4, 4, 7]
        ),
        [(Section.OneEdge, false)] = (
            [1.8, 1.6, 1.8, 1.8, 1.6, 1.2, 0.1, 0],
            [0.7, 0.8, 0.6, 0.7, 0.8, 1.4, 1.4, 0.8, 0.7, 0.5, 0.2, 0.1, 0]
        ),
        [(Section.OneEdge, true)] = ([1, 1, 1, 1, 0.8, 0.2, 0], [0.6, 0.6, 0.5, 0.4, 0.2, 0.5, 0.3, 0.3, 0.4, 0.2, 0]),
        [(Section.Bend, false)] = ([0], [7, 5, 3, 1.2, 0.5, 0]),
        [(Section.Bend, true)] = ([0], [5, 2.5, 1.2, 0.4, 0]),
        [(Section.Compact, false)] = ([0], [0]),
        [(Section.Compact, true)] = ([0], [0]),
    };

    /// <param name="section">The kind of specimen.</param>
    /// <param name="share">a / W.</param>
    /// <param name="isPlaneStrain">Whether it yields in plane strain.</param>
    public static ShortCrack Of(Section section, double share, bool isPlaneStrain)
    {
        double Along(double[] row) =>
            share >= Shares[row.Length - 1] ? row[^1] : Polyline.Beside(Shares, row, share, fromAbove: false);

        var rows = Rows[(section, isPlaneStrain)];
        return new(Along(rows.Strain), Along(rows.EarlyYield));
    }

    public ShortCrack AtLeast(ShortCrack other) => new(Math.Max(Strain, other.Strain), Math.Max(EarlyYield, other.EarlyYield));

    /// <summary>What it adds to A = J / G, at a reference stress.</summary>
    public double At(TensileData tensile, double stress)
    {
        if (this == default || stress == 0)
        {
            return 0;
        }

        var (strain, atProof) = (tensile.Hardening.PlasticStrain(stress), tensile.Hardening.PlasticStrain(tensile.Proof));
        var spare = tensile.HasCurve ? 0 : Math.Min(Math.Min(Strain, MostSpare), atProof / Hardening.ProofStrain - 1);
        var added = Strain * strain - spare * Math.Min(strain, atProof);
        return tensile.Modulus * added / stress + EarlyYield * Math.Pow(Math.Min(stress / tensile.Proof, 1), 4);
    }
}
