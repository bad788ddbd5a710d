// Predicts a mixed-mode bending test from a DCB and an ENF test of the same laminate, with no mixed-mode law.
// Run it with: ddfracture run scripts/lab/mixed-mode.csx -- dcb.csv enf.csv mmb50.csv
// The sizes are in _peek.csx. Put your own there.
#load "_peek.csx"

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/lab/mixed-mode.csx -- DCB ENF MMB   (load against opening during growth; or their folder)
    {ScriptOptions.TableUsage}
    """
);
var files =
    options.Files is [var folder] && Directory.Exists(folder)
        ? [.. new[] { "dcb.csv", "enf.csv", "mmb50.csv" }.Select(name => Path.Combine(folder, name))]
        : options.Files;
if (files.Count != 3)
{
    throw new UsageException($"Give the files of the DCB, the ENF and the MMB test, not {files.Count} files.");
}

var tables = files.Select(file => options.ReadTable(file)).ToList();
var (measured, mixed, predicted) = PredictMixedMode(tables[0], tables[1], tables[2]);

Console.WriteLine(predicted);
Console.WriteLine(
    $"At a mode mix of {mixed.ModeMix:F2}: peak {predicted.PeakLoad:F1} N, "
        + $"measured {measured.PeakLoad:F1} N ({predicted.PeakLoad / measured.PeakLoad - 1:+0.0 %;-0.0 %})"
);
predicted.SaveCsv("mixed-mode.csv");
Figure.AgainstTest(measured, predicted).Save("mixed-mode.png");
