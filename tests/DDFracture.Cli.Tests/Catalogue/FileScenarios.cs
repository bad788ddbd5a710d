using DDFracture.IO;

namespace DDFracture.Cli.Tests;

internal static class FileScenarios
{
    private const string Rectangle = "0|LWPOLYLINE|70|1|10|0|20|0|10|40|20|0|10|40|20|20|10|0|20|20";

    public static Scenarios ByCode { get; } =
        new()
        {
            ["unit-assumed"] = () => Read("Opening,Load\n0,0\n1,4\n2,8\n3,10\n").ToTestRecord(),
            ["constant-contradicted"] = () =>
                Read("E (GPa),210\nCrack extension (mm),G (N/mm)\n0,10\n1,12\n2,13\n").ToResistanceData(modulus: 72_000),
            ["unit-contradicted"] = () => Read("# Load in kN\nOpening (mm),Load (N)\n0,0\n1,4\n2,8\n3,10\n").ToTestRecord(),
            ["unit-from-capacity"] = () => Fault("03-cell-capacity.csv").ToTestRecord(),
            ["decimal-assumed"] = () => Read("Opening (mm)\tLoad (N)\n1.125\t4.250\n2.250\t8.500\n3.375\t9.750\n"),
            ["rows-missing"] = () => Read("Opening (mm),Load (N)\n1,10\nover,20\n3,30\n"),
            ["block-not-read"] = SecondBlockUnderOtherNames,
            ["hidden-sheet"] = () => Fault("25-hidden-sheet.xlsx"),
            ["formula-without-value"] = () => Fault("07-formula-no-value.xlsx").ToTestRecord(),
            ["rival-column"] = () => Fault("06-g-total-and-gii.csv").ToResistanceData(),
            ["stray-value"] = () => Fault("09-load-overrange.csv").ToTestRecord(),
            ["clocks-differ"] = VideoClockThatDrifts,
            ["loading-rows"] = () => Read("a (mm),G (N/mm)\n40,0.1\n40,0.4\n40,0.9\n45,1\n50,1\n").ToResistanceData(),
            ["stepped-hole"] = () =>
                Drawing($"{Rectangle}|0|CIRCLE|10|9|20|9|40|2|0|CIRCLE|10|9|20|9|40|4")
                    .ToPart(Parts.Elasticity.Isotropic(72_000, 0.3), thickness: 5)
                    .WithCrack((11, 9), (12, 9)),
        };

    /// <summary>The table of a file with this text.</summary>
    public static Table Read(string text)
    {
        using var folder = new ScratchFolder();
        return Table.Read(folder.Write("test.csv", text));
    }

    /// <summary>One of the faulty files that the readers are tested on.</summary>
    public static Table Fault(string file) => Table.Read(Repository.File($"tests/DDFracture.IO.Tests/Faults/{file}"));

    private static Table SecondBlockUnderOtherNames()
    {
        static string Rows(int first, int count) =>
            string.Concat(Enumerable.Range(first, count).Select(row => $"{row},{row},{2 * row}\n"));

        return Read($"Time (s),Opening (mm),Load (N)\n{Rows(1, 300)}\nStep,Stroke,Reaction\n{Rows(301, 10)}");
    }

    private static TestRecord VideoClockThatDrifts()
    {
        const string Names = "Time (s),Opening (mm),Load (N),Video time (s),Crack length (mm)";
        return Read($"{Names}\n0,0,0,10,40\n1,1,5,13,40\n2,2,9,,\n3,3,8,,\n").ToTestRecord();
    }

    private static DxfDrawing Drawing(string entities)
    {
        const string InMillimetres = "0|SECTION|2|HEADER|9|$INSUNITS|70|4|0|ENDSEC";
        var text = $"{InMillimetres}|0|SECTION|2|ENTITIES|{entities}|0|ENDSEC|0|EOF";

        using var folder = new ScratchFolder();
        return DxfDrawing.Read(folder.Write("part.dxf", text.Replace('|', '\n')));
    }
}
