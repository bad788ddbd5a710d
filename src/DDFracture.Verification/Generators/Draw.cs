using FsCheck;
using FsCheck.Fluent;

namespace DDFracture.Verification;

/// <summary>A generated value, with how it was made, for a failure report.</summary>
internal sealed record Made<T>(T Value, string Recipe);

internal static class Draw
{
    /// <summary>One of 1,001 evenly spaced values, both ends included: few enough that coincidences and ties do occur.</summary>
    public static Gen<double> Between(double low, double high) =>
        Gen.Choose(0, 1000).Select(step => low + (high - low) * step / 1000);

    public static Gen<double> PowerOfTen(double low, double high) =>
        Between(low, high).Select(exponent => Math.Pow(10, exponent));

    public static Made<T> By<T>(this T value, FormattableString recipe) => new(value, Invariant(recipe));
}
