namespace DDFracture;

/// <summary>Load as a function of opening, through the points that exceed every earlier opening.</summary>
internal sealed class FirstLoading
{
    // A measured opening below this share of the greatest so far is unloading or reloading, not sensor noise.
    private const double UnloadedShare = 0.98;

    // One this many times both its neighbours is a glitch. Taken for a maximum, it would make all later rows unloading.
    private const double SpikeFactor = 1.25;

    private readonly Polyline line;

    public FirstLoading(IEnumerable<(double Opening, double Load)> points)
    {
        var (openings, loads) = (new List<double>(), new List<double>());
        foreach (var (opening, load) in points.Where(point => openings.Count == 0 || point.Opening > openings[^1]))
        {
            openings.Add(opening);
            loads.Add(load);
        }

        (line, End) = (new([.. openings], [.. loads]), openings[^1]);
    }

    public double End { get; }

    /// <summary>The measured rows that belong to first loading.</summary>
    public static IReadOnlyList<T> Rows<T>(IReadOnlyList<T> rows, Func<T, double> opening)
    {
        var greatest = 0.0;
        return rows.Keep(i =>
        {
            var value = opening(rows[i]);
            var isSpike =
                i + 1 < rows.Count
                && value > SpikeFactor * Math.Max(0, Math.Max(opening(rows[Math.Max(0, i - 1)]), opening(rows[i + 1])));
            var isKept = !isSpike && (value >= UnloadedShare * greatest || greatest == 0);
            greatest = isKept ? Math.Max(greatest, value) : greatest;
            return isKept;
        });
    }

    public double LoadAt(double opening) => line.At(opening);
}
