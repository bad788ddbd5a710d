namespace DDFracture;

/// <summary>What a reduction's calibration comes to.</summary>
/// <param name="Specimen">The specimen that has the calibrated compliance.</param>
/// <param name="Modulus">The modulus that the test implies; NaN if the method has none.</param>
/// <param name="Offset">What it adds to the crack for root rotation.</param>
internal sealed record Calibrated(Specimen Specimen, double Modulus, double Offset)
{
    /// <summary>What the reduction's cracks are.</summary>
    public required CrackKind CrackKind { get; init; }
}

/// <summary>Checks a reduction against what no real specimen has, and against its own record.</summary>
internal static class SelfCheck
{
    private const int ReplaySteps = 200;
    private const double MostCrackOverWidth = 500;

    // The last row before a jump is exactly unstable, and round-off must not put its replay past the jump.
    private const double JustShort = 1 - 1e-6;

    /// <exception cref="ArgumentException">
    /// No solid has that modulus. It names the width, which is most often the cause.
    /// </exception>
    public static Doubt? Modulus(double modulus, double width)
    {
        var doubt = Plausibility.OfModulus(modulus, "The test implies");
        return doubt is not null && Plausibility.IsImpossible(doubt)
            ? throw new ArgumentException(
                Invariant($"{doubt.Finding} Check that the width, {width:G4}, and the other sizes are in mm, and loads in N."),
                nameof(width)
            )
            : doubt;
    }

    /// <exception cref="ArgumentException">The modulus or the width is one that no specimen has.</exception>
    public static Doubt? Units(Calibrated calibrated, double initialCrack)
    {
        var specimen = calibrated.Specimen;
        if (Modulus(calibrated.Modulus, specimen.Width) is { } doubt)
        {
            // A specimen with such a modulus says so itself.
            return specimen.Doubts.Any(own => own.Code == doubt.Code) ? null : doubt;
        }

        return initialCrack > MostCrackOverWidth * specimen.Width
            ? Narrow(specimen.Width, initialCrack, calibrated.Modulus)
            : null;
    }

    /// <summary>Predicts the test from its own data and calibration, and compares the loads.</summary>
    public static Doubt? Replay(GrowthRows growth, ResistanceData data, Specimen calibrated)
    {
        var stride = 1 + growth.Rows.Count / ReplaySteps;
        var rows = growth.Rows.Keep(i => i % stride == 0);
        var specimen = new RescaledSpecimen(calibrated, Math.Min(calibrated.MaxCrack, 2 * growth.LongestCrack));
        var setup = new Setup(specimen, growth.InitialCrack);
        var measured = growth.Record.PeakLoad;
        var (peak, loads) = growth.Record.IsOfGaugeOn(specimen)
            ? ByCrack(setup, data, rows)
            : ByOpening(setup, data, rows, growth);
        var rms = Math.Sqrt(loads.Zip(rows, (load, row) => Math.Pow(load - row.Load, 2)).DefaultIfEmpty(0).Average()) / measured;
        return Math.Max(Math.Abs(peak / measured - 1), rms) > ReductionDoubt.ReplayMisses.Limit
            ? ReductionDoubt.ReplayMisses.Raise(
                Invariant($"Replayed from its own data, the test peaks at {peak:G4} N against the measured {measured:G4} N, ")
                    + Invariant($"with an RMS load error of {rms:P1}. Other predictions may be off as much.")
                    + (growth.StartsAtOnset ? "" : " The data start after the onset.")
            )
            : null;
    }

    private static (double Peak, IEnumerable<double> Loads) ByOpening(
        Setup setup,
        ResistanceData data,
        IReadOnlyList<CrackReading> rows,
        GrowthRows growth
    )
    {
        var replay = new FirstArrestSolver(data, window: null) { Cautions = Caution.None }
            .Run(setup, Loading.From(rows.Select(row => JustShort * row.Opening).Append(growth.Rows[^1].Opening)));

        // A record that starts after the onset may have missed its own peak.
        return (
            growth.Record.Elastic is null ? replay.States.Max(state => state.Load) : replay.PeakLoad,
            replay.States.Skip(1).Select(state => state.Load)
        );
    }

    /// <summary>A test that is controlled by its gauge follows the crack through snap-backs of the load line.</summary>
    private static (double Peak, IEnumerable<double> Loads) ByCrack(
        Setup setup,
        ResistanceData data,
        IReadOnlyList<CrackReading> rows
    )
    {
        var curve = ResistanceCurve.ForRun(data, setup, window: null, Caution.None);
        var path = CrackPath.Through(curve.Ahead(setup.InitialCrack)[0], setup, Control.Force);
        return (path.CriticalLoad(path.CrackAtHighestLoad()), rows.Select(row => path.CriticalLoad(row.Crack)));
    }

    /// <summary>A foil is real, if its test implies a modulus that is.</summary>
    private static Doubt Narrow(double width, double initialCrack, double modulus)
    {
        const string Advice = "Check that it is in mm, since G is inversely proportional to it.";
        var finding = Invariant($"The width, {width:G4} mm, is tiny beside the crack, {initialCrack:G4} mm.");
        return double.IsNaN(modulus)
            ? throw new ArgumentException($"{finding} {Advice}", nameof(width))
            : Plausibility.Of("Test", finding, new(Advice));
    }
}
