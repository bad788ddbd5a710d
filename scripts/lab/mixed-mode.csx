// Predicts a mixed-mode bending test from a DCB and an ENF test of the same laminate, with no mixed-mode law.
// Run it with: ddfracture run scripts/lab/mixed-mode.csx -- dcb.csv enf.csv mmb50.csv
// The sizes are those of Reeder and Crews' AS4/PEEK tests; docs/validation.md gives their source. Put your own here.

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

// Units are N, mm and MPa.
const double Modulus = 122_700,
    Transverse = 10_100,
    Shear = 5500,
    Arm = 1.56,
    Width = 25.4,
    HalfSpan = 51;

TestRecord Read(int file, double initialCrack) => options.ReadTable(files[file]).ToTestRecord(initialCrack);

// Each set of data remembers the mix of its specimen: 0 for the DCB, and 1 for the ENF.
var dcb = Reduction.FromGrowthPoints(Read(0, 32.9), Specimen.OrthotropicDcb(Modulus, Transverse, Shear, Arm, Width, length: 102));
var enf = Reduction.FromGrowthPoints(Read(1, 39.2), Specimen.Enf(Modulus, Shear, Arm, Width, HalfSpan));

var measured = Read(2, 34.1);
var mmb = new Setup(Specimen.MixedModeBend(Modulus, Transverse, Shear, Arm, Width, HalfSpan, lever: 42.2), measured.InitialCrack);
var mixed = ResistanceData.Merge(dcb, enf).AtModeMixOf(mmb);
var predicted = Solver.FirstArrest(mixed).Run(mmb, Loading.Ramp(1.3 * measured.MaxOpening, step: measured.MaxOpening / 500));

Console.WriteLine(predicted);
Console.WriteLine(
    $"At a mode mix of {mixed.ModeMix:F2}: peak {predicted.PeakLoad:F1} N, "
        + $"measured {measured.PeakLoad:F1} N ({predicted.PeakLoad / measured.PeakLoad - 1:+0.0 %;-0.0 %})"
);
predicted.SaveCsv("mixed-mode.csv");
Figure.AgainstTest(measured, predicted).Save("mixed-mode.png");
