namespace DDFracture.IO;

/// <summary>The units of one dimension, as labs spell them, each with its exact factor to N, mm and s.</summary>
internal sealed class UnitSet
{
    // Applied in order, after the case is folded.
    private static readonly (string From, string To)[] Spellings =
    [
        ("_per_", "/"),
        (" per ", "/"),
        ("µ", "u"),
        ("μ", "u"),
        ("²", "2"),
        ("**", "^"),
        ("^2", "2"),
        ("sqrt", "√"),
        (" ", ""),
        ("\u00A0", ""),
        ("_", ""),
        ("*", ""),
        ("·", ""),
        ("⋅", ""),
        ("(", ""),
        (")", ""),
        ("[", ""),
        ("]", ""),
        ("{", ""),
        ("}", ""),
        ("^1/2", "½"),
        ("^0.5", "½"),
        ("^0,5", "½"),
        ("1/2", "½"),
        ("0.5", "½"),
        ("^½", "½"),
        (".", ""),
    ];

    private readonly Dictionary<string, double> factors = [];

    private UnitSet(params (string Names, double Factor)[] units)
    {
        Own = units[0].Names.Split(' ')[0];
        Known = string.Join(", ", units.Select(unit => unit.Names.Split(' ')[0]));
        foreach (var (names, factor) in units)
        {
            Array.ForEach(names.Split(' '), name => factors.Add(Fold(name), factor));
        }
    }

    public static UnitSet Time { get; } =
        new(("s sec secs second seconds sek", 1), ("ms msec", 1e-3), ("min", 60), ("h hr", 3600));

    public static UnitSet Length { get; } =
        new(
            ("mm millimeter millimeters millimetre millimetres", 1),
            ("m meter meters metre metres", 1000),
            ("cm", 10),
            ("µm micron microns", 1e-3),
            ("in inch inches", Units.Inch),
            ("mil mils", Units.Inch / 1000)
        );

    public static UnitSet Force { get; } =
        new(
            ("N newton newtons", 1),
            ("kN", 1000),
            ("daN", 10),
            ("mN", 1e-3),
            ("MN", 1e6),
            ("lbf lb lbs", Units.PoundForce),
            ("kip kips", Units.Kip),
            ("kgf", 9.80665)
        );

    public static UnitSet EnergyPerArea { get; } =
        new(
            ("N/mm mJ/mm²", 1),
            ("J/m² Jm-2 Jm^-2 N/m", 1e-3),
            ("kJ/m² kJm-2 kJm^-2 kN/m", 1),
            ("J/mm² kN/mm MJ/m² MN/m", 1000),
            ("lbf/in lb/in in·lbf/in² in-lbf/in² in·lb/in² in-lb/in²", Units.LbfPerIn)
        );

    public static UnitSet StressIntensity { get; } =
        new(
            ("MPa√mm MPa·mm½ N/mm^1.5 N/mm^3/2 Nmm^-1.5 Nmm^-3/2", 1),
            ("MPa√m MPa·m½ MN/m^1.5 MN/m^3/2 MNm^-1.5 MNm^-3/2 MNm-3/2", Units.MPaSqrtM),
            ("ksi√in ksi·in½", Units.KsiSqrtIn)
        );

    public static UnitSet Compliance { get; } =
        new(("mm/N", 1), ("mm/kN µm/N", 1e-3), ("m/N", 1000), ("in/lbf", Units.Inch / Units.PoundForce));

    public static UnitSet Count { get; } = new(("cycles cycle cyc zyklen lastwechsel", 1), ("kcycles kilocycles", 1000));

    public static UnitSet Number { get; } = new(("1", 1));

    public static UnitSet PerCycle { get; } = LengthPer("cycle cyc c zyklus lw");

    public static UnitSet PerSecond { get; } = LengthPer("s sec");

    /// <summary>The unit that the library works in.</summary>
    public string Own { get; }

    /// <summary>A list for messages.</summary>
    public string Known { get; }

    public static bool IsAnyUnit(string text) =>
        QuantityInfo.All.Any(info => info.Units.Factor(text) is not null)
        || (PerCycle.Factor(text) ?? PerSecond.Factor(text)) is not null;

    /// <summary>The factor to our unit, if the text is a unit of this dimension. A leading minus flips the sign.</summary>
    public double? Factor(string text) =>
        text is ['-', .. var rest] ? -Factor(rest)
        : factors.TryGetValue(Fold(text), out var factor) ? factor
        : null;

    private static UnitSet LengthPer(string spans) =>
        new([
            .. new[] { ("mm", 1), ("m", 1000), ("µm", 1e-3), ("nm", 1e-6), ("in", Units.Inch) }.Select(length =>
                (string.Join(' ', spans.Split(' ').Select(span => $"{length.Item1}/{span}")), length.Item2)
            ),
        ]);

    private static string Fold(string unit)
    {
        // Only here does the case of a letter change the meaning.
        var bare = unit.Trim(' ', '(', ')', '[', ']');
        var isMega = bare is ['M', 'N' or 'J', ..] && bare.Any(char.IsLower);
        return bare is "mN" or "MN"
            ? bare
            : (isMega ? "M" : "")
                + Spellings.Aggregate(bare.ToLowerInvariant(), (text, pair) =>
                    text.Replace(pair.From, pair.To, StringComparison.Ordinal)
                );
    }
}
