namespace DDFracture;

/// <summary>
/// What a test measured: opening and load, and crack lengths where they were read. Immutable, and compared by reference.
/// </summary>
public sealed class TestRecord
{
    private readonly Content content;

    private TestRecord(Content content) => this.content = content;

    /// <summary>The test's name. It becomes the source of the data reduced from it.</summary>
    public string Name => content.Name;

    /// <summary>All rows, in the order measured.</summary>
    public IReadOnlyList<Reading> Readings => content.Readings;

    /// <summary>The crack readings, in the order measured; possibly none.</summary>
    public IReadOnlyList<CrackReading> CrackReadings => content.CrackReadings;

    /// <summary>What was corrected or left out on the way here.</summary>
    public IReadOnlyList<string> Notes => content.Notes;

    /// <summary>The highest load, in N.</summary>
    public double PeakLoad => content.PeakLoad;

    /// <summary>The greatest opening, in mm, apart from single spikes.</summary>
    public double MaxOpening => FirstLoadingReadings().Max(reading => reading.Opening);

    /// <summary>a₀, in mm: as set by <see cref="WithInitialCrack"/>, or else the first crack reading.</summary>
    /// <exception cref="InvalidOperationException">There is neither.</exception>
    public double InitialCrack =>
        content.InitialCrack
        ?? (
            CrackReadings.Count > 0
                ? CrackReadings[0].Crack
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

        var load = Paired(Guard.AllFinite(loads), nameof(loads));
        var time = times is null ? null : Paired(Guard.AllFinite(times), nameof(times));
        var peak = load.Max();
        if (peak <= Math.Max(0, -load.Min()) || opening.Max() <= Math.Max(0, -opening.Min()))
        {
            throw new ArgumentException(
                Invariant($"{name} has loads from {load.Min():G4} to {peak:G4} N and openings from {opening.Min():G4} to ")
                    + Invariant(
                        $"{opening.Max():G4} mm, but both must be positive as the crack opens. A unit such as '-N' flips a column's sign."
                    ),
                nameof(loads)
            );
        }

        var readings = new Reading[opening.Length];
        for (var row = 0; row < readings.Length; row++)
        {
            readings[row] = new(time?[row] ?? row, opening[row], load[row]);
        }

        var crackReadings = cracks is null ? [] : Pair(name, readings, Paired([.. cracks], nameof(cracks)));
        return new(new(Guard.NotNull(name), readings.AsReadOnly(), crackReadings.AsReadOnly(), peak, HasTimes: time is not null));
    }

    /// <summary>The record that an exact test of a run would give, with the step as its time.</summary>
    public static TestRecord Simulated(string name, History history) =>
        From(
            name,
            Guard.NotNull(history).States.Select(state => state.Opening),
            history.States.Select(state => state.Load),
            history.States.Select(state => state.Crack),
            history.States.Select(state => (double)state.Step)
        );

    /// <summary>The same record under another name.</summary>
    public TestRecord WithName(string name) => new(content with { Name = Guard.NotNull(name) });

    /// <summary>The record with its initial crack, in mm, for when the first reading is not it or there is none.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The crack is not positive and finite.</exception>
    public TestRecord WithInitialCrack(double initialCrack) => new(content with { InitialCrack = Guard.Positive(initialCrack) });

    /// <summary>
    /// The record with other limits for <see cref="ElasticLine"/>, as shares of the peak load; 0.2 and 0.5 by default.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The shares are not in order between 0 and 1.</exception>
    public TestRecord WithElasticRange(double low, double high) =>
        new(content with { ElasticRange = (Guard.Between(low, 0, 1), Guard.Between(high, low, 1)) });

    /// <summary>
    /// The record with crack readings from another source, such as a camera on the same clock. Opening and load are
    /// interpolated to their times. Readings from before or after the record are left out, and noted.
    /// </summary>
    /// <param name="times">In s; finite and increasing.</param>
    /// <param name="cracks">Total crack lengths, in mm; positive.</param>
    /// <exception cref="ArgumentException">A column is invalid, or no reading falls inside the record.</exception>
    /// <exception cref="InvalidOperationException">The record has no times, or they run backwards.</exception>
    public TestRecord WithCrackReadings(IEnumerable<double> times, IEnumerable<double> cracks)
    {
        var when = Guard.Increasing(Guard.AllFinite(times), nameof(times));
        var lengths = Guard.SameLength(Guard.AllPositive(cracks), nameof(cracks), when.Length, nameof(times));
        double[] clock = [.. Readings.Select(reading => reading.Time)];
        if (!content.HasTimes || !clock.SequenceEqual(clock.Order()))
        {
            throw new InvalidOperationException(
                $"{Name} needs a time column that never runs backwards, to match crack readings to it."
            );
        }

        var opening = new Polyline(clock, [.. Readings.Select(reading => reading.Opening)]);
        var load = new Polyline(clock, [.. Readings.Select(reading => reading.Load)]);
        CrackReading[] matched =
        [
            .. when.Zip(lengths, (time, crack) => new CrackReading(time, opening.At(time), load.At(time), crack))
                .Where(reading => reading.Time >= clock[0] && reading.Time <= clock[^1]),
        ];
        var span = Invariant($"{Name}'s times, {clock[0]} to {clock[^1]} s");
        if (matched.Length == 0)
        {
            throw new ArgumentException(
                Invariant($"The crack readings, from {when[0]} to {when[^1]} s, all fall outside {span}. Do the clocks agree?"),
                nameof(times)
            );
        }

        // A reading from before the machine started still tells the initial crack.
        return new(
            content with
            {
                CrackReadings = [.. matched],
                InitialCrack = content.InitialCrack ?? (when[0] < clock[0] ? lengths[0] : null),
                Notes =
                    matched.Length == when.Length
                        ? Notes
                        :
                        [
                            .. Notes,
                            Invariant($"{when.Length - matched.Length} crack readings fall outside {span}, and were left out."),
                        ],
            }
        );
    }

