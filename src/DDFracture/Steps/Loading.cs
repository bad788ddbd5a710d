namespace DDFracture;

/// <summary>The machine displacement at each load step after step 0. Immutable, and compared by reference.</summary>
public sealed class Loading
{
    private const int MaxSteps = Guard.MaxCount;

    // Ramps are counted in decimal arithmetic, so that k·δ is the number a person would write. These bound its range.
    private const double MinStep = 1e-12;
    private const double MaxDisplacement = 1e12;

    // A leg within this share of a step of a whole number of steps is that number of steps.
    private const decimal StepSlack = 1e-6m;

    private Loading(IEnumerable<double> displacements) => Displacements = [.. displacements];

    /// <summary>Δ_T at steps 1, 2, …, in mm.</summary>
    public IReadOnlyList<double> Displacements { get; }

    /// <summary>A ramp from zero: step k is at k·δ. If the step does not divide the ramp, the last step is shorter.</summary>
    /// <param name="target">The final displacement, in mm; positive.</param>
    /// <param name="step">δ, in mm; positive.</param>
    /// <exception cref="ArgumentException">An argument is outside its range, or there would be over 20 million steps.</exception>
    public static Loading Ramp(double target, double step) => Through([Guard.Positive(target)], step);

    /// <summary>Ramps from zero through each target in turn, landing on each exactly: load, unload, reload.</summary>
    /// <param name="targets">The turning points, in mm; zero or positive.</param>
    /// <param name="step">δ, in mm; positive.</param>
    /// <exception cref="ArgumentException">
    /// An argument is outside its range, or there would be no step or over 20 million.
    /// </exception>
    public static Loading Through(IEnumerable<double> targets, double step)
    {
        var stride = (decimal)Guard.Between(Guard.Positive(step), MinStep, MaxDisplacement, nameof(step));
        var displacements = new List<double>();
        var start = 0m;
        foreach (var target in Guard.AllNotNegative(targets))
        {
            var end = (decimal)Guard.Between(target, 0, MaxDisplacement, nameof(targets));
            var steps = end == start ? 0 : Math.Max(1, Math.Ceiling(Math.Abs(end - start) / stride - StepSlack));
            if (displacements.Count + steps > MaxSteps)
            {
                throw Guard.OutOfRange(
                    nameof(step),
                    step,
                    Invariant($"large enough to reach {target} mm in {MaxSteps:N0} steps")
                );
            }

            for (var k = 1; k <= steps; k++)
            {
                displacements.Add(k == steps ? target : (double)(start + Math.Sign(end - start) * k * stride));
            }

            start = end;
        }

        return displacements.Count > 0
            ? new(displacements)
            : throw new ArgumentException("targets are all 0, so there is no load step.", nameof(targets));
    }

    /// <summary>One step per listed displacement, in mm; at least one, finite and not negative.</summary>
    /// <exception cref="ArgumentException">The list is empty or has a value outside its range.</exception>
    public static Loading From(IEnumerable<double> displacements) => new(Guard.AllNotNegative(displacements));
}
