using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>Joins a drawing's sides, in any order and direction, into closed loops.</summary>
internal static class LoopChains
{
    // Ends meet if they are within this share of the drawing's size.
    private const double Gap = 1e-5;
    private const string Remedy = "Mend the drawing, or read only the part's layer (layer in a script).";

    /// <summary>The loops, largest first, and the single lines that belong to none, such as centre lines.</summary>
    public static (List<Contour> Loops, List<Side> Loose) Of(string path, List<Side> drawn)
    {
        var reach = Gap * drawn.Max(side => side.End.DistanceTo(drawn[0].Start));
        var joints = new List<PlanePoint>();
        PlanePoint Joint(PlanePoint point)
        {
            var known = joints.FindIndex(joint => joint.DistanceTo(point) <= reach);
            joints.AddRange(known < 0 ? [point] : []);
            return joints[known < 0 ? ^1 : known];
        }

        // A side that is drawn twice counts once.
        var sides = drawn
            .Select(side => side with { Start = Joint(side.Start), End = Joint(side.End) })
            .Where(side => side.Start != side.End)
            .Select(side => (side.Start.X, side.Start.Y).CompareTo((side.End.X, side.End.Y)) < 0 ? side : side.Reversed)
            .DistinctBy(side => (side.Start, side.End, Math.Round(side.Sweep, 4)))
            .ToList();
        ILookup<PlanePoint, Side> Leaving() =>
            sides.SelectMany(side => new[] { side, side.Reversed }).ToLookup(side => side.Start);

        var all = Leaving();
        var loose = sides.FindAll(side => !side.IsArc && (all[side.Start].Count() == 1 || all[side.End].Count() == 1));
        sides = [.. sides.Except(loose)];
        var leaving = Leaving();
        if (leaving.FirstOrDefault(joint => joint.Count() != 2) is { } odd)
        {
            var ends = all.Where(joint => joint.Count() == 1).Select(joint => joint.Key).OrderBy(odd.Key.DistanceTo).Take(4);
            throw new TableException(
                path,
                odd.Count() > 2
                    ? $"{odd.Count()} lines meet at {odd.Key}. {Remedy}"
                    : $"an outline is not closed; it has loose ends at {string.Join(", ", ends)}. {Remedy}"
            );
        }

        var (loops, used) = (new List<Contour>(), new HashSet<PlanePoint>());
        foreach (var first in sides.Where(side => !used.Contains(side.Start)))
        {
            List<Side> loop = [first];
            while (used.Add(loop[^1].End) && loop[^1].End != first.Start)
            {
                loop.Add(leaving[loop[^1].End].Single(next => next != loop[^1].Reversed));
            }

            loops.Add(new(loop));
        }

        return (
            [.. loops.OrderByDescending(loop => Math.Abs(loop.Sides.Sum(side => side.AreaFrom(loop.Sides[0].Start))))],
            loose
        );
    }
}
