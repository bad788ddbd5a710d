namespace DDFracture.IO;

/// <summary>How many millimetres one unit of a drawing is, and how sure that is.</summary>
internal sealed class DrawingScale
{
    private const double SmallestPart = 1;

    // The group of a dimension style that holds the factor on its lengths.
    private const int LengthFactor = 144;

    private static readonly Dictionary<double, double> Millimetres = new()
    {
        [0] = 1,
        [1] = 25.4,
        [2] = 304.8,
        [4] = 1,
        [5] = 10,
        [6] = 1000,
        [9] = 0.0254,
        [13] = 1e-3,
        [14] = 100,
    };

    private readonly DxfFile file;
    private readonly bool isGiven;
    private readonly double code;

    /// <param name="path">The file's name.</param>
    /// <param name="file">The file.</param>
    /// <param name="unit">The unit that the user gave, if any.</param>
    public DrawingScale(string path, DxfFile file, string? unit)
    {
        this.file = file;
        isGiven = unit is not null;
        code = file.Setting("$INSUNITS") ?? 0;
        if (unit is not null)
        {
            Factor = ChannelScale.Parse(unit, UnitSet.Length) is { Factor: > 0 and var given, Offset: 0 }
                ? given
                : throw new TableException(path, $"'{unit}' is no unit of length. Use one of {UnitSet.Length.Known}.");
        }
        else
        {
            Factor = Millimetres.TryGetValue(code, out var stated)
                ? stated
                : throw new TableException(
                    path,
                    Invariant($"its unit has the code {code}, which is not known. Give the unit (unit in a script).")
                );
        }
    }

    public double Factor { get; }

    /// <param name="size">The greatest extent of the part, in mm.</param>
    public Doubt?[] Doubts(double size) => isGiven ? [] : [Assumed(), Scaled(), Unlikely(size)];

    private Doubt? Assumed() =>
        code == 0 ? FileDoubt.UnitAssumed.Raise("It states no unit, so mm was assumed. Every length depends on that.") : null;

    private Doubt? Scaled()
    {
        var dimensions = file.Entities.Where(entity => entity.Type == "DIMENSION");
        var factors = dimensions.Select(FactorOf).DefaultIfEmpty(file.Setting("$DIMLFAC") ?? 1);
        return factors.FirstOrDefault(factor => factor > 0 && Math.Abs(factor - 1) > 1e-6) is > 0 and var odd
            ? FileDoubt.ScaledView.Raise(
                Invariant($"Its dimensions say {odd:G4} times the lengths that are drawn. The drawn ones were used.")
            )
            : null;
    }

    /// <summary>A dimension may overrule its style, in its extended data.</summary>
    private double FactorOf(DxfRecord dimension)
    {
        var place = dimension.Groups.IndexOf((1070, Invariant($"{LengthFactor}")));
        return place >= 0 && place + 1 < dimension.Groups.Count
            ? dimension.Parse(dimension.Groups[place + 1].Value)
            : file.Named("DIMSTYLE", dimension.Text(3))?.Number(LengthFactor, 1) ?? 1;
    }

    private Doubt? Unlikely(double size) =>
        size > FileDoubt.UnlikelySize.Limit || size < SmallestPart
            ? FileDoubt.UnlikelySize.Raise(
                Invariant($"With {Factor:G4} mm to its unit, the part is {size:G6} mm across. Every length depends on that.")
            )
            : null;
}
