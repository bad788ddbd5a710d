using System.Runtime.CompilerServices;

namespace DDFracture;

/// <summary>Argument checks. Each message names the parameter, its value and its range; NaN fails every check.</summary>
internal static class Guard
{
    /// <summary>The most points, grid places or load steps: past this, a run would need gigabytes.</summary>
    public const int MaxCount = 20_000_000;

    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new ArgumentNullException(name);

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) ? value : throw OutOfRange(name, value, "finite");

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) && value > 0 ? value : throw OutOfRange(name, value, "positive and finite");

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) && value >= 0 ? value : throw OutOfRange(name, value, "zero or positive, and finite");

    public static double Between(double value, double min, double max, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        string Range() =>
            max == double.MaxValue ? Invariant($"finite and at least {min}") : Invariant($"between {min} and {max}");

        return value >= min && value <= max ? value : throw OutOfRange(name, value, Range());
    }

    /// <summary>A crack's size in mm, which a life has to pass.</summary>
    public static double InLife(double size, double first, double last, [CallerArgumentExpression(nameof(size))] string name = "")
    {
        if (size >= first && size <= last)
        {
            return size;
        }

        var range = Invariant($"inside the life, which goes from {first:G6} to {last:G6} mm");
        var remedy = size < first ? " (for a smaller one, start the life from there)" : "";
        throw OutOfRange(name, size, range + remedy);
    }

    public static int AtLeast(int value, int min, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min ? value : throw OutOfRange(name, value, Invariant($"at least {min}"));

    public static int Count(int value, int min, int max = MaxCount, [CallerArgumentExpression(nameof(value))] string name = "") =>
        AtLeast(value, min, name) <= max ? value : throw OutOfRange(name, value, Invariant($"at most {max:N0}"));

    public static double Share(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is > 0 and < 1 ? value : throw OutOfRange(name, value, "above 0 and below 1");

    /// <summary>Copies a sequence that must not be empty.</summary>
    public static T[] NotEmpty<T>(IEnumerable<T>? values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        T[] copy = [.. NotNull(values, name)];
        return copy.Length > 0 ? copy : throw new ArgumentException($"{name} is empty; it needs at least one value.", name);
    }

    /// <summary>Copies a non-empty sequence of finite numbers.</summary>
    public static double[] AllFinite(IEnumerable<double>? values, [CallerArgumentExpression(nameof(values))] string name = "") =>
        AllFrom(double.MinValue, "finite", values, name);

    /// <summary>Copies a non-empty sequence of finite numbers, none negative.</summary>
    public static double[] AllNotNegative(
        IEnumerable<double>? values,
        [CallerArgumentExpression(nameof(values))] string name = ""
    ) => AllFrom(0, "zero or positive, and finite", values, name);

    /// <summary>Copies a non-empty sequence of finite, positive numbers.</summary>
    public static double[] AllPositive(
        IEnumerable<double>? values,
        [CallerArgumentExpression(nameof(values))] string name = ""
    ) => AllFrom(double.Epsilon, "positive and finite", values, name);

    public static double[] Increasing(double[] values, string name)
    {
        for (var i = 1; i < values.Length; i++)
        {
            if (values[i] <= values[i - 1])
            {
                throw new ArgumentException(
                    Invariant($"{name} must increase, but {name}[{i}] is {values[i]}, after {values[i - 1]}."),
                    name
                );
            }
        }

        return values;
    }

    public static double[] SameLength(double[] values, string name, int count, string otherName) =>
        values.Length == count
            ? values
            : throw new ArgumentException(
                Invariant($"{name} has {values.Length} values but {otherName} has {count}; they must pair up."),
                name
            );

    public static ArgumentOutOfRangeException OutOfRange(string name, double value, string range) =>
        new(name, Invariant($"{name} must be {range}, but is {value}."));

    private static double[] AllFrom(double min, string range, IEnumerable<double>? values, string name)
    {
        var copy = NotEmpty(values, name);
        for (var i = 0; i < copy.Length; i++)
        {
            if (!(copy[i] >= min && copy[i] <= double.MaxValue))
            {
                throw new ArgumentOutOfRangeException(name, Invariant($"{name}[{i}] must be {range}, but is {copy[i]}."));
            }
        }

        return copy;
    }
}
