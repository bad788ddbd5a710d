using static DDFracture.Parts.Triangulation;

namespace DDFracture.Parts;

/// <summary>Ruppert's Delaunay refinement of a cracked region, to a size field.</summary>
internal sealed class Mesher
{
    public const int MaxTriangles = 40_000;

    // Circumradius over shortest edge: no angle below about 21°.
    private const double MaxSkew = 1.4;

    // Circumradius over the wanted edge length, a little above that of an equilateral triangle.
    private const double MaxRadius = 0.7;

    // At a sharp corner no triangle can be good, so shape counts only down to this share of the wanted size.
    private const double SmallestShare = 5e-6;

    // The greatest angle of arc per edge, over the grade.
    private const double ArcPerGrade = 0.5;

    private readonly Triangulation triangles = new();
    private readonly List<Piece> pieces = [];
    private readonly Contour[] contours;
    private readonly SizeField sizes;
    private readonly HashSet<int> outside = [];
    private int tip = None;

    private Mesher(Region region, Contour? crack, SizeField sizes)
    {
        contours = crack is null ? region.Loops : [.. region.Loops, crack];
        CrackIndex = crack is null ? None : region.Loops.Length;
        this.sizes = sizes;
    }

    private int CrackIndex { get; }

    /// <param name="region">The region.</param>
    /// <param name="crack">The crack, from its mouth to its tip; null if there is none.</param>
    /// <param name="marks">Places that have to be vertices; the mouth first.</param>
    /// <param name="sizes">The wanted sizes.</param>
    /// <param name="rosette">The radius of the ring of triangles at the tip, in mm.</param>
    public static Mesh Of(Region region, Contour? crack, IReadOnlyList<BoundaryPlace> marks, SizeField sizes, double rosette)
    {
        RequireRoomForBoundary(region, sizes.Grade);
        var mesher = new Mesher(region, crack, sizes);
        mesher.AddContours(marks, rosette);
        mesher.CutOffOutside();
        mesher.Refine();
        return OpenedMesh.Of(mesher.triangles, mesher.outside, mesher.pieces, mesher.contours, mesher.tip, sizes.Frame);
    }

    /// <summary>Each point of the boundary adds two triangles, until those outside are cut off.</summary>
    private static void RequireRoomForBoundary(Region region, double grade)
    {
        var sides = region.Loops.SelectMany(loop => loop.Sides);
        if (2 * sides.Sum(side => Math.Max(1, Math.Abs(side.Sweep) / (ArcPerGrade * grade))) > MaxTriangles)
        {
            throw TooFine(region.Loops[^1].At(0));
        }
    }

    private static ArgumentException TooFine(PlanePoint place) =>
        new(
            Invariant($"The mesh would pass the limit of {MaxTriangles:N0} triangles, near {place}. ")
                + "Leave out tiny details and slivers, or give a wider tolerance."
        );

    private PlanePoint PointOn(int contour, double place) => sizes.Frame.Into(contours[contour].At(place));

    private void AddContours(IReadOnlyList<BoundaryPlace> marks, double rosette)
    {
        var (wanted, mouth) = (new List<Piece>(), None);
        foreach (var (index, contour) in contours.Index())
        {
            var ring =
                index == CrackIndex
                    ? [contour.Length - rosette]
                    : marks.Where(mark => mark.Loop == index).Select(mark => mark.Place);
            double[] fixedPlaces = [.. contour.Corners.Concat(ring).Distinct().Order()];
            double[] places =
            [
                0,
                .. fixedPlaces.Zip(fixedPlaces.Skip(1)).SelectMany(span => Divide(index, span.First, span.Second, depth: 0)),
            ];
            var points = new int[places.Length];
            for (var i = 0; i < places.Length; i++)
            {
                points[i] =
                    index == CrackIndex && i == 0 ? mouth
                    : index != CrackIndex && i == places.Length - 1 ? points[0]
                    : triangles.Insert(PointOn(index, places[i]));
                mouth = CrackIndex != None && new BoundaryPlace(index, places[i]) == marks[0] ? points[i] : mouth;
            }

            wanted.AddRange(
                Enumerable
                    .Range(1, places.Length - 1)
                    .Select(i => new Piece(index, places[i - 1], places[i], points[i - 1], points[i]))
            );
            tip = index == CrackIndex ? points[^1] : tip;
            RequireRoom();
        }

        if (CrackIndex != None)
        {
            AddRosette(rosette);
        }

        // A piece that is no edge yet is halved until its parts are.
        for (var missing = new Stack<Piece>(wanted); missing.TryPop(out var piece); RequireRoom())
        {
            if (triangles.Find(piece.Start, piece.End) is not None and var edge)
            {
                triangles.Constrain(edge, pieces.Count);
                pieces.Add(piece);
            }
            else
            {
                var (first, second) = piece.Halves(triangles.Insert(PointOn(piece.Contour, piece.Middle)));
                missing.Push(first);
                missing.Push(second);
            }
        }
    }

    private void AddRosette(double radius)
    {
        var spokes = (int)Math.Ceiling(2 * Math.PI / sizes.Grade);
        var back = PointOn(CrackIndex, contours[^1].Length - radius) - triangles.Points[tip];
        for (var spoke = 1; spoke < spokes; spoke++)
        {
            triangles.Insert(triangles.Points[tip] + back.Turned(2 * Math.PI * spoke / spokes));
        }
    }

