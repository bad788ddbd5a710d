namespace DDFracture.Parts;

/// <summary>
/// A residual stress on faces that may touch. How much of the crack is shut then depends on the load, so K is not linear in it.
/// Each load takes only a small system for the forces between the faces, since the K of each of those is found once.
/// </summary>
internal sealed class ResidualContact
{
    // The first rows of the table double from 2 to the first power to 2 to the second, times its scale.
    private const int LeastPower = -4;
    private const int GreatestPower = 10;

    // A row is put between two until K is straight to this share of itself, or of the least share of K at the scale.
    private const double Tolerance = 5e-4;
    private const double LeastShare = 0.05;
    private const int MostHalvings = 8;

    private readonly PartProblem problem;
    private readonly Complementarity contact;

    // The gaps and the K without contact, of a unit load and of the residual stress.
    private readonly (double[] Gaps, Intensities Tip) unit;
    private readonly (double[] Gaps, Intensities Tip) residual;

    // K_I and K_II of a unit force at each pair.
    private readonly (double[] Opening, double[] Sliding) influence;

    // Under high loads the forces between the faces are the load times the first, plus the second.
    private readonly double[] unitPushes;
    private readonly double[] constantPushes;
    private readonly double scale;

    private ResidualContact(PartSolution solution, LinearSystem system, PlanePoint[] moves, Intensities constant)
    {
        problem = solution.Problem;
        var faces = problem.Faces;
        contact = new(system.Flexibility(faces));
        var tip = TouchingTip.Integrals(problem, solution.Overlapping);
        unit = (faces.Gaps(solution.Overlapping), new(tip.Opening, tip.Sliding));
        residual = (faces.Gaps(moves), constant);

        // By reciprocity, the K of a force is the gap that the integral's weights would open there.
        var (opening, sliding) = TipIntegrals.Weights(problem.Space, problem.Model.Material, problem.Clearance);
        influence = (
            [.. faces.Gaps(system.Solve(opening)).Zip(TouchingTip.FaceShares(problem), (inside, own) => inside + own)],
            faces.Gaps(system.Solve(sliding))
        );
        unitPushes = solution.Pushes ?? new double[faces.All.Length];
        constantPushes = contact.Shutting(Complementarity.Acting(unitPushes), residual.Gaps);
        scale = Extent(faces, moves) / Extent(faces, solution.Overlapping);
    }

    /// <summary>The K that the stress adds under high loads, and what it adds to that under lower ones.</summary>
    public static (Intensities Constant, LiftTable? Lift) Of(PartSolution solution, LinearSystem system, StressProfile profile)
    {
        var problem = solution.Problem;
        var moves = system.Solve(FaceStress.Forces(problem, profile));
        var constant = FaceStress.IntensitiesOf(problem, profile, moves);

        // Faces that each of two loads keeps apart stay so under any sum of them.
        var staysApart = solution.Pushes is null && !problem.Faces.Overlap(moves);
        if (staysApart || Extent(problem.Faces, moves) == 0)
        {
            return (constant, null);
        }

        var touching = new ResidualContact(solution, system, moves, constant);
        return (constant + touching.Of(touching.constantPushes), touching.Table());
    }

    private static double Extent(FacePairs faces, PlanePoint[] moves) => faces.All.Max(pair => pair.Jump(moves).Length);

    private Intensities Of(double[] pushes) =>
        new(Complementarity.Dot(influence.Opening, pushes), Complementarity.Dot(influence.Sliding, pushes));

    private LiftTable Table()
    {
        // From the top down, where each row starts from the contact of the last.
        List<Row> rows = [RowAt(Math.ScaleB(scale, GreatestPower), like: unitPushes)];
        for (var power = GreatestPower - 1; power >= LeastPower - 1; power--)
        {
            var next = RowAt(power < LeastPower ? 0 : Math.ScaleB(scale, power), like: rows[^1].Pushes);
            rows.AddRange([.. Between(rows[^1], next, MostHalvings), next]);
        }

        // Rates at a negative ratio go by the K_I that the least load would give. So below the load that shuts the tip, K_I goes
        // on down as steeply as that of an open crack.
        double? lastOpen = null;
        var lifts = new List<Lift>();
        foreach (var row in rows)
        {
            lastOpen = row.IsShut ? lastOpen : row.Lift.Tip.Opening;
            var opening = lastOpen ?? row.Lift.Tip.Opening - row.Tip.Opening;
            lifts.Add(row.Lift with { Tip = row.Lift.Tip with { Opening = opening } });
        }

        rows.Reverse();
        lifts.Reverse();
        return new([.. rows.Select(row => row.Load)], [.. lifts], scale);
    }

    private List<Row> Between(Row high, Row low, int halvings)
    {
        var isStraight = Complementarity.Acting(high.Pushes).SequenceEqual(Complementarity.Acting(low.Pushes));
        if (halvings == 0 || (isStraight && high.IsShut == low.IsShut))
        {
            return [];
        }

        var middle = RowAt((high.Load + low.Load) / 2, like: high.Pushes);
        var bend = (middle.Tip + -0.5 * (high.Tip + low.Tip)).Size;
        return high.IsShut == low.IsShut && bend <= Tolerance * Math.Max(middle.Tip.Size, LeastShare * scale * unit.Tip.Size)
            ? [middle]
            : [.. Between(high, middle, halvings - 1), middle, .. Between(middle, low, halvings - 1)];
    }

    private Row RowAt(double load, double[] like)
    {
        var pushes = contact.Forces([.. unit.Gaps.Zip(residual.Gaps, (ofUnit, own) => load * ofUnit + own)], like);
        double[] added = [.. pushes.Select((push, pair) => push - load * unitPushes[pair] - constantPushes[pair])];
        var overlapping = load * unit.Tip + residual.Tip;
        var tip = overlapping + Of(pushes);

        // By reciprocity again, a force moves the loads as far as a unit load parts its pair.
        var opening = problem.Model.Halves * problem.Model.Thickness * Complementarity.Dot(unit.Gaps, added);
        var isShut = TouchingTip.IsShut(problem, pushes, tip.Opening, overlapping.Opening);
        return new(load, pushes, tip, new(Of(added), opening), isShut);
    }

    private sealed record Row(double Load, double[] Pushes, Intensities Tip, Lift Lift, bool IsShut);
}
