namespace DDFracture;

/// <summary>One row of a test. Equality is by value.</summary>
/// <param name="Time">In s; the row's index if the test has no times.</param>
/// <param name="Opening">In mm.</param>
/// <param name="Load">In N.</param>
public readonly record struct Reading(double Time, double Opening, double Load);

/// <summary>A crack length, with the opening and load at the moment it was read. Equality is by value.</summary>
/// <param name="Time">In s; the row's index if the test has no times.</param>
/// <param name="Opening">In mm.</param>
/// <param name="Load">In N.</param>
/// <param name="Crack">The total crack length, in mm.</param>
public readonly record struct CrackReading(double Time, double Opening, double Load, double Crack);
