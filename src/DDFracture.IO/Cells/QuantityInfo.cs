namespace DDFracture.IO;

/// <summary>How a quantity is called in files, messages and options, and the units it comes in.</summary>
/// <param name="Quantity">The quantity.</param>
/// <param name="Noun">Its name in messages.</param>
/// <param name="Option">Its command-line option.</param>
/// <param name="CsvName">Its column name in files that we write.</param>
/// <param name="Units">Its units; the first is ours.</param>
/// <param name="Words">Its names, folded as <see cref="ColumnName"/> folds them.</param>
/// <param name="Symbols">Shorter names, which count only where no column has one of the words.</param>
internal sealed record QuantityInfo(
    Quantity Quantity,
    string Noun,
    string Option,
    string CsvName,
    UnitSet Units,
    string[] Words,
    string[] Symbols
)
{
    /// <summary>In English, German, French, Spanish, Italian and Polish.</summary>
    public static IReadOnlyList<QuantityInfo> All { get; } =
    [
        new(
            Quantity.Time,
            "time",
            "--time",
            "time_s",
            UnitSet.Time,
            List("time timestamp seconds zeit prufzeit pruefzeit laufzeit messzeit versuchszeit temps tiempo tempo czas"),
            List("t xvalue")
        ),
        new(
            Quantity.Opening,
            "opening",
            "--opening",
            "opening_mm",
            UnitSet.Length,
            List(
                "opening displacement disp displ extension crosshead stroke travel deflection position cod cmod lld crackopening "
                    + "openingdisplacement crackopeningdisplacement loadlinedisplacement loadlineopening weg "
                    + "standardweg traversenweg kolbenweg verschiebung "
                    + "offnung oeffnung rissoffnung rissoeffnung aufweitung durchbiegung "
                    + "verformung deplacement ouverture desplazamiento "
                    + "spostamento przemieszczenie"
            ),
            List("u d delta δ gaugeopening clipgauge clipgage mouthopening crackmouthopening crackmouthopeningdisplacement")
        ),
        new(
            Quantity.Load,
            "load",
            "--load",
            "load_N",
            UnitSet.Force,
            List(
                "load force loadcell kraft standardkraft prufkraft pruefkraft last belastung "
                    + "charge carga fuerza forza carico obciazenie sila"
            ),
            List("p f")
        ),
        new(
            Quantity.Crack,
            "crack length",
            "--crack",
            "crack_mm",
            UnitSet.Length,
            List(
                "crack cracks cracklength cracklen cracksize delamination delaminationlength "
                    + "equivalentcrack equivalentcracklength riss risslange "
                    + "risslaenge longueurdefissure longituddegrieta lunghezzacricca dlugoscpekniecia"
            ),
            List("a ae aeq")
        ),
        new(
            Quantity.CrackExtension,
            "crack extension",
            "--extension",
            "crack_extension_mm",
            UnitSet.Length,
            List(
                "crackextension crackext crackgrowth crackadvance crackincrement deltaa δa rissfortschritt rissverlangerung "
                    + "rissverlaengerung risszuwachs risswachstum"
            ),
            List("da")
        ),
        new(
            Quantity.Resistance,
            "resistance",
            "--resistance",
            "resistance_N_per_mm",
            UnitSet.EnergyPerArea,
            List(
                "resistance crackresistance fractureresistance toughness fracturetoughness fractureenergy energyreleaserate "
                    + "strainenergyreleaserate serr gi gic gir gii giic gr gc risswiderstand widerstand energiefreisetzungsrate "
                    + "bruchzahigkeit bruchzaehigkeit"
            ),
            List("g")
        ),
        new(
            Quantity.StressIntensity,
            "stress intensity",
            "--intensity",
            "stress_intensity_MPa_sqrt_mm",
            UnitSet.StressIntensity,
            List(
                "stressintensity stressintensityfactor sif ki kic kr kc spannungsintensitat spannungsintensitatsfaktor toughness "
                    + "fracturetoughness resistance bruchzahigkeit"
            ),
            List("k")
        ),
        new(Quantity.Energy, "energy", "--energy", "energy_N", UnitSet.Force, List("energyperwidth"), []),
        new(
            Quantity.Compliance,
            "compliance",
            "--compliance",
            "compliance_mm_per_N",
            UnitSet.Compliance,
            List("compliance nachgiebigkeit"),
            List("c")
        ),
    ];

    /// <summary>
    /// Those of growth rates and of tensile tests. Only their own readers look for them, so that a column N or R means nothing
    /// elsewhere.
    /// </summary>
    public static IReadOnlyList<QuantityInfo> OfGrowth => GrowthQuantities.All;

    public static IEnumerable<QuantityInfo> OfEveryTest => All.Concat(OfGrowth);

    /// <summary>Whether its usual units are too far apart for one to be assumed.</summary>
    public bool NeedsUnit => Units == UnitSet.StressIntensity || Units == UnitSet.PerCycle || Units == UnitSet.PerSecond;

    /// <summary>Whether it is a pure number, which needs none.</summary>
    public bool IsUnitless => Units == UnitSet.Count || Units == UnitSet.Number || Units == UnitSet.Strain;

    /// <summary>How to choose this quantity's column by hand.</summary>
    public string Remedy => $"{Option} COLUMN[:UNIT], or WithColumn(Quantity.{Quantity}, column, unit) in a script";

    /// <summary>The remedy for a doubt about this quantity's unit.</summary>
    public Remedy StateUnit(string unit) =>
        new(
            "State the unit.",
            InScript: $"Use WithUnit(Quantity.{Quantity}, \"{unit}\"), or a template's option {Option} :{unit}.",
            InTool: $"Give an option such as {Option} :{unit}."
        );

    /// <summary>The remedy for a doubt about which column holds this quantity.</summary>
    public Remedy ChooseColumn() =>
        new(
            "Say which column is meant.",
            InScript: $"Use WithColumn(Quantity.{Quantity}, column), or a template's option {Option}.",
            InTool: $"Choose with {Option}."
        );

    public static QuantityInfo Of(Quantity quantity) =>
        OfEveryTest.FirstOrDefault(info => info.Quantity == quantity)
        ?? throw Guard.OutOfRange(nameof(quantity), (int)quantity, "a defined Quantity");

    private static string[] List(string words) => words.Split(' ');
}