    /// <summary>The ends of the parts of a span, which is halved until they are short enough.</summary>
    private IEnumerable<double> Divide(int contour, double from, double to, int depth)
    {
        var middle = 0.5 * (from + to);
        var side = contours[contour].Sides[contours[contour].SideIndex(middle)];
        var isLong = PointOn(contour, from).DistanceTo(PointOn(contour, to)) > 1.3 * sizes.At(PointOn(contour, middle));
        if (side.IsArc && !isLong)
        {
            // The chord must stay well clear of all else that the arc is clear of.
            var (angle, point) = ((to - from) / side.Radius, contours[contour].At(middle));
            var bulge = side.Radius * angle * angle / 8;
            bool IsNear(Contour other) => other != contours[contour] && other.IsWithin(3 * bulge, point);
            isLong = angle > ArcPerGrade * sizes.Grade || Array.Exists(contours, IsNear);
        }

        return isLong && depth < 40
            ? Divide(contour, from, middle, depth + 1).Concat(Divide(contour, middle, to, depth + 1))
            : [to];
    }

    private void CutOffOutside()
    {
        int[] rim =
        [
            .. pieces.Where(piece => piece.Contour != CrackIndex).Select(piece => triangles.Find(piece.Start, piece.End)),
        ];
        for (var open = new Stack<int>(rim.Select(edge => triangles.Twin(edge) / 3)); open.TryPop(out var triangle);)
        {
            for (var (edge, isNew) = (3 * triangle, outside.Add(triangle)); isNew && edge < 3 * triangle + 3; edge++)
            {
                if (triangles.Segment(edge) == None && triangles.Twin(edge) != None)
                {
                    open.Push(triangles.Twin(edge) / 3);
                }
            }
        }

        Array.ForEach(rim, triangles.CutOff);
    }

    private void Refine()
    {
        triangles.Changed.Clear();
        Enumerable
            .Range(0, triangles.TriangleCount)
            .Where(each => !outside.Contains(each))
            .ToList()
            .ForEach(triangles.Changed.Enqueue);
        for (; triangles.Changed.TryDequeue(out var triangle); RequireRoom())
        {
            var origin = triangles.From(3 * triangle);
            var (b, c) = (triangles.From(3 * triangle + 1) - origin, triangles.From(3 * triangle + 2) - origin);
            var toCentre = 0.5 / b.Cross(c) * (c.Dot(c) * b - b.Dot(b) * c).Left;
            var (size, shortest) = (
                sizes.At(origin + 1 / 3.0 * (b + c)),
                Math.Min(Math.Min(b.Length, c.Length), b.DistanceTo(c))
            );
            var isBad =
                toCentre.Length > MaxRadius * size
                || (toCentre.Length > MaxSkew * shortest && shortest > SmallestShare * size && !IsInCorner(triangle));
            if (!isBad)
            {
                continue;
            }

            var (holder, blocked) = triangles.Walk(triangle, origin + toCentre, throughSegments: false);
            if ((blocked != None ? blocked : Encroached(holder, origin + toCentre)) is not None and var edge)
            {
                if (triangles.From(edge).DistanceTo(triangles.To(edge)) > SmallestShare * size)
                {
                    SplitPiece(edge);
                    triangles.Changed.Enqueue(triangle);
                }
            }
            else
            {
                triangles.Insert(origin + toCentre, holder);
            }
        }
    }

    /// <summary>Whether two of a triangle's sides are given, and meet at an angle that no refinement could widen.</summary>
    private bool IsInCorner(int triangle) =>
        Enumerable
            .Range(3 * triangle, 3)
            .Any(edge =>
                triangles.Segment(edge) != None
                && triangles.Segment(Previous(edge)) != None
                && (triangles.To(edge) - triangles.From(edge)).TurnTo(triangles.From(Previous(edge)) - triangles.From(edge))
                    < Math.PI / 6
            );

    /// <summary>A segment, among those that a new point would be joined to, that it would see under an obtuse angle.</summary>
    private int Encroached(int holder, PlanePoint point)
    {
        List<int> cavity = [holder];
        for (var i = 0; i < cavity.Count; i++)
        {
            for (var edge = 3 * cavity[i]; edge < 3 * cavity[i] + 3; edge++)
            {
                if (triangles.Segment(edge) != None)
                {
                    if ((triangles.From(edge) - point).Unit.Dot((triangles.To(edge) - point).Unit) < -0.2)
                    {
                        return edge;
                    }
                }
                else if (triangles.Twin(edge) / 3 is var next && !cavity.Contains(next) && triangles.CircleHolds(next, point))
                {
                    cavity.Add(next);
                }
            }
        }

        return None;
    }

    private void SplitPiece(int edge)
    {
        var number = triangles.Segment(edge);
        var piece = pieces[number];
        var point = PointOn(piece.Contour, piece.Middle);

        // The middle of a hole's arc may lie beyond a flat triangle; its chord's middle is then a start.
        if (triangles.Side(Next(edge), point) <= 0 || triangles.Side(Previous(edge), point) <= 0)
        {
            point = PlanePoint.Lerp(triangles.From(edge), triangles.To(edge), 0.5);
        }

        var (start, end) = triangles.Origin(edge) == piece.Start ? (number, pieces.Count) : (pieces.Count, number);
        (pieces[number], var second) = piece.Halves(triangles.Split(edge, point, start, end));
        pieces.Add(second);
    }

    private void RequireRoom()
    {
        if (triangles.TriangleCount - outside.Count > MaxTriangles)
        {
            throw TooFine(sizes.Frame.OutOf(triangles.Points[^1]));
        }
    }

    /// <summary>A part of a contour, between two places on it and two points of the triangulation.</summary>
    public readonly record struct Piece(int Contour, double From, double To, int Start, int End)
    {
        public double Middle => 0.5 * (From + To);

        public (Piece First, Piece Second) Halves(int point) =>
            (this with { To = Middle, End = point }, this with { From = Middle, Start = point });
    }
}
