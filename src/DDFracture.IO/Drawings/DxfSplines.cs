using MathNet.Numerics.Interpolation;

namespace DDFracture.IO;

/// <summary>The strokes of a SPLINE: a rational B-spline, or a cubic through fit points.</summary>
internal static class DxfSplines
{
    private const int HighestDegree = 25;
    private const int Closed = 1;
    private const int Periodic = 2;

    // The ends of a closed spline are within this share of its size.
    private const double SameEnd = 1e-3;

    // A closed cubic is run on by this many points at each end, so that the ends' conditions have died away.
    private const int Overlap = 12;

    /// <summary>Null if it has no points, or is flagged as closed and is not: programs disagree on its shape.</summary>
    public static IEnumerable<Stroke>? Of(DxfRecord entity)
    {
        if (entity.Points(10) is [_, ..] controls)
        {
            List<Stroke> strokes = [.. OfControlPoints(entity, [.. controls.Select(control => control.Point)])];
            var size = controls.Max(control => (control.Point - controls[0].Point).Length);
            var isOpen = strokes is [var first, ..] && (first.At(0) - strokes[^1].At(1)).Length > SameEnd * size;
            return entity.HasFlag(Closed) && isOpen ? null : strokes;
        }

        return entity.Points(11) is [_, _, ..] fitted ? OfFitPoints(entity, [.. fitted.Select(each => each.Point)]) : null;
    }

    private static IEnumerable<Stroke> OfControlPoints(DxfRecord entity, SpacePoint[] controls)
    {
        var degree = (int)Math.Clamp(entity.Number(71), 0, HighestDegree + 1);
        var knots = entity.Numbers(40);
        var weights = entity.Numbers(41) is [_, ..] given ? given : controls.Column(_ => 1);
        if (entity.HasFlag(Closed | Periodic) && knots.Length == controls.Length + 1 && weights.Length == controls.Length)
        {
            (controls, weights, knots) = (Wrapped(controls, degree), Wrapped(weights, degree), WrappedKnots(knots, degree));
        }

        var isSound =
            degree is >= 1 and <= HighestDegree
            && controls.Length > degree
            && knots.Length == controls.Length + degree + 1
            && knots.SequenceEqual(knots.Order())
            && weights.Length == controls.Length
            && weights.All(weight => weight > 0);
        if (!isSound)
        {
            throw entity.Fault("has a degree, knots, weights and points that do not fit together. Save the drawing again.");
        }

        // De Boor's algorithm, in homogeneous coordinates.
        SpacePoint At(int span, double place)
        {
            var points = Enumerable
                .Range(span - degree, degree + 1)
                .Select(i => (Point: weights[i] * controls[i], Weight: weights[i]))
                .ToArray();
            for (var level = 1; level <= degree; level++)
            {
                for (var i = degree; i >= level; i--)
                {
                    var (low, high) = (knots[span - degree + i], knots[span + 1 + i - level]);
                    var share = (place - low) / (high - low);
                    points[i] = (
                        (1 - share) * points[i - 1].Point + share * points[i].Point,
                        double.Lerp(points[i - 1].Weight, points[i].Weight, share)
                    );
                }
            }

            return 1 / points[degree].Weight * points[degree].Point;
        }

        return Enumerable
            .Range(degree, controls.Length - degree)
            .Where(span => knots[span + 1] > knots[span])
            .Select(span => new Stroke(share => At(span, double.Lerp(knots[span], knots[span + 1], share))));
    }

    /// <summary>A periodic spline may be written with one period only. Its first points then follow its last.</summary>
    private static T[] Wrapped<T>(T[] values, int degree) =>
        [.. Enumerable.Range(0, values.Length + degree).Select(i => values[i % values.Length])];

    private static double[] WrappedKnots(double[] knots, int degree)
    {
        var (spans, period) = (knots.Length - 1, knots[^1] - knots[0]);
        return [.. Enumerable.Range(0, knots.Length + 2 * degree).Select(i => knots[i % spans] + i / spans * period)];
    }

    /// <summary>A cubic in the length of the chords, with the end tangents that are given, as CAD programs make it.</summary>
    private static IEnumerable<Stroke> OfFitPoints(DxfRecord entity, List<SpacePoint> fitted)
    {
        fitted = [.. fitted.Where((point, i) => i == 0 || point != fitted[i - 1])];
        var isClosed = entity.HasFlag(Closed) && fitted.Count > 2;
        var count = isClosed && fitted[0] == fitted[^1] ? fitted.Count - 1 : fitted.Count;
        var extra = isClosed ? Overlap : 0;
        var points = isClosed
            ? Enumerable.Range(0, count + 1 + 2 * extra).Select(i => fitted[(i + extra * (count - 1)) % count]).ToList()
            : fitted;

        var places = new double[points.Count];
        for (var i = 1; i < places.Length; i++)
        {
            places[i] = places[i - 1] + (points[i] - points[i - 1]).Length;
        }

        if (points.Count < 2 || places.Distinct().Count() < places.Length)
        {
            throw entity.Fault("has fit points that coincide.");
        }

        (SplineBoundaryCondition Kind, double Value) End(int code, Func<SpacePoint, double> coordinate) =>
            !isClosed && entity.Text(code) is not null && entity.Point(code) is { Length: > 0 } tangent
                ? (SplineBoundaryCondition.FirstDerivative, coordinate(tangent.Unit))
                : (SplineBoundaryCondition.SecondDerivative, 0);
        CubicSpline Along(Func<SpacePoint, double> coordinate)
        {
            var (first, last) = (End(12, coordinate), End(13, coordinate));
            return CubicSpline.InterpolateBoundariesSorted(
                places,
                points.Column(coordinate),
                first.Kind,
                first.Value,
                last.Kind,
                last.Value
            );
        }

        var (x, y, z) = (Along(point => point.X), Along(point => point.Y), Along(point => point.Z));
        return Stroke.Between(places[extra..^extra], place =>
            new(x.Interpolate(place), y.Interpolate(place), z.Interpolate(place))
        );
    }
}
