using MathNet.Numerics.LinearAlgebra;

namespace DDFracture.Parts;

/// <summary>A stiffness matrix under its constraints, factorised once for any number of loads. It is for one thread.</summary>
internal sealed class LinearSystem : IDisposable
{
    private readonly Constraints constraints;
    private readonly CholeskyFactor factor;

    // Those of the constraints, and then those of the bolts.
    private List<PlanePoint[]> sums = [];

    // The displacements under each sum's weights, taken as forces, and then the free rigid motions.
    private PlanePoint[][] responses = [];
    private Matrix<double>? inverse;

    // The flexibility of the crack's faces without the sums.
    private double[][]? ofFaces;

    /// <param name="form">The stiffness.</param>
    /// <param name="constraints">The supports and grips.</param>
    /// <param name="bearings">The sums of any bolts.</param>
    public LinearSystem(IWeakForm form, Constraints constraints, IEnumerable<PlanePoint[]> bearings)
    {
        this.constraints = constraints;
        factor = CholeskyFactor.Of(constraints.Tree, form, constraints.IsHeld)
            ?? throw new ArgumentException(
                "The part is too slender to be solved in double precision. Does a piece of it hang by a thread?"
            );
        BearOn(bearings);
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

    /// <summary>Puts other sums in the place of the bolts'. Only those that are new are solved for.</summary>
    public void BearOn(IEnumerable<PlanePoint[]> bearings)
    {
        var known = sums.Zip(responses).ToDictionary();
        sums = [.. constraints.Sums, .. bearings];
        var ofSums = sums.ConvertAll(sum => known.GetValueOrDefault(sum) ?? WithHeldUnknowns(sum));

        // The size of a response over that of a rigid motion, which keeps the small system balanced.
        var softness = sums.Zip(ofSums, Work).DefaultIfEmpty(0).Max() is > 0 and var greatest ? greatest : 1;
        responses = [.. ofSums, .. constraints.FreeMotions.Select(motion => Array.ConvertAll(motion, move => softness * move))];
        inverse =
            sums.Count == 0 ? null : Matrix<double>.Build.Dense(responses.Length, responses.Length, Coupling).PseudoInverse();
    }

    /// <summary>
    /// The displacements under nodal forces. Each sum has a reaction, its Lagrange multiplier: those make the sums zero, and
    /// balance the forces on the free rigid motions.
    /// </summary>
    public PlanePoint[] Solve(PlanePoint[] forces)
    {
        var displacements = WithHeldUnknowns(forces);
        foreach (var (amount, response) in Amounts(forces).Zip(responses))
        {
            for (var node = 0; node < displacements.Length; node++)
            {
                displacements[node] += amount * response[node];
            }
        }

        return displacements;
    }

    /// <summary>The reactions of the bolts' sums to nodal forces.</summary>
    public double[] BearingReactions(PlanePoint[] forces) => Amounts(forces)[constraints.Sums.Count..sums.Count];

    /// <summary>The gap at each pair of the crack's faces, under a unit force that pushes any one pair apart.</summary>
    public double[][] Flexibility(FacePairs faces)
    {
        ofFaces ??= factor.Flexibility(faces.All.Select(Unknowns));
        if (inverse is null)
        {
            return ofFaces;
        }

        var gaps = Matrix<double>.Build.DenseOfRowArrays(responses.Select(faces.Gaps));
        return (Matrix<double>.Build.DenseOfRowArrays(ofFaces) - gaps.TransposeThisAndMultiply(inverse * gaps)).ToRowArrays();
    }

    public void Dispose() => factor.Dispose();

    /// <summary>By reciprocity, a sum misses zero by the work of the forces on its response.</summary>
    private double[] Amounts(PlanePoint[] forces) =>
        inverse is null ? [] : [.. -inverse * Vector<double>.Build.Dense(responses.Length, i => Work(forces, responses[i]))];

    private double Coupling(int row, int column)
    {
        var (first, last) = (Math.Min(row, column), Math.Max(row, column));
        return first < sums.Count ? Work(sums[first], responses[last]) : 0;
    }

    /// <summary>A unit force that pushes a pair apart, on the unknowns that are not held.</summary>
    private (int Unknown, double Force)[] Unknowns(FacePair pair)
    {
        var (left, right, (x, y)) = (2 * constraints.Leaders[pair.Left], 2 * constraints.Leaders[pair.Right], pair.Normal);
        (int Unknown, double Force)[] all = [(left, x), (left + 1, y), (right, -x), (right + 1, -y)];
        return Array.FindAll(all, each => !constraints.IsHeld[each.Unknown]);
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
