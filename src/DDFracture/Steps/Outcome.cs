namespace DDFracture;

/// <summary>Why a run ended.</summary>
public enum Outcome
{
    /// <summary>Every load step was taken.</summary>
    LoadingComplete,

    /// <summary>The crack grew to the specimen's end.</summary>
    SpecimenSeparated,

    /// <summary>The crack ran away: nothing ahead of it could arrest it.</summary>
    UnstablePropagation,

    /// <summary>The resistance data stop short of where the crack needs to go.</summary>
    DataExhausted,

    /// <summary>The specimen's table or formula stops short of where the crack needs to go.</summary>
    ComplianceExhausted,
}
