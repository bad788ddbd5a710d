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

    /// <summary>The whole crack from its mouth, the loop that it ends on, and the doubts about the way there.</summary>
    public static (Contour Line, int Loop, DoubtList Doubts) Follow(PartModel model, Action<double> report)
    {
        TipIntegrals Solve(IEnumerable<PlanePoint> crack) =>
            new CrackSolution(model, Contour.Through(crack), Resolution.Ladder[0]).Tip;

        List<PlanePoint> points = [.. model.Crack.Vertices];
        var first = Solve(points);
        CrackSweep.RequireOpen(first, points[^1]);
        var isStraight = Math.Abs(first.Kink) < Noise;
        var (heading, curvature, grown) = (model.Crack.Tangent(0).Angle + (isStraight ? 0 : first.Kink), 0.0, 0.0);
        var step = FirstShare * model.Region.Clearance(points[^1]);
        Doubt? doubt = null;
        for (var steps = 0; ; steps++)
        {
            var tip = points[^1];
            var (clearance, left) = (model.Region.Clearance(tip), model.Region.Hit(tip, PlanePoint.Polar(heading)).Distance);
            report(grown / (grown + left));
            if (left < LastShare * grown || clearance < model.Region.Tolerance)
            {
                break;
            }

            step = Math.Min(step, (isStraight ? 2 : 1) * ClearanceShare * clearance);
            var aim = heading + curvature * step / 2;
            List<PlanePoint> trial = [.. isStraight ? points[..1] : points, tip + step * PlanePoint.Polar(aim)];
            var found = steps < MostSteps && Region.SelfCrossing(Contour.Through(trial)) is null ? Solve(trial) : null;
            if (found is not { IsClosed: false })
            {
                var cause = found is null ? "it makes no headway" : "the load closes the crack";
                doubt = SpecimenDoubt.PathUnfinished.Raise(
                    $"The path was followed only to {tip}, where {cause}. It is drawn straight "
                        + "from there, which is no prediction."
                );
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
            step *= Math.Min(MostGrowth, WantedTurn / Math.Abs(turn));
        }

        var last = points[^1] + model.Region.Clearance(points[^1]) / 2 * PlanePoint.Polar(heading);
        var (line, loop) = model.ToBoundary(Contour.Through([.. isStraight ? points[..1] : points, last]));
        return (line, loop, DoubtList.None.And(doubt));
    }
}
