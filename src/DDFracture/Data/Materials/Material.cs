using MathNet.Numerics.Random;

namespace DDFracture;

/// <summary>
/// A resistance law G_R(a) over the crack length. It drives the reference solvers and makes synthetic data; the data-driven
/// solvers never see it. Immutable, and compared by reference.
/// </summary>
public abstract class Material
{
    private protected Material(IReadOnlyList<double> interfaces) => Interfaces = interfaces;

    /// <summary>The crack lengths at which the resistance jumps, in mm, in increasing order.</summary>
    public IReadOnlyList<double> Interfaces { get; }

    /// <summary>A constant resistance, in N/mm; positive.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The toughness is not positive and finite.</exception>
    public static Material Griffith(double toughness) => new PiecewiseMaterial([], [Guard.Positive(toughness)]);

    /// <summary>The paper's R-curve, G_R = 2γ·a / (a + ℓ). The paper has ℓ = 0.1·L, its initial crack.</summary>
    /// <param name="toughness">γ, the resistance at a = ℓ and half the plateau, in N/mm; positive.</param>
    /// <param name="riseLength">ℓ, in mm; positive.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is not positive and finite.</exception>
    public static Material RCurve(double toughness, double riseLength)
    {
        var plateau = 2 * Guard.Positive(toughness);
        Guard.Positive(riseLength);
        return new FunctionMaterial(
            crack => plateau * crack / (crack + riseLength),
            crack => plateau * (crack - riseLength * Math.Log(1 + crack / riseLength)),
            []
        );
    }

    /// <summary>Materials of constant toughness, one after the other. At an interface the one ahead applies.</summary>
    /// <param name="toughnesses">In N/mm; positive, and one more than there are interfaces.</param>
    /// <param name="interfaces">Crack lengths, in mm; positive and increasing.</param>
    /// <exception cref="ArgumentException">A value is outside its range, or the counts do not fit.</exception>
    public static Material Piecewise(IEnumerable<double> toughnesses, IEnumerable<double> interfaces)
    {
        var (values, places) = (Guard.AllPositive(toughnesses), CheckedInterfaces(Guard.NotNull(interfaces)));
        return values.Length == places.Length + 1
            ? new PiecewiseMaterial(places, values)
            : throw new ArgumentException(
                Invariant($"{places.Length} interfaces need {places.Length + 1} toughnesses, but there are {values.Length}."),
                nameof(toughnesses)
            );
    }

    /// <summary>Any resistance law.</summary>
    /// <param name="resistance">G_R(a), in N/mm, from a = 0 on: pure, finite and not negative.</param>
    /// <param name="energy">F_R(a) = ∫₀ᵃ G_R, in N. By default it is integrated numerically.</param>
    /// <param name="interfaces">Where the law jumps, in mm, increasing. Naming them keeps thin layers from being missed.</param>
    /// <exception cref="ArgumentException">The interfaces are not positive and increasing.</exception>
    public static Material FromFunction(
        Func<double, double> resistance,
        Func<double, double>? energy = null,
        IEnumerable<double>? interfaces = null
    ) => new FunctionMaterial(Guard.NotNull(resistance), energy, CheckedInterfaces(interfaces ?? []));

    /// <summary>G_R, in N/mm, at a crack length in mm.</summary>
    /// <exception cref="ArgumentException">The crack is negative, or the law gives a negative or non-finite value.</exception>
    public double Resistance(double crack) => ResistanceAt(Guard.NotNegative(crack));

    /// <summary>F_R = ∫₀ᵃ G_R, the energy dissipated per unit width, in N, at a crack length in mm.</summary>
    /// <exception cref="ArgumentException">The crack is negative, or the law gives a negative or non-finite value.</exception>
    public double Energy(double crack) => EnergyAt(Guard.NotNegative(crack));

    /// <summary>
    /// Synthetic data at uniformly random crack lengths. A seed gives the same numbers everywhere, and the same crack
    /// lengths at every noise level.
    /// </summary>
    /// <param name="count">The number of points; 1 to 20 million.</param>
    /// <param name="minCrack">In mm; zero or positive.</param>
    /// <param name="maxCrack">In mm; above <paramref name="minCrack"/>.</param>
    /// <param name="noise">0 to 1. Each point's G_R and F_R share one factor, uniform in 1 ± noise.</param>
    /// <param name="seed">Any number.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public ResistanceData Sample(int count, double minCrack, double maxCrack, double noise = 0, int seed = 0)
    {
        Guard.Count(count, 1);
        Guard.Between(noise, 0, 1);
        if (Guard.Finite(maxCrack) <= Guard.NotNegative(minCrack))
        {
            throw Guard.OutOfRange(nameof(maxCrack), maxCrack, Invariant($"above minCrack, {minCrack}"));
        }

        var random = new Xoshiro256StarStar(seed, threadSafe: false);
        var (cracks, factors) = (new double[count], new double[count]);
        for (var i = 0; i < count; i++)
        {
            cracks[i] = minCrack + (maxCrack - minCrack) * random.NextDouble();
            factors[i] = 1 + noise * (2 * random.NextDouble() - 1);
        }

        // In crack order, so that a law without a closed-form energy is integrated only once.
        Array.Sort(cracks, factors);
        var (resistances, energies, energy) = (new double[count], new double[count], 0.0);
        for (var i = 0; i < count; i++)
        {
            energy = i == 0 ? EnergyAt(cracks[0]) : energy + EnergyBetween(cracks[i - 1], cracks[i]);
            (resistances[i], energies[i]) = (factors[i] * ResistanceAt(cracks[i]), factors[i] * energy);
        }

        return new(CrackAxis.Length, new(cracks, resistances, energies, Sources: null));
    }

    internal virtual double EnergyBetween(double from, double to) => EnergyAt(to) - EnergyAt(from);

    private protected abstract double ResistanceAt(double crack);

    private protected abstract double EnergyAt(double crack);

    private static double[] CheckedInterfaces(IEnumerable<double> interfaces)
    {
        double[] places = [.. interfaces];
        return places.Length == 0 ? [] : Guard.Increasing(Guard.AllPositive(places, nameof(interfaces)), nameof(interfaces));
    }
}
