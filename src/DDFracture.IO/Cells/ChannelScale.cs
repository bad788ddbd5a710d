using System.Globalization;
using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>How a column's numbers become our unit: value = number·factor + offset.</summary>
internal sealed partial record ChannelScale(double Factor, double Offset = 0)
{
    /// <summary>
    /// Reads a unit, with a scale before it and an offset in that unit after it: "kN", "50N", "10mm/V", "mm+40".
    /// </summary>
    public static ChannelScale? Parse(string text, UnitSet units)
    {
        if (units.Factor(text) is { } plain)
        {
            return new(plain);
        }

        var parts = Grammar().Match(text);
        double Number(string name, double absent) =>
            parts.Groups[name].Success
                ? double.Parse(parts.Groups[name].Value.Replace(" ", "", StringComparison.Ordinal), CultureInfo.InvariantCulture)
                : absent;
        return
            parts.Success
            && units.Factor(parts.Groups["unit"].Value) is { } factor
            && double.IsNormal(Number("scale", 1))
            && double.IsFinite(Number("offset", 0))
            ? new(Number("scale", 1) * factor, Number("offset", 0) * Math.Abs(factor))
            : null;
    }

    public static string ExampleOf(QuantityInfo info) => $"{(info.Units == UnitSet.Count ? 1000 : 50)}{info.Units.Own}";

    [GeneratedRegex(
        @"^\s*(?<scale>[-+]?[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?)?[ *]*(?<unit>.+?)(/V)? *(?<offset>[-+] ?[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?)?\s*$"
    )]
    private static partial Regex Grammar();
}
