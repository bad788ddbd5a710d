using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>A table of compliances: interpolated if it is smooth, and fitted if its scatter would pass for toughness.</summary>
internal sealed class TabulatedSpecimen : Specimen
{
    // With fewer rows, scatter cannot be told from shape.
    private const int MinRowsToSmooth = 8;

    // A fit that misses by more than this many times the scatter has smoothed away something real.
    private const double MaxMisfit = 2.5;

    private readonly GrowingCurve curve;
    private readonly double[] knots;

    // In a rough table, the steepest secant near each row.
    private readonly double[]? steepest;

    public TabulatedSpecimen(IEnumerable<double> cracks, IEnumerable<double> compliances, double width, double length)
        : base(width, length)
    {
        knots = Guard.AllNotNegative(cracks);
        var values = Guard.SameLength(Guard.AllPositive(compliances), nameof(compliances), knots.Length, nameof(cracks));
        if (knots.Length < 3)
        {
            throw new ArgumentException(
                Invariant($"A compliance table needs at least 3 rows, but has {knots.Length}."),
                nameof(cracks)
            );
        }

        Array.Sort(knots, values);
        if (knots.Length >= MinRowsToSmooth && FirstFall(knots) < 0)
        {
            (values, var doubt) = Smoothed(knots, values);
            var doubts = DoubtList.None.And(doubt);
            Stated = new() { Doubts = doubts };
            steepest = doubts.HasBound ? SteepestSecants(knots, values) : null;
        }

        if (Math.Max(FirstFall(knots), FirstFall(values)) is >= 0 and var i)
        {
            throw new ArgumentException(
                Invariant($"The compliance must have one value per crack and grow with it, but is {values[i - 1]} mm/N ")
                    + Invariant($"at {knots[i - 1]} mm and {values[i]} mm/N at {knots[i]} mm."),
                nameof(compliances)
            );
        }

        curve = new(knots, values);
        (MinCrack, MaxCrack, Kinks) = (knots[0], knots[^1], [.. knots]);
    }

    public override double MinCrack { get; }

    public override double MaxCrack { get; }

    public override IReadOnlyList<double> Kinks { get; }

    protected override double ComplianceAt(double crack) => curve.At(crack);

    protected override double ComplianceSlopeAt(double crack) =>
        steepest is null
            ? curve.SlopeAt(crack)
            : Math.Max(curve.SlopeAt(crack), Polyline.Beside(knots, steepest, crack, fromAbove: crack < MaxCrack));

    /// <summary>Scatter that flattens one secant steepens the next, so the steepest of four bounds the true slope.</summary>
    private static double[] SteepestSecants(double[] cracks, double[] values)
    {
        const int Near = 4;
        double Secant(int row) => (values[row + 1] - values[row]) / (cracks[row + 1] - cracks[row]);
        double SteepestAt(int row) => Enumerable.Range(Math.Clamp(row - Near / 2, 0, cracks.Length - 1 - Near), Near).Max(Secant);

        return [.. Enumerable.Range(0, cracks.Length).Select(SteepestAt)];
    }

    private static int FirstFall(double[] values) =>
        Enumerable.Range(1, values.Length - 1).FirstOrDefault(i => !(values[i] > values[i - 1]), -1);

    private static (double[] Values, Doubt? Doubt) Smoothed(double[] cracks, double[] values)
    {
        var scatter = GrowingCurve.Scatter(cracks, values);
        var slopeNoise = scatter / values.Zip(values.Skip(1), (one, next) => Math.Abs(Math.Log(next / one))).LowerQuartile();
        if (slopeNoise <= SpecimenDoubt.TableSmoothed.Limit && FirstFall(values) < 0)
        {
            return (values, null);
        }

        var fit = SmoothFit.Of(cracks, values);
        if (fit.Scatter <= MaxMisfit * scatter && FirstFall(fit.Values) < 0)
        {
            var smoothed =
                Invariant($"The compliance table scatters by {fit.Scatter:P2}, which would pass for changes of toughness, so a ")
                + "smooth curve was fitted to it. G is least sure at its ends.";
            return (fit.Values, SpecimenDoubt.TableSmoothed.Raise(smoothed));
        }

        var rough =
            Invariant($"The compliance table scatters by {scatter:P2} and fits no smooth curve, so G may be off by ")
            + Invariant($"{slopeNoise:P0} from row to row. It is taken from the steepest of the neighbouring rows.");
        return (values, ResultDoubt.Bound("Specimen", rough, new("Give more digits or fewer rows, or smooth it.")));
    }
}
