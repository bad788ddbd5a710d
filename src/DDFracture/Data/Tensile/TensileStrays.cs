namespace DDFracture;

/// <summary>Rows of a tensile test that leap from a yielding curve and come back, which no metal does.</summary>
internal static class TensileStrays
{
    // Of fewer rows, one may stand out because it is the peak.
    private const int FewestRows = 20;
    private const int LongestRun = 3;

    // A stray is off by this share from the rows on both sides, and those agree to within it.
    private const double LeastLeap = 0.1;

    /// <summary>Their places, in order.</summary>
    public static List<int> In(double[] strains, double[] stresses, double modulus)
    {
        bool IsStray(int before, int after)
        {
            var around = ValueRange.Between(stresses[before], stresses[after]);
            var run = stresses[(before + 1)..after];
            return strains[before] - stresses[before] / modulus > Hardening.ProofStrain
                && around.Max < (1 + LeastLeap) * around.Min
                && (run.Min() > (1 + LeastLeap) * around.Max || run.Max() < (1 - LeastLeap) * around.Min)
                && strains[(before + 1)..(after + 1)].All(strain => strain >= strains[before]);
        }

        var strays = new List<int>();
        for (var before = 0; stresses.Length >= FewestRows && before + 2 < stresses.Length; before++)
        {
            if (Math.Abs(stresses[before + 1] - stresses[before]) <= LeastLeap * stresses[before])
            {
                continue;
            }

            var lengths = Enumerable.Range(1, Math.Min(LongestRun, stresses.Length - before - 2));
            var length = lengths.FirstOrDefault(length => IsStray(before, before + length + 1));
            strays.AddRange(Enumerable.Range(before + 1, length));
            before += length;
        }

        return strays;
    }
}
