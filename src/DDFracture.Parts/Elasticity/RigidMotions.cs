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

    public void Hold(PlanePoint point, PlanePoint direction)
    {
        if (!AreAllHeld && Unbalanced(Work(point, direction)) is var motion && motion.L2Norm() > 1e-7)
        {
            held.Add(motion.Normalize(2));
        }
    }
}
