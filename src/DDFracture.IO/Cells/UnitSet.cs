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
        ("−", "-"),
        ("⁻¹", "^-1"),
        ("¹ᐟ²", "½"),
        ("¹/²", "½"),
        ("⁰·⁵", "½"),
        ("²", "2"),
        ("**", "^"),
        ("^2", "2"),
        ("sqrt", "√"),
        ("root", "√"),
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
        ("^.5", "½"),
        ("1/2", "½"),
        ("0.5", "½"),
        ("0,5", "½"),
        ("^½", "½"),
        ("1,5", "1.5"),
        (".", ""),
    ];

    private static readonly (string Names, double Factor)[] Stresses =
    [
        ("MPa N/mm² MN/m²", 1),
        ("GPa kN/mm²", Units.GPa),
        ("bar", 0.1),
        ("kPa", 1e-3),
        ("Pa N/m²", 1e-6),
        ("ksi", Units.Ksi),
        ("psi lbf/in²", Units.Ksi / 1000),
    ];

    private static readonly (string Names, double Factor)[] Lengths =
    [
        ("mm", 1),
        ("m", 1000),
        ("cm", 10),
        ("in inch", Units.Inch),
    ];

    private readonly Dictionary<string, double> factors = [];

    /// <param name="units">Those that messages list, by their first name.</param>
    /// <param name="composed">Further ones, made from their parts.</param>
    private UnitSet((string Names, double Factor)[] units, IEnumerable<(string Name, double Factor)>? composed = null)
    {
        Own = units[0].Names.Split(' ')[0];
        Known = string.Join(", ", units.Select(unit => unit.Names.Split(' ')[0]));
        foreach (var (name, factor) in Each(units).Concat(composed ?? []))
        {
            factors.TryAdd(Fold(name), factor);
        }
    }

    public static UnitSet Time { get; } =
        new([("s sec secs second seconds sek", 1), ("ms msec", 1e-3), ("min", 60), ("h hr", 3600)]);

    public static UnitSet Length { get; } =
        new([
            ("mm millimeter millimeters millimetre millimetres", 1),
            ("m meter meters metre metres", 1000),
            ("cm", 10),
            ("µm micron microns", 1e-3),
            ("in inch inches", Units.Inch),
            ("mil mils", Units.Inch / 1000),
        ]);

    public static UnitSet Force { get; } =
        new([
            ("N newton newtons", 1),
            ("kN", 1000),
            ("daN", 10),
            ("mN", 1e-3),
            ("MN", 1e6),
            ("lbf lb lbs pound pounds", Units.PoundForce),
            ("kip kips", Units.Kip),
            ("kgf", 9.80665),
        ]);

    public static UnitSet Stress { get; } = new(Stresses);

    public static UnitSet EnergyPerArea { get; } =
        new([
            ("N/mm mJ/mm²", 1),
            ("J/m² Jm-2 Jm^-2 N/m", 1e-3),
            ("kJ/m² kJm-2 kJm^-2 kN/m", 1),
            ("J/mm² kN/mm MJ/m² MN/m", 1000),
            ("lbf/in lb/in in·lbf/in² in-lbf/in² in·lb/in² in-lb/in²", Units.LbfPerIn),
        ]);

    public static UnitSet StressIntensity { get; } =
        new([("MPa√mm", 1), ("MPa√m", Units.MPaSqrtM), ("ksi√in", Units.KsiSqrtIn), ("N/mm^1.5", 1)], Intensities());

    public static UnitSet Compliance { get; } =
        new([("mm/N", 1), ("mm/kN µm/N", 1e-3), ("m/N", 1000), ("in/lbf", Units.Inch / Units.PoundForce)]);

    // A count's unit that was lost in decoding can only have been a dash.
    public static UnitSet Count { get; } =
        new([
            ("cycles cycle cyc zyklen lastwechsel count counts # 1 \uFFFD", 1),
            ("kcycles kilocycles kcycle kcyc kc thousands", 1000),
        ]);

    public static UnitSet Number { get; } = new([("1", 1), ("%", 0.01)]);

    public static UnitSet Strain { get; } =
        new([("mm/mm in/in m/m", 1), ("% percent", 0.01), ("‰ mm/m", 1e-3), ("µm/m µε µstrain microstrain", 1e-6)]);

    public static UnitSet PerCycle { get; } =
        LengthPer([("cycle cycles cyc cy c zyklus lw lastwechsel lastspiel", 1), ("kcycle kcycles kcyc kc kilocycle", 1000)]);

    public static UnitSet PerSecond { get; } = LengthPer([("s sec second", 1), ("h hr hour", 3600)]);

    /// <summary>The unit that the library works in.</summary>
    public string Own { get; }

    /// <summary>A list for messages.</summary>
    public string Known { get; }

    public static bool IsAnyUnit(string text)
    {
        UnitSet[] sets = [Time, Length, Force, Stress, EnergyPerArea, StressIntensity, Compliance, PerCycle, PerSecond];
        var folded = Fold(text.TrimStart('-'));
        return Array.Exists(sets, set => set.factors.ContainsKey(folded));
    }

    /// <summary>The factor to our unit, if the text is a unit of this dimension. A leading minus flips the sign.</summary>
    public double? Factor(string text) =>
        text is ['-', .. var rest] ? -Factor(rest)
        : factors.TryGetValue(Fold(text), out var factor) ? factor
        : null;

    private static IEnumerable<(string Name, double Factor)> Each((string Names, double Factor)[] units) =>
        units.SelectMany(unit => unit.Names.Split(' '), (unit, name) => (name, unit.Factor));

    /// <summary>A stress times the root of a length, or a force over a length to the power 3/2.</summary>
    private static IEnumerable<(string Name, double Factor)> Intensities()
    {
        (string, double)[] forces = [("N", 1), ("kN", 1000), ("MN", 1e6), ("lbf lb", Units.PoundForce), ("kip", Units.Kip)];
        string[] powers = ["1.5", "3/2"];
        var ofStress =
            from stress in Each([.. Stresses, ("Pa", 1e-6)])
            from length in Each(Lengths)
            from root in new[] { $"√{length.Name}", $"{length.Name}½", $"-√{length.Name}", $"-{length.Name}½" }
            select (stress.Name + root, stress.Factor * Math.Sqrt(length.Factor));
        var ofForce =
            from force in Each(forces)
            from length in Each(Lengths)
            from power in powers
            from form in new[] { $"/{length.Name}^", $"/{length.Name}", $"{length.Name}^-", $"{length.Name}-" }
            select (force.Name + form + power, force.Factor / Math.Pow(length.Factor, 1.5));
        return ofStress.Concat(ofForce);
    }

    private static UnitSet LengthPer((string Names, double Factor)[] spans)
    {
        (string Names, double Factor)[] lengths = [("mm", 1), ("m", 1000), ("µm", 1e-3), ("nm", 1e-6), ("in inch", Units.Inch)];
        var usual = spans[0].Names.Split(' ')[0];
        var composed =
            from length in Each([.. lengths, ("µin microinch", Units.Inch * 1e-6), ("mil", Units.Inch / 1000)])
            from span in Each(spans)
            from name in new[] { $"{length.Name}/{span.Name}", $"{length.Name}{span.Name}^-1", $"{length.Name}{span.Name}-1" }
            select (name, length.Factor / span.Factor);
        return new([.. lengths.Select(length => ($"{length.Names.Split(' ')[0]}/{usual}", length.Factor))], composed);
    }

    private static string Fold(string unit)
    {
        // Only here does the case of a letter change the meaning.
        var bare = unit.Trim(' ', '(', ')', '[', ']');
        if (bare is "mN" or "MN")
        {
            return bare;
        }

        var isMega = bare is ['M', 'N' or 'J', ..] && bare.Any(char.IsLower);
        var folded = bare.ToLowerInvariant();
        foreach (var (from, to) in Spellings)
        {
            folded = folded.Replace(from, to, StringComparison.Ordinal);
        }

        return isMega ? $"M{folded}" : folded;
    }
}
