namespace DDFracture;

/// <summary>What the crack coordinate of a data set measures.</summary>
public enum CrackAxis
{
    /// <summary>The total crack length, from the load line. The data belong to places in the specimen.</summary>
    Length,

    /// <summary>The growth from the initial crack. The data move with the initial crack of whatever they predict.</summary>
    Extension,
}

/// <summary>One point of a <see cref="ResistanceData"/> set. Equality is by value.</summary>
/// <param name="Crack">The crack length or extension, as the set's axis says, in mm.</param>
/// <param name="Resistance">G_R, in N/mm.</param>
/// <param name="Energy">F_R, the energy dissipated per unit width, in N: as given, or else integrated from G_R.</param>
/// <param name="Source">The test that the point came from; empty if it was not named.</param>
public readonly record struct ResistancePoint(double Crack, double Resistance, double Energy, string Source);
