namespace DDFracture.IO;

/// <summary>
/// The quantities of growth rates and of load cycles. A name is one word for what, and one for which value of it.
/// </summary>
internal static class GrowthQuantities
{
    private const string Force = "p f load force kraft last";
    private const string Stress = "s σ sigma stress grossstress nominalstress spannung load pressure druck";
    private const string Opening = "δ d u delta opening displacement disp stroke weg";

    private const string Greatest = "max maximum maximal peak upper high ober";
    private const string Least = "min minimum minimal valley trough lower low unter";
    private const string Range = "range delta δ d schwingbreite";
    private const string Amplitude = "amplitude amp ampl a alt alternating";
    private const string Mean = "mean m mittel";

    public static IReadOnlyList<QuantityInfo> All { get; } =
    [
        Info(
            Quantity.Cycles,
            "cycles",
            "cycles",
            UnitSet.Count,
            List(
                "cycles cycle cyclecount cyclenumber cycleno numberofcycles noofcycles ncycles "
                    + "cyclesn zyklen lastwechsel lastspiele "
                    + "lastspielzahl schwingspiele"
            ),
            "n count"
        ),
        Info(Quantity.MaxLoad, "greatest load", "max_load_N", UnitSet.Force, Both(Greatest, Force), "max maximum peak upper fo"),
        Info(
            Quantity.Ratio,
            "load ratio",
            "ratio",
            UnitSet.Number,
            [
                .. List("ratio loadratio stressratio forceratio spannungsverhaltnis lastverhaltnis"),
                .. Both("r", "ratio loadratio stressratio value actual measured applied"),
                .. List("p f k s σ").Select(thing => $"{thing}min{thing}max"),
            ],
            "r"
        ),
        Info(
            Quantity.IntensityRange,
            "range of K",
            "intensity_range_MPa_sqrt_mm",
            UnitSet.StressIntensity,
            List("dk δk deltak krange stressintensityrange stressintensityfactorrange")
        ) with
        {
            Option = "--range-column",
        },
        Info(
            Quantity.MaxReleaseRate,
            "greatest G",
            "max_release_rate_N_per_mm",
            UnitSet.EnergyPerArea,
            List("gmax gimax giimax maxg")
        ) with
        {
            Option = "--g-max-column",
        },
        Info(
            Quantity.GrowthRate,
            "growth rate",
            "rate_mm_per_cycle",
            UnitSet.PerCycle,
            List("dadn δaδn growthrate crackgrowthrate fcgr"),
            "rate"
        ) with
        {
            Option = "--rate-column",
        },
        Info(
            Quantity.CrackSpeed,
            "crack speed",
            "speed_mm_per_s",
            UnitSet.PerSecond,
            List("dadt crackspeed crackvelocity growthrate crackgrowthrate"),
            "v speed velocity rate"
        ) with
        {
            Option = "--speed-column",
        },
        Info(Quantity.MinLoad, "least load", "min_load_N", UnitSet.Force, Both(Least, Force), "min minimum valley lower fu"),
        Info(Quantity.LoadRange, "load range", "load_range_N", UnitSet.Force, Both(Range, Force), "range"),
        Info(Quantity.LoadAmplitude, "load amplitude", "load_amplitude_N", UnitSet.Force, Both(Amplitude, Force), "amplitude"),
        Info(Quantity.MeanLoad, "mean load", "mean_load_N", UnitSet.Force, Both(Mean, Force), "mean"),
        Info(
            Quantity.Stress,
            "stress",
            "stress_MPa",
            UnitSet.Stress,
            List(
                "stress grossstress nominalstress engineeringstress engstress truestress residualstress "
                    + "residual eigenspannung spannung contrainte load pressure druck "
                    + "stresstrue wahrespannung technischespannung contraintevraie"
            ),
            "s σ sigma"
        ),
        Info(
            Quantity.Strain,
            "strain",
            "strain",
            UnitSet.Strain,
            List(
                "strain nominalstrain engineeringstrain engstrain truestrain elongation extensometer dehnung deformation "
                    + "straintrue wahredehnung technischedehnung deformationvraie"
            ),
            "e ε eps epsilon plasticstrain trueplasticstrain"
        ),
        Info(
            Quantity.Depth,
            "depth",
            "depth_mm",
            UnitSet.Length,
            List("depth distance position tiefe abstand profondeur"),
            "x z y d"
        ),
        Info(
            Quantity.MaxStress,
            "greatest stress",
            "max_stress_MPa",
            UnitSet.Stress,
            Both(Greatest, Stress),
            "max maximum peak upper"
        ),
        Info(
            Quantity.MinStress,
            "least stress",
            "min_stress_MPa",
            UnitSet.Stress,
            Both(Least, Stress),
            "min minimum valley lower"
        ),
        Info(Quantity.StressRange, "stress range", "stress_range_MPa", UnitSet.Stress, Both(Range, Stress), "range"),
        Info(
            Quantity.StressAmplitude,
            "stress amplitude",
            "stress_amplitude_MPa",
            UnitSet.Stress,
            Both(Amplitude, Stress),
            "amplitude"
        ),
        Info(Quantity.MeanStress, "mean stress", "mean_stress_MPa", UnitSet.Stress, Both(Mean, Stress), "mean"),
        Info(Quantity.MaxOpening, "greatest opening", "max_opening_mm", UnitSet.Length, Both(Greatest, Opening)),
        Info(
            Quantity.MaxIntensity,
            "greatest K",
            "max_intensity_MPa_sqrt_mm",
            UnitSet.StressIntensity,
            Both(Greatest, "k stressintensity")
        ),
        Info(
            Quantity.MinIntensity,
            "least K",
            "min_intensity_MPa_sqrt_mm",
            UnitSet.StressIntensity,
            Both(Least, "k stressintensity")
        ),
        Info(
            Quantity.TotalCrack,
            "crack length from tip to tip",
            "total_crack_mm",
            UnitSet.Length,
            List("2a cracklength2a crack2a")
        ),
    ];

    private static QuantityInfo Info(
        Quantity quantity,
        string noun,
        string csvName,
        UnitSet units,
        string[] words,
        string symbols = ""
    )
    {
        var option = System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(quantity.ToString());
        return new(quantity, noun, $"--{option}-column", csvName, units, words, List(symbols));
    }

    /// <summary>Each pair of a word from each list, in both orders. Single letters have their place, as in ΔP and P_a.</summary>
    private static string[] Both(string values, string things) =>
        [.. from value in List(values) from thing in List(things) from name in Orders(value, thing) select name];

    private static string[] Orders(string value, string thing) =>
        value switch
        {
            "a" or "m" => [thing + value],
            "d" or "δ" => [value + thing],
            _ => [value + thing, thing + value],
        };

    private static string[] List(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
