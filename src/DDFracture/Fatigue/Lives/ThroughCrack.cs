namespace DDFracture;

/// <summary>The crack that a flaw becomes at the far face.</summary>
internal static class ThroughCrack
{
    /// <summary>Null under bending or a residual stress, and for a flaw whose through crack has no formula.</summary>
    public static Life? LifeOf(
        Flaw flaw,
        double length,
        double modulus,
        RateData rates,
        Cycling cycling,
        ResistanceData? resistance
    ) =>
        flaw is { Shares.Bending: 0, Residual: null } && flaw.Formula.Through(modulus) is { } panel && length < panel.PathEnd
            ? Life.Continued(new(panel, length), rates, cycling.OnFlaw(flaw.Shares.Tension), resistance)
            : null;

    /// <summary>The load at which it first runs, over the greatest of the cycles.</summary>
    public static double Margin(Life life, ResistanceData resistance) =>
        Strength.Of(life.Setup, resistance).FirstInstabilityLoad
        / life.Cycling.MaxForceOfTest(life.Setup.Specimen, life.Setup.InitialCrack);
}
