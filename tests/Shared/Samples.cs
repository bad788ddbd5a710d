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
