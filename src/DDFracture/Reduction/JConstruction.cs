namespace DDFracture;

/// <summary>
/// The lines of the method of ASTM E1820, and the J_Q that they give. Its lengths are in mm, whatever the specimen.
/// </summary>
internal sealed class JConstruction
{
    public const double NearOffset = 0.15;
    public const double InitiationOffset = 0.2;
    public const double MiddleOffset = 0.5;
    public const double FarOffset = 1.5;

    private readonly double flow;

    /// <param name="points">The growth and J of each point.</param>
    /// <param name="flow">σ_Y.</param>
    /// <param name="ligament">b₀.</param>
    public JConstruction(IEnumerable<(double Extension, double J)> points, double flow, double ligament)
    {
        this.flow = flow;
        MostJ = ligament * flow / 7.5;
        Counted =
        [
            .. points.Where(point => OffsetOf(point) is >= NearOffset and <= FarOffset && point.J <= MostJ && point.J > 0),
        ];
        Law =
            Counted.DistinctBy(point => point.Extension).Count() < 2
                ? null
                : LineFit.Through(Counted.Select(point => (Math.Log(point.Extension), Math.Log(point.J))));
        Toughness = Law is { Slope: < 1 } ? Crossing() : double.NaN;
    }

    public double MostJ { get; }

    /// <summary>The points between the two outer lines.</summary>
    public (double Extension, double J)[] Counted { get; }

    /// <summary>ln J on ln Δa through them; null if they are too few.</summary>
    public LineFit? Law { get; }

    /// <summary>J_Q; NaN if the law does not meet its line.</summary>
    public double Toughness { get; }

    /// <summary>The growth on the blunting line, J = 2σ_Y·Δa, moved by an offset.</summary>
    public double OnLine(double offset, double j) => offset + j / (2 * flow);

    public double OffsetOf((double Extension, double J) point) => point.Extension - OnLine(0, point.J);

    public double LawAt(double extension) => Math.Exp(Law!.At(Math.Log(extension)));

    private double Crossing()
    {
        const double Furthest = 1000;
        bool IsPast(double extension) => OffsetOf((extension, LawAt(extension))) >= InitiationOffset;

        return IsPast(Furthest) ? LawAt(Bisect.Threshold(IsPast, failsAt: InitiationOffset, holdsAt: Furthest)) : double.NaN;
    }
}
