using MathNet.Numerics.LinearAlgebra;

namespace DDFracture.Parts;

/// <summary>
/// Which of a body's three rigid motions are held. A motion is a shift in x, one in y, and a turn times the size.
/// </summary>
internal sealed class RigidMotions(PlanePoint centre, double size)
{
    private readonly List<Vector<double>> held = [];

    public bool AreAllHeld => held.Count == 3;

    /// <summary>The work of a force at a point on each motion.</summary>
    public Vector<double> Work(PlanePoint point, PlanePoint force) =>
        Vector<double>.Build.Dense([force.X, force.Y, (point - centre).Cross(force) / size]);

    /// <summary>What no reaction can balance of such work.</summary>
    public Vector<double> Unbalanced(Vector<double> work) =>
        held.Aggregate(work, (rest, motion) => rest - rest.DotProduct(motion) * motion);

    /// <summary>How a point moves in a motion.</summary>
    public PlanePoint Displacement(Vector<double> motion, PlanePoint point) =>
        new PlanePoint(motion[0], motion[1]) + motion[2] / size * (point - centre).Left;

    /// <summary>Independent motions, as many as are not held.</summary>
    public List<Vector<double>> Free()
    {
        var rest = new RigidMotions(centre, size);
        rest.held.AddRange(held);
        while (!rest.AreAllHeld)
        {
            rest.Hold(Matrix<double>.Build.DenseIdentity(3).EnumerateColumns().MaxBy(axis => rest.Unbalanced(axis).L2Norm())!);
        }

        return rest.held[held.Count..];
    }

    public void Hold(PlanePoint point, PlanePoint direction) => Hold(Work(point, direction));

    public void HoldTurn() => Hold(Vector<double>.Build.Dense([0, 0, 1]));

    private void Hold(Vector<double> work)
    {
        if (!AreAllHeld && Unbalanced(work) is var motion && motion.L2Norm() > 1e-7)
        {
            held.Add(motion.Normalize(2));
        }
    }
}
