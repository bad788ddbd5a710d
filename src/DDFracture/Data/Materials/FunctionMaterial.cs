using MathNet.Numerics.Integration;

namespace DDFracture;

internal sealed class FunctionMaterial(Func<double, double> resistance, Func<double, double>? energy, double[] interfaces)
    : Material([.. interfaces])
{
    private const double Tolerance = 1e-12;
    private const int MaxDepth = 40;

    internal override double EnergyBetween(double from, double to)
    {
        if (energy is not null)
        {
            return base.EnergyBetween(from, to);
        }

        var (start, sum) = (from, 0.0);
        foreach (var end in interfaces.Where(place => place > from && place < to).Append(to))
        {
            var rough = Simpson(start, end);
            sum += Refined(start, end, rough, Tolerance * Math.Max(rough, Toughest(start, end) * end), MaxDepth);
            start = end;
        }

        return sum;
    }

    private protected override double ResistanceAt(double crack)
    {
        var value = resistance(crack);
        return double.IsFinite(value) && value >= 0
            ? value
            : throw Invalid("resistance", "finite and not negative", crack, value);
    }

    private protected override double EnergyAt(double crack)
    {
        var value = energy?.Invoke(crack) ?? EnergyBetween(0, crack);
        return double.IsFinite(value) ? value : throw Invalid("energy", "finite", crack, value);
    }

    private static ArgumentException Invalid(string quantity, string range, double crack, double value) =>
        new(Invariant($"The material's {quantity} must be {range}, but is {value} at a crack of {crack:G6} mm."));

    private double Toughest(double from, double to) => Math.Max(ResistanceAt(from), ResistanceAt(to));

    private double Simpson(double from, double to) =>
        SimpsonRule.IntegrateComposite(ResistanceAt, from, to, numberOfPartitions: 6);

    /// <summary>
    /// Adaptive Simpson. A closed rule sees a jump wherever it lies, and MathNet's adaptive Gauss-Kronrod is very slow
    /// on a law with a kink.
    /// </summary>
    private double Refined(double from, double to, double whole, double tolerance, int depth)
    {
        var middle = 0.5 * (from + to);
        var (left, right) = (Simpson(from, middle), Simpson(middle, to));
        return depth == 0 || Math.Abs(left + right - whole) <= Math.Max(tolerance, Tolerance * (left + right))
            ? left + right
            : Refined(from, middle, left, tolerance, depth - 1) + Refined(middle, to, right, tolerance, depth - 1);
    }
}
