namespace DDFracture.IO;

/// <summary>The names of columns that we write and read back, beside those of the quantities.</summary>
internal static class OwnColumns
{
    /// <summary>The test that a point came from.</summary>
    public const string Source = "source";

    public const string Gauge = "gauge_opening_mm";
}
