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
    internal Calibration(string xLabel, string yLabel, IReadOnlyList<(double X, double Y)> points)
    {
        (XLabel, YLabel, Points) = (xLabel, yLabel, points);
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
public sealed class ReducedTest : IResult
{
    private readonly Calibrated calibrated;
    private readonly SourceFacts facts;
    private readonly Func<CrackReading, double> resistanceOf;

    // A report reduces each test by three methods, and needs the data of only one.
    private readonly Lazy<ResistanceData> data;
    private readonly Lazy<double> propagation;

    internal ReducedTest(
        string method,
        GrowthRows growth,
        Func<CrackReading, double> resistance,
        Calibration calibration,
        Calibrated calibrated,
        IEnumerable<Doubt?> doubts
    )
    {
        (Record, Method, InitialCrack) = (growth.Record, method, growth.InitialCrack);
        (Calibration, this.calibrated, resistanceOf) = (calibration, calibrated, resistance);
        var resistances = growth.Rows.Column(row => Guard.NotNegative(resistance(row), "resistance"));
        Rows = new RowView<ReducedRow>(resistances.Length, i =>
        {
            var row = growth.Rows[i];
            return new(row.Opening, row.Load, row.Crack, resistances[i]);
        });

        var ofSpecimen = calibrated.Specimen.FactsOfTest(InitialCrack, growth.LongestCrack);
        facts = ofSpecimen with
        {
            CrackKind = calibrated.CrackKind,
            GrowthAtPeak = ofSpecimen.Ligament is null ? null : Math.Max(0, Rows.MaxBy(row => row.Load).Crack - InitialCrack),
        };
        Doubt?[] given = [.. doubts, SelfCheck.Units(calibrated, InitialCrack)];
        data = new(() => CheckedData(growth, given));
        propagation = new(() => PropagationValue.Of(Rows));
        Notes = [.. Record.Notes, .. growth.Notes];
    }

    /// <summary>The test that was reduced.</summary>
    public TestRecord Record { get; }

    /// <summary>The method's short name: MBT, CC, MCC, CBBM, compliance or gauge.</summary>
    public string Method { get; }

    /// <summary>The crack from which growth is counted, in mm: the initial crack, or its equivalent.</summary>
    public double InitialCrack { get; }

    /// <summary>The rows in which the crack was growing, in the order measured.</summary>
    public IReadOnlyList<ReducedRow> Rows { get; }

    /// <summary>The R-curve, by crack extension, with the test's name as its source.</summary>
    public ResistanceData Data => data.Value;

    /// <summary>For a stick-slip test: <see cref="Data"/> with only the highest G of each place where the crack stood.</summary>
    public ResistanceData DataAtOnsets =>
        ToData([.. RecordDoubts.Stands(Rows).Select(stand => stand.MaxBy(row => row.Resistance))])
            .WithDoubts(DoubtList.Of(this).Without(RecordDoubt.StickSlip));

    /// <summary>The fit behind the reduction.</summary>
    public Calibration Calibration { get; }

    /// <summary>Δ, the length that MBT or MCC adds to the crack for root rotation, in mm; zero for the other methods.</summary>
    public double CrackOffset => Method is "MBT" or "MCC" ? calibrated.Offset : 0;

    /// <summary>
    /// The modulus that the test implies, in MPa. NaN for MBT and CC, which are not told the arm height, and for a specimen
    /// without one; see <see cref="ModulusFor"/>.
    /// </summary>
    public double Modulus => calibrated.Modulus;

    /// <summary>Reasons to distrust the result, with those of its record; none if it looks sound.</summary>
    public IReadOnlyList<Doubt> Doubts => Data.Doubts;

    /// <summary>What was corrected or left out.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <inheritdoc/>
    public Summary Summary => new(this, Record.Name, [Heading(), Implied()]) { Inputs = Inputs, Notes = Notes, Table = Table };

    internal IReadOnlyList<Fact> Inputs => [new("thickness_mm", "Thickness along the crack front", facts.Thickness, "mm")];

    internal ResultTable Table =>
        ResultTable.Of("R-curves", () => Rows, [
            new("opening_mm", row => row.Opening),
            new("load_N", row => row.Load),
            new("crack_mm", row => row.Crack),
            new("resistance_N_per_mm", row => row.Resistance),
        ]);

    /// <summary>The specimen with the calibrated compliance, whose law carries on past the cracks that were measured.</summary>
    /// <param name="length">The crack length at which it separates, in mm; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">The length is not positive and finite.</exception>
    public Specimen ToSpecimen(double length) => new RescaledSpecimen(calibrated.Specimen, length, source: this);

    /// <summary>The flexural modulus, in MPa, that the calibration of MBT or MCC implies for arms of a height in mm.</summary>
    /// <exception cref="InvalidOperationException">The test was reduced by another method.</exception>
    public double ModulusFor(double armHeight) =>
        Method is "MBT" or "MCC" && calibrated.Specimen is CubicSpecimen cubic
            ? cubic.ModulusFor(Guard.Positive(armHeight))
            : throw new InvalidOperationException(
                $"{Method} fits no cube of the crack length. Use MBT, MCC, or the property Modulus."
            );

    /// <summary>The calibrated specimen with this test's initial crack, in a rigid machine.</summary>
    /// <param name="length">The crack length at which it separates, in mm; above the initial crack.</param>
    /// <exception cref="ArgumentOutOfRangeException">The length is outside its range.</exception>
    public Setup ToSetup(double length) => new(ToSpecimen(length), InitialCrack);

    /// <summary>
    /// The R-curve for a specimen of another size, by an empirical rule that keeps this specimen's back face out of it. Where the
    /// rule is stretched, it gives a bound. A DCB or an ENF has no back face, and gives <see cref="Data"/>.
    /// </summary>
    public ResistanceData DataFor(Setup setup) => SizeTransfer.Carry(this, Guard.NotNull(setup));

    /// <summary>A summary, with the modulus and offset that the test implies, and any notes and warnings.</summary>
    public override string ToString() => Summary.ToString();

    /// <summary>The G that the crack met over half its growth or less.</summary>
    internal double Propagation => propagation.Value;

    /// <summary>The specimen's length if it has one; else a length that no crack of some growth reaches.</summary>
    internal double LengthFor(double growth) =>
        double.IsFinite(calibrated.Specimen.MaxCrack) ? calibrated.Specimen.Length : InitialCrack + 2 * growth;

    /// <summary>G by this method at the initial crack.</summary>
    internal double ResistanceAtInitialCrack(double opening, double load) => resistanceOf(new(0, opening, load, InitialCrack));

    private ResistanceData CheckedData(GrowthRows growth, Doubt?[] given)
    {
        var onset = OnsetPoints.Of(growth, resistanceOf, Rows[0]);
        var all = new RowView<ReducedRow>(onset.Length + Rows.Count, i => i < onset.Length ? onset[i] : Rows[i - onset.Length]);
        var broken = RecordDoubts.CrackAtBreak(Rows);
        var rows = broken is null ? all : all.Keep(i => all[i].Crack <= broken);
        var riseAtRun = growth.EndsInRun && broken is null ? Bound.Rise(calibrated.Specimen, growth.LongestCrack) : double.NaN;
        var cut = Invariant($"{Record.Name}: the crack jumped from {broken:G4} mm and did not go on, so the data end there.");
        var points = ToData(rows)
            .Noting(broken is null ? null : cut)
            .WithFacts(known =>
                known with
                {
                    StartsAtOnset = growth.StartsAtOnset,
                    RiseAtRun = double.IsFinite(riseAtRun) ? riseAtRun : null,
                }
            );

        // A fault of the record spoils the replay too, and is the better thing to be told.
        var faults = RecordDoubts.Of(Record, Rows);
        Doubt?[] own =
        [
            .. given,
            .. faults,
            EquivalentCrack.GaugeDoubt(Record, calibrated.Specimen),
            faults.Length == 0 && broken is null ? SelfCheck.Replay(growth, points, calibrated.Specimen) : null,
        ];
        return points.WithDoubts(
            DoubtList.Of(Record, calibrated.Specimen, points).And(own.Select(doubt => doubt?.About(Record.Name)))
        );
    }

    private Sentence Heading()
    {
        var method = new Fact("method", "Reduced by", Method);
        var points = new Fact("points", "Points", Rows.Count);
        var growth = new Fact("growth_mm", "Growth", Data.MaxCrack, "mm");
        var start = new Fact("growth_from_mm", "Crack from which growth is counted", InitialCrack, "mm");
        var median = new Fact("median_resistance_N_per_mm", "Median G", Propagation, "N/mm");
        var fit = new Fact("calibration_r_squared", "R² of the calibration", Calibration.Line.RSquared);
        return $"{Record.Name} by {method}: {points} points over {growth:G3} mm of growth from {start:G5} mm, "
            + $"median {median:G4} N/mm, calibration R² {fit:F4}";
    }

    private Sentence Implied()
    {
        var offset = new Fact("crack_offset_mm", "Crack offset", calibrated.Offset, "mm");
        if (!double.IsNaN(Modulus))
        {
            var modulus = new Fact("modulus_MPa", "Modulus", Modulus, "MPa");
            return $"implies a modulus of {modulus:G5} MPa and a crack offset of {offset:G3} mm";
        }

        if (Method == "MBT")
        {
            var product = new Fact("modulus_times_height_cubed_Nmm", "Modulus times arm height cubed", ModulusFor(1), "N·mm");
            return $"implies a modulus of {product:G5} MPa over the cube of the arm height in mm, "
                + $"and a crack offset of {offset:G3} mm";
        }

        var compliance = new Fact("compliance_mm_per_N", "Compliance", calibrated.Specimen.Compliance(InitialCrack), "mm/N");
        return $"implies a compliance of {compliance:G4} mm/N at the initial crack";
    }

    private ResistanceData ToData(IReadOnlyList<ReducedRow> rows) =>
        new(
            CrackAxis.Extension,
            new(
                rows.Column(row => row.Crack - InitialCrack),
                rows.Column(row => row.Resistance),
                Energies: null,
                [.. Enumerable.Repeat(Record.Name, rows.Count)]
            ),
            facts: new Dictionary<string, SourceFacts> { [Record.Name] = facts }
        );
}
