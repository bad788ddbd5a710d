namespace DDFracture;

// What is put right in a record after it is read.
public sealed partial class TestRecord
{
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

    private TestRecord WithOpeningsLess(Func<double, double> excessAtLoad, string note) =>
        new(
            content with
            {
                Readings = Readings.View(reading => reading with { Opening = reading.Opening - excessAtLoad(reading.Load) }),
                CrackReadings = CrackReadings.View(reading =>
                    reading with
                    {
                        Opening = reading.Opening - excessAtLoad(reading.Load),
                    }
                ),
                Notes = [.. Notes, note],
            }
        );
}
