namespace DDFracture;

/// <summary>Load as a function of opening, through the points that exceed every earlier opening.</summary>
internal sealed class FirstLoading
{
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

    public double LoadAt(double opening) => line.At(opening);
}