    /// <summary>The record with its openings shifted so that the elastic line passes through the origin.</summary>
    /// <exception cref="InvalidOperationException">The record has no elastic part.</exception>
    public TestRecord WithToeCorrection()
    {
        var toe = ElasticLine().Intercept;
        return WithOpeningsLess(_ => toe, Invariant($"A toe of {toe:G3} mm was taken off the openings."));
    }

    /// <summary>The record with C_M·P taken off each opening, for a displacement measured at the crosshead.</summary>
    /// <param name="machineCompliance">C_M, in mm/N; zero or positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">The compliance is negative or not finite.</exception>
    public TestRecord WithoutMachineCompliance(double machineCompliance)
    {
        Guard.NotNegative(machineCompliance);
        return WithOpeningsLess(
            load => machineCompliance * load,
            Invariant($"A machine compliance of {machineCompliance:G3} mm/N was taken off the openings.")
        );
    }

    /// <summary>
    /// Opening against load on first loading, inside the elastic range: the slope is C₀, the intercept the toe.
    /// </summary>
    /// <exception cref="InvalidOperationException">Fewer than three rows lie in the range, or they do not rise.</exception>
    public LineFit ElasticLine() =>
        FindElasticLine()
        ?? throw new InvalidOperationException(
            Invariant($"{Name} has no elastic slope: it needs 3 rising rows between {content.ElasticRange.Low:P0} and ")
                + Invariant(
                    $"{content.ElasticRange.High:P0} of the peak load, and has {ElasticReadings().Length}. Does it start after the crack did?"
                )
        );

    /// <summary>The name, the numbers of rows and the peak load.</summary>
    public override string ToString() =>
        Invariant($"{Name}: {Readings.Count} rows, {CrackReadings.Count} crack readings, peak load {PeakLoad:G4} N");

    /// <summary>
    /// Whether the initial crack is only the first reading, and that was taken when the crack may have grown already.
    /// </summary>
    internal bool IsInitialCrackInDoubt =>
        content.InitialCrack is null && CrackReadings.Count > 0 && CrackReadings[0].Load > content.ElasticRange.High * PeakLoad;

    internal LineFit? FindElasticLine() =>
        ElasticReadings() is { Length: >= 3 } rows
        && LineFit.Through(rows.Select(row => (row.Load, row.Opening))) is { Slope: > 0 } line
            ? line
            : null;

    internal Reading[] ElasticReadings() =>
        [.. RisingRows().Where(reading => reading.Load >= content.ElasticRange.Low * PeakLoad)];

    /// <summary>The rows before the load first leaves the elastic range.</summary>
    internal IEnumerable<Reading> RisingRows() =>
        Readings.TakeWhile(reading => reading.Load <= content.ElasticRange.High * PeakLoad);

    internal List<Reading> FirstLoadingReadings() => FirstLoading.Rows(Readings, reading => reading.Opening);

    private static List<CrackReading> Pair(string name, Reading[] readings, double[] cracks)
    {
        var paired = new List<CrackReading>(cracks.Length);
        for (var row = 0; row < cracks.Length; row++)
        {
            if (cracks[row] is > 0 and <= double.MaxValue)
            {
                paired.Add(new(readings[row].Time, readings[row].Opening, readings[row].Load, cracks[row]));
            }
            else if (!double.IsNaN(cracks[row]))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(cracks),
                    Invariant(
                        $"{name}: cracks[{row}] is {cracks[row]}, but must be a total crack length, positive and finite, not an extension."
                    )
                );
            }
        }

        return paired;
    }

    private TestRecord WithOpeningsLess(Func<double, double> excessAtLoad, string note) =>
        new(
            content with
            {
                Readings =
                [
                    .. Readings.Select(reading => reading with { Opening = reading.Opening - excessAtLoad(reading.Load) }),
                ],
                CrackReadings =
                [
                    .. CrackReadings.Select(reading => reading with { Opening = reading.Opening - excessAtLoad(reading.Load) }),
                ],
                Notes = [.. Notes, note],
            }
        );

    private sealed record Content(
        string Name,
        IReadOnlyList<Reading> Readings,
        IReadOnlyList<CrackReading> CrackReadings,
        double PeakLoad,
        bool HasTimes
    )
    {
        public double? InitialCrack { get; init; }

        public (double Low, double High) ElasticRange { get; init; } = (0.2, 0.5);

        public IReadOnlyList<string> Notes { get; init; } = [];
    }
}
