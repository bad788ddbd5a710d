namespace DDFracture;

// What a beam test says of itself.
public sealed partial class StandardResults
{
    private static readonly string[] MethodNames =
    [
        "MBT: modified beam theory",
        "CC: compliance calibration",
        "MCC: modified compliance calibration",
        "CBBM: compliance-based beam method",
    ];

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            (string Key, InitiationPoint Point)[] points =
                [("nl", NonLinear), ("vis", Visual), ("5_percent_max", FivePercentOrMax)];
            var loads = points.View(each => new Fact($"load_{each.Key}_N", each.Point.Name, each.Point.Load, "N"));
            var resistances = points.View(each =>
                new Fact($"resistance_{each.Key}_N_per_mm", each.Point.Name, each.Point.Resistance, "N/mm")
            );
            var modulus = new Fact("modulus_MPa", "Modulus", Modulus, "MPa");
            Fact[] calibration =
            [
                new("initial_crack_mm", "a₀", Test.Record.HasInitialCrack ? Test.Record.InitialCrack : Test.InitialCrack, "mm"),
                .. loads,
                new("peak_load_N", "Peak", Test.Record.PeakLoad, "N"),
                modulus,
                new("crack_offset_mm", "Offset", Test.Method is "MBT" or "MCC" ? Test.CrackOffset : double.NaN, "mm"),
            ];
            Fact[] toughness = [.. resistances, .. Reductions.Select(PropagationFact), new("method", "Reduced by", Test.Method)];

            var medians = Reductions.Select(test => Invariant($"{Propagation(test.Method):G4} ({test.Method})"));
            var propagation = new Sentence(string.Join(", ", medians), Reductions.Select(PropagationFact));
            var initiation = loads
                .Zip(resistances)
                .Where(point => !Fact.IsMissing(point.First.Value))
                .Select(Sentence (point) => $"{point.First.Name}: {point.First:G4} N, {point.Second:G4} N/mm");
            return new(this, Name, [$"{Name}: modulus {modulus:G5} MPa; propagation {propagation} N/mm", .. initiation])
            {
                Inputs = Test.Inputs,
                Notes = Test.Notes,
                Row = [.. calibration, .. toughness],
                Groups =
                [
                    new("Toughness", toughness) { Caption = "Toughness G, in N/mm (kJ/m²)", HasSpread = true },
                    new("Loads and calibration", calibration) { HasSpread = true },
                ],
                SideTables = [Test.Table],
                Legend =
                [
                    "G: energy release rate",
                    "a₀: initial crack length",
                    "NL: onset of non-linearity",
                    "VIS: visual onset of growth",
                    "5 %/max: 5 % more compliance, or the maximum load if that comes first",
                    .. MethodNames.Where(name => Reductions.Any(test => test.Method == name.Split(':')[0])),
                ],
            };
        }
    }

    /// <summary>The values, with any warnings.</summary>
    public override string ToString() => Summary.ToString();

    private Fact PropagationFact(ReducedTest test)
    {
        var (key, name) = test == Test
            ? ("median_resistance", "Propagation")
            : ($"median_resistance_{test.Method.ToLowerInvariant()}", $"The same by {test.Method}");
        return new($"{key}_N_per_mm", name, Propagation(test.Method), "N/mm");
    }
}
