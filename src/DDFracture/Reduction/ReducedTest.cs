namespace DDFracture;

/// <summary>One row of a reduced test. Equality is by value.</summary>
/// <param name="Opening">In mm.</param>
/// <param name="Load">In N.</param>
/// <param name="Crack">The total crack length, read or equivalent, in mm.</param>
/// <param name="Resistance">G_R, in N/mm.</param>
public readonly record struct ReducedRow(double Opening, double Load, double Crack, double Resistance);

/// <summary>The straight line that a reduction rests on, with the points it was fitted to. Immutable.</summary>
public sealed class Calibration
{
    internal Calibration(string xLabel, string yLabel, IEnumerable<(double X, double Y)> points)
    {
        (XLabel, YLabel, Points) = (xLabel, yLabel, [.. points]);
        Line = LineFit.Through(Points);
    }

    /// <summary>What x is, with its unit.</summary>
    public string XLabel { get; }

    /// <summary>What y is, with its unit.</summary>
    public string YLabel { get; }

    /// <summary>The fitted points.</summary>
    public IReadOnlyList<(double X, double Y)> Points { get; }

    /// <summary>The line. Its slope is n in CC, A1 in MCC and C₀ in CBBM.</summary>
    public LineFit Line { get; }
}

/// <summary>A test reduced to its R-curve and its compliance. Immutable, and compared by reference.</summary>
public sealed class ReducedTest
{
    private readonly Specimen calibrated;

    internal ReducedTest(
        string method,
        GrowthRows growth,
        IEnumerable<double> resistances,
        Calibration calibration,
        Specimen calibrated,
        IEnumerable<string> warnings
    )
    {
        (Record, Method, InitialCrack, Calibration, this.calibrated) = (
            growth.Record,
            method,
            growth.InitialCrack,
            calibration,
            calibrated
        );
        Rows =
        [
            .. growth.Rows.Zip(resistances, (row, resistance) => new ReducedRow(row.Opening, row.Load, row.Crack, resistance)),
        ];
        Data = ToData(Rows);
        Warnings = [.. warnings, .. RecordDoubts.Of(Record, Rows)];
        Notes = [.. Record.Notes, .. growth.Notes];
    }

    /// <summary>The test that was reduced.</summary>
    public TestRecord Record { get; }

    /// <summary>The method's short name: MBT, CC, MCC, CBBM or compliance.</summary>
    public string Method { get; }

    /// <summary>The crack from which growth is counted, in mm: the initial crack, or its equivalent.</summary>
    public double InitialCrack { get; }

    /// <summary>The rows in which the crack was growing, in the order measured.</summary>
    public IReadOnlyList<ReducedRow> Rows { get; }

    /// <summary>The R-curve, by crack extension, with the test's name as its source.</summary>
    public ResistanceData Data { get; }

    /// <summary>For a stick-slip test: <see cref="Data"/> with only the highest G of each place where the crack stood.</summary>
    public ResistanceData DataAtOnsets =>
        ToData([.. RecordDoubts.Stands(Rows).Select(stand => stand.MaxBy(row => row.Resistance))]);

    /// <summary>The fit behind the reduction.</summary>
    public Calibration Calibration { get; }

    /// <summary>Δ, the length that MBT or MCC adds to the crack for root rotation, in mm; zero for the other methods.</summary>
    public double CrackOffset => calibrated is CubicSpecimen cubic ? cubic.Offset : 0;

    /// <summary>Reasons to distrust the result; none if it looks sound.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What was corrected or left out.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The specimen with the calibrated compliance, whose law carries on past the cracks that were measured.</summary>
    /// <param name="length">The crack length at which it separates, in mm; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">The length is not positive and finite.</exception>
    public Specimen ToSpecimen(double length) => new RescaledSpecimen(calibrated, length);

    /// <summary>The calibrated specimen with this test's initial crack, in a rigid machine.</summary>
    /// <param name="length">The crack length at which it separates, in mm; above the initial crack.</param>
    /// <exception cref="ArgumentOutOfRangeException">The length is outside its range.</exception>
    public Setup ToSetup(double length) => new(ToSpecimen(length), InitialCrack);

    /// <summary>A summary, with any warnings and notes.</summary>
    public override string ToString() =>
        string.Join(
            "\n  ",
            [
                Invariant(
                    $"{Record.Name} by {Method}: {Rows.Count} points over {Data.MaxCrack:F1} mm of growth from {InitialCrack:G5} mm, "
                ) + Invariant($"median {Data.MedianResistance():G4} N/mm, calibration R² {Calibration.Line.RSquared:F4}"),
                .. Warnings.Select(warning => $"warning: {warning}"),
                .. Notes.Select(note => $"note: {note}"),
            ]
        );

    private ResistanceData ToData(IReadOnlyList<ReducedRow> rows) =>
        ResistanceData
            .FromExtension(rows.Select(row => row.Crack - InitialCrack), rows.Select(row => row.Resistance))
            .WithSource(Record.Name);
}
