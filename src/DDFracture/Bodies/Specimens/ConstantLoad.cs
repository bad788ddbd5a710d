namespace DDFracture;

/// <summary>K_I and K_II.</summary>
internal readonly record struct Intensities(double Opening, double Sliding)
{
    public double Size => double.Hypot(Opening, Sliding);

    public double Dot(Intensities other) => Opening * other.Opening + Sliding * other.Sliding;

    public double Cross(Intensities other) => Opening * other.Sliding - Sliding * other.Opening;
}

/// <summary>
/// A load that stays while another grows or cycles, by its K against the crack length. The two add, mode by mode, and a negative
/// sum in opening drives nothing.
/// </summary>
/// <param name="At">Its K.</param>
internal sealed record ConstantLoad(Func<double, Intensities> At)
{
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

    public ConstantLoad And(ConstantLoad? other) =>
        other is null
            ? this
            : new(crack =>
                (At(crack), other.At(crack)) is var (one, two)
                    ? new(one.Opening + two.Opening, one.Sliding + two.Sliding)
                    : default
            );

    /// <summary>G under both loads.</summary>
    public double Rate(Specimen specimen, double load, double crack)
    {
        var (unit, own) = (Unit(specimen, crack), At(crack));
        var opening = Math.Max(0, load * unit.Opening + own.Opening);
        var sliding = load * unit.Sliding + own.Sliding;
        return (opening * opening + sliding * sliding) / specimen.IntensityModulus;
    }

    /// <summary>The highest load at which G is a resistance. It is negative if the constant load alone passes that.</summary>
    public double CriticalLoad(Specimen specimen, double crack, double resistance)
    {
        var (unit, own) = (Unit(specimen, crack), At(crack));
        var toughness = Math.Sqrt(specimen.IntensityModulus * resistance);
        var size = unit.Size;
        if (size == 0)
        {
            return Rate(specimen, 0, crack) > resistance ? 0 : double.PositiveInfinity;
        }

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
