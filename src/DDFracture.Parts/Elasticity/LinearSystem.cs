using MathNet.Numerics.LinearAlgebra;

namespace DDFracture.Parts;

/// <summary>A stiffness matrix under its constraints, factorised once for any number of loads.</summary>
internal sealed class LinearSystem : IDisposable
{
    private readonly Constraints constraints;
    private readonly CholeskyFactor factor;

    // The displacements under each sum's weights, taken as forces, and then the free rigid motions.
    private readonly PlanePoint[][] responses;
    private readonly Matrix<double>? inverse;

    // The size of a response over that of a rigid motion, which keeps the small system balanced.
    private readonly double softness;

    public LinearSystem(IWeakForm form, Constraints constraints)
    {
        this.constraints = constraints;
        factor = CholeskyFactor.Of(constraints.Tree, form, constraints.IsHeld)
            ?? throw new ArgumentException(
                "The part is too slender to be solved in double precision. Does a piece of it hang by a thread?"
            );

        var sums = constraints.Sums;
        var ofSums = sums.ConvertAll(WithHeldUnknowns);
        softness = sums.Zip(ofSums, Work).DefaultIfEmpty(0).Max() is > 0 and var greatest ? greatest : 1;
        responses = [.. ofSums, .. constraints.FreeMotions.Select(motion => Array.ConvertAll(motion, move => softness * move))];
        inverse =
            sums.Count == 0 ? null : Matrix<double>.Build.Dense(responses.Length, responses.Length, Coupling).PseudoInverse();
    }

    /// <summary>f·u.</summary>
    public static double Work(PlanePoint[] forces, PlanePoint[] displacements)
    {
        var work = 0.0;
        for (var node = 0; node < forces.Length; node++)
        {
            work += forces[node].Dot(displacements[node]);
        }

        return work;
    }

    /// <summary>
    /// The displacements under nodal forces. Each sum has a reaction, its Lagrange multiplier: those make the sums zero, and
    /// balance the forces on the free rigid motions.
    /// </summary>
    public PlanePoint[] Solve(PlanePoint[] forces)
    {
        var displacements = WithHeldUnknowns(forces);
        if (inverse is null)
        {
            return displacements;
        }

        var sums = constraints.Sums;
        var misses = Vector<double>.Build.Dense(responses.Length, i =>
            i < sums.Count ? Work(sums[i], displacements) : Work(forces, responses[i])
        );
        foreach (var (amount, response) in (-inverse * misses).Zip(responses))
        {
            for (var node = 0; node < displacements.Length; node++)
            {
                displacements[node] += amount * response[node];
            }
        }

        return displacements;
    }

    public void Dispose() => factor.Dispose();

    private double Coupling(int row, int column)
    {
        var (first, last) = (Math.Min(row, column), Math.Max(row, column));
        return first < constraints.Sums.Count ? Work(constraints.Sums[first], responses[last]) : 0;
    }

    private PlanePoint[] WithHeldUnknowns(PlanePoint[] forces)
    {
        var (leaders, isHeld) = (constraints.Leaders, constraints.IsHeld);
        var right = new double[isHeld.Length];
        for (var node = 0; node < forces.Length; node++)
        {
            var x = 2 * leaders[node];
            right[x] += isHeld[x] ? 0 : forces[node].X;
            right[x + 1] += isHeld[x + 1] ? 0 : forces[node].Y;
        }

        factor.Solve(right);
        return Array.ConvertAll(leaders, leader => new PlanePoint(right[2 * leader], right[2 * leader + 1]));
    }
}
