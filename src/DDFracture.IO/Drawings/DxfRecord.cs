using System.Globalization;

namespace DDFracture.IO;

/// <summary>One record of a DXF file: its type, the line that it starts on, and its values by group code.</summary>
internal sealed record DxfRecord(string Path, string Type, int Line, List<(int Code, string Value)> Groups)
{
    // No drawing reaches this far, and squares of such numbers stay finite.
    private const double GreatestNumber = 1e30;

    /// <summary>The vertices of a polyline, or the entities of a block.</summary>
    public List<DxfRecord> Children { get; } = [];

    public string? Text(int code) => Groups.Find(group => group.Code == code).Value;

    /// <summary>The value that follows a group, as a setting follows its name; null if there is none.</summary>
    public string? After(int code, string value) =>
        Groups.IndexOf((code, value)) + 1 is > 0 and var place && place < Groups.Count ? Groups[place].Value : null;

    public double Number(int code, double? absent = null) =>
        Text(code) is { } text ? Parse(text) : absent ?? throw Fault(Invariant($"lacks its group {code}."));

    public double[] Numbers(int code) => [.. Groups.Where(group => group.Code == code).Select(group => Parse(group.Value))];

    public bool HasFlag(int flag) => ((long)Math.Clamp(Number(70, 0), 0, int.MaxValue) & flag) != 0;

    public double Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && Math.Abs(value) < GreatestNumber
            ? value
            : throw Fault($"holds '{text}' where a number belongs.");

    public SpacePoint Point(int code) => new(Number(code), Number(code + 10), Number(code + 20, 0));

    /// <summary>All the points of one code, each with the bulge that follows it.</summary>
    public List<(SpacePoint Point, double Bulge)> Points(int code)
    {
        var points = new List<(SpacePoint Point, double Bulge)>();
        foreach (var (own, value) in Groups)
        {
            if (own == code)
            {
                points.Add((new(Parse(value), 0, 0), 0));
            }
            else if (points is [.., var (point, bulge)])
            {
                points[^1] = (own - code) switch
                {
                    10 => (point with { Y = Parse(value) }, bulge),
                    20 => (point with { Z = Parse(value) }, bulge),
                    _ => (point, own == 42 ? Parse(value) : bulge),
                };
            }
        }

        return points;
    }

    public TableException Fault(string problem) => new(Path, Line, $"this {Type} {problem}");
}
