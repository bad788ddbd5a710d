namespace DDFracture;

/// <summary>K_I and K_II.</summary>
internal readonly record struct Intensities(double Opening, double Sliding)
{
    public double Size => double.Hypot(Opening, Sliding);

    public static Intensities operator +(Intensities one, Intensities other) =>
        new(one.Opening + other.Opening, one.Sliding + other.Sliding);

    public static Intensities operator *(double factor, Intensities tip) => new(factor * tip.Opening, factor * tip.Sliding);

    public double Dot(Intensities other) => Opening * other.Opening + Sliding * other.Sliding;

    public double Cross(Intensities other) => Opening * other.Sliding - Sliding * other.Opening;
}

/// <summary>
/// A load that stays while another grows or cycles, by its K against the crack length. The two add, mode by mode, and a negative
/// sum in opening drives nothing.
/// </summary>
/// <param name="At">Its K, once the other load is high.</param>
internal sealed record ConstantLoad(Func<double, Intensities> At)
{
    /// <summary>
    /// At a crack length, what the faces add against the growing load, where this one presses them together. It is null if they
    /// stay apart, or if nothing is known of them.
    /// </summary>
    public Func<double, Func<double, Lift>?> LiftAt { get; init; } = _ => null;

    /// <summary>The K of a unit of the growing load. Without a known mode mix, it is taken to open the crack.</summary>
    public static Intensities Unit(Specimen specimen, double crack)
    {
        if (specimen.Traits.UnitIntensities is { } known)
        {
            return known(crack);
        }

        var whole = Math.Sqrt(specimen.IntensityModulus * specimen.LinearRate(1, crack));
        var mix = specimen.Traits.ModeMix?.Invoke(crack) ?? 0;
        return new(whole * Math.Sqrt(1 - mix), whole * Math.Sqrt(mix));
    }

    /// <summary>Only a specimen's own constant load knows of its faces, so at most one of the two has a lift.</summary>
    public ConstantLoad And(ConstantLoad? other) =>
        other is null
            ? this
            : new(crack => At(crack) + other.At(crack)) { LiftAt = crack => LiftAt(crack) ?? other.LiftAt(crack) };

    /// <summary>Its K beside some growing load.</summary>
    public Intensities Beside(double load, double crack) => At(crack) + (LiftAt(crack)?.Invoke(load).Tip ?? default);

    /// <summary>G under both loads.</summary>
    public double Rate(Specimen specimen, double load, double crack) =>
        RateOf(specimen, load * Unit(specimen, crack) + Beside(load, crack));

    /// <summary>The highest load at which G is a resistance. It is negative if the constant load alone passes that.</summary>
    public double CriticalLoad(Specimen specimen, double crack, double resistance)
    {
        var (unit, own) = (Unit(specimen, crack), At(crack));
        var toughness = Math.Sqrt(specimen.IntensityModulus * resistance);
        if (unit.Size == 0)
        {
            return Rate(specimen, 0, crack) > resistance ? 0 : double.PositiveInfinity;
        }

        if (LiftAt(crack) is not { } lift)
        {
            return Reaching(toughness, unit, own);
        }

        // The critical load gives itself back, if the faces keep the pressure that they have under it.
        double Excess(double load) => load - Reaching(toughness, unit, own + lift(load).Tip);
        if (Excess(0) >= 0 || double.IsInfinity(toughness))
        {
            return -Excess(0);
        }

        var (low, high) = (0.0, (toughness + own.Size) / unit.Size);
        while (Excess(high) < 0)
        {
            (low, high) = (high, 2 * high);
        }

        return Bisect.Threshold(load => Excess(load) <= 0, failsAt: high, holdsAt: low);
    }

    private static double RateOf(Specimen specimen, Intensities tip)
    {
        var opening = Math.Max(0, tip.Opening);
        return (opening * opening + tip.Sliding * tip.Sliding) / specimen.IntensityModulus;
    }

    private static double Reaching(double toughness, Intensities unit, Intensities own)
    {
        var size = unit.Size;
        var across = unit.Cross(own) / size;
        var open = (Math.Sqrt(Math.Max(0, toughness * toughness - across * across)) - unit.Dot(own) / size) / size;
        var staysShut =
            unit.Sliding != 0
            && own.Opening + (Math.CopySign(toughness, unit.Sliding) - own.Sliding) / unit.Sliding * unit.Opening < 0;
        if (staysShut)
        {
            return (Math.CopySign(toughness, unit.Sliding) - own.Sliding) / unit.Sliding;
        }

        return Math.Abs(across) > toughness ? Math.Min(0, open) : open;
    }
}
