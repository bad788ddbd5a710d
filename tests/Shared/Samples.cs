using System.Globalization;

namespace DDFracture.Testing;

/// <summary>Small made-up inputs that several tests share.</summary>
internal static class Samples
{
    public static Specimen Dcb { get; } = Specimen.Dcb(modulus: 40_000, armHeight: 2.7, width: 25, length: 150);

    /// <summary>A level R-curve over some growth.</summary>
    public static ResistanceData Flat(double resistance, double growth, int count = 101) =>
        ResistanceData.FromExtension(
            Enumerable.Range(0, count).Select(i => growth * i / (count - 1)),
            Enumerable.Repeat(resistance, count)
        );

    /// <summary>A resistance that rises from the initial crack to a plateau.</summary>
    public static Material Rising(double initialCrack, double start, double plateau, double riseLength) =>
        Material.FromFunction(crack => plateau - (plateau - start) * Math.Exp(-Math.Max(0, crack - initialCrack) / riseLength));

    /// <summary>
    /// An engineering curve that leaves its line at 80 % of its proof stress, and is level at 12 % of plastic strain.
    /// </summary>
    public static IEnumerable<(double Strain, double Stress)> TensileCurve(double modulus, double proof, double ultimate)
    {
        double Stress(double plastic) =>
            plastic < 0.002
                ? proof * (0.8 + 0.2 * Math.Sqrt(plastic / 0.002))
                : proof + (ultimate - proof) * Math.Sin(Math.PI / 2 * Math.Sqrt((plastic - 0.002) / 0.118));

        var elastic = Enumerable.Range(0, 80).Select(i => (proof * i / 100 / modulus, proof * i / 100));
        var plastic = Enumerable.Range(0, 201).Select(i => 0.12 * Math.Pow(i / 200.0, 3));
        return elastic.Concat(plastic.Select(strain => (strain + Stress(strain) / modulus, Stress(strain))));
    }

    public static TensileData Tensile(double modulus, double proof, double ultimate)
    {
        var curve = TensileCurve(modulus, proof, ultimate).ToList();
        return TensileData.FromPoints(curve.Select(row => row.Strain), curve.Select(row => row.Stress), modulus);
    }

    /// <summary>The simulated compact test of the metal script: W = 50, B = 25 and a₀ = 26 mm, with J = 80·√Δa.</summary>
    public static TestRecord CompactTest(Func<int, double, double, (double Opening, double Load)?>? change = null)
    {
        var cells = File.ReadLines(Repository.File("scripts/strength/simulated-compact.csv"))
            .Skip(2)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)));
        var rows = cells
            .Select((row, i) => change is null ? (row[1], row[0]) : change(i, row[1], row[0]))
            .OfType<(double Opening, double Load)>()
            .ToList();
        return TestRecord.From("compact", rows.Select(row => row.Opening), rows.Select(row => row.Load));
    }

    /// <summary>The columns of a plain CSV with one line of names.</summary>
    public static double[][] Columns(string path)
    {
        var rows = File.ReadLines(path).Skip(1).Select(line => line.Split(',')).ToList();
        return
        [
            .. rows[0]
                .Select((_, column) => rows.Select(row => double.Parse(row[column], CultureInfo.InvariantCulture)).ToArray()),
        ];
    }

    public static double[][] Fault(string name) => Columns(Repository.File($"tests/DDFracture.Core.Tests/Faults/{name}"));
}
