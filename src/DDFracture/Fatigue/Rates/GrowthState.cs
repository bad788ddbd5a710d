namespace DDFracture;

/// <summary>A growing crack at one moment. Equality is by value.</summary>
/// <param name="Elapsed">The cycles so far; under a held load, the seconds.</param>
/// <param name="Crack">In mm.</param>
public readonly record struct GrowthState(double Elapsed, double Crack);
