using MathNet.Numerics;

namespace DDFracture;

internal sealed class FunctionMaterial(Func<double, double> resistance, Func<double, double>? energy, double[] interfaces)
    : Material([.. interfaces])
{
    private protected override double ResistanceAt(double crack)
    {
        var value = resistance(crack);
        return double.IsFinite(value) && value >= 0 ? value : throw Invalid("resistance", "finite and not negative", crack, value);
    }

    private protected override double EnergyAt(double crack)
    {
        var value = energy?.Invoke(crack) ?? IntegrateTo(crack);
        return double.IsFinite(value) ? value : throw Invalid("energy", "finite", crack, value);
    }

    private static ArgumentException Invalid(string quantity, string range, double crack, double value) =>
        new(Invariant($"The material's {quantity} must be {range}, but is {value} at a crack of {crack:G6} mm."));

    private double IntegrateTo(double crack)
    {
        var (start, sum) = (0.0, 0.0);
        foreach (var end in interfaces.Where(place => place < crack).Append(crack).Where(place => place > 0))
        {
            sum += Integrate.GaussKronrod(ResistanceAt, start, end, targetRelativeError: 1e-12, maximumDepth: 30);
            start = end;
        }

        return sum;
    }
}
