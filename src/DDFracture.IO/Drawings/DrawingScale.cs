using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>How many millimetres one unit of a drawing is, and how sure that is.</summary>
internal sealed partial class DrawingScale
{
    // Exporters state units that nobody chose, so a part outside these sizes, in mm, needs its unit given.
    private const double SmallestPart = 1;
    private const double LargestPart = 5000;

    // The group of a dimension style that holds the factor on its lengths.
    private const int LengthFactor = 144;

    private static readonly Dictionary<double, double> Millimetres = new()
    {
        [1] = Units.Inch,
        [2] = 304.8,
        [4] = 1,
        [5] = 10,
        [6] = 1000,
        [9] = 0.0254,
        [13] = 1e-3,
        [14] = 100,
    };

    private readonly bool isGiven;
    private readonly bool isScaled;
    private readonly string? unsettled;

    /// <param name="path">The file's name.</param>
    /// <param name="file">The file.</param>
    /// <param name="scene">What it draws.</param>
    /// <param name="unit">The unit that the user gave, if any.</param>
    public DrawingScale(string path, DxfFile file, DxfScene scene, string? unit)
    {
        isGiven = unit is not null;
        if (unit is not null)
        {
            Factor = ChannelScale.Parse(unit, UnitSet.Length) is { Factor: > 0 and var given, Offset: 0 }
                ? given
                : throw new TableException(path, $"'{unit}' is no unit of length. Use one of {UnitSet.Length.Known}.");
            return;
        }

        var dimensions = scene.Dimensions;
        var factors = dimensions.Where(IsLength).Select(each => FactorOf(file, each)).Distinct().ToList();
        var stated = Millimetres.TryGetValue(file.Setting("$INSUNITS") ?? 0, out var known) ? known : (double?)null;
        var implied = (file.Setting("$INSUNITS") ?? 0) == 0 ? Implied(file, dimensions) : null;
        var view = ViewScale(factors, file.Setting("$DIMLFAC") ?? 1, stated);
        isScaled = view is not (null or 1);
        Factor = (stated ?? implied ?? 1) * (view ?? 1);
        unsettled =
            (stated ?? implied) is null ? "it states no unit that is known"
            : view is null ? "its dimensions are written with a factor, and do not show at what scale the part is drawn"
            : dimensions.Find(each => IsContradicted(each, FactorOf(file, each))) is { } odd
                ? $"a dimension says {odd.Text(1)}, which is not the length that is drawn"
            : null;
        Note =
            unsettled is null && (stated is null || view != 1)
                ? Invariant($"By its dimensions or its settings, one unit of the drawing is {Factor:G4} mm.")
                : null;
    }

    public double Factor { get; }

    public string? Note { get; }

    /// <summary>Why a part needs its unit given; null if it does not.</summary>
    /// <param name="size">Its greatest extent, in mm.</param>
    /// <param name="views">How many outlines the drawing has.</param>
    public string? Refusal(double size, int views)
    {
        var shared = isScaled && views > 1 ? "its dimensions have a factor, which may not hold for all its views" : null;
        var unlikely = isGiven || size is >= SmallestPart and <= LargestPart
            ? null
            : Invariant($"with {Factor:G4} mm to its unit, the part is {size:G6} mm across");
        return (unsettled ?? shared ?? unlikely) is { } cause
            ? $"{cause}. Give the unit (unit in a script), such as mm, in, or 0.5mm for a view at 2:1."
            : null;
    }

    /// <summary>
    /// The unit of a drawing that states none. Its setting for inches is not relied on: many exporters leave it as they find it.
    /// </summary>
    private static double? Implied(DxfFile file, List<DxfRecord> dimensions)
    {
        var written = dimensions
            .Select(each => WrittenUnit().Match(each.Text(1) ?? ""))
            .Where(match => match.Success)
            .Select(match => match.Groups[1].Value == "mm" ? 1 : Units.Inch)
            .Distinct()
            .ToList();
        return written is [var only] ? only
            : written is [] && file.Setting("$MEASUREMENT") == 1 ? 1
            : null;
    }

    [GeneratedRegex(@"<> ?(mm\b|in\b|"")")]
    private static partial Regex WrittenUnit();

    /// <summary>The true lengths over the drawn ones; null if the dimensions leave that open.</summary>
    private static double? ViewScale(List<double> factors, double setting, double? unit)
    {
        static bool Is(double one, double other) => Math.Abs(one / other - 1) < 1e-3;

        if (factors is not [var factor])
        {
            return factors is [] && (setting <= 0 || Is(setting, 1)) ? 1 : null;
        }

        // The factor may also turn the drawing's unit into another. Between inches and mm, it is no scale that anyone draws at.
        if (Is(factor, 1) || (unit == Units.Inch && Is(factor, Units.Inch)) || (unit == 1 && Is(factor, 1 / Units.Inch)))
        {
            return 1;
        }

        return Millimetres.Values.Any(other => Is((unit ?? 1) / factor, other)) ? null : factor;
    }

    /// <summary>Whether a number was typed over a dimension's own, and is notably another.</summary>
    private static bool IsContradicted(DxfRecord dimension, double factor)
    {
        const double MostRounding = 0.05;
        const int Rotated = 0;
        const int Aligned = 1;
        if (
            NumberFormat.Point.Read(dimension.Text(1), out var typed) != CellKind.Number
            || dimension.Number(70, 0) % 32 is not ((Rotated or Aligned) and var kind)
            || dimension.Text(13) is null
        )
        {
            return false;
        }

        var span = dimension.Point(14) - dimension.Point(13);
        var (sine, cosine) = double.SinCosPi(dimension.Number(50, 0) / 180);
        var drawn = kind == Aligned ? span.Length : Math.Abs(span.X * cosine + span.Y * sine);
        return Math.Abs(typed - factor * drawn) > MostRounding * typed;
    }

    /// <summary>The two kinds of angular dimension take no factor.</summary>
    private static bool IsLength(DxfRecord dimension) => dimension.Number(70, 0) % 32 is not (2 or 5);

    /// <summary>A dimension may overrule its style, in its extended data. A negative factor holds on paper only.</summary>
    private static double FactorOf(DxfFile file, DxfRecord dimension)
    {
        var factor = dimension.After(1070, Invariant($"{LengthFactor}")) is { } own
            ? dimension.Parse(own)
            : file.Named("DIMSTYLE", dimension.Text(3))?.Number(LengthFactor, 1) ?? 1;
        return factor > 0 ? factor : 1;
    }
}
