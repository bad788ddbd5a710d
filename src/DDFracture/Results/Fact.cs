namespace DDFracture;

/// <summary>One named value of a result, or one of its inputs. Equality is by value.</summary>
public sealed record Fact
{
    internal Fact(string key, string name, object? value, string unit = "")
    {
        Key = key;
        Name = name;
        Value = Plain(value);
        Unit = unit;
    }

    /// <summary>Its name in files, which ends in its unit, such as <c>load_N</c>. It stays the same in later releases.</summary>
    public string Key { get; }

    /// <summary>Its name on a page.</summary>
    public string Name { get; }

    /// <summary>A double, a string or a bool. One that is missing is NaN, or an empty string.</summary>
    public object Value { get; }

    /// <summary>Its unit; empty if it has none.</summary>
    public string Unit { get; }

    /// <summary>Whether the true value may be higher.</summary>
    public bool IsLowerBound { get; internal init; }

    internal string Heading => Name + (IsLowerBound ? ", at least" : "") + (Unit == "" ? "" : $" ({Unit})");

    /// <summary>What stands before its number in a sentence.</summary>
    internal string AtLeast => IsLowerBound ? "at least " : "";

    internal static bool IsMissing(object value) => value is double.NaN or "";

    /// <summary>One of the three types that the renderers know.</summary>
    internal static object Plain(object? value) =>
        value switch
        {
            double or bool => value,
            int count => (double)count,
            _ => Invariant($"{value}"),
        };

    /// <summary>A value as a table shows it: a number or a text.</summary>
    internal static object Cell(object value) => value is bool answer ? (answer ? "yes" : "no") : value;

    /// <summary>Where this value should fall for one more specimen. The ends of a bound are bounds too.</summary>
    internal Sentence Within(PredictionInterval interval)
    {
        var name = Invariant($"{Name}, {100 * interval.Confidence:G10} % interval");
        return new(
            $"{AtLeast}{interval}",
            new Fact($"lower_{Key}", $"{name}: from", interval.Lower, Unit) { IsLowerBound = IsLowerBound },
            new Fact($"upper_{Key}", $"{name}: to", interval.Upper, Unit) { IsLowerBound = IsLowerBound },
            new Fact("confidence", "Confidence of the interval", interval.Confidence)
        );
    }
}
