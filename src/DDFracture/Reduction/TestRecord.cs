namespace DDFracture;

/// <summary>
/// What a test measured: opening and load, and crack lengths where they were read. Immutable, and compared by reference.
/// </summary>
public sealed partial class TestRecord : IDoubted
{
    private readonly Content content;
    private readonly Lazy<ElasticRange?> elastic;
    private readonly Lazy<FirstCrack> firstCrack;

    private TestRecord(Content content)
    {
        this.content = content;
        elastic = new(() =>
            content.ElasticShares is var (low, high)
                ? ElasticRange.Between(Readings, low * PeakLoad, high * PeakLoad)
                : ElasticRange.Find(Readings, PeakLoad)
        );
        firstCrack = new(() => FirstCrack.Of(this));
    }

    /// <summary>The test's name. It becomes the source of the data reduced from it.</summary>
    public string Name => content.Name;

    /// <summary>All rows, in the order measured.</summary>
    public IReadOnlyList<Reading> Readings => content.Readings;

    /// <summary>The crack readings, in the order measured; possibly none.</summary>
    public IReadOnlyList<CrackReading> CrackReadings => content.CrackReadings;

    /// <summary>What was corrected or left out on the way here.</summary>
    public IReadOnlyList<string> Notes => content.Notes;

    /// <summary>Reasons to distrust the record, with those of its file. Whatever is reduced from it carries them on.</summary>
    public IReadOnlyList<Doubt> Doubts =>
        content.InitialCrack is null && CrackReadings.Count > 0 ? content.Doubts.And(firstCrack.Value.Doubt) : content.Doubts;

    /// <summary>
    /// Whether the openings are those of a gauge, such as a CMOD, and not the displacement that the load works on.
    /// </summary>
    public bool IsGauge => content.IsGauge;

    /// <summary>The highest load, in N.</summary>
    public double PeakLoad => content.PeakLoad;

    /// <summary>The greatest opening, in mm, apart from single spikes.</summary>
    public double MaxOpening => FirstLoadingReadings().Max(reading => reading.Opening);

    /// <summary>a₀, in mm: as set by <see cref="WithInitialCrack"/>, or else the first crack reading that is no stray.</summary>
    /// <exception cref="InvalidOperationException">There is neither.</exception>
    public double InitialCrack =>
        content.InitialCrack
        ?? (
            CrackReadings.Count > 0
                ? firstCrack.Value.Length
                : throw new InvalidOperationException(
                    $"{Name} has no crack readings, so its initial crack must be set with WithInitialCrack."
                )
        );

    /// <summary>A record from its columns, which are copied.</summary>
    /// <param name="name">The test's name.</param>
    /// <param name="openings">In mm; finite.</param>
    /// <param name="loads">In N; finite, and positive where they open the crack.</param>
    /// <param name="cracks">Total crack lengths, in mm; positive, or NaN in a row without a reading. Optional.</param>
    /// <param name="times">In s; finite. Optional.</param>
    /// <exception cref="ArgumentException">A column is empty, has a value outside its range, or has another length.</exception>
    public static TestRecord From(
        string name,
        IEnumerable<double> openings,
        IEnumerable<double> loads,
        IEnumerable<double>? cracks = null,
        IEnumerable<double>? times = null
    )
    {
        var opening = Guard.AllFinite(openings);
        double[] Paired(double[] column, string columnName) =>
            Guard.SameLength(column, columnName, opening.Length, nameof(openings));

        return Sharing(
            Guard.NotNull(name),
            opening,
            Paired(Guard.AllFinite(loads), nameof(loads)),
            cracks is null ? null : Paired([.. cracks], nameof(cracks)),
            times is null ? null : Paired(Guard.AllFinite(times), nameof(times))
        );
    }

