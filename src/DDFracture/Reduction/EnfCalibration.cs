using static DDFracture.BeamTheory;

namespace DDFracture;

/// <summary>The compliance calibration of an ENF specimen, C = A + m·a³, following the method of ASTM D7905. Immutable.</summary>
public sealed class EnfCalibration : IResult
{
    private readonly double width;

    /// <summary>Fits the line to the elastic compliances at three or more crack lengths.</summary>
    /// <param name="cracks">In mm; positive.</param>
    /// <param name="compliances">In mm/N; positive.</param>
    /// <param name="width">b, in mm; positive.</param>
    /// <exception cref="ArgumentException">
    /// There are fewer than three different cracks, or the compliance does not grow.
    /// </exception>
    public EnfCalibration(IEnumerable<double> cracks, IEnumerable<double> compliances, double width)
    {
        var lengths = Guard.AllPositive(cracks);
        var values = Guard.SameLength(Guard.AllPositive(compliances), nameof(compliances), lengths.Length, nameof(cracks));
        Guard.AtLeast(lengths.Distinct().Count(), 3, "The number of different cracks");
        (this.width, Calibration) = (
            Guard.Positive(width),
            new("Crack length cubed (mm³)", "Compliance (mm/N)", [.. lengths.Select(Cube).Zip(values)])
        );
        if (Calibration.Line is not { Slope: > 0, Intercept: > 0 })
        {
            throw new ArgumentException(
                "The compliance must grow with the crack, from a positive value. Is it a stiffness, P/δ?",
                nameof(compliances)
            );
        }
    }

    /// <summary>The fit: its intercept is A, and its slope m.</summary>
    public Calibration Calibration { get; }

    /// <summary>Reasons to distrust the fit.</summary>
    public IReadOnlyList<Doubt> Doubts => DoubtList.None.And(PoorFit());

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var intercept = new Fact("intercept_mm_per_N", "A", Calibration.Line.Intercept, "mm/N");
            var slope = new Fact("slope_per_Nmm2", "m", Calibration.Line.Slope, "1/(N·mm²)");
            var fit = new Fact("r_squared", "R²", Calibration.Line.RSquared);
            return new(this, "ENF calibration", [$"ENF calibration: C = {intercept:G5} + {slope:G5}·a³ mm/N, R² {fit:F4}"])
            {
                Inputs = [new("thickness_mm", "Thickness along the crack front", width, "mm")],
            };
        }
    }

    /// <summary>G = 3m·P²·a² / 2b, in N/mm, for the peak load in N and the initial crack in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An argument is not positive and finite.</exception>
    public double Toughness(double peakLoad, double initialCrack) =>
        1.5 * Calibration.Line.Slope * Math.Pow(Guard.Positive(peakLoad) * Guard.Positive(initialCrack), 2) / width;

    /// <summary>The calibrated specimen, which holds until the crack reaches the loading roller at a half span in mm.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The half span is not positive and finite.</exception>
    public Specimen ToSpecimen(double halfSpan) =>
        new FunctionSpecimen(crack => Calibration.Line.At(Cube(crack)), width, 2 * Guard.Positive(halfSpan), 0, halfSpan)
        {
            Stated = SpecimenTraits.Sliding with { Doubts = DoubtList.Of(this) },
        };

    /// <summary>The line, with any warnings.</summary>
    public override string ToString() => Summary.ToString();

    private Doubt? PoorFit()
    {
        var kind = ReductionDoubt.PoorEnfCalibration;
        var fit = Calibration.Line.RSquared;
        return fit < kind.Limit
            ? kind.Raise(
                Invariant($"The ENF calibration is poor: R² is {fit:F3}, below {kind.Limit}. G is proportional to its slope.")
            )
            : null;
    }
}
