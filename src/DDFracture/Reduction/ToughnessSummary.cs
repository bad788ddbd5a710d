namespace DDFracture;

/// <summary>What a compact or a bend test says of itself, whether it was reduced by its secant, its unloadings or both.</summary>
internal static class ToughnessSummary
{
    private const string Unchecked = "the precrack, the front's straightness and the loading rate";

    private static readonly string[] Legend =
    [
        "a₀: initial crack length",
        "P_Q and K_Q: the load at the 95 % secant, and the stress intensity factor under it",
        $"K_Ic: plane-strain fracture toughness, if these three hold too: {Unchecked}",
        "J_Q: the J-integral at 0.2 mm of tearing",
        "J_Ic: initiation toughness, if the same three hold",
    ];

    /// <summary>Its text is that of J if there are unloadings, since such a test is not meant to give K_Ic.</summary>
    public static Summary Of(IDoubted result, SecantTest? secant, UnloadingTest? unloading)
    {
        var record = unloading?.Record ?? secant!.Record;
        var load = new Fact("secant_load_N", "P_Q", secant?.Load ?? double.NaN, "N");
        var intensity = new Fact("K_Q_MPa_sqrt_m", "K_Q", secant?.Toughness / Units.MPaSqrtM ?? double.NaN, "MPa√m");
        var integral = new Fact("J_Q_N_per_mm", "J_Q", unloading?.InitiationToughness ?? double.NaN, "N/mm");
        var growth = new Fact("growth_mm", "Growth", unloading?.Points[^1].Extension ?? double.NaN, "mm");
        var bySlope = new Fact("loading_modulus_MPa", "Modulus by the elastic slope", secant?.Modulus ?? double.NaN, "MPa");
        var byUnloadings = new Fact("modulus_MPa", "Modulus by the unloadings", unloading?.Modulus ?? double.NaN, "MPa");
        Fact[] values =
        [
            new("initial_crack_mm", "a₀", record.HasInitialCrack ? record.InitialCrack : unloading!.InitialCrack, "mm"),
            new("peak_load_N", "Greatest load", record.PeakLoad, "N"),
            load,
            intensity,
            integral,
            growth,
            byUnloadings,
        ];
        Fact[] verdicts = [new("is_K_Ic", "K_Q is K_Ic", secant?.IsValid), new("is_J_Ic", "J_Q is J_Ic", unloading?.IsValid)];

        var heading = unloading is null
            ? (Sentence)$"{record.Name}: {(secant!.IsValid ? "K_Ic" : "K_Q")} {intensity:G4} MPa√m, at {load:G5} N"
            : HeadingOf(unloading, integral, growth);
        var name = unloading is null ? "K_Ic" : "J_Ic";
        var condition = unloading?.IsValid ?? secant!.IsValid ? new Sentence($"{name}, if these three hold: {Unchecked}") : null;
        var modulus = unloading is null ? bySlope : byUnloadings;
        var implied = record.HasInitialCrack ? (Sentence)$"the sizes and the slope imply a modulus of {modulus:F0} MPa" : null;
        var printedChecks = (unloading?.Checks ?? secant!.Checks).Select(check => new Sentence(check.ToString()));
        var ofSecant = (secant?.Checks ?? []).Select(check => ("K_Ic", check));
        var ofUnloadings = (unloading?.Checks ?? []).Select(check => ("J_Ic", check));
        return new(result, record.Name, [heading, condition, implied, .. printedChecks])
        {
            Inputs = unloading?.Inputs ?? secant!.Inputs,
            Row = [.. values, .. verdicts],
            Groups = [new("Toughness, valid or not", [.. values, bySlope]) { HasSpread = true }, new("Validity", verdicts)],
            SideTables = [ValidityCheck.Table(ofSecant.Concat(ofUnloadings)), .. PointsOf(unloading)],
            Legend = Legend,
        };
    }

    private static Sentence HeadingOf(UnloadingTest test, Fact integral, Fact growth)
    {
        var count = new Fact("unloadings", "Unloadings", test.Points.Count);
        var start = new Fact("growth_from_mm", "Crack from which growth is counted", test.InitialCrack, "mm");
        var value = Fact.IsMissing(integral.Value)
            ? new Sentence("no J_Q")
            : $"{(test.IsValid ? "J_Ic" : "J_Q")} {integral:G4} N/mm";
        return $"{test.Record.Name}: {value}, from {count} unloadings over {growth:G3} mm of growth from {start:G4} mm";
    }

    private static IEnumerable<ResultTable> PointsOf(UnloadingTest? test)
    {
        if (test is not null)
        {
            yield return ResultTable.Of("J-R points", () => test.Points, [
                new("opening_mm", point => point.Opening, "opening (mm)"),
                new("load_N", point => point.Load, "load (N)"),
                new("crack_extension_mm", point => point.Extension, "crack extension (mm)"),
                new("J_N_per_mm", point => point.J, "J (N/mm)"),
            ]);
        }
    }
}