    /// <summary>
    /// A record that keeps the arrays it is given, which must be finite, of one length and never written again.
    /// </summary>
    internal static TestRecord Sharing(string name, double[] opening, double[] loads, double[]? cracks, double[]? time)
    {
        var peak = loads.Max();
        if (peak <= Math.Max(0, -loads.Min()) || opening.Max() <= Math.Max(0, -opening.Min()))
        {
            throw new ArgumentException(
                Invariant($"{name} has loads from {loads.Min():G4} to {peak:G4} N and openings from {opening.Min():G4} to ")
                    + Invariant($"{opening.Max():G4} mm, but both must be positive as the crack opens. ")
                    + "A unit such as '-N' flips a column's sign.",
                nameof(loads)
            );
        }

        var readings = new RowView<Reading>(opening.Length, row => new(time?[row] ?? row, opening[row], loads[row]));
        return new(new(name, readings, cracks is null ? [] : Pair(name, readings, cracks), peak, HasTimes: time is not null));
    }

    /// <summary>
    /// The record that an exact test of a run would give, with the step as its time. It carries the doubts of the run's
    /// specimen and data.
    /// </summary>
    public static TestRecord Simulated(string name, History history) =>
        From(
                name,
                Guard.NotNull(history).States.Select(state => state.Opening),
                history.States.Select(state => state.Load),
                history.States.Select(state => state.Crack),
                history.States.Select(state => (double)state.Step)
            )
            .WithDoubts(history.InputDoubts);

    /// <summary>The same record under another name.</summary>
    public TestRecord WithName(string name) => new(content with { Name = Guard.NotNull(name) });

    /// <summary>
    /// The record with its openings marked as a gauge's, or as those of the load line. A table goes by the column's name.
    /// </summary>
    public TestRecord AsGauge(bool isGauge = true) => new(content with { IsGauge = isGauge, MayBeGauge = false });

    /// <summary>The record up to the first row after the peak whose load is below a share of it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The share is not between 0 and 1.</exception>
    public TestRecord UntilLoadFallsTo(double share)
    {
        var floor = Guard.Share(share) * PeakLoad;
        var peak = PeakRow;
        var rows = Readings.Slice(0, peak + Readings.Skip(peak).TakeWhile(row => row.Load >= floor).Count());
        return new(
            content with
            {
                Readings = rows,
                CrackReadings = CrackReadings.Keep(i => CrackReadings[i].Time <= rows[^1].Time),
            }
        );
    }

    /// <summary>The record with a doubt of your own, which everything reduced from it will carry.</summary>
    public TestRecord WithWarning(string warning) => WithDoubts(Catalogue.Own.Raise(Guard.NotNull(warning)));

    /// <summary>The record with its initial crack, in mm, for when the first reading is not it or there is none.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is not positive and finite.</exception>
    public TestRecord WithInitialCrack(double initialCrack) => new(content with { InitialCrack = Guard.Positive(initialCrack) });

    /// <summary>
    /// The record with other limits for <see cref="ElasticLine"/>, as shares of the peak load. By default they are
    /// 0.2 and 0.5, or lower if the record softens there.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The shares are not in order between 0 and 1.</exception>
    public TestRecord WithElasticRange(double low, double high) =>
        new(content with { ElasticShares = (Guard.Between(low, 0, 1), Guard.Between(high, low, 1)) });

    /// <summary>
    /// Opening against load on first loading, inside the elastic range: the slope is C₀, the intercept the toe.
    /// </summary>
    /// <exception cref="InvalidOperationException">Fewer than three rows lie in the range, or they do not rise.</exception>
    public LineFit ElasticLine() =>
        Elastic?.Line
        ?? throw new InvalidOperationException(
            Invariant($"{Name} has no elastic slope: it needs 3 rising rows between {ElasticShares.Low:P0} and ")
                + Invariant($"{ElasticShares.High:P0} of the peak load. Does it start after the crack did?")
        );

    /// <summary>The name, the numbers of rows and the peak load, with any warnings.</summary>
    public override string ToString() =>
        Doubts.Below(
            Invariant($"{Name}: {Readings.Count} rows, {CrackReadings.Count} crack readings, peak load {PeakLoad:G4} N")
        );

