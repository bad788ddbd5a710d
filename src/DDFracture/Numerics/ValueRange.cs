namespace DDFracture;

/// <summary>The numbers from a least to a greatest, both included.</summary>
internal readonly record struct ValueRange(double Min, double Max)
{
    public double Width => Max - Min;

    public double Middle => 0.5 * (Min + Max);

    /// <summary>From the lesser of two numbers to the greater.</summary>
    public static ValueRange Between(double one, double other) => one < other ? new(one, other) : new(other, one);

    /// <summary>The narrowest range that holds some values, of which there is at least one.</summary>
    public static ValueRange Of(IReadOnlyCollection<double> values) => new(values.Min(), values.Max());

    public bool Contains(double value) => value >= Min && value <= Max;

    public bool Contains(ValueRange other) => other.Min >= Min && other.Max <= Max;

    /// <summary>How far a value lies outside; zero if it is inside.</summary>
    public double DistanceTo(double value) => Math.Max(0, Math.Max(Min - value, value - Max));

    public ValueRange Including(double value) => new(Math.Min(Min, value), Math.Max(Max, value));

    public ValueRange Including(ValueRange other) => new(Math.Min(Min, other.Min), Math.Max(Max, other.Max));
}
