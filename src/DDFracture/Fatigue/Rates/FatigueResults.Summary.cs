namespace DDFracture;

// What a fatigue test says of itself, in the units that labs report.
public sealed partial class FatigueResults
{
    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var first = new Fact("initial_crack_mm", "First crack", InitialCrack, "mm");
            var last = new Fact("final_crack_mm", "Last crack", FinalCrack, "mm");
            var cycles = new Fact("cycles", "Cycles", Math.Round(Cycles));
            Fact[] ofTest =
            [
                new("ratio_min", "Least R", Rates.Ratios[0]),
                new("ratio_max", "Greatest R", Rates.Ratios[^1]),
                first,
                last,
                cycles,
                Range("least_range", "Least ΔK", Rates.Points.Min(point => point.Drive)),
                Range("greatest_range", "Greatest ΔK", Rates.Points.Max(point => point.Drive)),
            ];

            var forMetres = Coefficient * Math.Pow(Units.MPaSqrtM, Exponent);
            var coefficient = new Fact("paris_coefficient_mm_per_cycle", "C", forMetres, "mm/cycle");
            var exponent = new Fact("paris_exponent", "m", Exponent);
            var threshold = Range("threshold", "Threshold", Threshold);
            var fitted = FittedPoints.Select(point => point.Drive).DefaultIfEmpty(double.NaN).ToList();
            Fact[] ofFit =
            [
                coefficient,
                exponent,
                new("paris_r_squared", "R²", RSquared),
                new("paris_points", "Points", FittedPoints.Count),
                Range("paris_from", "From ΔK", fitted.Min()),
                Range("paris_to", "To ΔK", fitted.Max()),
                threshold,
            ];

            Sentence?[] sentences =
            [
                $"{Name}: {first:G5} to {last:G5} mm in {cycles:G6} cycles",
                FittedPoints.Count > 0 ? (Sentence)$"da/dN = {coefficient:G4}·ΔK^{exponent:F3}, in mm per cycle and MPa√m" : null,
                double.IsNaN(Threshold) ? null : (Sentence)$"threshold {threshold:G4} MPa√m",
            ];
            return new(this, Name, sentences)
            {
                Inputs = [new("thickness_mm", "Thickness", Rates.Thickness, "mm")],
                Row = [.. ofTest, .. ofFit],
                Groups = [new("Paris fit and threshold", ofFit), new("Tests", ofTest)],
                SideTables =
                [
                    RateTable("Secant rates", () => Rates.Points),
                    RateTable("Seven-point rates", () => Rates.SevenPointRates),
                ],
                Legend =
                [
                    "R: load ratio, the least over the greatest",
                    "ΔK: range of the stress intensity factor",
                    "da/dN: growth per cycle",
                    "C and m: the constants of Paris' law, da/dN = C·ΔK^m",
                    "R²: coefficient of determination",
                ],
            };
        }
    }

    /// <summary>The fit and the threshold, with any warnings.</summary>
    public override string ToString() => Summary.ToString();

    private static Fact Range(string key, string name, double range) =>
        new($"{key}_MPa_sqrt_m", name, range / Units.MPaSqrtM, "MPa√m");

    private static ResultTable RateTable(string name, Func<IEnumerable<RatePoint>> points) =>
        ResultTable.Of(name, () => points().OrderBy(point => point.Crack).ToList(), [
            new("ratio", point => point.Ratio, "R"),
            new("crack_mm", point => point.Crack, "crack length (mm)"),
            new("intensity_range_MPa_sqrt_m", point => point.Drive / Units.MPaSqrtM, "ΔK (MPa√m)"),
            new("rate_mm_per_cycle", point => point.Rate, "da/dN (mm/cycle)"),
        ]);
}