    internal ElasticRange? Elastic => elastic.Value;

    internal bool HasOwnElasticRange => content.ElasticShares is not null;

    /// <summary>The range as it is set, whether or not the record is straight there.</summary>
    internal ElasticRange? NominalElastic =>
        ElasticRange.Between(Readings, ElasticShares.Low * PeakLoad, ElasticShares.High * PeakLoad);

    /// <summary>Whether its column's name, such as COD, is used for both the load line and the mouth.</summary>
    internal bool MayBeGauge => content.MayBeGauge;

    /// <summary>What its file says about its specimen.</summary>
    internal StatedSpecimen Stated => content.Stated;

    internal int PeakRow => Readings.TakeWhile(row => row.Load < PeakLoad).Count();

    internal bool HasInitialCrack => content.InitialCrack is not null || CrackReadings.Count > 0;

    /// <summary>
    /// Whether the initial crack is only the first reading, and that was taken when the crack may have grown already.
    /// </summary>
    internal bool IsInitialCrackInDoubt =>
        content.InitialCrack is null && CrackReadings.Count > 0 && CrackReadings[0].Load > ElasticShares.High * PeakLoad;

    private (double Low, double High) ElasticShares => content.ElasticShares ?? (ElasticRange.UsualLow, ElasticRange.UsualHigh);

    internal IReadOnlyList<Reading> FirstLoadingReadings() => FirstLoading.Rows(Readings, reading => reading.Opening);

    /// <summary>The crack readings taken before the load first left the elastic range.</summary>
    internal IEnumerable<CrackReading> UnloadedCrackReadings()
    {
        var top = Elastic?.Rows.Max(row => row.Load) ?? 0;
        return CrackReadings.TakeWhile(reading => reading.Load <= top);
    }

    internal TestRecord WithStated(StatedSpecimen stated) => new(content with { Stated = stated });

    internal TestRecord AsPossibleGauge() => new(content with { MayBeGauge = true });

    internal TestRecord WithPairedCracks(IEnumerable<CrackReading> readings) =>
        new(content with { CrackReadings = [.. readings] });

    internal TestRecord WithDoubts(params IEnumerable<Doubt?> more) => new(content with { Doubts = content.Doubts.And(more) });

    /// <summary>Whether the openings are to be compared with those of a specimen's gauge.</summary>
    internal bool IsOfGaugeOn(Specimen specimen) => IsGauge && specimen.HasGauge;

    private static IReadOnlyList<CrackReading> Pair(string name, RowView<Reading> readings, double[] cracks)
    {
        if (Array.FindIndex(cracks, crack => crack is <= 0 or double.PositiveInfinity) is >= 0 and var bad)
        {
            throw new ArgumentOutOfRangeException(
                nameof(cracks),
                Invariant($"{name}: cracks[{bad}] is {cracks[bad]}, but must be a total crack length, positive and finite, ")
                    + "not an extension."
            );
        }

        return new RowView<CrackReading>(cracks.Length, row =>
        {
            var (time, opening, load) = readings[row];
            return new(time, opening, load, cracks[row]);
        }).Keep(row => !double.IsNaN(cracks[row]));
    }

    private sealed record Content(
        string Name,
        IReadOnlyList<Reading> Readings,
        IReadOnlyList<CrackReading> CrackReadings,
        double PeakLoad,
        bool HasTimes
    )
    {
        public double? InitialCrack { get; init; }

        public StatedSpecimen Stated { get; init; } = StatedSpecimen.None;

        public bool IsGauge { get; init; }

        public bool MayBeGauge { get; init; }

        public (double Low, double High)? ElasticShares { get; init; }

        public DoubtList Doubts { get; init; } = DoubtList.None;

        public IReadOnlyList<string> Notes { get; init; } = [];
    }
}
