using MathNet.Numerics.LinearAlgebra;

namespace DDFracture.Parts;

/// <summary>
/// A cheap limit load, without a mesh. The part is cut through its crack, and the two pieces move rigidly, as far as their
/// supports let them. The least load whose work pays for the yield along a cut is the limit load of the net section. So a
/// moment that a support can take does not count against the ligament. It is within 8 % for panels and beams in plane stress,
/// and up to a quarter too high for a lug, whose head bends too.
/// </summary>
internal sealed class NetSection(PartModel model, Contour crack, SectionCut cut)
{
    // Cuts leave the tip at steps of this angle. A strip in tension necks at 35° to its width.
    private const double FanStep = Math.PI / 10;
    private const int FanSteps = 5;

    // A ligament carries from 1 to 2/√3 times the yield stress, by how much its neck is held.
    private const double Constraint = 1.075;
    private const int Samples = 32;
    private const int Iterations = 30;

    private readonly PlanePoint tip = crack.Sides[^1].End;

    // The pieces' motions are measured at the tip, and a turn by what it moves across the ligaments.
    private readonly double size = cut.Ligaments.Sum(side => side.Length);

    /// <summary>For each MPa of the yield stress; infinite if the supports leave the pieces no way to part.</summary>
    public static double LimitLoad(PartModel model, Contour crack)
    {
        var loads =
            from step in Enumerable.Range(-FanSteps, 2 * FanSteps + 1)
            let cut = SectionCut.Of(model, crack, crack.Tangent(crack.Length).Turned(step * FanStep))
            where cut is not null && CanPart(model, cut)
            select new NetSection(model, crack, cut).Least();
        return loads.DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    /// <summary>
    /// The least such load of a section through any hole, across the greatest force. The part may yield there first.
    /// </summary>
    public static double ThroughHoles(PartModel model)
    {
        const int MostHoles = 30;
        var region = model.Region;
        var across = LoadBalance.Forces(model).Select(each => each.Force).MaxBy(force => force.Length).Left;
        double Through(Contour hole)
        {
            var centre = 1.0 / Samples * Sum(Shares.Select(share => hole.At(share * hole.Length)));
            if (region.HoleAt(centre) is null)
            {
                return double.PositiveInfinity;
            }

            var mouth = centre + region.Hit(centre, across.Unit).Distance * across.Unit;
            var notch = Contour.Through([mouth, mouth + region.Tolerance * across.Unit]);
            return SectionCut.Of(model, notch, across.Unit) is { } cut && CanPart(model, cut)
                ? new NetSection(model, notch, cut).Least()
                : double.PositiveInfinity;
        }

        var largest = region.Loops.Skip(1).OrderByDescending(hole => hole.Length).Take(across.Length > 0 ? MostHoles : 0);
        return largest.Select(Through).DefaultIfEmpty(double.PositiveInfinity).Min();
    }

    private static bool CanPart(PartModel model, SectionCut cut) =>
        cut.Ligaments.Count > 0 && !model.Loads.Any(load => load.IsGrip && cut.Ends.Any(load.Patch.Reaches));

    private static IEnumerable<double> Shares => Enumerable.Range(0, Samples).Select(i => (i + 0.5) / Samples);

    /// <summary>A bolt in a hole that is cut presses on only one of the pieces, so each is tried.</summary>
    private double Least()
    {
        var forces = Forces().ToList();
        var isBoltCut = model.Supports.Any(support => support.IsBolt && IsCut(support.Patch));
        bool[] boltSides = isBoltCut ? [true, false] : [true];
        return boltSides.Min(isBoltOnLeft => LeastOf(Motions(forces, isBoltOnLeft)));
    }

    /// <summary>
    /// A jump (δn, δt) across a band dissipates σ·√(δn² + δt²/4), times the constraint. The least sum of that for a unit of
    /// work is found by least squares, each time weighted by the last jumps.
    /// </summary>
    private double LeastOf(List<(Vector<double> Motion, double Work)> motions)
    {
        var works = Vector<double>.Build.DenseOfEnumerable(motions.Select(each => each.Work).DefaultIfEmpty(0));
        if (works.L2Norm() == 0)
        {
            return double.PositiveInfinity;
        }

        var rigid = new RigidMotions(tip, size);
        var bands = (
            from side in cut.Ligaments
            from share in Shares
            let along = side.Tangent(0)
            let moves = motions.Select(each => rigid.Displacement(each.Motion, side.At(share)))
            select (Length: side.Length / Samples, Jumps: moves.Select(move => Jump(move, along)).ToArray())
        ).ToList();
        var weights = bands.ConvertAll(band => band.Length);
        var dissipated = 0.0;
        for (var iteration = 0; iteration < Iterations; iteration++)
        {
            double Product(int row, int column) =>
                bands.Select((band, i) => weights[i] * band.Jumps[row].Dot(band.Jumps[column])).Sum();

            var amounts = Matrix<double>.Build.Dense(motions.Count, motions.Count, Product).Solve(works);
            amounts /= amounts.DotProduct(works);
            var jumps = bands.ConvertAll(band => Sum(band.Jumps.Select((jump, k) => amounts[k] * jump)).Length);
            var least = 1e-4 * jumps.Max();
            weights = [.. bands.Select((band, i) => band.Length / Math.Max(least, jumps[i]))];
            dissipated = bands.Select((band, i) => band.Length * jumps[i]).Sum();
        }

        return Constraint * model.Thickness * dissipated;
    }

    private static PlanePoint Jump(PlanePoint move, PlanePoint along) => (along.Cross(move), along.Dot(move) / 2);

    private static PlanePoint Sum(IEnumerable<PlanePoint> vectors) => vectors.Aggregate((sum, each) => sum + each);

    /// <summary>Independent motions of the left piece against the right, each with the work that the loads do on it.</summary>
    private List<(Vector<double> Motion, double Work)> Motions(List<Force> forces, bool isBoltOnLeft)
    {
        var motions = new List<(Vector<double> Motion, double Work)>();
        foreach (var isLeft in new[] { true, false })
        {
            var piece = Held(isLeft, isBoltOnLeft);
            foreach (var free in piece.Free())
            {
                var motion = isLeft ? free : -free;
                var work = forces.Where(each => each.IsOnLeft == isLeft).Sum(each => each.WorkOn(piece, free));
                foreach (var earlier in motions)
                {
                    var shared = motion.DotProduct(earlier.Motion);
                    (motion, work) = (motion - shared * earlier.Motion, work - shared * earlier.Work);
                }

                // If nothing is left, both pieces move as one.
                if (motion.L2Norm() is > 1e-6 and var norm)
                {
                    motions.Add((motion / norm, work / norm));
                }
            }
        }

        return motions;
    }

    private RigidMotions Held(bool isLeft, bool isBoltOnLeft)
    {
        var piece = new RigidMotions(tip, size);
        foreach (var support in model.Supports)
        {
            var patch = support.Patch;
            var points = Shares.Select(patch.At).Select(model.Region.At).ToList();
            var isOwn = support.IsBolt && IsCut(patch) ? isBoltOnLeft == isLeft : IsOnLeft(patch.At(0.5)) == isLeft;
            List<PlanePoint> held =
                support.CanTilt || support.IsBolt
                    ? (isOwn ? [1.0 / Samples * Sum(points)] : [])
                    : [.. Shares.Select(patch.At).Where(place => IsOnLeft(place) == isLeft).Select(model.Region.At)];
            held.ForEach(point => Array.ForEach(support.Directions, direction => piece.Hold(point, direction)));
        }

        if (model.Loads.Any(load => load.IsGrip && IsOnLeft(load.Patch.At(0.5)) == isLeft))
        {
            piece.HoldTurn();
        }

        return piece;
    }

    /// <summary>The unit load, as forces at points.</summary>
    private IEnumerable<Force> Forces()
    {
        foreach (var load in model.Loads)
        {
            var total = Shares.Sum(share => load.Traction(model.Region.At(load.Patch.At(share))).Dot(load.Force));
            foreach (var place in Shares.Select(load.Patch.At))
            {
                var point = model.Region.At(place);
                yield return new(point, load.Force.Dot(load.Force) / total * load.Traction(point), IsOnLeft(place));
            }
        }

        // The material is on the left of a boundary, and a pressure on a stretch of it acts as it would on the chord.
        foreach (var (patch, pressure) in model.Pressures)
        {
            foreach (var share in Shares)
            {
                var chord = model.Region.At(patch.At(share + 0.5 / Samples)) - model.Region.At(patch.At(share - 0.5 / Samples));
                var place = patch.At(share);
                yield return new(model.Region.At(place), pressure * model.Thickness * chord.Left, IsOnLeft(place));
            }
        }

        var onFace = model.CrackPressure * model.Thickness * (tip - crack.At(0)).Left;
        var middle = PlanePoint.Lerp(crack.At(0), tip, 0.5);
        yield return new(middle, onFace, IsOnLeft: true);
        yield return new(middle, -1 * onFace, IsOnLeft: false);
    }

    private bool IsCut(Patch patch) => Shares.Select(patch.At).Select(IsOnLeft).Distinct().Count() > 1;

    private bool IsOnLeft(BoundaryPlace place) => cut.IsOnLeft(place, model.Region.At(place));

    private readonly record struct Force(PlanePoint Point, PlanePoint Size, bool IsOnLeft)
    {
        public double WorkOn(RigidMotions piece, Vector<double> motion) => piece.Displacement(motion, Point).Dot(Size);
    }
}
