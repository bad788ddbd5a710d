namespace DDFracture;

/// <summary>What the load of a fatigue test was between two readings whose loads differ.</summary>
public enum LoadSteps
{
    /// <summary>It is not known, and is taken from the rates where they show it.</summary>
    Unknown,

    /// <summary>It changed gradually from one reading's to the next, as under K control.</summary>
    Gradual,

    /// <summary>It was held at the later reading's: each row has the load that grew the crack to it.</summary>
    UpToReading,

    /// <summary>It was held at the earlier reading's: each row has the load that was set there.</summary>
    FromReading,
}
