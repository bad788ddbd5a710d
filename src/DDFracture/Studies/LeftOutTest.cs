using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>
/// One test, predicted from the R-curves of the others alone. Errors are shares of its measured peak. Immutable.
/// </summary>
public sealed class LeftOutTest : IDoubted
{
    private const int Steps = 1000;

    internal LeftOutTest(ReducedTest test, IReadOnlyList<ReducedTest> others, bool blind, Func<ResistanceData, Solver> solver)
    {
        var (measured, data) = (test.Record, ResistanceData.Merge(others.Select(other => other.Data)));
        var own = test.ToSetup(test.LengthFor(data.MaxCrack));
        var setup = blind
            ? own.WithSpecimen(
                Specimen.CalibratedDcb(
                    measured.ElasticLine().Slope,
                    own.InitialCrack,
                    own.Specimen.Width,
                    own.Specimen.Length,
                    others.Select(other => other.CrackOffset).Median()
                )
            )
            : own;

        // A gauge's reach is not the machine's, so a gauge's test is loaded as far as its last crack needs.
        var reach = measured.IsOfGaugeOn(own.Specimen)
            ? test.Rows.Max(row => row.Load * own.Specimen.Compliance(row.Crack))
            : measured.MaxOpening;
        var loading = Loading.Ramp(reach, reach / Steps);
        LoadError Baseline(Func<ReducedTest, double> toughness)
        {
            var constant = Material.Griffith(others.Select(toughness).Median());
            return Comparison.LoadError(Solver.LocalReference(constant).Run(setup, loading), measured);
        }

        (Test, History) = (test, solver(data).Run(setup, loading));
        Error = Comparison.LoadError(History, measured);
        PlateauError = Baseline(other => other.Data.MedianResistance());
        InitiationError = Baseline(other => other.Rows[0].Resistance);
        Bands = others.Count > 1 ? [ScatterBand.Predict(setup, loading, data, confidence: 0.9, solver)] : [];
        (Spanned, InBand, HalfWidth) = (double.NaN, double.NaN, double.NaN);
        if (Bands is [var band] && reach == measured.MaxOpening)
        {
            Spanned = test.Rows.Average(row => row.Opening <= band.MaxOpening ? 1.0 : 0.0);
            InBand = test.Rows.Average(row => band.Contains(row.Opening, row.Load) ? 1.0 : 0.0);
            HalfWidth = test
                .Rows.Where(row => row.Opening <= band.MaxOpening)
                .Select(row => band.HalfWidth(row.Opening) / row.Load)
                .Median();
        }
    }

    /// <summary>The test.</summary>
    public ReducedTest Test { get; }

    /// <summary>Its prediction.</summary>
    public History History { get; }

    /// <summary>The prediction's error.</summary>
    public LoadError Error { get; }

    /// <summary>The error with one constant toughness: the median over the others of their median G.</summary>
    public LoadError PlateauError { get; }

    /// <summary>The error with one constant toughness: the median over the others of their first G.</summary>
    public LoadError InitiationError { get; }

    /// <summary>The RMS of <see cref="PlateauError"/>.</summary>
    public double PlateauRms => PlateauError.Rms;

    /// <summary>The RMS of <see cref="InitiationError"/>.</summary>
    public double InitiationRms => InitiationError.Rms;

    /// <summary>The 90 % band; none if there was only one other test.</summary>
    public IReadOnlyList<ScatterBand> Bands { get; }

    /// <summary>The share of its propagation points inside the band; NaN without one.</summary>
    public double InBand { get; }

    /// <summary>The band's median half-width over the load; NaN without one.</summary>
    public double HalfWidth { get; }

    /// <summary>The doubts of the test, and of its prediction from the others.</summary>
    public IReadOnlyList<Doubt> Doubts => DoubtList.Of(Test, History).And(PartlyCompared());

    /// <summary>The share of its propagation points before the band's end.</summary>
    internal double Spanned { get; }

    private Doubt? PartlyCompared()
    {
        var finding = Invariant($"Its prediction reaches only {Error.Reached:P0} of its rows, so its RMS error says little.");
        return Error.Reached < ResultDoubt.PartlyCompared.Limit
            ? ResultDoubt.PartlyCompared.Raise(finding).About(Test.Record.Name)
            : null;
    }
}
