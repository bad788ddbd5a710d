namespace DDFracture.IO;

/// <summary>The names of columns that we write and read back, beside those of the quantities.</summary>
internal static class OwnColumns
{
    /// <summary>The test that a point came from.</summary>
    public const string Source = "source";

    public const string Gauge = "gauge_opening_mm";

    // What a test was measured on, in each of its rows.
    public const string Thickness = "thickness_mm";
    public const string Ligament = "ligament_mm";
    public const string LeastModeMix = "mode_mix_min";
    public const string GreatestModeMix = "mode_mix_max";
    public const string IsEquivalent = "is_equivalent";
    public const string IntensityModulus = "intensity_modulus_MPa";
    public const string IsSmoothed = "is_smoothed";
    public const string GrowthAtPeak = "growth_at_peak_mm";
    public const string IsPlaced = "is_placed";
    public const string AtAnyThickness = "at_any_thickness";

    /// <summary>Set only in the row that is a test's measured onset of growth.</summary>
    public const string IsOnset = "is_onset";

    /// <summary>Set only in a test's last row, if its crack ran from there.</summary>
    public const string RiseAtRun = "rise_at_run_per_mm";

    // What a secant rate needs to give its test's curve again.
    public const string Growth = "growth_mm";
    public const string ReadingScatter = "reading_scatter_mm";

    /// <summary>ln(drive) of the row as it was saved, and then at equal parts of its growth.</summary>
    public const string DriveAlong = "log_drives";

    /// <summary>ln(drive) of the row as it was saved, and then at the specimen's kinks.</summary>
    public const string DriveAtKinks = "log_drives_at_kinks";

    /// <summary>What stands before each number of a list in a cell. No spreadsheet takes that for a date or a formula.</summary>
    public const char ListMark = '~';

    /// <summary>
    /// How to write each of some tests' names so that it is read back as it is. Spreadsheets mark text with a leading apostrophe.
    /// </summary>
    public static Func<string, string> Labels(IReadOnlyList<string> names)
    {
        static bool IsPlainNumber(string name) =>
            int.TryParse(name, out var number) && number >= 0 && Invariant($"{number}") == name;
        static bool IsPlainText(string name) =>
            NumberFormat.KindOf(name) == CellKind.Text && char.IsLetterOrDigit(name[0]) && !BodyReader.IsRowLabel(name);

        var areAllPlain = names is [""] || names.All(IsPlainNumber);
        var labels = names.ToDictionary(name => name, name => areAllPlain || IsPlainText(name) ? name : $"'{name}");
        return name => labels[name];
    }
}
