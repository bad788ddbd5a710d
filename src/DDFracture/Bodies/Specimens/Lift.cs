namespace DDFracture;

/// <summary>What the pressure between a crack's faces adds, where a constant load would take them through each other.</summary>
/// <param name="Tip">To K.</param>
/// <param name="Opening">To the displacement that the loads work on.</param>
internal readonly record struct Lift(Intensities Tip, double Opening)
{
    public static Lift operator +(Lift one, Lift other) => new(one.Tip + other.Tip, one.Opening + other.Opening);

    public static Lift operator *(double factor, Lift lift) => new(factor * lift.Tip, factor * lift.Opening);
}
