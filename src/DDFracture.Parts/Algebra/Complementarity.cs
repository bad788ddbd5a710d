namespace DDFracture.Parts;

/// <summary>
/// Gaps g = g₀ + F·p and forces p, where neither is negative and a force acts only across a gap of zero. The flexibility F is
/// symmetric and positive definite, so there is just one solution.
/// </summary>
internal sealed class Complementarity(double[][] flexibility)
{
    // An overlap or a pull under this share of the greatest free gap is round-off.
    private const double RoundOff = 1e-10;

    // A pivot keeps this share of its diagonal, so that two gaps which a support ties together can both be shut.
    private const double Give = 1e-12;

    // After this many exchanges that leave no fewer faults, they are mended one at a time, which always ends.
    private const int Patience = 10;
    private const int MostExchanges = 20_000;

    /// <summary>The forces, by the block principal pivoting of Júdice and Pires (1994).</summary>
    /// <param name="free">g₀.</param>
    /// <param name="like">Forces that act on about the same gaps, to start from.</param>
    public double[] Forces(double[] free, double[]? like = null)
    {
        var isShut = like is null ? Array.ConvertAll(free, gap => gap < 0) : Acting(like);
        var slack = RoundOff * free.Max(Math.Abs);
        var (fewest, tries) = (int.MaxValue, 0);
        for (var exchange = 0; exchange < MostExchanges; exchange++)
        {
            var forces = Shutting(isShut, free);
            bool IsFault(int i) => (isShut[i] ? forces[i] * flexibility[i][i] : free[i] + Dot(flexibility[i], forces)) < -slack;

            var faults = Enumerable.Range(0, free.Length).Where(IsFault).ToList();
            if (faults.Count == 0)
            {
                return Array.ConvertAll(forces, force => Math.Max(0, force));
            }

            (fewest, tries) = faults.Count < fewest ? (faults.Count, 0) : (fewest, tries + 1);
            foreach (var fault in tries < Patience ? faults : [faults[^1]])
            {
                isShut[fault] = !isShut[fault];
            }
        }

        throw new InvalidOperationException("The contact of the crack's faces does not settle. Is a piece of the part loose?");
    }

    /// <summary>Where some forces act.</summary>
    public static bool[] Acting(double[] forces) => Array.ConvertAll(forces, force => force > 0);

    /// <summary>The forces, of either sign, that keep some of the gaps at zero.</summary>
    public double[] Shutting(bool[] isShut, double[] free)
    {
        int[] shut = [.. Enumerable.Range(0, free.Length).Where(i => isShut[i] && flexibility[i][i] > 0)];
        var lower = Factor(shut);
        var solved = new double[shut.Length];
        for (var row = 0; row < shut.Length; row++)
        {
            solved[row] = (-free[shut[row]] - Dot(lower[row].AsSpan(0, row), solved)) / lower[row][row];
        }

        var forces = new double[free.Length];
        for (var row = shut.Length - 1; row >= 0; row--)
        {
            var force = forces[shut[row]] = solved[row] / lower[row][row];
            for (var before = 0; before < row; before++)
            {
                solved[before] -= lower[row][before] * force;
            }
        }

        return forces;
    }

    /// <summary>Over the length of the first.</summary>
    public static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        var sum = 0.0;
        for (var i = 0; i < one.Length; i++)
        {
            sum += one[i] * other[i];
        }

        return sum;
    }

    /// <summary>The rows of Cholesky's lower triangle, for some of the gaps.</summary>
    private double[][] Factor(int[] shut)
    {
        var lower = new double[shut.Length][];
        for (var row = 0; row < shut.Length; row++)
        {
            var (given, own) = (flexibility[shut[row]], lower[row] = new double[row + 1]);
            for (var column = 0; column < row; column++)
            {
                own[column] = (given[shut[column]] - Dot(own.AsSpan(0, column), lower[column])) / lower[column][column];
            }

            var diagonal = given[shut[row]];
            own[row] = Math.Sqrt(Math.Max(diagonal - Dot(own.AsSpan(0, row), own), Give * diagonal));
        }

        return lower;
    }
}
