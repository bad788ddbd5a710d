namespace DDFracture;

/// <summary>The doubts about predictions and tests with plasticity.</summary>
internal static class MetalDoubt
{
    public static DoubtKind CollapseElsewhere { get; } =
        new("collapse-elsewhere", Risk.Either, "Plasticity")
        {
            Limit = 0.1,
            Remedy = new(
                "Look at where it yields, and widen a load that is narrower than the real one.",
                InScript: "Use Figure.Yielding."
            ),
        };

    public static DoubtKind NotValid { get; } =
        new("not-valid", Risk.Either, "Test")
        {
            Remedy = new("A larger specimen, or J from more unloadings, may meet them."),
        };

    public static DoubtKind CrackFromModulus { get; } =
        new("crack-from-modulus", Risk.Either, "Test")
        {
            Remedy = new(
                "Give the initial crack, as measured on the broken specimen.",
                InScript: "Use record.WithInitialCrack.",
                InTool: "Use --initial-crack, or the specimen sheet."
            ),
        };

    public static DoubtKind ComplianceOffModulus { get; } =
        new("compliance-off-modulus", Risk.Either, "Test")
        {
            Limit = 0.1,
            Remedy = new(
                "Check the sizes, the initial crack, the units, and whether the opening is that of the load line or of the mouth."
            ),
        };
}
