namespace DDFracture;

/// <summary>How far a prediction's loads are from a measurement's. Equality is by value.</summary>
/// <param name="Rms">The RMS load error over the readings that the prediction reaches, over the measured peak.</param>
/// <param name="Peak">The predicted less the measured peak, over the measured peak.</param>
/// <param name="Reached">The share of the readings that the prediction reaches; below 1 if it stops short.</param>
public sealed record LoadError(double Rms, double Peak, double Reached) : IResult
{
    /// <summary>The doubts of the prediction and of the measurement.</summary>
    public IReadOnlyList<Doubt> Doubts { get; internal init; } = DoubtList.None;

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var rms = new Fact("rms", "RMS error over the measured peak", Rms);
            var peak = new Fact("peak", "Error of the peak over the measured peak", Peak);
            var reached = new Fact("reached", "Share of the readings reached", Reached);
            return new(this, "Load error", [$"LoadError {{ Rms = {rms}, Peak = {peak}, Reached = {reached} }}"]);
        }
    }

    /// <summary>The three numbers, with any warnings.</summary>
    public override string ToString() => Summary.ToString();
}

/// <summary>Measures a prediction against a reference run or a test.</summary>
public static class Comparison
{
    /// <summary>
    /// The paper's error, ε = √Σ(ā_k − ā_k,ref)², over all of the reference's steps. A run that ends sooner is not dropped:
    /// from then on its crack counts as the specimen's length if it separated or ran away, and as its last one otherwise.
    /// </summary>
    /// <exception cref="ArgumentException">The two runs were not loaded alike.</exception>
    public static double CrackError(History predicted, History reference) =>
        StudyTrial.Of(Guard.NotNull(predicted), Guard.NotNull(reference)).Error;

    /// <summary>
    /// Compares loads at equal opening, on first loading: unloading and reloading are left out of both. For a record from a
    /// gauge, the opening is that of the specimen's gauge.
    /// </summary>
    /// <exception cref="ArgumentException">The prediction ends before the measurement starts.</exception>
    public static LoadError LoadError(History predicted, TestRecord measured)
    {
        var specimen = Guard.NotNull(predicted).Setup.Specimen;
        var isOfGauge = Guard.NotNull(measured).IsOfGaugeOn(specimen);
        var curve = new FirstLoading(
            predicted.Outline().Select(state => (isOfGauge ? predicted.GaugeOpening(state) : state.Opening, state.Load))
        );
        var readings = measured.FirstLoadingReadings();
        double[] errors =
        [
            .. readings
                .Where(reading => reading.Opening <= curve.End)
                .Select(reading => curve.LoadAt(reading.Opening) - reading.Load),
        ];
        return errors.Length > 0
            ? new(
                Math.Sqrt(errors.Average(error => error * error)) / measured.PeakLoad,
                predicted.PeakLoad / measured.PeakLoad - 1,
                (double)errors.Length / readings.Count
            )
            {
                Doubts = DoubtList
                    .Of(measured, predicted)
                    .And(EquivalentCrack.GaugeDoubt(measured, specimen)?.About(measured.Name)),
            }
            : throw new ArgumentException(
                Invariant(
                    $"The prediction ends at an opening of {curve.End:G4} mm, before {measured.Name} starts. {predicted.Reason}"
                ),
                nameof(predicted)
            );
    }
}
