namespace DDFracture.Parts;

/// <summary>
/// A crack on a mirror's line has one face in each half, so the part is solved whole, with the image of all that is drawn.
/// A second mirror across that line stays one, so a quarter of a part will do.
/// </summary>
internal sealed class Unfolding(Mirror mirror, Region region)
{
    /// <summary>The plan with both sides of the crack drawn.</summary>
    public static PartPlan Whole(PartPlan plan)
    {
        double Off(PlannedHold hold, PlanePoint point) => Math.Abs((hold.Stop - hold.Start).Unit.Cross(point - hold.Start));
        bool HoldsCrack(PlannedHold hold) =>
            hold.Kind == Hold.Mirror
            && plan.Crack is [var mouth, var tip]
            && Math.Max(Off(hold, mouth), Off(hold, tip)) <= plan.Region.Tolerance;

        if (Mirror.Of(plan with { Holds = [.. plan.Holds.Where(HoldsCrack)] }) is not { } mirror)
        {
            return plan;
        }

        var unfolding = new Unfolding(mirror, plan.Region);
        return plan with
        {
            Region = unfolding.WholeRegion(),
            EdgeLoads = [.. plan.EdgeLoads.SelectMany(load => unfolding.Both(load, mouth: plan.Crack[0]))],
            PinLoads = [.. plan.PinLoads, .. plan.PinLoads.Select(unfolding.Image)],
            Pressures = [.. from each in plan.Pressures from hole in unfolding.Holes(each.Centre) select (hole, each.Pressure)],
            Holds = [.. plan.Holds.Where(hold => !HoldsCrack(hold)).SelectMany(unfolding.Both)],
            Bolts = [.. plan.Bolts.SelectMany(unfolding.Holes)],
            Crack = [.. plan.Crack.Select(unfolding.Snapped)],
        };
    }

    private bool IsOnLine(PlanePoint point) => Math.Abs(mirror.DistanceTo(point)) <= region.Tolerance;

    private PlanePoint Snapped(PlanePoint point) => IsOnLine(point) ? PlanePoint.Lerp(point, mirror.Image(point), 0.5) : point;

    private PlanePoint Turned(PlanePoint force) => force - 2 * force.Dot(mirror.Normal) * mirror.Normal;

    private (PlanePoint Centre, PlanePoint Force) Image((PlanePoint Centre, PlanePoint Force) pin) =>
        (mirror.Image(pin.Centre), Turned(pin.Force));

    /// <summary>A point in a hole, and its image if that is in another. Half a hole on the line becomes one whole hole.</summary>
    private PlanePoint[] Holes(PlanePoint point) =>
        region.HoleAt(point) is null && (IsOnLine(point) || mirror.HalfHoleAround(point, region) is not null)
            ? [point]
            : [point, mirror.Image(point)];

    /// <summary>A grip that reaches the line is one piece with its image, unless the crack parts them there.</summary>
    private PlannedLoad[] Both(PlannedLoad load, PlanePoint mouth)
    {
        var (inner, outer) = IsOnLine(load.Start) ? (load.Start, load.Stop) : (load.Stop, load.Start);
        var isJoined = load.IsGrip && IsOnLine(inner) && inner.DistanceTo(mouth) > region.Tolerance;
        var force = load.Force + Turned(load.Force);
        return isJoined && force.Length > 1e-9 * load.Force.Length
            ? [load with { Start = outer, Stop = mirror.Image(outer), Through = inner, Force = force }]
            : [load, Image(load)];
    }

    private PlannedLoad Image(PlannedLoad load) =>
        load with
        {
            Start = mirror.Image(load.Start),
            Stop = mirror.Image(load.Stop),
            Through = Image(load.Through),
            Force = Turned(load.Force),
        };

    private PlanePoint? Image(PlanePoint? point) => point is { } given ? mirror.Image(given) : null;

    private PlannedHold[] Both(PlannedHold hold)
    {
        var isAlongAxis = Math.Abs(mirror.Normal.X * mirror.Normal.Y) < 1e-9;
        var image = hold with { Start = mirror.Image(hold.Start), Stop = mirror.Image(hold.Stop), Through = Image(hold.Through) };
        return hold.X == hold.Y || isAlongAxis
            ? [hold, image]
            : throw new ArgumentException(
                $"The support from {hold.Start} to {hold.Stop} holds only x or y, and its image in a slanted mirror would hold "
                    + "neither. Use WithRoller."
            );
    }

    /// <summary>Each piece of outline from the line to the line closes with its image. All but the largest are holes.</summary>
    private Region WholeRegion()
    {
        var sides = region.Loops[0].Sides;
        var first = Array.FindIndex(sides, side => mirror.Holds(side, region.Tolerance));
        List<List<Side>> pieces = [];
        foreach (var side in sides[first..].Concat(sides[..first]))
        {
            if (mirror.Holds(side, region.Tolerance))
            {
                pieces.Add([]);
            }
            else
            {
                pieces[^1].Add(side with { Start = Snapped(side.Start), End = Snapped(side.End) });
            }
        }

        var loops = pieces
            .Where(piece => piece.Count > 0)
            .Select(piece => Closed([.. piece, .. Image(piece)]))
            .OrderByDescending(loop => loop.Area)
            .ToList();
        var drawn = region.Loops[1..];
        return drawn
            .Select(hole => Closed([.. hole.Sides]))
            .Concat(loops.Skip(1))
            .Concat(drawn.Select(hole => Closed([.. Image(hole.Sides)])))
            .Aggregate(Region.Inside(loops[0]), (whole, hole) => whole.Without(hole));
    }

    private static Outline Closed(Side[] sides) => new(sides[0].Start, sides);

    /// <summary>The image of some sides, run backwards, so that each arc still turns the same way.</summary>
    private IEnumerable<Side> Image(IEnumerable<Side> sides) =>
        sides.Reverse().Select(side => side with { Start = mirror.Image(side.End), End = mirror.Image(side.Start) });
}
