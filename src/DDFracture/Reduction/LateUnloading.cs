using MathNet.Numerics;

namespace DDFracture;

/// <summary>
/// A test whose crack grew before its first unloading. That growth would pass for part of the initial crack, and raise J_Q, so
/// the elastic loading gives the initial crack's compliance instead.
/// </summary>
/// <param name="Compliance">That of the initial crack.</param>
/// <param name="ElasticLoad">The highest load under which the record is still straight.</param>
internal sealed record LateUnloading(double Compliance, double ElasticLoad)
{
    // A first unloading past this share of J_Q comes after the crack has started to grow.
    private const double LateShare = 0.4;

    private const int FewestForCubic = 4;

    /// <summary>Null if the first unloading is in time.</summary>
    /// <param name="record">The test.</param>
    /// <param name="first">Its first unloading, as reduced by the unloadings alone.</param>
    /// <param name="toughness">The J_Q that those give; NaN if none.</param>
    public static LateUnloading? Of(TestRecord record, UnloadingPoint first, double toughness)
    {
        bool HasLeftSecant(double toe, double compliance) =>
            first.Opening - toe > compliance / SecantTest.SecantShare * first.Load;

        if (record.Elastic is { } elastic)
        {
            var isLate = double.IsNaN(toughness)
                ? HasLeftSecant(elastic.Line.Intercept, elastic.Line.Slope)
                : first.J > LateShare * toughness;
            return isLate ? new(SlopeAtNoLoad(record, elastic), elastic.Rows[^1].Load) : null;
        }

        return first.J > LateShare * toughness && HasLeftSecant(record.Readings[0].Opening, Unloadings.Of(record)[0].Compliance)
            ? throw new ArgumentException(
                Invariant($"In {record.Name} the first unloading comes only at a J of {first.J:G3} N/mm, ")
                    + Invariant($"over {LateShare} of J_Q, and no elastic slope tells how far the crack had grown by then. ")
                    + "Give the record from zero load, or say where it is straight with WithElasticRange."
            )
            : null;
    }

    /// <summary>
    /// The plastic zone softens a loading, as it does not an unloading, by an opening that goes as the cube of the load. A slope
    /// that is 1 % too soft hides 0.1 mm of growth, so that term is fitted and taken out.
    /// </summary>
    private static double SlopeAtNoLoad(TestRecord record, ElasticRange elastic)
    {
        var (lowest, highest) = (elastic.Rows[0].Load / 2, elastic.Rows[^1].Load);
        var rows = record.Readings.Take(elastic.End).Where(row => row.Load >= lowest).ToList();
        if (rows.DistinctBy(row => row.Load).Count() < FewestForCubic)
        {
            return elastic.Line.Slope;
        }

        var (shares, openings) = (rows.Column(row => row.Load / highest), rows.Column(row => row.Opening));
        var terms = Fit.LinearCombination(shares, openings, _ => 1, share => share, share => share * share * share);
        return Math.Min(elastic.Line.Slope, terms[1] / highest);
    }
}
