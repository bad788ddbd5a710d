namespace DDFracture;

/// <summary>One crack of a specimen under its load reversed, with faces that do not pass through each other.</summary>
/// <param name="Compliance">C in that direction.</param>
/// <param name="Under">K against the size of the load, with the specimen's own constant load. A shut tip has no K_I.</param>
internal sealed record ReversedLoad(double Compliance, Func<double, Intensities> Under);
