namespace DDFracture.Parts;

/// <summary>A straight line or a circular arc.</summary>
/// <param name="Start">Its first point.</param>
/// <param name="End">Its last point.</param>
/// <param name="Sweep">The angle through which it turns, positive to the left; zero for a line.</param>
internal sealed record Side(PlanePoint Start, PlanePoint End, double Sweep = 0)
{
    public bool IsArc => Sweep != 0;

    public double Radius => Start.DistanceTo(End) / (2 * Math.Abs(Math.Sin(Sweep / 2)));

    public PlanePoint Centre => PlanePoint.Lerp(Start, End, 0.5) + 0.5 / Math.Tan(Sweep / 2) * (End - Start).Left;

    public double Length => IsArc ? Radius * Math.Abs(Sweep) : Start.DistanceTo(End);

    public Side Reversed => new(End, Start, -Sweep);

    /// <summary>The area swept from a point, positive if the side runs anticlockwise around it.</summary>
    public double AreaFrom(PlanePoint origin) =>
        0.5 * ((Start - origin).Cross(End - origin) + (IsArc ? Radius * Radius * (Sweep - Math.Sin(Sweep)) : 0));

    /// <summary>From the chord, since the centre of a nearly straight arc is too far away to be exact.</summary>
    public PlanePoint At(double share) =>
        Start
        + (
            IsArc
                ? Math.Sin(share * Sweep / 2) / Math.Sin(Sweep / 2) * (End - Start).Turned((share - 1) * Sweep / 2)
                : share * (End - Start)
        );

    public PlanePoint Tangent(double share) => (End - Start).Unit.Turned((share - 0.5) * Sweep);

    /// <summary>The share of the side's length at which it is nearest to a point.</summary>
    public double Nearest(PlanePoint point) => Math.Clamp(ShareOf(point), 0, 1);

    /// <summary>The distances along a line at which it meets this side.</summary>
    public IEnumerable<double> Crossings(PlanePoint origin, PlanePoint direction)
    {
        double[] distances = [(Start - origin).Cross(End - Start) / direction.Cross(End - Start)];
        if (IsArc)
        {
            var (along, off) = ((Centre - origin).Dot(direction), (Centre - origin).Cross(direction));
            var half = Math.Sqrt(Radius * Radius - off * off);
            distances = [along - half, along + half];
        }

        return distances.Where(distance =>
            double.IsFinite(distance) && ShareOf(origin + distance * direction) is > -1e-9 and < 1 + 1e-9
        );
    }

    private double ShareOf(PlanePoint point) =>
        IsArc
            ? 0.5 + (At(0.5) - Centre).TurnTo(point - Centre) / Sweep
            : (point - Start).Dot(End - Start) / (End - Start).Dot(End - Start);
}
