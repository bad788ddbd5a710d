namespace DDFracture.Parts;

/// <summary>What touching faces add at one crack length, against the load. It is straight between its rows.</summary>
/// <param name="Loads">From zero up.</param>
/// <param name="Lifts">Under each.</param>
/// <param name="Scale">The load that opens the faces about as far as the residual stress moves them.</param>
internal sealed record LiftTable(double[] Loads, Lift[] Lifts, double Scale)
{
    /// <summary>Beyond the ends, that of the nearer one.</summary>
    public Lift At(double load)
    {
        var row = Math.Clamp(Bisect.FirstAbove(Loads, load), 1, Loads.Length - 1);
        var share = Math.Clamp((load - Loads[row - 1]) / (Loads[row] - Loads[row - 1]), 0, 1);
        return (1 - share) * Lifts[row - 1] + share * Lifts[row];
    }
}
