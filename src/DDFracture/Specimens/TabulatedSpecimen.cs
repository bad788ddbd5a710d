using MathNet.Numerics.Interpolation;

namespace DDFracture;

/// <summary>Interpolates C^⅓, which is straight for a beam and gently curved for most else, by PCHIP.</summary>
internal sealed class TabulatedSpecimen : Specimen
{
    private readonly CubicSpline cubeRoot;

    public TabulatedSpecimen(IEnumerable<double> cracks, IEnumerable<double> compliances, double width, double length)
        : base(width, length)
    {
        var knots = Guard.AllNotNegative(cracks);
        var values = Guard.SameLength(Guard.AllPositive(compliances), nameof(compliances), knots.Length, nameof(cracks));
        if (knots.Length < 3)
        {
            throw new ArgumentException(
                Invariant($"A compliance table needs at least 3 rows, but has {knots.Length}."),
                nameof(cracks)
            );
        }

        Array.Sort(knots, values);
        for (var i = 1; i < knots.Length; i++)
        {
            if (knots[i] == knots[i - 1] || values[i] <= values[i - 1])
            {
                throw new ArgumentException(
                    Invariant($"The compliance must have one value per crack and grow with it, but is {values[i - 1]} mm/N ")
                        + Invariant($"at {knots[i - 1]} mm and {values[i]} mm/N at {knots[i]} mm."),
                    nameof(compliances)
                );
            }
        }

        cubeRoot = CubicSpline.InterpolatePchipSorted(knots, [.. values.Select(Math.Cbrt)]);
        (MinCrack, MaxCrack, Kinks) = (knots[0], knots[^1], [.. knots]);
    }

    public override double MinCrack { get; }

    public override double MaxCrack { get; }

    public override IReadOnlyList<double> Kinks { get; }

    protected override double ComplianceAt(double crack) => BeamTheory.Cube(cubeRoot.Interpolate(crack));

    protected override double ComplianceSlopeAt(double crack)
    {
        var root = cubeRoot.Interpolate(crack);
        return 3 * root * root * Math.Max(0, cubeRoot.Differentiate(crack));
    }
}
