namespace DDFracture;

/// <summary>One condition that a standard method sets. Equality is by value.</summary>
/// <param name="Name">What is checked, with its unit.</param>
/// <param name="Value">What the test gave.</param>
/// <param name="Least">The least that is allowed; negative infinity if there is none.</param>
/// <param name="Most">The most; infinity if there is none.</param>
public sealed record ValidityCheck(string Name, double Value, double Least, double Most)
{
    /// <summary>Whether the value is allowed.</summary>
    public bool IsMet => Value >= Least && Value <= Most;

    internal string Allowed =>
        (double.IsInfinity(Least), double.IsInfinity(Most)) switch
        {
            (true, _) => Invariant($"at most {Most:G4}"),
            (_, true) => Invariant($"at least {Least:G4}"),
            _ => Invariant($"{Least:G4} to {Most:G4}"),
        };

    /// <summary>The name, the value, what is allowed, and whether that is met.</summary>
    public override string ToString() => Invariant($"{Name}: {Value:G4}, needs {Allowed}: {(IsMet ? "met" : "NOT met")}");

    internal static ValidityCheck AtLeast(string name, double value, double least) =>
        new(name, value, least, double.PositiveInfinity);

    internal static ValidityCheck AtMost(string name, double value, double most) =>
        new(name, value, double.NegativeInfinity, most);

    /// <summary>Some checks, each with the value that it is a condition for.</summary>
    internal static ResultTable Table(IEnumerable<(string For, ValidityCheck Check)> checks) =>
        ResultTable.Of("Checks", checks.ToList, [
            new("for", row => row.For, "For"),
            new("check", row => row.Check.Name, "Check"),
            new("value", row => row.Check.Value, "Value"),
            new("least", row => row.Check.Least),
            new("most", row => row.Check.Most),
            new("needs", row => row.Check.Allowed, "Needs"),
            new("is_met", row => row.Check.IsMet, "Met"),
        ]).OnPage("Validity checks");

    /// <summary>The names of those that are not met; null if all are.</summary>
    internal static string? Failed(IEnumerable<ValidityCheck> checks) =>
        checks.Where(check => !check.IsMet).Select(check => check.Name).ToList() is [_, ..] names
            ? string.Join("; ", names)
            : null;
}
