namespace DDFracture.Parts;

/// <summary>
/// Follows the direction of the greatest hoop stress by the trapezoid rule. A solution at a trial tip gives the direction there,
/// which hardly depends on how the tip was reached, so each step takes one solution and is of second order.
/// </summary>
internal static class PathFinder
{
    // A step is at most this share of the distance to the boundary, and should turn by about this angle.
    private const double ClearanceShare = 1 / 3.0;
    private const double WantedTurn = 0.07;
    private const double MostGrowth = 1.6;

    // The first steps are short, since a path curves sharply after a kink.
    private const double FirstShare = 0.04;

    // The last stretch, this share of the path, is taken straight.
    private const double LastShare = 0.02;

    // A symmetric part must not veer off on the mesh's error, which is below this angle.
    private const double Noise = 1e-3;
    private const int MostSteps = 600;

    // The search comes this share of the clearance close to where the crack closes.
    private const double ClosingShare = 0.02;

    // A crack whose G has fallen to this share of its greatest has stalled, and would only creep up to where it closes.
    private const double StalledShare = 1e-3;

    /// <summary>The whole crack from its mouth.</summary>
    public static CrackLine Follow(PartModel model, Action<double> report)
    {
        TipIntegrals Solve(IEnumerable<PlanePoint> crack) =>
            new CrackSolution(model, Contour.Through(crack), Resolution.Ladder[0]).Tip;

        List<PlanePoint> points = [.. model.Crack.Vertices];
        var first = Solve(points);
        CrackSweep.RequireOpen(first, points[^1]);

        var isStraight = Math.Abs(first.Kink) < Noise;
        var (heading, curvature, grown) = (model.Crack.Tangent(0).Angle + (isStraight ? 0 : first.Kink), 0.0, 0.0);
        var step = FirstShare * model.Region.Clearance(points[^1]);
        var (rate, greatestRate) = (0.0, 0.0);
        string? stopped = null;
        for (var steps = 0; ; steps++)
        {
            var tip = points[^1];
            var (clearance, left) = (model.Region.Clearance(tip), model.Region.Hit(tip, PlanePoint.Polar(heading)).Distance);
            report(grown / (grown + left));
            if (left < LastShare * grown || clearance < model.Region.Tolerance)
            {
                break;
            }

            if (!isStraight && rate < StalledShare * greatestRate)
            {
                stopped = "the load hardly opens it any more";
                break;
            }

            step = Math.Min(step, (isStraight ? 2 : 1) * ClearanceShare * clearance);
            var aim = heading + curvature * step / 2;
            List<PlanePoint> trial = [.. isStraight ? points[..1] : points, tip + step * PlanePoint.Polar(aim)];
            var found = steps < MostSteps && Region.SelfCrossing(Contour.Through(trial)) is null ? Solve(trial) : null;
            if (found is { IsClosed: true } && step > ClosingShare * clearance)
            {
                step /= 2;
                continue;
            }

            if (found is not { IsClosed: false })
            {
                stopped = found is null ? "the search makes no headway" : "the load closes the crack";
                break;
            }

            var turn = isStraight && Math.Abs(found.Kink) < Noise ? 0 : aim + found.Kink - heading;
            if (Math.Abs(turn) > 2.5 * WantedTurn && step > FirstShare * FirstShare * clearance)
            {
                step /= 2;
                continue;
            }

            isStraight &= turn == 0;
            points = [.. isStraight ? points[..1] : points, tip + step * PlanePoint.Polar(heading + turn / 2)];
            (heading, curvature, grown) = (heading + turn, turn / step, grown + step);
            (rate, greatestRate) = (found.ReleaseRate, Math.Max(greatestRate, found.ReleaseRate));
            step *= Math.Min(MostGrowth, WantedTurn / Math.Abs(turn));
        }

        if (stopped is not null)
        {
            return grown > 0 || isStraight
                ? Unfinished(model, points, heading, isStraight, stopped)
                : throw new ArgumentException(
                    $"The load closes the crack at {points[^1]}, even if it kinks. Check the loads' directions."
                );
        }

        var last = points[^1] + model.Region.Clearance(points[^1]) / 2 * PlanePoint.Polar(heading);
        return CrackLine.Of(model, Contour.Through([.. isStraight ? points[..1] : points, last]));
    }

    private static CrackLine Unfinished(PartModel model, List<PlanePoint> points, double heading, bool isStraight, string cause)
    {
        var (loop, ligament) = model.Region.Hit(points[^1], PlanePoint.Polar(heading));
        var whole = Contour.Through([.. isStraight ? points[..1] : points, points[^1] + ligament * PlanePoint.Polar(heading)]);
        return new(whole, loop) { Stop = (Contour.Through(points).Length, cause) };
    }
}
