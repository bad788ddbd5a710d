namespace DDFracture;

/// <summary>Why a life ended.</summary>
public enum LifeEnd
{
    /// <summary>The crack reached the length that was asked for.</summary>
    FinalCrack,

    /// <summary>The greatest load makes the crack run, by the static resistance data.</summary>
    Fracture,

    /// <summary>The crack reached the specimen's end.</summary>
    SpecimenSeparated,

    /// <summary>The drive rose above the rate data.</summary>
    AboveRates,

    /// <summary>The drive fell below the rate data.</summary>
    BelowRates,

    /// <summary>The specimen's table or formula ends.</summary>
    ComplianceExhausted,

    /// <summary>A constant load keeps the crack shut under every cycle, so it grows no further.</summary>
    HeldShut,

    /// <summary>A flaw reached the far face, and there is no formula for the through crack that it becomes.</summary>
    BreakThrough,
}

internal static class LifeEndTexts
{
    /// <summary>The end, to follow "where".</summary>
    public static string InWords(this LifeEnd end, RateAxis axis) =>
        end switch
        {
            LifeEnd.FinalCrack => "it was asked to stop",
            LifeEnd.Fracture => "the greatest load breaks the part",
            LifeEnd.SpecimenSeparated => "the specimen separates",
            LifeEnd.AboveRates => $"{axis.Symbol()} rises above the rate data",
            LifeEnd.BelowRates => $"{axis.Symbol()} falls below the rate data",
            LifeEnd.HeldShut => "the constant load holds the crack shut",
            LifeEnd.BreakThrough => "it breaks through, and there is no formula for the through crack",
            _ => "the specimen's known compliance ends",
        };
}
