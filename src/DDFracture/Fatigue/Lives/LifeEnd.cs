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
